/* Sums volts over a timeline, by row and by loop. */
#include "model/impulse.h"

const loop *mode_loops(color_mode mode) {
    static const loop loops[MODE_COUNT][PIXEL_ROWS + 1] = {
        [MODE_BW] = {{"kk", ROW_BIT(ROW_KK)},
                     {"ww", ROW_BIT(ROW_WW)},
                     {"kw + wk", ROW_BIT(ROW_KW) | ROW_BIT(ROW_WK)}},
        [MODE_BWR] = {{"black", ROW_BIT(ROW_BLACK)},
                      {"white", ROW_BIT(ROW_WHITE)},
                      {"red0", ROW_BIT(ROW_RED0)},
                      {"red", ROW_BIT(ROW_RED)}},
        [MODE_GRAY4] = {{"gray0", ROW_BIT(0)},
                        {"gray1", ROW_BIT(1)},
                        {"gray2", ROW_BIT(2)},
                        {"gray3", ROW_BIT(3)}},
    };
    return loops[mode];
}

double level_volts(const double volts[RAIL_COUNT], int row, int level) {
    static const rail rails[LEVEL_COUNT] = {
        [LEVEL_VSH] = RAIL_VSH, [LEVEL_VSL] = RAIL_VSL, [LEVEL_VSH2] = RAIL_VSH2};
    if (level == LEVEL_GND || (row == ROW_VCOM && level == LEVEL_FLOAT))
        return 0;
    return volts[rails[level]];
}

double pixel_volts(const double volts[RAIL_COUNT], const uint8_t levels[ROW_COUNT], int row) {
    if (row == ROW_BORDER && levels[row] == LEVEL_GND)
        return 0; /* a resting border is tied to VCOM */
    return level_volts(volts, row, levels[row]) - level_volts(volts, ROW_VCOM, levels[ROW_VCOM]);
}

const char *impulse_direction(double impulse) {
    return impulse > 0 ? "black" : "white";
}

double row_impulse(const timeline *played, const double volts[RAIL_COUNT], int row) {
    double sum = 0;
    EACH(const segment, part, played->segments)
        sum += pixel_volts(volts, part->drive.levels, row) * segment_ms(played, part);
    return sum / 1000;
}

double loop_impulse(const timeline *played, const double volts[RAIL_COUNT], const loop *cycle) {
    double sum = 0;
    for (int row = 0; row < ROW_COUNT; row++)
        if (cycle->rows & ROW_BIT(row))
            sum += row_impulse(played, volts, row);
    return sum / __builtin_popcount(cycle->rows);
}

double row_longest_push(const timeline *played, const double volts[RAIL_COUNT], int row) {
    double sum = 0;
    double least = 0;
    double most = 0;
    EACH(const segment, part, played->segments) {
        sum += pixel_volts(volts, part->drive.levels, row) * segment_ms(played, part) / 1000;
        least = LESSER(least, sum);
        most = GREATER(most, sum);
    }
    return most - least;
}

/* All that a row is driven one way, whatever it is driven the other. */
static double dose_towards(const timeline *played, const double volts[RAIL_COUNT], int row,
                           int sign) {
    double sum = 0;
    EACH(const segment, part, played->segments) {
        double across = sign * pixel_volts(volts, part->drive.levels, row);
        if (across > 0 && part->drive.levels[row] != LEVEL_VSH2)
            sum += across * segment_ms(played, part);
    }
    return sum;
}

/* A full refresh drives a pixel that stays about as hard as one that changes. */
bool needs_old_image(const timeline *played, const double volts[RAIL_COUNT]) {
    return 2 * dose_towards(played, volts, ROW_KK, 1) < dose_towards(played, volts, ROW_WK, 1) ||
           2 * dose_towards(played, volts, ROW_WW, -1) < dose_towards(played, volts, ROW_KW, -1);
}

void impulse_extremes(const double *pixels, int count, double *least, double *most) {
    *least = *most = pixels[0];
    for (int at = 1; at < count; at++) {
        *least = LESSER(*least, pixels[at]);
        *most = GREATER(*most, pixels[at]);
    }
}
