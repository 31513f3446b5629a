/* What the parts of the waveform plot share. */
#ifndef LUTC_VIEW_PLOT_PARTS_H
#define LUTC_VIEW_PLOT_PARTS_H

#include "view/plot.h"

typedef struct {
    figure *made;
    text *out;
    const sim_options *how;
    const compiled *wave;
    const char *label; /* tells it from the other waveforms */
    double span_ms, top_volts, top_impulse;
    int left, right, y; /* pixels; y is the top of the next panel, from the top of the figure */
} canvas;

void plot_impulse(canvas *c);
void plot_lightness(canvas *c);

#endif
