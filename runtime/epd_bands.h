/* Optional: picks a waveform by temperature. SPDX-License-Identifier: MIT */
#ifndef EPD_BANDS_H
#define EPD_BANDS_H

#include "epd_lut.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A header's NAME_bands is a list of these. The last is the OTP waveform, for every temperature. */
typedef struct {
    const epd_waveform *waveform;
    int8_t coldest, warmest; /* whole degrees C, both included */
} epd_band;

const epd_waveform *epd_pick(const epd_band *bands, int celsius);

#ifdef __cplusplus
}
#endif

#endif
