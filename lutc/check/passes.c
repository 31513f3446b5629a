/* Rules about refreshes that together paint one picture. */
#include "check/check.h"
#include "check/rules.h"
#include "ink/charge.h"
#include "model/impulse.h"

#include <math.h>

/* The rails stay on from one pass to the next. */
static bool has_same_rails(const compiled *a, const compiled *b) {
    for (int i = 0; i < RAIL_COUNT; i++)
        if (a->rails.codes[i].code != b->rails.codes[i].code)
            return false;
    return true;
}

static void check_set(const panel_update *update, diagnostics *log) {
    const compiled *first = update_first(update);
    for (int i = 0; i < update->passes.count; i++) {
        const compiled *wave = update->passes.items[i].wave;
        const pass_place *place = &wave->source->pass;
        const char *problem = NULL;
        if (place->index != i || place->count != update->passes.count ||
            place->levels != update->levels)
            problem = "are not all here, in their order";
        else if (wave->target.mode == MODE_BWR)
            problem = "include mode bwr, but passes paint only greys";
        else if (wave->target.chip != first->target.chip ||
                 wave->target.panel != first->target.panel)
            problem = "differ in chip or panel";
        else if (!has_same_rails(wave, first))
            problem = "differ in their rails, which stay on from one to the next";
        if (problem) {
            diag_error(log, "passes", wave->source->at, "the passes of %s %s", update->name,
                       problem);
            return;
        }
    }
}

static double worst_of_its_parts(const panel_update *update) {
    double worst = 0;
    EACH(const update_pass, one, update->passes)
        worst = fmax(worst, fabs(charge_worst_loop(one->wave).per_update));
    return worst;
}

static void report_imbalance(const panel_update *update, int a, int b, diagnostics *log) {
    double impulse = (update_impulse(update, a, b) + update_impulse(update, b, a)) / 2;
    double as_asked =
        (update_impulse_as_asked(update, a, b) + update_impulse_as_asked(update, b, a)) / 2;
    const compiled *last = LAST(update->passes).wave;
    double limit = balance_limit_of(last);
    bool is_over_limit = fabs(impulse) > limit + IMPULSE_EPSILON;
    bool is_from_rounding = fabs(as_asked) < IMPULSE_EPSILON;
    if (fabs(impulse) < IMPULSE_EPSILON || (is_from_rounding && !is_over_limit))
        return;
    /* Outside a set, each waveform has had its own finding. */
    if (!last->source->pass.set && fabs(impulse) <= worst_of_its_parts(update) + IMPULSE_EPSILON)
        return;
    diag_add(log, is_over_limit && !is_from_rounding ? SEVERITY_ERROR : SEVERITY_WARNING,
             "dc-balance", last->source->at,
             "over all the passes of %s, %s nets %s V·s per update towards %s; the limit is %s V·s",
             update->name, charge_loop_name(update, a, b), decimal(fabs(impulse), 3),
             impulse_direction(impulse), decimal(limit, 3));
    diag_hint(log, "in frames that is %s: add as much %s before its last pulse",
              decimal(frames_to_cancel(last, impulse), 1), impulse > 0 ? "VSL" : "VSH");
}

static void check_layered(const panel_update *update, diagnostics *log) {
    const waveform *first = update_first(update)->source;
    if (update->lacks_page) {
        diag_note(log, "second-pass", first->at,
                  "%s is a second pass, in which %s holds; it is judged over a clean black and "
                  "white page",
                  first->name, row_name(first->mode, first_row(first->held_rows)));
        diag_hint(log,
                  "give the waveform that draws the page too, and lutc judges the two together");
        return;
    }
    if (first->pass.set)
        check_set(update, log);
    /* In a set no row depends on the old level, so each level is a loop by itself. */
    for (int a = 0; a < update->levels; a++)
        for (int b = a; b < (first->pass.set ? a + 1 : update->levels); b++)
            report_imbalance(update, a, b, log);
}

void check_updates(const compiled_list *waves, diagnostics *log) {
    update_list updates = updates_of(waves);
    EACH(const panel_update, update, updates) {
        int first = log->list.count;
        if (update_is_layered(update))
            check_layered(update, log);
        EACH(const update_pass, one, update->passes)
            check_apply_allowances(one->wave->source, first, log);
    }
}
