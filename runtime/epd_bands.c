/* SPDX-License-Identifier: MIT */
#include "epd_bands.h"

const epd_waveform *epd_pick(const epd_band *bands, int celsius) {
    if (celsius < -128)
        celsius = -128;
    if (celsius > 127)
        celsius = 127;
    while (celsius < (int8_t)EPD_READ_BYTE(&bands->coldest) ||
           celsius > (int8_t)EPD_READ_BYTE(&bands->warmest))
        bands++;
    return EPD_READ_POINTER(const epd_waveform *, &bands->waveform);
}
