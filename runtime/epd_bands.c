/* Picks a waveform by temperature. SPDX-License-Identifier: MIT */
#include "lutc.h"

enum { COLDEST = -128, WARMEST = 127 }; /* what the last band covers */

static int covers(const lutc_band *band, int celsius) {
    return celsius >= (int8_t)LUTC_READ_BYTE(&band->coldest) &&
           celsius <= (int8_t)LUTC_READ_BYTE(&band->warmest);
}

const lutc_waveform *lutc_pick(const lutc_band *bands, int celsius) {
    if (celsius < COLDEST)
        celsius = COLDEST;
    if (celsius > WARMEST)
        celsius = WARMEST;
    while (!covers(bands, celsius))
        bands++;
    return LUTC_READ_POINTER(const lutc_waveform *, &bands->waveform);
}
