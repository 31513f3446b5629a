#include "base/output.h"
#include "base/path.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/save.h"
#include "emit/depfile.h"
#include "emit/emit.h"
#include "emit/json.h"

static const char *depfile_path(const options *line, const char *output, diagnostics *log) {
    const char *path = option_text(line, "-MF");
    if (!path && !option_flag(line, "-MD"))
        return NULL;
    if (!option_names_a_file(line, "-o"))
        diag_trouble(log, "usage", "a make rule needs an output file: add -o");
    else if (!path)
        path = path_beside(output, format("%s.d", path_stem(output)));
    if (same(path, output))
        diag_trouble(log, "usage", "the make rule and the output would both be %s", path);
    return path;
}

static void write_outputs(const load_plan *plan, const backend *chosen, const compiled_list *waves,
                          diagnostics *log) {
    const char *output = option_text(plan->line, "-o"),
               *depfile = depfile_path(plan->line, output, log);
    int first = log->list.count;
    text content = {0}, rule = {0};
    backend_run(chosen, waves, output, &content, log);
    load_settle(plan, waves, first, log);
    if (depfile && output)
        emit_depfile(output, &rule, log);
    if (diag_failed(log))
        return;
    /* The rule goes first: a new rule with the old output only makes make try again. */
    output_list files = {0};
    if (depfile)
        PUSH(files, (output_file){depfile, rule});
    PUSH(files, (output_file){output, content});
    save_all(plan->line, &files, log);
}

int command_compile(const options *line, diagnostics *log) {
    bool wants_json = option_flag(line, "--json");
    if (wants_json && !option_flag(line, "-o"))
        diag_trouble(log, "usage",
                     "--json takes standard output: add -o, or use 'lutc check --json'");
    const backend *chosen = backend_choose(option_text(line, "-f"), option_text(line, "-o"), log);
    if (diag_failed(log))
        return EXIT_TROUBLE;
    load_plan plan;
    loaded result = load_command_line(line, &plan, log);
    if (result.complete && !diag_failed(log))
        write_outputs(&plan, chosen, &result.waves, log);
    if (wants_json) {
        text out = {0};
        json_finish(json_report(&result.waves), log, &out);
        output_write(NULL, &out, log);
    }
    return diag_exit_status(log);
}
