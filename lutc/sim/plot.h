/* The waveform plot: a column for each waveform, all on the same scales. */
#ifndef LUTC_SIM_PLOT_H
#define LUTC_SIM_PLOT_H

#include "sim/gnuplot.h"
#include "sim/summary.h"

enum { MOST_PLOTTED = 48 };

figure plot_waveforms(const compiled_list *waves, const sim_options *how);

#endif
