/* What updates leave behind, alone and when waveforms take turns on one panel. */
#ifndef LUTC_INK_CHARGE_H
#define LUTC_INK_CHARGE_H

#include "compile/compiled.h"

typedef struct {
    const char *loop;  /* "ww", "kw + wk", or "wk of fast + kw of full" */
    double per_update; /* volt-seconds */
} drift;

drift charge_worst_loop(const compiled *wave);
/* The worst loop that needs two of the waveforms; its name is NULL if no two share a panel. */
drift charge_worst_across(const compiled_list *waves);
/* The most that a black or white pixel can gain in a cycle of counts[i] updates by waves[i]. */
double charge_worst_cycle(const compiled_list *waves, const long *counts);

double charge_peak_volts(const compiled *wave, int row);
/* Pulses of at least 30 ms that drive a row away from where its last pulse leaves it. */
int charge_flashes(const compiled *wave, int row);

#endif
