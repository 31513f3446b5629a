/* Reads the driver and the waveform, and pairs them. */
#include "job/patch_inputs.h"

#include "base/source.h"
#include "base/suggest.h"
#include "compile/rate.h"
#include "compile/retarget.h"
#include "patch/fit.h"

#include <math.h>

compiled_list patch_read_driver(const load_request *request, const source *edited,
                                import_uses *uses, diagnostics *log) {
    file_set *files = request->files;
    if (edited) {
        files = mem_copy(files, sizeof *files);
        files->provided.items = NULL;
        files->provided.count = files->provided.capacity = 0;
        files->paths_read = (string_list){0};
        files_provide(files, edited->name, edited->bytes, edited->size);
        EACH(const source *, given, request->files->provided)
            if (!same((*given)->name, edited->name))
                PUSH(files->provided, *given);
    }
    compiled_list waves = {0};
    const source *file = files_read(files, request->inputs.items[0], SOURCE_SIZE_LIMIT, log);
    if (!file)
        return waves;
    import_request asked = request->import;
    asked.keeps_origins = true;
    waveform_list read = {0};
    if (!import_is_script(file, &asked))
        read = import_file(file, files, &asked, uses, log);
    const waveform *broken = NULL;
    EACH(waveform *, wave, read) {
        const compiled *made = (*wave)->origins ? compile(*wave, &(diagnostics){0}) : NULL;
        if (made)
            PUSH(waves, made);
        else if ((*wave)->origins)
            broken = *wave;
    }
    if (!waves.count && broken)
        compile(broken, log); /* to say why */
    if (!waves.count && !diag_failed(log)) {
        diag_error(log, "input", (position){file, 0},
                   "this is not the source of a driver with a table that lutc can rewrite");
        diag_hint(log, "the driver comes first, and then the waveform; write lutc's own outputs "
                       "again instead of patching them;\na .lua file is always taken for a script");
    }
    return waves;
}

static waveform_list run_script(const load_request *request, const source *file, const compiled *on,
                                import_uses *uses, diagnostics *log) {
    if (!source_require_text(file, log))
        return (waveform_list){0};
    script *host = script_open(file, request->files, &request->import.include_folders);
    script_result result = {0};
    script_inputs inputs = {&request->parameters, NULL, on->source->chip.text,
                            on->source->panel.text};
    bool has_run = script_run(host, inputs, &result, log);
    script_close(host);
    uses->include_folders = true;
    EACH(const parameter_use, item, result.used)
        PUSH(uses->names, item->name);
    return has_run ? result.waves : (waveform_list){0};
}

/* Its own findings are about another place than the driver, so only its errors count. */
static waveform_list import_quietly(const load_request *request, const source *file,
                                    const compiled *on, diagnostics *log) {
    import_request asked = {.defines = request->import.defines,
                            .include_folders = request->import.include_folders};
    diagnostics findings = {0};
    waveform_list waves = {0};
    if (!same(file->name, request->inputs.items[0]))
        waves = import_file(file, request->files, &asked, &(import_uses){0}, &findings);
    if (!waves.count) {
        findings = (diagnostics){0};
        asked = same(file->name, request->inputs.items[0]) ? request->import : asked;
        asked.chip = on->source->chip.text;
        asked.panel = on->source->panel.text;
        waves = import_file(file, request->files, &asked, &(import_uses){0}, &findings);
    }
    diag_take(log, &findings,
              same(file->name, request->inputs.items[0]) ? SEVERITY_ERROR : SEVERITY_WARNING);
    return waves;
}

static const waveform *choose_waveform(const waveform_list *waves, const char *only,
                                       const char *name, diagnostics *log) {
    string_list names = {0};
    EACH(waveform *, wave, *waves) {
        if (only ? same((*wave)->name, only) : waves->count == 1 || same((*wave)->name, name))
            return *wave;
        PUSH(names, (*wave)->name);
    }
    diag_error(log, "input", (position){waves->items[0]->at.file, 0},
               "choose one of the waveforms here with --only");
    diag_hint(log, "%s", suggest(only ? only : "", &names, "there are"));
    return NULL;
}

static bool has_only_times(const node *tree) {
    bool is_timed = tree->is_group || tree->ms.kind;
    EACH(const node, child, tree->children)
        is_timed &= has_only_times(child);
    return is_timed;
}

static bool has_a_time(const node *tree) {
    bool is_timed = !tree->is_group && tree->ms.kind;
    EACH(const node, child, tree->children)
        is_timed |= has_a_time(child);
    return is_timed;
}

