/* lutc import: a script from any other input. */
#include "base/path.h"
#include "cli/commands.h"
#include "job/import.h"

int command_import(invocation *call, diagnostics *log) {
    const char *output = option_text(call->given, "-o");
    if (output && *path_extension(output) && !same(path_extension(output), ".lua")) {
        diag_trouble(log, "usage", "import writes a script, so %s should end in .lua", output);
        diag_hint(log, "for other formats, leave out the word import");
        return EXIT_TROUBLE;
    }
    if (!invocation_read(call, log))
        return diag_exit_status(log);
    text written = {0};
    loaded result = job_import(&call->load, output, &written, log);
    if (result.complete)
        invocation_refuse_idle(call, &result.uses, log);
    if (invocation_viewer_status(call, &result, log) == EXIT_DONE)
        invocation_save(call, output, &written, log);
    return invocation_viewer_status(call, &result, log);
}
