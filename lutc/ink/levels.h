/* The pulses that paint each level of an update, and how light it is predicted or measured to be.
 */
#ifndef LUTC_INK_LEVELS_H
#define LUTC_INK_LEVELS_H

#include "ink/update.h"

typedef struct {
    double volts, ms; /* positive towards black; 0 V is a rest */
} ink_pulse;

typedef LIST(ink_pulse) pulse_list;

/* What a pixel gets in one pass, and in all of them. Neighbours differ in volts. */
pulse_list pulses_of_pass(const panel_update *update, int index, int from, int to);
pulse_list pulses_of_update(const panel_update *update, int from, int to);
/* "-15V 220ms, 15V 220ms", without the rests. Descriptions keep their readings under this text. */
char *pulses_text(const pulse_list *pulses);

/* The last pass that drives the level, or -1. */
int level_painting_pass(const panel_update *update, int level);
/* The text of that pass's pulses. */
const char *level_pulses_text(const panel_update *update, int level);
/* NULL unless the panel was measured after these pulses, which counts at 25 C alone. */
const gray_reading *reading_of_pulses(const ink *parameters, const char *pulses, double celsius);

/* On a panel that was white: the reading if there is one, or else the model's estimate. */
double level_lightness(const panel_update *update, int level, double celsius);

#endif
