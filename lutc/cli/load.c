#include "cli/load.h"

#include "base/path.h"
#include "base/source.h"
#include "base/suggest.h"
#include "check/check.h"
#include "check/gate.h"
#include "codec/retarget.h"

#include <math.h>

static void allow_from_command_line(const load_plan *plan, waveform *wave) {
    EACH(const char *, name, plan->allowed)
        PUSH(wave->allowed, (allowance){*name, "on the command line", NOWHERE});
}

void load_settle(const load_plan *plan, const compiled_list *waves, int first, diagnostics *log) {
    waveform everywhere = {0};
    allow_from_command_line(plan, &everywhere);
    check_apply_allowances(&everywhere, first, log);
    EACH(const compiled *, wave, *waves) {
        for (int i = first; i < log->list.count; i++) {
            diagnostics one = {.list = {&log->list.items[i], 1, 1}};
            position at = one.list.items->at, own = (*wave)->source->at;
            if (at.file == own.file && at.line == own.line)
                check_apply_allowances((*wave)->source, 0, &one);
        }
    }
    if (plan->warnings_are_errors)
        check_promote_warnings(log);
}

static bool covers(const waveform_list *waves, int index, double celsius) {
    const band *range = &waves->items[index]->band;
    bool is_warmest =
        index + 1 == waves->count || !same(waves->items[index + 1]->band.set, range->set);
    return !range->set || (celsius >= range->from && floor(celsius) < range->to + is_warmest);
}

static waveform_list select_waveforms(const load_plan *plan, const waveform_list *waves) {
    waveform_list chosen = {0};
    for (int i = 0; i < waves->count; i++) {
        waveform *wave = waves->items[i];
        if (plan->only && !same(plan->only, wave->name) && !same(plan->only, wave->band.set))
            continue;
        if (plan->import.has_temperature && !covers(waves, i, plan->import.celsius))
            continue;
        PUSH(chosen, wave);
    }
    EACH(waveform *, wave, chosen) /* one band by itself is an ordinary waveform */
        if (plan->import.has_temperature || same(plan->only, (*wave)->name))
            (*wave)->band.set = NULL;
    return chosen;
}

static void report_none_chosen(const load_plan *plan, const waveform_list *waves,
                               diagnostics *log) {
    string_list names = {0};
    EACH(waveform *, wave, *waves)
        PUSH(names, (*wave)->name);
    diag_error(log, "input", (position){waves->items[0]->at.file, 0}, "no waveform here is %s",
               plan->only ? format("called '%s'", plan->only)
                          : format("for %g °C", plan->import.celsius));
    diag_hint(log, "%s", suggest(plan->only ? plan->only : "", &names, "there are"));
}

static const compiled *place_and_compile(const load_plan *plan, waveform *wave, bool from_script,
                                         diagnostics *log) {
    int first = log->list.count;
    allow_from_command_line(plan, wave);
    if (plan->balance_limit.kind)
        wave->balance_limit = plan->balance_limit;
    const waveform *placed = wave;
    if (from_script && (plan->import.chip || plan->import.panel))
        placed = retarget_override(placed, plan->import.chip, plan->import.panel, log);
    if (placed && plan->to)
        placed = retarget_adapt(placed, plan->to, log);
    check_apply_allowances(wave, first, log);
    return placed ? gate_admit(placed, log) : NULL;
}

