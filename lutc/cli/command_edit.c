/* lutc edit: checks that the file can be opened, and then serves the editor. */
#include "base/path.h"
#include "base/source.h"
#include "cli/commands.h"
#include "cli/watch.h"
#include "edit/editor.h"
#include "job/import.h"

#include <stdio.h>
#include <unistd.h>

/* A script with errors opens, to be mended. Anything else has to import. */
static bool can_open(const invocation *call, diagnostics *log) {
    const char *path = call->given->inputs.items[0];
    const source *file = files_read(call->load.files, path, CAPTURE_SIZE_LIMIT, log);
    if (!file)
        return false;
    diagnostics findings = {0};
    loaded result = {0};
    if (import_is_script(file, &call->load.import)) {
        option_refuse(call->given, "-o", "a script is saved where it is", log);
        if (source_require_text(file, log))
            result = load_inputs(&call->load, &findings);
    } else {
        const char *output = option_text(call->given, "-o");
        if (output && !same(path_extension(output), ".lua"))
            diag_trouble(log, "usage", "-o names the script to save, which ends in .lua");
        else if (output)
            files_refuse_output(call->load.files, output, log);
        result = job_import(&call->load, NULL, &(text){0}, &findings);
        if (!result.complete)
            diag_take(log, &findings, SEVERITY_NOTE);
    }
    if (result.complete)
        invocation_refuse_idle(call, &result.uses, log);
    return !diag_failed(log);
}

int command_edit(invocation *call, diagnostics *log) {
    const options *given = call->given;
    if (given->inputs.count != 1 || same(given->inputs.items[0], "-")) {
        diag_trouble(log, "usage", "edit takes one file: a script, or anything that lutc imports");
        diag_hint(log, "'lutc new -o my.lua' writes a script to start from");
        return EXIT_TROUBLE;
    }
    const char *port = option_flag(given, "--port") ? option_text(given, "--port") : "model";
    if (!starts_with(port, "spidev:"))
        option_refuse(given, "--spi", "only a spidev port takes its clock from lutc", log);
    play_request play = {.port = port,
                         .spi_hz = option_number(given, "--spi", 4e6, 1e3, 2e7, log),
                         .rounds = 1,
                         .wants_preview = true};
    call->predicts_ink = true;
    if (!invocation_read(call, log) || !can_open(call, log))
        return diag_exit_status(log);
    play.celsius = invocation_celsius(call);
    diag_flush(log);
    if (isatty(STDERR_FILENO))
        fputs("lutc: the editor is at this address until you press Ctrl-C\n", stderr);
    watch_catch_interrupts();
    editor_serve(&(editor_settings){.load = call->load,
                                    .script_path = option_text(given, "-o"),
                                    .play = play,
                                    .repays = option_flag(given, "--repay"),
                                    .opens_browser = !option_flag(given, "--no-browser"),
                                    .is_interrupted = watch_interrupted},
                 log);
    return diag_exit_status(log);
}
