/* lutc import: a script from any other input. */
#include "base/path.h"
#include "cli/commands.h"
#include "job/import.h"

int command_import(invocation *call, diagnostics *log) {
    const char *output = option_text(call->given, "-o");
    const char *extension = output ? path_extension(output) : "";
    if (!IS_ONE_OF(extension, "", ".lua", ".trace", ".xml")) {
        diag_trouble(log, "usage",
                     "import writes a script, so %s should end in .lua; or in .trace or .xml, for "
                     "what a driver sends or its panel",
                     output);
        diag_hint(log, "for other formats, leave out the word import");
        return EXIT_TROUBLE;
    }
    if (!invocation_read(call, log))
        return diag_exit_status(log);
    text written = {0};
    loaded result;
    if (IS_ONE_OF(extension, ".trace", ".xml")) {
        word_list idle = WORDS("--only", "--to", "--mode", "--balance-limit");
        for (int i = 0; idle[i]; i++)
            option_refuse(call->given, idle[i],
                          "it is about a waveform, and this output is about the whole driver", log);
        result = job_import_text(&call->load, same(extension, ".xml") ? IMPORT_PANEL : IMPORT_TRACE,
                                 &written, log);
    } else {
        result = job_import(&call->load, output, &written, log);
    }
    if (result.complete)
        invocation_refuse_idle(call, &result.uses, log);
    if (invocation_viewer_status(call, &result, log) == EXIT_DONE)
        invocation_save(call, output, &written, log);
    return invocation_viewer_status(call, &result, log);
}
