/* lutc new: a built-in script to start from. It replaces no file without --force. */
#include "base/output.h"
#include "base/path.h"
#include "cli/commands.h"
#include "job/starter.h"

static bool holds_anything(const char *path) {
    if (!path_is_file(path) || output_is_standard(path))
        return false;
    const source *start = source_peek(path, 1);
    return !start || start->size > 0;
}

int command_new(invocation *call, diagnostics *log) {
    const options *given = call->given;
    starter_request request = {.files = call->load.files,
                               .name =
                                   given->inputs.count ? given->inputs.items[0] : "ghost_reduce",
                               .panel = option_text(given, "--panel"),
                               .chip = option_text(given, "--chip"),
                               .path = option_text(given, "-o")};
    starter_exists(&request, log);
    if (given->inputs.count > 1)
        diag_trouble(log, "usage", "name one waveform, and the file with -o");
    if (request.path && !option_flag(given, "--force") && holds_anything(request.path)) {
        diag_trouble(log, "io", "%s already exists and will not be overwritten", request.path);
        diag_hint(log, "write to another file, or add --force to replace it");
    }
    if (diag_failed(log))
        return EXIT_TROUBLE;
    text content = {0};
    if (starter_make(&request, &content, log))
        invocation_save(call, request.path, &content, log);
    return diag_exit_status(log);
}
