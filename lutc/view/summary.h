/* The simulator's findings as text. */
#ifndef LUTC_VIEW_SUMMARY_H
#define LUTC_VIEW_SUMMARY_H

#include "ink/simulation.h"
#include "ink/update.h"

/* "ghost_reduce on ssd1680, mode bw, 50 Hz". These hold a user's text. */
const char *summary_title(const compiled *wave);
const char *summary_update_title(const panel_update *update);
/* Its worst loop, its ghost and its energy, a sentence each. */
string_list summary_verdicts(const panel_update *update, const sim_options *how);
/* Where a row is predicted to end, with the range of films. */
const char *summary_prediction(const compiled *wave, int row, double celsius);

void summary_write(const panel_update *update, const sim_options *how, text *out);
/* Nothing, unless `how` gives the time between updates. */
void summary_write_day(const update_list *updates, const sim_options *how, text *out);
/* The updates side by side, and taking turns; nothing that does not apply. */
void summary_write_together(const update_list *updates, const sim_options *how, text *out);
double summary_upload_ms(const compiled *wave, const sim_options *how);

#endif
