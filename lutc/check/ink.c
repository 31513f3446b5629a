/* Warnings from the ink model, which only the simulator gives. */
#include "ink/ink.h"
#include "check/check.h"
#include "ink/gray_solver.h"

#include <math.h>

static void check_gray_order(const film *on, const compiled *wave, diagnostics *log) {
    for (int row = 1; row < PIXEL_ROWS; row++) {
        gray_step step = ink_gray_step(on, wave, row);
        if (ink_step_rises(step))
            continue;
        diag_warn(log, "gray-order", wave->source->at,
                  "the ink model predicts that gray%d and gray%d %s: %.2f and %.2f, from %s",
                  row - 1, row,
                  step.lighter < step.darker - INK_GRAY_STEP ? "are swapped" : "look alike",
                  step.darker, step.lighter, step.from_black ? "black" : "white");
        diag_hint(log,
                  "this is an estimate; if the driver maps its greys otherwise, set gray_order");
    }
}

static void check_one(const compiled *wave, double celsius, diagnostics *log) {
    if (!ink_applies(wave))
        return;
    film on = ink_films(target_ink(&wave->target), celsius).nominal;
    text short_rows = {0};
    for (int row = 0; row < PIXEL_ROWS; row++)
        if (ink_miss(&on, wave, row) > INK_MARGIN)
            text_item(
                &short_rows, ", ",
                format("%s by %.2f", row_name(wave->target.mode, row), ink_miss(&on, wave, row)));
    if (short_rows.length) {
        diag_warn(log, "under-drive", wave->source->at,
                  "at %s °C the ink model predicts that rows miss their colour: %s of the range",
                  decimal(celsius, 1), short_rows.bytes);
        diag_hint(log,
                  "this is an estimate; lengthen the last pulse, and its balancing pulse with it");
    }
    if (wave->target.mode == MODE_GRAY4)
        check_gray_order(&on, wave, log);
}

/* Reports the first pair of neighbours that lie closer than `least`, and says whether there is one.
 */
static bool check_level_order(const panel_update *update, const film *on, double least,
                              const char *which_film, diagnostics *log) {
    for (int level = 1; level < update->levels; level++) {
        for (int from_white = 0; from_white < 2; from_white++) {
            double darker = update_end(update, on, level - 1, from_white);
            double lighter = update_end(update, on, level, from_white);
            if (lighter - darker >= least)
                continue;
            diag_warn(
                log, "gray-order", LAST(update->passes).wave->source->at,
                "on the %s film the ink model predicts that levels %d and %d %s: %.2f and %.2f",
                which_film, level - 1, level, lighter < darker ? "are swapped" : "look alike",
                darker, lighter);
            diag_hint(log, "this is an estimate; 'lutc sim' lists every level");
            return true;
        }
    }
    return false;
}

static bool is_measured(const panel_update *update, double celsius) {
    const ink *parameters = target_ink(&update_first(update)->target);
    for (int level = 1; level < update->levels - 1; level++)
        if (reading_of_pulses(parameters, level_pulses_text(update, level), celsius))
            return true;
    return false;
}

static void check_measured_order(const panel_update *update, double celsius, diagnostics *log) {
    for (int level = 1; level < update->levels; level++)
        if (level_lightness(update, level, celsius) <= level_lightness(update, level - 1, celsius))
            diag_warn(log, "gray-order", LAST(update->passes).wave->source->at,
                      "by the panel's readings, level %d is no lighter than level %d", level,
                      level - 1);
}

static void check_layered(const panel_update *update, double celsius, diagnostics *log) {
    film_range films = ink_films(target_ink(&update_first(update)->target), celsius);
    double miss = fmax(update_end(update, &films.nominal, 0, true),
                       1 - update_end(update, &films.nominal, update->levels - 1, false));
    if (miss > INK_MARGIN)
        diag_warn(
            log, "under-drive", update_first(update)->source->at,
            "at %s °C the ink model predicts that black or white is missed by %.2f of the range",
            decimal(celsius, 1), miss);
    if (is_measured(update, celsius))
        check_measured_order(update, celsius, log);
    else if (!check_level_order(update, &films.nominal, LEAST_GRAY_STEP, "nominal", log) &&
             !check_level_order(update, &films.slow, 0, "slow", log))
        check_level_order(update, &films.fast, 0, "fast", log);
}

void check_ink(const compiled_list *waves, const double *celsius, diagnostics *log) {
    update_list updates = updates_of(waves);
    EACH(const panel_update, update, updates) {
        int first = log->list.count;
        const compiled *wave = update_first(update);
        if (update_is_layered(update))
            check_layered(update, ink_temperature(wave, celsius), log);
        else
            check_one(wave, ink_temperature(wave, celsius), log);
        EACH(const update_pass, one, update->passes)
            check_apply_allowances(one->wave->source, first, log);
        for (int i = first; updates.count > 1 && i < log->list.count; i++)
            log->list.items[i].subject = update->name;
    }
}
