/* Which updates take turns on a panel, at each temperature. */
#ifndef LUTC_INK_TURNS_H
#define LUTC_INK_TURNS_H

#include "ink/simulation.h"
#include "ink/update.h"

typedef struct {
    update_list updates;
    const long *counts; /* how many each plays in its turn; NULL for one each */
    bool is_band;
    int from, to;   /* in degrees C */
    double celsius; /* that the ink is judged at */
} turns;

typedef LIST(turns) turns_list;

/* The bands of a set are one script; any other update is one by itself. */
int turns_script_count(const update_list *updates);
/* From a count for each script to a count for each update. */
long *turns_spread_counts(const update_list *updates, const long *by_script);
/* One entry for each range in which every script has a band; or one with all the updates, if there
   is no such range or how->picks_bands is not set. */
turns_list turns_of(const update_list *updates, const sim_options *how);
const turns *turns_at_room_temperature(const turns_list *all);
/* "10 to 20 °C", or "25 °C". */
const char *turns_temperature_text(const turns *taken);

#endif
