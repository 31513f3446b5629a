/* Voltage across the ink and its sum over time. Positive drives towards black. */
#ifndef LUTC_MODEL_IMPULSE_H
#define LUTC_MODEL_IMPULSE_H

#include "model/timeline.h"

/* Half a millivolt-second: below this, a sum is rounding noise. */
#define IMPULSE_EPSILON 0.0005

/* Rows that can follow each other for ever on one pixel. */
typedef struct {
    const char *name;
    unsigned rows;
} loop;

/* The loops of `mode`, ending with a NULL name. */
const loop *mode_loops(color_mode mode);

double level_volts(const double volts[RAIL_COUNT], int row, int level);
/* Source minus VCOM, without VCOM's DC offset. A floating VCOM counts as resting. */
double pixel_volts(const double volts[RAIL_COUNT], const uint8_t levels[ROW_COUNT], int row);
const char *impulse_direction(double impulse); /* "black" or "white" */
/* In volt-seconds. */
double row_impulse(const timeline *played, const double volts[RAIL_COUNT], int row);
/* The mean per update of going round `cycle`. */
double loop_impulse(const timeline *played, const double volts[RAIL_COUNT], const loop *cycle);
/* The furthest that a row's running impulse moves one way, in volt-seconds. */
double row_longest_push(const timeline *played, const double volts[RAIL_COUNT], int row);
/* Whether a black and white table leaves a pixel undrawn unless the old plane holds its colour. */
bool needs_old_image(const timeline *played, const double volts[RAIL_COUNT]);
/* The least and the most of `count` pixels, which must not be 0. */
void impulse_extremes(const double *pixels, int count, double *least, double *most);

#endif
