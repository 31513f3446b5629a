#include "base/output.h"
#include "base/path.h"
#include "cli/commands.h"
#include "cli/save.h"
#include "cli/trials.h"
#include "cli/tune_report.h"
#include "sim/ink.h"
#include "tune/structure.h"

#include <stdio.h>

#include <unistd.h>

/* Balance is a hard constraint here: even a warning rules a candidate out. */
static bool passes(const loaded *result, const diagnostics *findings) {
    EACH(const diagnostic, finding, findings->list)
        if (finding->severity == SEVERITY_ERROR ||
            (finding->severity == SEVERITY_WARNING && same(finding->check, "dc-balance")))
            return false;
    return result->complete;
}

static bool has_red(const compiled_list *waves) {
    EACH(const compiled *, wave, *waves)
        if (!ink_applies(*wave))
            return true;
    return false;
}

static void show_progress(const standings *so_far, long size) {
    bool is_terminal = isatty(STDERR_FILENO);
    long steps = is_terminal ? 100 : 4;
    if (so_far->tried * steps / size != (so_far->tried - 1) * steps / size)
        fprintf(stderr, "%slutc: tried %ld of %ld%s", is_terminal ? "\r" : "", so_far->tried, size,
                is_terminal && so_far->tried < size ? "" : "\n");
}

/* The structure with the most phases that any candidate has. */
static structure richest_structure(trials *all) {
    structure richest = {0};
    for (long candidate = 0; candidate < all->space.size; candidate++) {
        arena scratch = {0}, *outer = mem_enter(&scratch);
        diagnostics findings = {0};
        loaded made = trials_run(all, candidate, &findings);
        structure found = structure_of(&made.waves);
        mem_enter(outer);
        if (made.complete && structure_compare(&found, &richest) > 0) {
            richest.count = 0;
            EACH(const phase_mark, mark, found)
                PUSH(richest, *mark);
        }
        mem_release(&scratch);
        if (script_hit_a_limit(all->host))
            break;
    }
    return richest;
}

/* The phases that every candidate must have. */
static structure expected_structure(trials *all, diagnostics *log) {
    load_plan unvaried = all->plan;
    unvaried.parameters.count -= all->space.dimensions.count;
    loaded original = load_script(&unvaried, all->host, &(diagnostics){0});
    if (original.complete)
        return structure_of(&original.waves);
    diag_note(log, "input", NOWHERE,
              "the script's defaults give no waveform, so each candidate must keep the phases of "
              "the one that has the most");
    return richest_structure(all);
}

static bool keeps_phases(const structure *expected, const compiled_list *waves) {
    structure found = structure_of(waves);
    return structure_compare(&found, expected) == 0;
}

/* Returns the candidate that stopped the search, or -1. */
static long search(trials *all, standings *result, diagnostics *log) {
    structure expected = expected_structure(all, log);
    for (long candidate = 0; candidate < all->space.size; candidate++) {
        arena scratch = {0}, *outer = mem_enter(&scratch);
        diagnostics findings = {0};
        loaded made = trials_run(all, candidate, &findings);
        bool is_red = has_red(&made.waves);
        bool qualifies =
            !is_red && passes(&made, &findings) && keeps_phases(&expected, &made.waves);
        mem_enter(outer);
        if (qualifies)
            standings_add(result, candidate, &made.waves);
        mem_release(&scratch);
        if (is_red)
            diag_error(log, "input", NOWHERE,
                       "the ink model says nothing about red, so mode bwr cannot be tuned");
        if (is_red || script_hit_a_limit(all->host))
            return candidate;
        result->tried++;
        show_progress(result, all->space.size);
    }
    return -1;
}

/* The winner runs once more in a fresh Lua state, as it will when it is compiled; failing that, the
   last candidate does, so that its findings say why. */
static loaded conclude(trials *all, const standings *result, long stopped_at, diagnostics *log) {
    if (diag_failed(log))
        return (loaded){0};
    script_close(all->host);
    long shown = stopped_at >= 0        ? stopped_at
                 : result->best.reaches ? result->best.candidate
                                        : all->space.size - 1;
    loaded last = {0};
    if (!result->passed || result->best.reaches || stopped_at >= 0)
        last = trials_run(all, shown, log);
    if (stopped_at < 0 && !result->best.reaches) {
        diag_error(log, "input", NOWHERE, "no candidate %s",
                   result->passed
                       ? "reaches its targets in the ink model"
                       : "fits, balances, passes the checks and keeps the script's phases");
        diag_hint(log, "%s",
                  result->passed ? "widen the ranges, or allow more with --margin"
                                 : format("the findings above are those of %s",
                                          space_flags(&all->space, shown)));
    }
    script_close(all->host);
    return last;
}

int command_tune(const options *line, diagnostics *log) {
    const char *plot_path = option_text(line, "-o"),
               *kind = plot_path && *path_extension(plot_path) ? path_extension(plot_path) + 1 : "";
    if (!option_flag(line, "--vary"))
        diag_trouble(log, "usage", "say what to search, as in --vary write=1..40");
    if (plot_path && !gnuplot_knows(kind))
        diag_trouble(log, "usage", "tune's -o is a plot: .svg, .png, .pdf or .gp");
    load_plan plan;
    trials all;
    standings result = {.margin = option_number(line, "--margin", INK_MARGIN, 0.001, 0.5, log)};
    if (!load_plan_read(line, &plan, log))
        return diag_exit_status(log);
    plan.predicts_ink = true;
    if (diag_failed(log) || !trials_open(&plan, &all, log))
        return diag_exit_status(log);
    result.celsius = plan.import.has_temperature ? &plan.import.celsius : NULL;
    result.space = &all.space;
    long stopped_at = search(&all, &result, log);
    standings_finish(&result);
    loaded best = conclude(&all, &result, stopped_at, log);
    load_settle(&plan, &best.waves, 0, log);
    text out = {0}, drawn = {0};
    if (plot_path && !diag_failed(log)) {
        figure plot = standings_plot(&result);
        if (gnuplot_render(&plot, kind, &drawn, log))
            save(line, plot_path, &drawn, log);
    }
    if (option_flag(line, "--json"))
        tune_report_json(&result, &all.space, &best.waves, log, &out);
    else if (result.front.count)
        tune_report_table(&result, &all.space, &out);
    output_write(NULL, &out, log);
    return diag_exit_status(log);
}
