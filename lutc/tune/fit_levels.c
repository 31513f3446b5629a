/* Readings of greys come in any unit, so they are compared as shares of the way from level 0 to
 * white. */
#include "ink/levels.h"
#include "tune/fit.h"

#include <math.h>

enum { GRID = 24, NARROWINGS = 5, FEWEST_LEVELS = 4 };
#define FASTEST_SWING_MS 10.0
#define SLOWEST_SWING_MS 3000.0
#define LEAST_SOFTNESS 0.05
#define LEAST_RANGE 0.05 /* between black and white, for a fit to count */

typedef struct {
    const panel_update *update;
    bool is_read[MOST_LEVELS];
    double values[MOST_LEVELS];
    int count;
} level_readings;

static double share_of(const double *values, int level, int white) {
    return (values[level] - values[0]) / (values[white] - values[0]);
}

/* Fills in the model's levels, and returns the sum of squared errors. */
static double misfit(const level_readings *read, const film *on, double ends[MOST_LEVELS]) {
    int white = read->update->levels - 1;
    for (int level = 0; level <= white; level++)
        ends[level] = update_end(read->update, on, level, true);
    if (ends[white] - ends[0] < LEAST_RANGE)
        return INFINITY;
    double sum = 0;
    for (int level = 0; level <= white; level++)
        if (read->is_read[level])
            sum += pow(share_of(ends, level, white) - share_of(read->values, level, white), 2);
    return sum;
}

/* A grid, narrowed around its best point again and again. */
static film best_film(const level_readings *read, film start) {
    film best = start;
    double ends[MOST_LEVELS] = {0};
    double least = misfit(read, &best, ends);
    film centre = {sqrt(FASTEST_SWING_MS * SLOWEST_SWING_MS), (1 + LEAST_SOFTNESS) / 2,
                   start.gamma};
    for (int narrowing = 0; narrowing < NARROWINGS; narrowing++, centre = best) {
        double span = pow(0.25, narrowing);
        for (int i = 0; i <= GRID; i++) {
            for (int j = 0; j <= GRID; j++) {
                film tried = centre;
                tried.swing_ms *=
                    pow(SLOWEST_SWING_MS / FASTEST_SWING_MS, span * ((double)i / GRID - 0.5));
                tried.softness = fmin(
                    fmax(centre.softness + span * ((double)j / GRID - 0.5), LEAST_SOFTNESS), 1);
                double error = misfit(read, &tried, ends);
                if (error < least) {
                    least = error;
                    best = tried;
                }
            }
        }
    }
    return best;
}

/* Several readings of one level are averaged. */
static bool gather(const reading_list *readings, level_readings *read, position at,
                   diagnostics *log) {
    int white = read->update->levels - 1;
    int times[MOST_LEVELS] = {0};
    EACH(const reading, one, *readings) {
        int level = (int)one->level;
        if (level != one->level || level > white || one->celsius != ROOM_CELSIUS) {
            diag_error(
                log, "input", at,
                "there is a reading of level %g at %g °C; lutc takes levels 0 to %d, at 25 °C",
                one->level, one->celsius, white);
            return false;
        }
        read->count += !read->is_read[level];
        read->is_read[level] = true;
        read->values[level] += (one->lightness - read->values[level]) / ++times[level];
    }
    if (read->count >= FEWEST_LEVELS && read->is_read[0] && read->is_read[white] &&
        read->values[white] > read->values[0])
        return true;
    diag_error(log, "input", at,
               "the readings need level 0, a lighter level %d, and at least two between them",
               white);
    return false;
}

static void keep_reading(ink *fitted, gray_reading added) {
    EACH(gray_reading, earlier, fitted->grays) {
        if (same(earlier->pulses, added.pulses)) {
            *earlier = added;
            return;
        }
    }
    PUSH(fitted->grays, added);
}

bool fit_levels(const reading_list *readings, const panel_update *update, position at, fit *result,
                diagnostics *log) {
    level_readings read = {.update = update};
    if (!gather(readings, &read, at, log))
        return false;
    const ink *before = target_ink(&update_first(update)->target);
    film found = best_film(&read, ink_films(before, ROOM_CELSIUS).nominal);
    double ends[MOST_LEVELS] = {0};
    double error = misfit(&read, &found, ends);
    if (isinf(error)) {
        diag_error(log, "input", at,
                   "on no film does the ink model make the last level lighter than level 0");
        return false;
    }
    int white = update->levels - 1;
    double range = read.values[white] - read.values[0];
    double units =
        range / (ends[white] - ends[0]); /* of the readings, from the model's black to its white */
    *result = (fit){.ink = {found.swing_ms, found.softness, before->gamma, before->doubling,
                            .calibrated = true}};
    result->ink.black = read.values[0] - ends[0] * units;
    result->ink.white = result->ink.black + units;
    result->ink.residual = sqrt(error / read.count) * range;
    EACH(const gray_reading, earlier, before->grays)
        PUSH(result->ink.grays, *earlier);
    for (int level = 0; level <= white; level++) {
        if (!read.is_read[level])
            continue;
        double lightness = (read.values[level] - result->ink.black) / units;
        result->worst = fmax(result->worst, fabs(lightness - ends[level]) * units);
        keep_reading(&result->ink, (gray_reading){level_pulses_text(update, level), lightness});
    }
    return true;
}
