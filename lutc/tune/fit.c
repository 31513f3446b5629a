/* A coarse scan of the swing time, and then a pattern search. */
#include "tune/fit.h"

#include "ink/ink.h"

#include <math.h>

enum { FEWEST_READINGS = 8, MOST_STEPS = 400 };
enum { SWING, SOFTNESS, GAMMA, DOUBLING, PARAMETERS };
enum { DIRECTIONS = 3, COMBINATIONS = DIRECTIONS * DIRECTIONS * DIRECTIONS * DIRECTIONS };
#define FIRST_RATIO 1.3
#define LAST_RATIO 1.0001
static const double lowest[PARAMETERS] = {2, 0.02, 0.5, 3}, highest[PARAMETERS] = {5000, 1, 4, 100};

static double predicted(const ink *model, const reading *patch) {
    film on = ink_films(model, patch->celsius).nominal;
    return ink_drive(&on, patch->volts > 0, patch->volts, patch->ms);
}

/* Black and white enter linearly, so they are solved for; the residual is the root mean square. */
static void solve_ends(const reading_list *readings, ink *model) {
    double n = readings->count;
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    EACH(const reading, patch, *readings) {
        double share = predicted(model, patch);
        x += share;
        y += patch->lightness;
        xx += share * share;
        xy += share * patch->lightness;
        yy += patch->lightness * patch->lightness;
    }
    double spread = xx - x * x / n;
    double together = xy - x * y / n;
    double slope = spread > 1e-9 ? together / spread : 0;
    model->black = (y - slope * x) / n;
    model->white = model->black + slope;
    model->residual = sqrt(fmax(yy - y * y / n - slope * together, 0) / n);
}

static double *parameter_of(ink *model, int which) {
    double *const places[PARAMETERS] = {&model->swing_ms, &model->softness, &model->gamma,
                                        &model->doubling};
    return places[which];
}

static bool keep_if_better(const reading_list *readings, ink trial, ink *best) {
    solve_ends(readings, &trial);
    if (trial.residual >= best->residual - 1e-12)
        return false;
    *best = trial;
    return true;
}

/* The digits of `combination`, in base 3, move each parameter down, not at all, or up. False if it
   would move one that is not free. */
static bool move_parameters(ink *trial, int combination, double ratio,
                            const bool is_free[PARAMETERS]) {
    for (int i = 0; i < PARAMETERS; i++, combination /= DIRECTIONS) {
        int direction = combination % DIRECTIONS - 1;
        if (direction != 0 && !is_free[i])
            return false;
        double *value = parameter_of(trial, i);
        *value = fmin(fmax(*value * pow(ratio, direction), lowest[i]), highest[i]);
    }
    return true;
}

/* A pattern search in ratios, which takes smaller steps once no combination helps. */
static void refine(const reading_list *readings, const bool is_free[PARAMETERS], ink *best) {
    double ratio = FIRST_RATIO;
    for (int step = 0; ratio > LAST_RATIO && step < MOST_STEPS; step++) {
        ink centre = *best;
        bool has_moved = false;
        for (int combination = 0; combination < COMBINATIONS; combination++) {
            ink trial = centre;
            if (move_parameters(&trial, combination, ratio, is_free) &&
                keep_if_better(readings, trial, best))
                has_moved = true;
        }
        if (!has_moved)
            ratio = sqrt(ratio);
    }
}

static bool is_convincing(const reading_list *readings, const ink *model, position at,
                          diagnostics *log) {
    int between = 0;
    EACH(const reading, patch, *readings)
        between += fabs(predicted(model, patch) - 0.5) < 0.45;
    if (model->white - model->black < 4 * model->residual || model->white <= model->black) {
        diag_error(log, "input", at,
                   "the readings do not follow the drive: the fit gives black %s and white %s, "
                   "with a residual of %s",
                   decimal(model->black, 2), decimal(model->white, 2), decimal(model->residual, 2));
        diag_hint(log, "lightness must rise towards white, and strips count from the left");
    } else if (between < 2) {
        diag_error(
            log, "input", at,
            "fewer than two patches lie between black and white, so the speed cannot be found");
    } else {
        return true;
    }
    return false;
}

bool fit_ink(const reading_list *readings, ink start, position at, fit *result, diagnostics *log) {
    if (readings->count < FEWEST_READINGS) {
        diag_error(log, "input", at, "%s filled in; the fit needs at least %d",
                   plural(readings->count, "reading"), FEWEST_READINGS);
        return false;
    }
    *result = (fit){.ink = start};
    EACH(const reading, patch, *readings) {
        result->fitted_gamma |= fabs(fabs(patch->volts) - fabs(readings->items[0].volts)) > 2;
        result->fitted_doubling |= fabs(fmin(patch->celsius, ROOM_CELSIUS) -
                                        fmin(readings->items[0].celsius, ROOM_CELSIUS)) > 4;
    }
    result->ink.calibrated = true;
    result->ink.residual = INFINITY;
    for (int step = 0; step <= 40; step++) {
        ink trial = result->ink;
        trial.swing_ms = lowest[SWING] * pow(highest[SWING] / lowest[SWING], step / 40.0);
        keep_if_better(readings, trial, &result->ink);
    }
    refine(readings, (bool[]){true, true, result->fitted_gamma, result->fitted_doubling},
           &result->ink);
    const ink *best = &result->ink;
    EACH(const reading, patch, *readings)
        result->worst =
            fmax(result->worst, fabs(ink_l_star(best, predicted(best, patch)) - patch->lightness));
    return is_convincing(readings, best, at, log);
}
