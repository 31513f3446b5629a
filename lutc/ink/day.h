/* The supply charge of an update, and a day of them. All of it is an estimate. */
#ifndef LUTC_INK_DAY_H
#define LUTC_INK_DAY_H

#include "ink/ghost.h"

/* The option, or else the panel's rating; 0 if there is neither. */
double rated_update_ma(const target *on, const sim_options *how);
double rated_sleep_ua(const target *on, const sim_options *how);

/* From power-on to the end of power-off. */
double update_rails_on_ms(const panel_update *update);
/* In millicoulombs; 0 without a current. */
double waveform_charge_mc(const compiled *wave, const sim_options *how);
double update_charge_mc(const panel_update *update, const sim_options *how);

typedef struct {
    const turns *taken;
    double updates, refreshing_s;
    double update_mah, sleep_mah; /* each is 0 without its current */
    double impulse_vs;            /* the most that a pixel can gather, positive towards black */
    /* The update that plays most often, and the one that plays least; the same if there is only
     * one. */
    const panel_update *fast, *full;
    ghost before_full;
    int longest_run;
} day;

/* For turns that have counts. */
day day_of(const turns *taken, const sim_options *how);

#endif
