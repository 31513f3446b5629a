/* lutc tune: runs the search, and shows the trade-off. */
#include "base/output.h"
#include "base/path.h"
#include "cli/commands.h"
#include "ink/ink.h"
#include "ink/simulation.h"
#include "job/search.h"
#include "tune/report.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

/* One line that is rewritten, on a terminal, once the job has taken over a second. */
static void show_progress(long tried, long size) {
    enum { STEPS = 100 };
    static time_t started;
    if (!started)
        started = time(NULL);
    if (!isatty(STDERR_FILENO) || time(NULL) - started < 2 ||
        tried * STEPS / size == (tried - 1) * STEPS / size)
        return;
    fprintf(stderr, "\rlutc: tried %ld of %ld%s", tried, size, tried < size ? "" : "\n");
}

static void write_plot(const invocation *call, const standings *result, const char *path,
                       diagnostics *log) {
    figure plot = standings_plot(result);
    text drawn = {0};
    if (gnuplot_render(&plot, path_kind(path), &drawn, log))
        invocation_save(call, path, &drawn, log);
}

int command_tune(invocation *call, diagnostics *log) {
    const options *given = call->given;
    const char *plot_path = option_text(given, "-o");
    if (!option_flag(given, "--vary"))
        diag_trouble(log, "usage", "say what to search, as in --vary write=1..40");
    if (plot_path && !gnuplot_knows(path_kind(plot_path)))
        diag_trouble(log, "usage", "tune's -o is a plot: .svg, .png, .pdf or .gp");
    standings result = {.margin = option_number(given, "--margin", INK_MARGIN, 0.001, 0.5, log)};
    result.most_ghost = option_number(given, "--ghost", 1, 0, 1, log);
    result.history =
        (int)option_whole(given, "--history", DEFAULT_HISTORY, 1, LONGEST_HISTORY, log);
    call->predicts_ink = true;
    trials all;
    if (!invocation_read(call, log) || !invocation_open_trials(call, &all, log))
        return diag_exit_status(log);
    result.celsius = invocation_celsius(call);
    loaded best = job_search(&all, &result, show_progress, log);
    if (plot_path && !diag_failed(log))
        write_plot(call, &result, plot_path, log);
    text out = {0};
    if (option_flag(given, "--json"))
        tune_report_json(&result, &all.space, &best.waves, log, &out);
    else if (result.front.count)
        tune_report_table(&result, &all.space, &out);
    output_write(NULL, &out, log);
    return diag_exit_status(log);
}
