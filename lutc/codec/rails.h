/* Volts to register codes and back. */
#ifndef LUTC_CODEC_RAILS_H
#define LUTC_CODEC_RAILS_H

#include "codec/target.h"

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

#endif
