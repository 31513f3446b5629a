/* What updates leave behind, alone and when waveforms take turns on one panel. */
#ifndef LUTC_INK_CHARGE_H
#define LUTC_INK_CHARGE_H

#include "compile/compiled.h"
#include "ink/update.h"

typedef struct {
    const char *loop;  /* "ww", "kw + wk", or "wk of fast + kw of full" */
    double per_update; /* volt-seconds */
} drift;

drift charge_worst_loop(const compiled *wave);
/* The same over all the passes of an update. */
drift charge_worst_of_update(const panel_update *update);
/* "level 3", or "black + level 3" for a pixel that goes to and fro. */
const char *charge_loop_name(const panel_update *update, int a, int b);
/* The worst loop that needs two of the updates; its name is NULL if no two share a panel. */
drift charge_worst_across(const update_list *updates);
/* The most that a pixel can gain in a cycle in which updates[i] plays counts[i] times. */
double charge_worst_cycle(const update_list *updates, const long *counts);

double charge_peak_volts(const compiled *wave, int row);
/* Pulses of at least 30 ms that drive a row away from where its last pulse leaves it. */
int charge_flashes(const compiled *wave, int row);

#endif
