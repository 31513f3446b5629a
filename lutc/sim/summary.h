/* The simulator's findings as text. */
#ifndef LUTC_SIM_SUMMARY_H
#define LUTC_SIM_SUMMARY_H

#include "codec/compiled.h"

typedef struct {
    double spi_hz;
    long updates;          /* 0 if not asked */
    const long *cycle;     /* updates with each waveform in turn, or NULL */
    const double *celsius; /* NULL if not given */
} sim_options;

/* "ghost_reduce on ssd1680, mode bw, 50 Hz". Holds a user's text. */
const char *summary_title(const compiled *wave);
void summary_write(const compiled *wave, const sim_options *how, text *out);
/* Loops across the waveforms; nothing for just one. */
void summary_write_across(const compiled_list *waves, const sim_options *how, text *out);
/* The ink model's warnings, which only the simulator gives. */
void summary_check(const compiled_list *waves, const sim_options *how, diagnostics *log);
double summary_upload_ms(const compiled *wave, const sim_options *how);

#endif
