/* The ink model's equation, and where it leaves each row. */
#include "ink/ink.h"

#include "model/impulse.h"

#include <math.h>

film_range ink_films(const ink *parameters, double celsius) {
    double cold = exp2(fmin(fmax(ROOM_CELSIUS - celsius, 0) / parameters->doubling, 30));
    film nominal = {parameters->swing_ms * cold, parameters->softness, parameters->gamma};
    film_range films = {nominal, nominal, nominal};
    if (!parameters->calibrated) { /* published swings lie within a factor of two of the default */
        films.slow.swing_ms *= 2;
        films.fast.swing_ms /= 2;
    }
    return films;
}

double ink_l_star(const ink *parameters, double lightness) {
    return parameters->black + lightness * (parameters->white - parameters->black);
}

double ink_strength(const film *on, double volts) {
    if (fabs(volts) == REFERENCE_VOLTS)
        return 1; /* the usual case, without the cost of pow */
    return pow(fabs(volts) / REFERENCE_VOLTS, on->gamma);
}

/* The gap to the end closes at a steady speed, and exponentially once it is below `softness`. */
double ink_drive(const film *on, double lightness, double volts, double ms) {
    if (volts == 0)
        return lightness;
    double dose = ink_strength(on, volts) * ms / on->swing_ms;
    double gap = volts > 0 ? lightness : 1 - lightness;
    double steady = fmin(dose, fmax(gap - on->softness, 0));
    gap = (gap - steady) * exp((steady - dose) / on->softness);
    return volts > 0 ? gap : 1 - gap;
}

double ink_play(const film *on, const compiled *wave, int row, double lightness) {
    EACH(const segment, part, wave->timeline.segments)
        lightness =
            ink_drive(on, lightness, pixel_volts(wave->rails.volts, part->drive.levels, row),
                      segment_ms(&wave->timeline, part));
    return lightness;
}

ink_end ink_end_of(const film *on, const compiled *wave, int row) {
    if (wave->target.mode != MODE_BW)
        return (ink_end){ink_play(on, wave, row, 0), ink_play(on, wave, row, 1)};
    double end = ink_play(on, wave, row, row >= ROW_WK);
    return (ink_end){end, end};
}

double ink_mean(ink_end end) {
    return (end.from_black + end.from_white) / 2;
}

void ink_rank_rows(const film *on, const compiled *wave, int rows[PIXEL_ROWS]) {
    double ends[PIXEL_ROWS];
    for (int row = 0; row < PIXEL_ROWS; row++) {
        ends[row] = ink_mean(ink_end_of(on, wave, row));
        int place = row;
        for (; place && ends[rows[place - 1]] > ends[row]; place--)
            rows[place] = rows[place - 1];
        rows[place] = row;
    }
}

gray_step ink_gray_step(const film *on, const compiled *wave, int row) {
    ink_end darker = ink_end_of(on, wave, row - 1);
    ink_end lighter = ink_end_of(on, wave, row);
    if (lighter.from_black - darker.from_black < lighter.from_white - darker.from_white)
        return (gray_step){darker.from_black, lighter.from_black, true};
    return (gray_step){darker.from_white, lighter.from_white, false};
}

bool ink_step_rises(gray_step step) {
    return step.lighter - step.darker >= INK_GRAY_STEP;
}

bool ink_grays_rise(const film *on, const compiled *wave) {
    for (int row = 1; row < PIXEL_ROWS; row++)
        if (!ink_step_rises(ink_gray_step(on, wave, row)))
            return false;
    return true;
}

static double error_from(ink_end end, double goal) {
    return fmax(fabs(end.from_black - goal), fabs(end.from_white - goal));
}

double ink_miss(const film *on, const compiled *wave, int row) {
    int goal = row_target(wave->target.mode, row);
    return goal ? error_from(ink_end_of(on, wave, row), goal < 0) : 0;
}

double ink_worst_miss(const film *on, const compiled *wave) {
    double worst = 0;
    for (int row = 0; row < PIXEL_ROWS; row++)
        worst = fmax(worst, ink_miss(on, wave, row));
    return worst;
}

double ink_worst_gray_error(const film *on, const compiled *wave) {
    double worst = 0;
    for (int row = 0; row < PIXEL_ROWS; row++)
        worst = fmax(worst, error_from(ink_end_of(on, wave, row), row / 3.0));
    return worst;
}

bool ink_applies(const compiled *wave) {
    return wave->target.mode != MODE_BWR;
}

bool ink_applies_to_all(const compiled_list *waves) {
    EACH(const compiled *, wave, *waves)
        if (!ink_applies(*wave))
            return false;
    return true;
}

double ink_temperature(const compiled *wave, const double *asked) {
    const band *range = &wave->source->band;
    if (asked || !range->set)
        return asked ? *asked : ROOM_CELSIUS;
    /* The first range of an OTP has no lower end. */
    return GREATER(range->from,
                   LESSER(range->to - 10, wave->target.panel ? wave->target.panel->coldest : 0));
}
