/* Carries an imported table's errors into its script, as allow entries with their figures. */
#include "job/import.h"

#include "base/source.h"
#include "check/check.h"
#include "device/catalog.h"
#include "emit/emit.h"

#include <string.h>

static bool can_be_allowed(const diagnostic *finding) {
    return finding->severity == SEVERITY_ERROR && check_can_allow(finding->check);
}

/* The figures of the errors that `item` gave for `wave`; NULL if there are none. */
static const char *reasons_for(const check *item, const waveform *wave, const diagnostics *log) {
    text reasons = {0};
    EACH(const diagnostic, finding, log->list)
        if (same(finding->check, item->name) && can_be_allowed(finding) &&
            (!finding->subject || finding->subject == wave->name))
            text_item(&reasons, "; ", split(finding->message, ";").items[0]);
    return reasons.bytes;
}

/* Every error that would stop the script from compiling becomes an allow entry. */
static const compiled *with_allowances(const compiled *wave, const char *output,
                                       const diagnostics *log) {
    waveform *written = waveform_copy(wave->source);
    if (written->former_name)
        written->name = written->former_name;
    written->allowed.count = 0;
    EACH(const allowance, own, wave->source->allowed)
        if (own->at.file)
            PUSH(written->allowed, *own);
    for (const check *item = checks; item->name; item++) {
        const char *reasons = reasons_for(item, wave->source, log);
        if (reasons)
            PUSH(written->allowed,
                 (allowance){item->name, format("as imported: %.900s", reasons), NOWHERE});
    }
    compiled *copy = mem_copy(wave, sizeof *wave);
    copy->source = written;
    copy->target.device = catalog_name_in(output, wave->target.device);
    return copy;
}

static void soften_errors(diagnostics *log) {
    EACH(diagnostic, finding, log->list) {
        if (can_be_allowed(finding))
            finding->hint =
                "the script allows this, so that it compiles; delete that entry once it is mended";
        else if (same(finding->check, "otp-program"))
            finding->hint = "the script leaves that command out";
        else
            continue;
        finding->severity = SEVERITY_WARNING;
    }
}

loaded job_import(const load_request *request, const char *path, text *script_text,
                  diagnostics *log) {
    /* Each error must reach the script before it is allowed, or a warning is made into one. */
    load_request unsettled = *request;
    unsettled.allowed.count = 0;
    unsettled.warnings_are_errors = false;
    loaded result = load_inputs(&unsettled, log);
    if (result.complete) {
        compiled_list waves = {0};
        EACH(const compiled *, wave, result.waves)
            PUSH(waves, with_allowances(*wave, path, log));
        soften_errors(log);
        emit_lua(&waves, script_text, log);
    }
    load_settle(request, NULL, 0, log);
    return result;
}

/* A description is read back, so that none is written which lutc would refuse. */
static void check_description(const text *content, diagnostics *log) {
    file_set *files = files_new();
    const char *name = "the new description.xml";
    files_provide(files, name, content->bytes, content->length);
    catalog_panel(files, (located_text){name, NOWHERE}, log);
}

loaded job_import_text(const load_request *request, import_text wanted, text *out,
                       diagnostics *log) {
    loaded result = {0};
    if (request->inputs.count != 1) {
        diag_trouble(log, "usage", "this takes one driver");
        return result;
    }
    const source *file =
        files_read(request->files, request->inputs.items[0], CAPTURE_SIZE_LIMIT, log);
    if (file)
        import_as_text(file, request->files, &request->import, wanted, &result.uses.readers, out,
                       log);
    if (wanted == IMPORT_PANEL && !diag_failed(log) && !strstr(text_string(out), ".xml\""))
        check_description(out, log);
    result.complete = !diag_failed(log);
    load_settle(request, NULL, 0, log);
    return result;
}
