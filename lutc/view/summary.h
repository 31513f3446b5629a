/* The simulator's findings as text. */
#ifndef LUTC_VIEW_SUMMARY_H
#define LUTC_VIEW_SUMMARY_H

#include "compile/compiled.h"
#include "ink/simulation.h"

/* "ghost_reduce on ssd1680, mode bw, 50 Hz". Holds a user's text. */
const char *summary_title(const compiled *wave);
void summary_write(const compiled *wave, const sim_options *how, text *out);
/* Loops across the waveforms; nothing for just one. */
void summary_write_across(const compiled_list *waves, const sim_options *how, text *out);
double summary_upload_ms(const compiled *wave, const sim_options *how);

#endif
