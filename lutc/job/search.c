/* Tries every candidate, and explains it when none will do. */
#include "job/search.h"

#include "ink/ink.h"
#include "tune/structure.h"

enum { NOT_STOPPED = -1 };

/* Balance is a hard constraint here: even a warning rules a candidate out. */
static bool passes(const loaded *result, const diagnostics *findings) {
    EACH(const diagnostic, finding, findings->list)
        if (finding->severity == SEVERITY_ERROR ||
            (finding->severity == SEVERITY_WARNING && same(finding->check, "dc-balance")))
            return false;
    return result->complete;
}

/* The structure with the most phases that any candidate has. */
static structure richest_structure(trials *all) {
    structure richest = {0};
    for (long candidate = 0; candidate < all->space.size; candidate++) {
        arena scratch = {0};
        arena *outer = mem_enter(&scratch);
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
    load_request unvaried = all->request;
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

/* Returns the candidate that stopped the search. */
static long search(trials *all, standings *result, progress_listener *progress, diagnostics *log) {
    structure expected = expected_structure(all, log);
    for (long candidate = 0; candidate < all->space.size; candidate++) {
        arena scratch = {0};
        arena *outer = mem_enter(&scratch);
        diagnostics findings = {0};
        loaded made = trials_run(all, candidate, &findings);
        bool is_red = !ink_applies_to_all(&made.waves);
        bool qualifies =
            !is_red && passes(&made, &findings) && keeps_phases(&expected, &made.waves);
        if (qualifies)
            standings_add(result, candidate, &made.waves);
        mem_enter(outer);
        mem_release(&scratch);
        if (is_red)
            diag_error(log, "input", NOWHERE,
                       "the ink model says nothing about red, so mode bwr cannot be tuned");
        if (is_red || script_hit_a_limit(all->host))
            return candidate;
        result->tried++;
        if (progress)
            progress(result->tried, all->space.size);
    }
    return NOT_STOPPED;
}

/* The findings of the last candidate say why none passed. */
static loaded explain_failure(trials *all, const standings *result, diagnostics *log) {
    if (result->too_ghostly) {
        diag_error(log, "input", NOWHERE,
                   "every candidate that reaches its targets leaves a ghost over %g",
                   result->most_ghost);
        diag_hint(log, "widen the ranges, or allow more with --ghost");
        return (loaded){0};
    }
    if (result->passed) {
        diag_error(log, "input", NOWHERE, "no candidate reaches its targets in the ink model");
        diag_hint(log, "widen the ranges, or allow more with --margin");
        return (loaded){0};
    }
    long last = all->space.size - 1;
    loaded shown = trials_run(all, last, log);
    diag_error(log, "input", NOWHERE,
               "no candidate fits, balances, passes the checks and keeps the script's phases");
    diag_hint(log, "the findings above are those of %s", space_flags(&all->space, last));
    return shown;
}

loaded job_search(trials *all, standings *result, progress_listener *progress, diagnostics *log) {
    result->space = &all->space;
    result->home = mem_current();
    long stopped_at = search(all, result, progress, log);
    standings_finish(result);
    script_close(all->host); /* so that the last run is in a fresh Lua state, as a compile is */
    loaded last = {0};
    if (!diag_failed(log)) {
        if (stopped_at != NOT_STOPPED)
            last = trials_run(all, stopped_at, log);
        else if (result->best.reaches)
            last = trials_run(all, result->best.candidate, log);
        else
            last = explain_failure(all, result, log);
        script_close(all->host);
    }
    load_settle(&all->request, &last.waves, 0, log);
    return last;
}
