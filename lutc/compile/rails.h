/* Volts to register codes and back. */
#ifndef LUTC_COMPILE_RAILS_H
#define LUTC_COMPILE_RAILS_H

#include "layout/target.h"

#define MILLIVOLT 0.001
#define MICROVOLT 1e-6

/* Where a rail's value came from. */
typedef enum { FROM_CHIP, FROM_PANEL, FROM_WAVEFORM } origin;

typedef struct {
    double volts[RAIL_COUNT];
    double asked[RAIL_COUNT]; /* before rounding to a code */
    scale_point codes[RAIL_COUNT];
    origin origins[RAIL_COUNT];
} rail_set;

/* Writes the panel's defaults and then the waveform's volts, and returns the result. */
rail_set rails_write(const target *on, const waveform *wave, const regset *registers,
                     diagnostics *log);
rail_set rails_read(const target *on, const regset *registers);

/* The most that the panel takes on a rail; unset if there is no panel or no limit. */
quantity rails_limit(const target *on, rail which);
/* The voltage nearest to `wanted` that the chip can make and the panel can take. */
double rails_nearest(const target *on, rail which, double wanted);
/* The same for a VSH whose exact opposite VSL can make. */
double rails_nearest_pair(const target *on, double wanted);
/* Where a built-in panel's driver sets vsh and vsl unequal, the volts that suit both. Else 0: a
   user's own description is taken as it is. */
double rails_equal_default(const target *on);

#endif