static loaded compile_all(const load_plan *plan, const waveform_list *waves, bool from_script,
                          input_uses *uses, diagnostics *log) {
    EACH(waveform *, wave, *waves)
        uses->bands |= (*wave)->band.set != NULL;
    waveform_list chosen = select_waveforms(plan, waves);
    loaded result = {.complete = chosen.count > 0};
    if (!chosen.count)
        report_none_chosen(plan, waves, log);
    EACH(waveform *, wave, chosen) {
        int first = log->list.count;
        const compiled *made = place_and_compile(plan, *wave, from_script, log);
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

static loaded run_script(const load_plan *plan, script *host, input_uses *uses, diagnostics *log) {
    const import_request *request = &plan->import;
    script_inputs inputs = {&plan->parameters, request->has_mode ? &request->mode : NULL,
                            request->chip, request->panel};
    script_result result;
    int first = log->list.count;
    if (!script_run(host, inputs, &result, log))
        return (loaded){0};
    uses->readers.include_folders = true;
    text values = {0};
    EACH(const parameter, item, result.used) {
        PUSH(uses->readers.names, item->name);
        text_item(&values, ", ", item->name);
        text_char(&values, '=');
        text_add(&values, item->value);
    }
    EACH(waveform *, wave, result.waves) {
        (*wave)->parameters = values.bytes;
        check_apply_allowances(*wave, first,
                               log); /* any of them can answer for the script's text */
    }
    return compile_all(plan, &result.waves, true, uses, log);
}

loaded load_script(const load_plan *plan, script *host, diagnostics *log) {
    int first = log->list.count;
    input_uses uses = {0};
    loaded result = run_script(plan, host, &uses, log);
    result.uses = uses;
    check_across(&result.waves, log);
    load_settle(plan, &(compiled_list){0}, first, log);
    return result;
}

static const source *read_input(const char *path, diagnostics *log) {
    const source *file = source_read(path, CAPTURE_SIZE_LIMIT, log);
    if (!file && source_built_in(format("waveforms/%s.lua", path_stem(path))))
        diag_hint(log, "'lutc new %s -o %s.lua' writes the built-in script of that name",
                  path_stem(path), path_stem(path));
    return file;
}

script *load_open_script(const load_plan *plan, diagnostics *log) {
    const source *file =
        plan->line->inputs.count == 1 ? read_input(plan->line->inputs.items[0], log) : NULL;
    if (file && import_is_script(file, &plan->import))
        return source_require_text(file, log) ? script_open(file, &plan->import.include_folders)
                                              : NULL;
    if (!diag_failed(log)) {
        diag_trouble(log, "usage", "this needs one script, with param() for what to vary");
        diag_hint(log, "'lutc import' turns a table into a script");
    }
    return NULL;
}

static loaded load_file(const load_plan *plan, const char *path, input_uses *uses,
                        diagnostics *log) {
    const source *file = read_input(path, log);
    if (!file)
        return (loaded){0};
    if (!import_is_script(file, &plan->import)) {
        waveform_list waves = import_file(file, &plan->import, &uses->readers, log);
        return waves.count ? compile_all(plan, &waves, false, uses, log) : (loaded){0};
    }
    if (!source_require_text(file, log))
        return (loaded){0};
    script *host = script_open(file, &plan->import.include_folders);
    loaded result = run_script(plan, host, uses, log);
    script_close(host);
    return result;
}

loaded load_inputs(const load_plan *plan, diagnostics *log) {
    int first = log->list.count;
    loaded all = {.complete = true};
    EACH(const char *, path, plan->line->inputs) {
        loaded one = load_file(plan, *path, &all.uses, log);
        all.complete &= one.complete;
        EACH(const compiled *, wave, one.waves)
            PUSH(all.waves, *wave);
    }
    check_across(&all.waves, log);
    if (all.complete)
        all.complete = load_refuse_idle_options(plan, &all.uses, log);
    load_settle(plan, &(compiled_list){0}, first, log);
    return all;
}

void load_pair(const load_plan *plan, loaded sides[2], diagnostics *log) {
    int first = log->list.count;
    input_uses uses = {0};
    for (int i = 0; i < 2; i++) {
        sides[i] = load_file(plan, plan->line->inputs.items[i], &uses, log);
        check_across(&sides[i].waves, log);
    }
    if (sides[0].complete && sides[1].complete)
        load_refuse_idle_options(plan, &uses, log);
    load_settle(plan, &(compiled_list){0}, first, log);
}

loaded load_command_line(const options *line, load_plan *plan, diagnostics *log) {
    return load_plan_read(line, plan, log) ? load_inputs(plan, log) : (loaded){0};
}

int load_viewer_status(const load_plan *plan, const loaded *result, const diagnostics *log) {
    if (log->trouble)
        return EXIT_TROUBLE;
    return !result->complete || (plan->warnings_are_errors && diag_failed(log)) ? EXIT_REJECTED
                                                                                : EXIT_DONE;
}
