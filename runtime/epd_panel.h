/* A whole driver, for people who have none: reset, set-up, image planes and sleep.
 * Include this before a header that lutc generated for a panel. SPDX-License-Identifier: MIT */
#ifndef EPD_PANEL_H
#define EPD_PANEL_H

#include "epd_lut.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Planes are rows from top to bottom, eight pixels to a byte, the leftmost in bit 7. Write both
   planes of the waveform's mode, in this order, before every refresh.

   The SSD1608 has no old plane: what is written to EPD_OLD is overwritten by EPD_NEW, and the chip
   compares with the image of the last refresh. Its two RAMs swap after each refresh. So when using
   windows, write the same data again after every refresh, the last full one included. */
typedef enum {
    EPD_OLD, /* bw: what the panel shows, 1 = white. gray4: the high bit */
    EPD_NEW, /* bw: what it should show, 1 = white. gray4: the low bit */
    EPD_BW,  /* bwr: 1 = white or red */
    EPD_RED  /* bwr: 1 = red */
} epd_plane;

typedef struct {
    const epd_step *planes[4], *setup, *power_off, *sleep;
    uint16_t width, height; /* the width is rounded up to whole bytes */
    uint8_t psr, cdi;
} epd_panel;

/* Resets the chip, also out of deep sleep, sets it up and selects the whole panel. */
int epd_panel_init(epd *display, const epd_panel *panel);

/* Limits later planes to a rectangle; `x` and `width` are multiples of 8.

   UC datasheets want a window to end after it starts, so there make it at least 16 wide and 2
   high; that is not checked. On SSD chips and the IL91874 a window limits only the writing, and
   the refresh still plays on the whole panel. */
int epd_panel_window(epd *display, const epd_panel *panel, unsigned x, unsigned y, unsigned width,
                     unsigned height);

/* Starts a plane. Then write its bytes, in pieces of any size; after an error, begin again. */
int epd_panel_begin(epd *display, const epd_panel *panel, epd_plane plane);
int epd_panel_write(epd *display, const uint8_t *bytes, size_t count);

/* Needed only after a waveform with keep_power, or after an error. */
int epd_panel_power_off(epd *display, const epd_panel *panel);

/* Powers off and enters deep sleep, which only epd_panel_init ends. */
int epd_panel_sleep(epd *display, const epd_panel *panel);

#ifdef __cplusplus
}
#endif

#endif
