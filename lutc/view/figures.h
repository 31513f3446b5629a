/* The simulator's figures for whole updates, as tables and sentences. */
#ifndef LUTC_VIEW_FIGURES_H
#define LUTC_VIEW_FIGURES_H

#include "ink/charge.h"
#include "ink/day.h"
#include "view/table.h"

/* Time, balance, ghost and energy: a row for each update. */
table figures_overview(const update_list *updates, const sim_options *how);
/* Each level of an update that has passes. */
table figures_levels(const panel_update *update, const sim_options *how);
/* Each of its passes. */
table figures_passes(const panel_update *update);
const char *figures_ghost(const ghost *found, const char *over);
const char *figures_energy(const panel_update *update, const sim_options *how);

/* Balance and ghosts of updates that take turns; empty if no two share a panel. */
string_list figures_turns(const update_list *updates, const sim_options *how);
/* "worst loop: ww, 0.3 V·s towards black per update". */
const char *figures_drift(const char *label, drift worst, long updates);

typedef struct {
    const char *title;
    table by_band;
    string_list remarks;
} day_figures;

day_figures figures_day(const update_list *updates, const sim_options *how);

#endif
