/* The conditions under which waveforms are simulated. */
#ifndef LUTC_INK_SIMULATION_H
#define LUTC_INK_SIMULATION_H

#include <stdbool.h>

enum { DEFAULT_HISTORY = 8, LONGEST_HISTORY = 1000 };
#define DEFAULT_GHOST_LIMIT 0.025 /* about 1 L*, which is what one maker's specification allows */

typedef struct {
    double spi_hz;
    long updates;          /* 0 if not asked */
    const long *cycle;     /* how many each update plays in its turn, or NULL */
    bool picks_bands;      /* in that cycle, the bands of a set stand in for each other */
    const double *celsius; /* NULL if not given */
    int history;           /* the updates that ghosts are looked for over */
    double ghost_limit;
    double every_s;             /* from one update to the next; 0 if no day is asked for */
    double update_ma, sleep_ua; /* 0 for the panel's own */
    bool overlays;
} sim_options;

#define DEFAULT_SIM_OPTIONS                                                                        \
    ((sim_options){.spi_hz = 4e6, .history = DEFAULT_HISTORY, .ghost_limit = DEFAULT_GHOST_LIMIT})

#endif
