/* lutc patch: a diff, a patched copy, or the driver itself changed. */
#include "cli/commands.h"

#include "base/output.h"
#include "job/patch.h"

static void write_in_place(const invocation *call, const char *path, const text *content,
                           diagnostics *log) {
    if (!option_flag(call->given, "--force") && output_refuse_read_only(path, content, log))
        diag_hint(log, "make it writable, or add --force to patch it all the same");
    else
        output_force(path, content, log);
}

static void write_result(const invocation *call, const patch_result *result, diagnostics *log) {
    const char *output = option_text(call->given, "-o");
    bool is_in_place = option_flag(call->given, "--in-place");
    if (!result->after) {
        output_write(NULL, &result->shown, log);
        if (output || is_in_place)
            diag_error(log, "input", NOWHERE,
                       "the driver has no table to replace, so no file is written: add the lines "
                       "above yourself");
        return;
    }
    text content = {0};
    text_append(&content, result->after->bytes, result->after->size);
    if (!same(result->before->name, call->given->inputs.items[0]) && (output || is_in_place))
        diag_note(log, "io", (position){result->before, 0},
                  "the table is in this file, so it is the one that is patched");
    if (is_in_place)
        write_in_place(call, result->before->name, &content, log);
    else
        invocation_save(call, output, output ? &content : &result->shown, log);
}

int command_patch(invocation *call, diagnostics *log) {
    const options *given = call->given;
    if (given->inputs.count != 2)
        diag_trouble(log, "usage", "patch takes a driver, and then a waveform");
    else if (same(given->inputs.items[0], "-"))
        diag_trouble(log, "usage",
                     "the driver must be a file, as it is read again once it is patched");
    if (option_flag(given, "--in-place"))
        option_refuse(given, "-o", "--in-place writes the driver itself", log);
    if (diag_failed(log) || !invocation_read(call, log))
        return diag_exit_status(log);
    patch_result result = job_patch(&call->load, option_text(given, "--replace"), log);

    if (result.complete && invocation_refuse_idle(call, &result.uses, log) && !diag_failed(log))
        write_result(call, &result, log);
    return diag_exit_status(log);
}
