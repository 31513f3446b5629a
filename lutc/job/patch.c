/* Fits the waveform, rewrites the driver, and reads the result back. If the driver cannot take
all that the waveform asks for, it tries again with less. */
#include "job/patch.h"

#include "base/source.h"
#include "check/check.h"
#include "check/gate.h"
#include "compile/lift.h"
#include "compile/retarget.h"
#include "job/patch_inputs.h"
#include "job/patch_otp.h"

#include "layout/settings.h"
#include "patch/diff.h"
#include "patch/driver_checks.h"
#include "patch/fit.h"
#include "patch/obstacles.h"
#include "patch/polarity.h"
#include "patch/rewrite.h"

#include <string.h>

enum { MOST_COPIES = 8, FEW_TABLES = 5 };

/* The driver, as it stands after some edits. */
typedef struct {
    const source *original, *edited; /* NULL until there is an edit */
    compiled_list others;
    const compiled *host;
} draft;

typedef struct {
    draft result;
    const compiled *fitted, *placed; /* before and after its rows are arranged for the driver */
    diagnostics findings;
    diagnostics reading; /* what is found in the patched source */
} attempt;

static compiled_list all_but(const compiled_list *waves, const compiled *left_out) {
    compiled_list others = {0};
    EACH(const compiled *, wave, *waves)
        if (*wave != left_out)
            PUSH(others, *wave);
    return others;
}

static bool fail(attempt *tried, position at, const char *why) {
    diag_error(&tried->findings, "unsupported", at.file ? at : tried->result.host->source->at,
               "%s cannot be replaced: %s", tried->result.host->source->name, why);
    return false;
}

static bool apply(attempt *tried, const rewriting *made) {
    draft *now = &tried->result;
    if (made->obstacle)
        return fail(tried, made->obstacle_at, made->obstacle);
    if (now->original && !same(now->original->name, made->file->name))
        return fail(tried, NOWHERE, "the edits would be in more than one file");
    if (!now->original)
        now->original = made->file;
    text content = encode_edits(made->file->bytes, made->file->size, &made->edits);
    now->edited = source_from_bytes(made->file->name, content.bytes, content.length);
    return true;
}

static compiled_list read_again(const load_request *request, const draft *now,
                                diagnostics *findings) {
    return patch_read_driver(request, now->edited, &(import_uses){0}, findings);
}

static bool separate_arrays(const load_request *request, attempt *tried) {
    draft *now = &tried->result;
    for (int copies = 0; copies < MOST_COPIES; copies++) {
        rewriting made = rewrite_shared(now->host, tried->placed, &now->others);
        if (!made.file && !made.obstacle)
            return true;
        if (!apply(tried, &made))
            return false;
        compiled_list waves = read_again(request, now, &(diagnostics){0});
        const compiled *host = NULL;
        EACH(const compiled *, wave, waves)
            if (!host && regset_equal(&(*wave)->registers, &now->host->registers))
                host = *wave;
        if (!host)
            break;
        now->host = host;
        now->others = all_but(&waves, host);
    }
    return fail(tried, NOWHERE, "its arrays are sent by code that other tables go through too");
}

static bool plays_as(const compiled *found, const compiled *wanted) {
    regset all = lift_complete(&wanted->target, &found->registers);
    compiled seen = decode(&wanted->target, &all, NOWHERE);
    bool is_alike = segments_equal(&seen.timeline.segments, &wanted->timeline.segments) &&
                    seen.rate.code == wanted->rate.code;
    for (int i = 0; i < RAIL_COUNT; i++)
        is_alike &= !compiled_sends_rail(wanted, (rail)i) ||
                    seen.rails.codes[i].code == wanted->rails.codes[i].code;
    return is_alike;
}

static bool holds_registers(const compiled_list *waves, const compiled *wanted) {
    EACH(const compiled *, wave, *waves)
        if (regset_equal(&(*wave)->registers, &wanted->registers))
            return true;
    return false;
}

static bool fail_as_shared(attempt *tried, position at, const compiled *other) {
    return fail(tried, at, format("the same literals would change %s too", other->source->name));
}

static bool fail_as_cut_short(attempt *tried) {
    return fail(tried, NOWHERE, "the driver would not send all of the new waveform");
}

static int bytes_sent(const compiled *wave, int code) {
    EACH(const register_origin, sent, wave->source->origins->registers)
        if (sent->code == code)
            return sent->bytes.count;
    return 0;
}

/* Reading drops zeros past a register's end, so a table that has grown too long would pass. */
static bool keeps_lengths(attempt *tried, const compiled *patched) {
    EACH(const register_spec, spec, patched->target.chip->registers) {
        int before = bytes_sent(tried->result.host, spec->code);
        int after = bytes_sent(patched, spec->code);
        if (after != before && (before >= spec->length || after > spec->length))
            return fail(tried, NOWHERE,
                        format("0x%02X would get %d bytes, and it takes %d", spec->code, after,
                               spec->length));
    }
    return true;
}

