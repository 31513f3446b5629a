/* The waveform plot: a column for each waveform, all on the same scales. */
#ifndef LUTC_VIEW_PLOT_H
#define LUTC_VIEW_PLOT_H

#include "view/gnuplot.h"
#include "view/summary.h"

enum { MOST_PLOTTED = 48 };

figure plot_waveforms(const compiled_list *waves, const sim_options *how);

#endif
