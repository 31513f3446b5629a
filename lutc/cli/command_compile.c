/* lutc compile: the output, and perhaps a make rule for it. */
#include "base/output.h"
#include "base/path.h"
#include "cli/commands.h"
#include "emit/depfile.h"
#include "job/compile.h"
#include "view/json.h"

static const char *depfile_path(const options *given, const char *output, diagnostics *log) {
    const char *path = option_text(given, "-MF");
    if (!path && !option_flag(given, "-MD"))
        return NULL;
    if (!option_names_a_file(given, "-o"))
        diag_trouble(log, "usage", "a make rule needs an output file: add -o");
    else if (!path)
        path = path_beside(output, format("%s.d", path_stem(output)));
    if (same(path, output))
        diag_trouble(log, "usage", "the make rule and the output would both be %s", path);
    return path;
}

static void write_outputs(const invocation *call, const backend *chosen, const loaded *result,
                          diagnostics *log) {
    const char *output = option_text(call->given, "-o");
    const char *depfile = depfile_path(call->given, output, log);
    text content = job_compile(&call->load, result, chosen, output, log);
    /* The rule goes first: a new rule with the old output only makes make try again. */
    output_list files = {0};
    if (depfile && output) {
        text rule = {0};
        emit_depfile(output, &call->load.files->paths_read, &rule, log);
        PUSH(files, (output_file){depfile, rule});
    }
    PUSH(files, (output_file){output, content});
    if (!diag_failed(log))
        invocation_save_all(call, &files, log);
}

int command_compile(invocation *call, diagnostics *log) {
    const options *given = call->given;
    bool wants_json = option_flag(given, "--json");
    if (wants_json && !option_flag(given, "-o"))
        diag_trouble(log, "usage",
                     "--json takes standard output: add -o, or use 'lutc check --json'");
    const backend *chosen = backend_choose(option_text(given, "-f"), option_text(given, "-o"), log);
    if (diag_failed(log))
        return EXIT_TROUBLE;
    loaded result = {0};
    if (invocation_read(call, log))
        result = invocation_load(call, log);
    if (result.complete && !diag_failed(log))
        write_outputs(call, chosen, &result, log);
    if (wants_json) {
        text out = {0};
        json_finish(json_report(&result.waves), log, &out);
        output_write(NULL, &out, log);
    }
    return diag_exit_status(log);
}
