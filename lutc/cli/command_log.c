/* lutc log: runs a Python program on pretended hardware, and saves what it sends. */
#include "base/output.h"
#include "cli/commands.h"
#include "job/log.h"

int command_log(invocation *call, diagnostics *log) {
    const options *given = call->given;
    const char *output = option_text(given, "-o");
    string_list pins = option_list(given, "--pins");
    log_request request = {
        .files = call->load.files,
        .pins = split(join(&pins, ","), ","),
        .most_refreshes = option_whole(given, "--refreshes", 50, 1, 100000, log),
        .seconds = option_number(given, "--time-limit", 30, 0.1, 86400, log),
    };
    if (!given->inputs.count || given->inputs.count - given->inputs_after_dashes > 1)
        diag_trouble(log, "usage", "name one program, and put its own arguments after --");
    if (!option_names_a_file(given, "-o") || output_is_standard(output))
        diag_trouble(log, "usage", "log needs -o FILE.trace: standard output is the program's");
    if (diag_failed(log))
        return EXIT_TROUBLE;
    request.program = given->inputs.items[0];
    for (int i = 1; i < given->inputs.count; i++)
        PUSH(request.arguments, given->inputs.items[i]);
    text trace = {0};
    if (log_program(&request, &trace, log))
        invocation_save(call, output, &trace, log);
    return diag_exit_status(log);
}