const compiled *patch_read_waveform(const load_request *request, const compiled *on,
                                    const char *name, import_uses *uses, diagnostics *log) {
    const source *file = load_read_input(request, request->inputs.items[1], log);
    if (!file)
        return NULL;
    bool is_script = import_is_script(file, &(import_request){0});
    waveform_list waves = is_script ? run_script(request, file, on, uses, log)
                                    : import_quietly(request, file, on, log);
    const waveform *chosen = waves.count ? choose_waveform(&waves, request->only, name, log) : NULL;
    if (!chosen)
        return NULL;
    waveform *wave = waveform_copy(chosen);
    wave->band = (band){0};
    bool is_timed = !wave->rate.kind;
    EACH(const lane, item, wave->lanes)
        is_timed &= has_only_times(&item->body);
    diagnostics moving = {0};
    wave = retarget_override(wave, on->source->chip.text, on->source->panel.text, &moving);
    diag_take(log, &moving, SEVERITY_ERROR);
    if (!wave)
        return NULL;
    if (!chosen->panel.text && !chosen->gates)
        wave->gates = on->source->gates;
    if (is_timed)
        wave->rate = on->source->rate;
    diagnostics findings = {0};
    compiled *made = compile(wave, &findings);
    if (!made)
        diag_take(log, &findings, SEVERITY_ERROR);
    /* Its frames last as long as it says, even where this chip lacks that rate. */
    double hz = wave->rate.kind == QUANTITY_VALUE ? wave->rate.value : DEFAULT_HZ;
    if (made && !has_a_time(&wave->lanes.items[0].body) && wave->rate.kind != QUANTITY_CODE &&
        fabs(made->rate.value / hz - 1) > SAME_RATE) {
        made->rate.value = hz;
        made->timeline.frame_ms[0] = 1000 / hz;
    }
    return made;
}

static const compiled *named_host(const compiled_list *waves, const char *name) {
    EACH(const compiled *, wave, *waves)
        if (same((*wave)->source->name, name) || same((*wave)->source->former_name, name))
            return *wave;
    return NULL;
}

static compiled_list hosts_like(const compiled_list *waves, const compiled *own) {
    compiled_list alike = {0};
    EACH(const compiled *, wave, *waves)
        if ((*wave)->target.mode == own->target.mode &&
            fit_kind_in_driver(*wave) == fit_kind_of(own))
            PUSH(alike, *wave);
    return alike;
}

static const compiled *first_in_mode(const compiled_list *waves, color_mode mode) {
    EACH(const compiled *, wave, *waves)
        if ((*wave)->target.mode == mode)
            return *wave;
    return NULL;
}

static void report_no_host(const compiled_list *waves, const char *name, diagnostics *log) {
    string_list names = {0};
    EACH(const compiled *, wave, *waves)
        PUSH(names, (*wave)->source->name);
    diag_error(log, "input", (position){waves->items[0]->source->at.file, 0}, "%s",
               name ? format("the driver has no waveform called '%s'", name)
                    : "say which of the driver's waveforms is to go, with --replace");
    diag_hint(log, "%s", suggest(name ? name : "", &names, "it has"));
}

const compiled *patch_named_host(const compiled_list *waves, const char *name, diagnostics *log) {
    const compiled *host = named_host(waves, name);
    if (!host)
        report_no_host(waves, name, log);
    return host;
}

static void report_other_kind(const compiled *own, const compiled *host, diagnostics *log) {
    diag_error(log, "input", host->source->at,
               "the new waveform is a %s refresh, and lutc found no such table in the driver: '%s' "
               "is a %s one",
               fit_kind_name(fit_kind_of(own)), host->source->name,
               fit_kind_name(fit_kind_in_driver(host)));
    diag_hint(log, "%s;\nto replace it all the same, pass --replace %s",
              fit_kind_of(own) == REFRESH_PARTIAL
                  ? "without a full refresh, nothing would clear the ghosts"
                  : "the panel would flash at every small update",
              host->source->name);
}

const compiled *patch_choose_host(const compiled_list *waves, const compiled *own,
                                  diagnostics *log) {
    compiled_list alike = hosts_like(waves, own);
    if (alike.count == 1)
        return alike.items[0];
    if (named_host(&alike, own->source->name))
        return named_host(&alike, own->source->name);
    const compiled *in_mode = first_in_mode(waves, own->target.mode);
    if (alike.count || (!in_mode && waves->count > 1)) {
        report_no_host(waves, NULL, log);
        return NULL;
    }
    /* The caller goes on, since it may find a reason that --replace would not remove. */
    if (in_mode && own->target.mode != MODE_GRAY4)
        report_other_kind(own, in_mode, log);
    return in_mode ? in_mode : waves->items[0];
}
