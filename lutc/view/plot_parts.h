/* What the parts of the waveform plot share. */
#ifndef LUTC_VIEW_PLOT_PARTS_H
#define LUTC_VIEW_PLOT_PARTS_H

#include "ink/levels.h"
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

/* The one spelling of a bold face that gnuplot's SVG and cairo drivers both understand. */
#define BOLD_FONT "'DejaVu Sans Bold'"

/* In pixels. */
enum { HEAD = 84, CURVES = 130, CURVES_GAP = 30, FOOT = 26, LEFT = 88, RIGHT = 20 };

/* Sets the styles and the time axis that all panels share. */
void plot_begin(const canvas *c);
/* Places the next panel and moves down past it. */
void plot_place(canvas *c, int height, int gap);
void plot_heading(const canvas *c, const char *title, const char *subtitle);
/* Data named `$track<number>`: ms, volts, running impulse, and lightness from `start`. */
void plot_track(const canvas *c, int number, const pulse_list *pulses, const film *on,
                double start);
/* A column for an update with passes: a strip for each level, on one time axis. */
void plot_levels(canvas *c, const panel_update *update);
int plot_levels_height(const panel_update *update);

void plot_impulse(canvas *c);
void plot_lightness(canvas *c);

#endif