/* Whether the edited driver plays the new waveform, and every other one as before. */
static bool prove(const load_request *request, attempt *tried, const compiled_list *others_before) {
    compiled_list waves = read_again(request, &tried->result, &tried->reading);
    bool has_new = false;
    EACH(const compiled *, wave, waves) {
        bool is_new = plays_as(*wave, tried->placed);
        has_new |= is_new;
        if (is_new && !keeps_lengths(tried, *wave))
            return false;
        if (is_new || holds_registers(others_before, *wave))
            continue;
        bool is_in_place_of_host = (*wave)->source->at.line == tried->result.host->source->at.line;
        if (is_in_place_of_host && !has_new)
            return fail_as_cut_short(tried);
        return fail_as_shared(tried, NOWHERE, *wave);
    }
    EACH(const compiled *, other, *others_before)
        if (!holds_registers(&waves, *other))
            return fail_as_shared(tried, (*other)->source->at, *other);
    if (!has_new)
        return fail_as_cut_short(tried);
    return true;
}

static bool try_patch(const load_request *request, const compiled *own, unsigned yields,
                      attempt *tried) {
    const compiled *host = tried->result.host;
    compiled_list others = tried->result.others;
    waveform *wave =
        load_apply_request(request, retarget_into(own, host, yields, &tried->findings));
    const compiled *plain = compile(wave, &(diagnostics){0});
    if (plain && plain->encoded && regset_equal(&plain->registers, &host->registers))
        return true;
    check_apply_allowances(wave, 0, &tried->findings);
    tried->fitted = gate_admit(wave, &tried->findings);
    if (!tried->fitted || !tried->fitted->passed)
        return false;
    tried->placed = polarity_apply(tried->fitted, host, &tried->findings);
    if (!tried->placed)
        return false;
    rewriting obstacles = obstacles_find(host, tried->placed);
    if (obstacles.obstacle)
        return fail(tried, obstacles.obstacle_at, obstacles.obstacle);
    bool is_from_log = host->source->origins->is_from_log;
    if (!is_from_log && !separate_arrays(request, tried))
        return false;
    rewriting made = rewrite_bytes(tried->result.host, tried->placed);
    if ((made.file || made.obstacle) && !apply(tried, &made))
        return false;
    /* Only a new log could show what the edited driver sends. */
    return is_from_log || prove(request, tried, &others);
}

/* In a library for many panels, the arrays of one panel start with the same word. */
static bool may_take_turns(const compiled *host, const compiled *other, int count) {
    const char *name = host->source->name;
    return host->source->driver || count < FEW_TABLES ||
           !strncmp(name, other->source->name, strcspn(name, "_") + 1);
}

/* Only loops through the new waveform are the patch's business. */
static void check_balance(const attempt *tried, const compiled_list *others, diagnostics *log) {
    EACH(const compiled *, other, *others) {
        compiled_list pair = {0};
        PUSH(pair, tried->placed);
        PUSH(pair, *other);
        if (may_take_turns(tried->result.host, *other, others->count))
            check_across(&pair, log);
    }
}

/* What was assumed about the waveform that goes also holds for the new one. */
static void pass_on_doubts(const diagnostics *reading, const compiled *host, diagnostics *log) {
    EACH(const diagnostic, finding, reading->list) {
        bool is_about_host = !finding->subject || same(finding->subject, host->source->name);
        if (is_about_host && finding->severity == SEVERITY_WARNING &&
            !same(finding->check, "implausible"))
            PUSH(log->list, *finding);
    }
}

/* The border stays the driver's, so a key in the script would not mend it. */
static diagnostic with_hint_for_driver(diagnostic finding, const compiled *host) {
    const target *on = &host->target;
    regset changed = regset_copy(&host->registers);
    int code = on->chip->settings[SETTING_BORDER].field.code;
    if (IS_ONE_OF(finding.check, "border-balance", "border-flash") && regset_find(&changed, code) &&
        border_write(on, &changed, "float"))
        finding.hint = format("to let it float, make the driver send 0x%02X = %02X for %s", code,
                              regset_find(&changed, code)->bytes[0], host->source->name);
    return finding;
}

static bool has_finding(const diagnostics *log, const diagnostic *sought) {
    EACH(const diagnostic, finding, log->list)
        if (same(finding->message, sought->message))
            return true;
    return false;
}

static void report_new_faults(const diagnostics *before, const diagnostics *after, position at,
                              diagnostics *log) {
    EACH(const diagnostic, finding, after->list)
        if (same(finding->check, "protocol") && finding->severity > SEVERITY_NOTE &&
            !has_finding(before, finding))
            diag_error(log, "protocol", at, "the patched driver would have a new fault: %s",
                       finding->message);
}

