/* The names of lutc 0.1 for temperature bands. New code includes lutc.h.
 * SPDX-License-Identifier: MIT */
#ifndef EPD_BANDS_H
#define EPD_BANDS_H

#include "epd_lut.h"

typedef lutc_band epd_band;

static inline const epd_waveform *epd_pick(const epd_band *bands, int celsius) {
    return lutc_pick(bands, celsius);
}

#endif
