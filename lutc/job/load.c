/* Runs or imports each input, moves it to its target, and puts it through the checks. */
#include "job/load.h"

#include "base/path.h"
#include "base/source.h"
#include "base/suggest.h"
#include "check/check.h"
#include "check/gate.h"
#include "compile/retarget.h"

#include <math.h>

waveform *load_apply_request(const load_request *request, waveform *wave) {
    EACH(const char *, name, request->allowed)
        PUSH(wave->allowed, (allowance){*name, "on the command line", NOWHERE});
    if (request->balance_limit.kind)
        wave->balance_limit = request->balance_limit;
    return wave;
}

/* A finding at a waveform's own line is that waveform's to allow. */
static void apply_own_allowances(const waveform *wave, int first, diagnostics *log) {
    for (int i = first; i < log->list.count; i++) {
        diagnostic *finding = &log->list.items[i];
        if (finding->at.file == wave->at.file && finding->at.line == wave->at.line)
            check_apply_allowances(wave, 0, &(diagnostics){.list = {finding, 1, 1}});
    }
}

void load_settle(const load_request *request, const compiled_list *waves, int first,
                 diagnostics *log) {
    waveform everywhere = {0};
    load_apply_request(request, &everywhere);
    check_apply_allowances(&everywhere, first, log);
    for (int i = 0; waves && i < waves->count; i++)
        apply_own_allowances(waves->items[i]->source, first, log);
    if (request->warnings_are_errors)
        check_promote_warnings(log);
}

static bool covers(const waveform_list *waves, int index, double celsius) {
    const band *range = &waves->items[index]->band;
    bool is_warmest =
        index + 1 == waves->count || !same(waves->items[index + 1]->band.set, range->set);
    int last_degree = is_warmest ? range->to : range->to - 1;
    return !range->set || (celsius >= range->from && floor(celsius) <= last_degree);
}

static waveform_list select_waveforms(const load_request *request, const waveform_list *waves) {
    waveform_list chosen = {0};
    for (int i = 0; i < waves->count; i++) {
        waveform *wave = waves->items[i];
        if (request->only && !same(request->only, wave->name) &&
            !same(request->only, wave->former_name) &&
            !same(request->only, waveform_set_name(wave)))
            continue;
        if (request->import.has_temperature && !covers(waves, i, request->import.celsius))
            continue;
        PUSH(chosen, wave);
    }
    EACH(waveform *, wave, chosen) /* one band by itself is an ordinary waveform */
        if (request->import.has_temperature || same(request->only, (*wave)->name))
            (*wave)->band.set = NULL;
    EACH(waveform *, wave, chosen) /* and so is one pass */
        if (same(request->only, (*wave)->name))
            (*wave)->pass.set = NULL;
    return chosen;
}

static void report_none_chosen(const load_request *request, const waveform_list *waves,
                               diagnostics *log) {
    string_list names = {0};
    EACH(waveform *, wave, *waves)
        PUSH(names, (*wave)->name);
    diag_error(log, "input", (position){waves->items[0]->at.file, 0}, "no waveform here is %s",
               request->only ? format("called '%s'", request->only)
                             : format("for %g °C", request->import.celsius));
    diag_hint(log, "%s", suggest(request->only ? request->only : "", &names, "there are"));
}

static const compiled *place_and_compile(const load_request *request, waveform *wave,
                                         bool from_script, diagnostics *log) {
    int first = log->list.count;
    load_apply_request(request, wave);
    const waveform *placed = wave;
    if (from_script && (request->import.chip || request->import.panel)) {
        placed = retarget_override(placed, request->import.chip, request->import.panel, log);
        placed = retarget_equal_rails(wave, placed, log);
    }
    if (placed && request->to)
        placed = retarget_adapt(placed, request->to, log);
    check_apply_allowances(wave, first, log);
    return placed ? gate_admit(placed, log) : NULL;
}

static loaded compile_all(const load_request *request, const waveform_list *waves, bool from_script,
                          input_uses *uses, diagnostics *log) {
    EACH(waveform *, wave, *waves)
        uses->bands |= (*wave)->band.set != NULL;
    waveform_list chosen = select_waveforms(request, waves);
    loaded result = {.complete = chosen.count > 0};
    if (!chosen.count)
        report_none_chosen(request, waves, log);
    EACH(waveform *, wave, chosen) {
        int first = log->list.count;
        const compiled *made = place_and_compile(request, *wave, from_script, log);
        for (int i = first; chosen.count > 1 && i < log->list.count; i++)
            /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no waveform is NULL */
            log->list.items[i].subject = (*wave)->name;
        result.complete &= made != NULL;
        if (made)
            PUSH(result.waves, made);
    }
    if (result.complete)
        check_bands(&result.waves, log);
    return result;
}

