#include "base/output.h"
#include "base/path.h"
#include "check/check.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "emit/emit.h"

static bool concerns(const diagnostic *finding, const waveform *wave) {
    const check *known = check_find(finding->check);
    return known && known->can_allow && (!finding->subject || finding->subject == wave->name);
}

/* Every finding that would stop the script from compiling becomes an allow entry with its figures.
 */
static const compiled *with_allowances(const compiled *wave, const diagnostics *log) {
    compiled *copy = NEW(compiled);
    waveform *source_copy = waveform_copy(wave->source);
    *copy = *wave;
    copy->source = source_copy;
    source_copy->allowed.count = 0;
    EACH(const allowance, own, wave->source->allowed)
        if (own->at.file)
            PUSH(source_copy->allowed, *own);
    for (const check *item = checks; item->name; item++) {
        text reasons = {0};
        EACH(const diagnostic, finding, log->list)
            if (finding->severity == SEVERITY_ERROR && same(finding->check, item->name) &&
                concerns(finding, wave->source))
                text_item(&reasons, "; ", split(finding->message, ";").items[0]);
        if (reasons.length)
            PUSH(source_copy->allowed,
                 (allowance){item->name, format("as imported: %.900s", reasons.bytes), NOWHERE});
    }
    return copy;
}

int command_import(const options *line, diagnostics *log) {
    const char *output = option_text(line, "-o");
    if (output && *path_extension(output) && !same(path_extension(output), ".lua")) {
        diag_trouble(log, "usage", "import writes a script, so %s should end in .lua", output);
        diag_hint(log, "for other formats, leave out the word import");
        return EXIT_TROUBLE;
    }
    load_plan plan;
    if (!load_plan_read(line, &plan, log))
        return diag_exit_status(log);
    plan.allowed.count = 0; /* each finding must reach the script, with its figures */
    loaded result = load_inputs(&plan, &line->inputs, log);
    int status = load_viewer_status(&plan, &result, log);
    if (status != EXIT_DONE)
        return status;
    compiled_list waves = {0};
    EACH(const compiled *, wave, result.waves)
        PUSH(waves, with_allowances(*wave, log));
    EACH(diagnostic, finding, log->list) {
        if (finding->severity == SEVERITY_ERROR && check_find(finding->check) &&
            check_find(finding->check)->can_allow) {
            finding->severity = SEVERITY_WARNING;
            finding->hint =
                "the script allows this, so that it compiles; delete that entry once it is mended";
        } else if (same(finding->check, "otp-program")) {
            finding->severity = SEVERITY_WARNING;
            finding->hint = "the script leaves that command out";
        }
    }
    text out = {0};
    emit_lua(&waves, &out, log);
    return output_write(output, &out, log) ? EXIT_DONE : EXIT_TROUBLE;
}
