/* The waveform plots. */
#ifndef LUTC_VIEW_PLOT_H
#define LUTC_VIEW_PLOT_H

#include "ink/simulation.h"
#include "ink/update.h"
#include "view/gnuplot.h"

enum { MOST_PLOTTED = 48, MOST_OVERLAID = 4 };

/* A column for each update, all on the same scales. */
figure plot_updates(const update_list *updates, const sim_options *how);
/* The updates over each other, for each change between black and white. */
figure plot_overlay(const update_list *updates, const sim_options *how);

#endif