static void check_together(const loaded *result, diagnostics *log) {
    if (result->complete)
        check_updates(&result->waves, log);
    check_across(&result->waves, log);
}

static loaded run_script(const load_request *request, script *host, input_uses *uses,
                         diagnostics *log) {
    const import_request *given = &request->import;
    script_inputs inputs = {&request->parameters, given->has_mode ? &given->mode : NULL,
                            given->chip, given->panel};
    script_result result;
    int first = log->list.count;
    if (!script_run(host, inputs, &result, log))
        return (loaded){0};
    uses->readers.include_folders = true;
    text values = {0};
    EACH(const parameter_use, item, result.used) {
        PUSH(uses->parameters, *item);
        PUSH(uses->readers.names, item->name);
        text_item(&values, ", ", item->name);
        text_char(&values, '=');
        text_add(&values, item->value);
    }
    EACH(waveform *, wave, result.waves) {
        (*wave)->parameters = values.bytes;
        /* Any of them can answer for the script's text. */
        check_apply_allowances(*wave, first, log);
    }
    return compile_all(request, &result.waves, true, uses, log);
}

loaded load_script(const load_request *request, script *host, diagnostics *log) {
    int first = log->list.count;
    input_uses uses = {0};
    loaded result = run_script(request, host, &uses, log);
    result.uses = uses;
    check_together(&result, log);
    load_settle(request, NULL, first, log);
    return result;
}

const source *load_read_input(const load_request *request, const char *path, diagnostics *log) {
    const source *starter = source_built_in(format("waveforms/%s.lua", path));
    if (starter && request->takes_starters && !files_has(request->files, path))
        return starter;
    const source *file = files_read(request->files, path, CAPTURE_SIZE_LIMIT, log);
    if (!file && source_built_in(format("waveforms/%s.lua", path_stem(path))))
        diag_hint(log, "'lutc new %s -o %s.lua' writes the built-in script of that name",
                  path_stem(path), path_stem(path));
    return file;
}

script *load_open_script(const load_request *request, diagnostics *log) {
    const source *file = NULL;
    if (request->inputs.count == 1)
        file = load_read_input(request, request->inputs.items[0], log);
    if (file && import_is_script(file, &request->import)) {
        if (!source_require_text(file, log))
            return NULL;
        return script_open(file, request->files, &request->import.include_folders);
    }
    if (!diag_failed(log)) {
        diag_trouble(log, "usage", "this needs one script, with param() for what to vary");
        diag_hint(log, "'lutc import' turns a table into a script");
    }
    return NULL;
}

static loaded load_file(const load_request *request, const char *path, input_uses *uses,
                        diagnostics *log) {
    const source *file = load_read_input(request, path, log);
    if (!file)
        return (loaded){0};
    if (!import_is_script(file, &request->import)) {
        import_request asked = request->import;
        asked.only = request->only;
        int first = log->list.count;
        uses->readers.refreshes = (refresh_summaries){0};
        waveform_list waves = import_file(file, request->files, &asked, &uses->readers, log);
        loaded result = {.complete =
                             uses->readers.refreshes.count && !diag_failed_since(log, first)};
        if (waves.count)
            result = compile_all(request, &waves, false, uses, log);
        result.refreshes = uses->readers.refreshes;
        return result;
    }
    if (!source_require_text(file, log))
        return (loaded){0};
    script *host = script_open(file, request->files, &request->import.include_folders);
    loaded result = run_script(request, host, uses, log);
    script_close(host);
    return result;
}

loaded load_inputs(const load_request *request, diagnostics *log) {
    int first = log->list.count;
    loaded all = {.complete = true};
    EACH(const char *, path, request->inputs) {
        loaded one = load_file(request, *path, &all.uses, log);
        all.complete &= one.complete;
        EACH(const compiled *, wave, one.waves)
            PUSH(all.waves, *wave);
        EACH(const refresh_summary, played, one.refreshes)
            PUSH(all.refreshes, *played);
    }
    check_together(&all, log);

    load_settle(request, NULL, first, log);
    return all;
}

void load_pair(const load_request *request, loaded sides[2], diagnostics *log) {
    int first = log->list.count;
    input_uses uses = {0};
    for (int i = 0; i < 2; i++) {
        sides[i] = load_file(request, request->inputs.items[i], &uses, log);
        check_together(&sides[i], log);
    }
    sides[0].uses = sides[1].uses = uses;
    load_settle(request, NULL, first, log);
}

bool load_own_script(file_set *files, const char *name, const text *content, diagnostics *log) {
    load_request plain = {.files = files};
    diagnostics findings = {0};
    const source *file = source_from_bytes(name, content->bytes, content->length);
    script *host = script_open(file, files, &plain.import.include_folders);
    load_script(&plain, host, &findings);
    script_close(host);
    diag_take(log, &findings, SEVERITY_WARNING);
    return !diag_failed(&findings);
}