static void tell_how_to_confirm(const load_request *request, const compiled *host,
                                const compiled *placed, diagnostics *log) {
    const char *device = request->import.panel ? format("--panel %s", request->import.panel)
                                               : format("--chip %s", host->target.chip->id);
    diag_note(log, "input", NOWHERE,
              "the log shows the driver as it was, so this edit is not proved yet");
    diag_hint(log,
              "log the edited driver as before, to new.trace; it should play %s of %s\nthen: lutc "
              "diff %s new.trace %s",
              plural(placed->timeline.frames, "frame"), placed->source->name,
              request->import.log_path, device);
}

static void patch_table(const load_request *request, const compiled_list *waves,
                        const diagnostics *reading, const compiled *host, const compiled *own,
                        patch_result *result, diagnostics *log) {
    /* What the waveform leaves to the driver at each attempt, starting with nothing. */
    static const unsigned order[] = {0,
                                     YIELD_XON,
                                     YIELD_RAILS,
                                     YIELD_RATE,
                                     YIELD_RAILS | YIELD_XON,
                                     YIELD_RATE | YIELD_XON,
                                     YIELD_RAILS | YIELD_RATE,
                                     YIELD_ALL};
    compiled_list others = all_but(waves, host);
    attempt tried = {0};
    bool is_done = false;
    for (int i = 0; i < COUNT_OF(order) && !is_done; i++) {
        tried = (attempt){.result = {.others = others, .host = host}};
        is_done = try_patch(request, own, order[i], &tried);
    }
    if (is_done && tried.result.edited)
        fit_check_border(host, tried.placed, host->source->at, &tried.findings);
    /* The driver's registers are only the starting point, so replacing them is no finding. */
    EACH(const diagnostic, finding, tried.findings.list)
        if (!same(finding->check, "raw-replaced"))
            PUSH(log->list, with_hint_for_driver(*finding, host));
    if (!is_done)
        return;
    if (!tried.result.edited) {
        diag_note(log, "input", host->source->at,
                  "%s already plays this, as far as the driver can take it, so nothing changes",
                  host->source->name);
        result->before = result->after = host->source->at.file;
        return;
    }
    int first = log->list.count;
    check_driver(host, log);
    if (compiled_needs_old_image(tried.fitted))
        check_old_image_supplied(host, log);
    if (!diag_failed_since(log, first))
        report_new_faults(reading, &tried.reading, host->source->at, log);
    check_balance(&tried, &others, log);
    if (!diag_failed(log))
        diag_note(log, "input", host->source->at, "this replaces '%s', a %s refresh%s",
                  host->source->name, fit_kind_name(fit_kind_in_driver(host)),
                  waves->count > 1 ? "; --replace chooses another" : "");
    if (!diag_failed(log) && host->source->origins->is_from_log)
        tell_how_to_confirm(request, host, tried.placed, log);
    result->before = tried.result.original;
    result->after = tried.result.edited;
    diff_write(result->before, result->after, &result->shown);
}

static void replace_table(const load_request *request, const compiled_list *waves,
                          const diagnostics *reading, const char *replaced, patch_result *result,
                          diagnostics *log) {
    import_uses *uses = &result->uses.readers;
    const compiled *named = replaced ? patch_named_host(waves, replaced, log) : waves->items[0];
    if (!named)
        return;
    const compiled *own = patch_read_waveform(request, named, named->source->name, uses, log);
    if (!own)
        return;
    const compiled *host = replaced ? named : patch_choose_host(waves, own, log);
    if (!host)
        return;
    if (host != named)
        own = patch_read_waveform(request, host, own->source->name, uses, &(diagnostics){0});
    bool is_mode_settled = request->import.has_mode;
    if (!own || (!is_mode_settled && !fit_mode_is_believable(host, log)) ||
        !fit_has_rows_of(own, host, log))
        return;
    pass_on_doubts(reading, host, log);
    patch_table(request, waves, reading, host, own, result, log);
}

patch_result job_patch(const load_request *request, const char *replaced, diagnostics *log) {
    patch_result result = {0};
    int first = log->list.count;
    import_uses *uses = &result.uses.readers;
    diagnostics reading = {0};
    compiled_list waves = patch_read_driver(request, NULL, uses, &reading);
    if (waves.count) {
        replace_table(request, &waves, &reading, replaced, &result, log);
    } else if (uses->otp_driver) {
        patch_otp_driver(request, uses->otp_driver, replaced, &result, log);
    } else {
        diag_take(log, &reading, SEVERITY_NOTE);
        log->trouble |= reading.trouble;
    }
    load_settle(request, NULL, first, log);
    result.complete = !diag_failed_since(log, first);
    return result;
}
