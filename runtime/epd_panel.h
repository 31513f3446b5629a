/* The names of lutc 0.1 for the whole driver. New code includes lutc.h, which documents each call.
 * SPDX-License-Identifier: MIT */
#ifndef EPD_PANEL_H
#define EPD_PANEL_H

#include "epd_lut.h"

typedef lutc_panel epd_panel;
typedef enum {
    EPD_OLD = LUTC_OLD,
    EPD_NEW = LUTC_NEW,
    EPD_BW = LUTC_BW,
    EPD_RED = LUTC_RED
} epd_plane;

static inline int epd_panel_init(epd *display, const epd_panel *panel) {
    return lutc_panel_init(display, panel);
}

static inline int epd_panel_window(epd *display, const epd_panel *panel, unsigned x, unsigned y,
                                   unsigned width, unsigned height) {
    return lutc_panel_window(display, panel, x, y, width, height);
}

static inline int epd_panel_begin(epd *display, const epd_panel *panel, epd_plane plane) {
    return lutc_panel_begin(display, panel, (lutc_plane)plane);
}

static inline int epd_panel_write(epd *display, const uint8_t *bytes, size_t count) {
    return lutc_panel_write(display, bytes, count);
}

static inline int epd_panel_power_off(epd *display, const epd_panel *panel) {
    return lutc_panel_power_off(display, panel);
}

static inline int epd_panel_sleep(epd *display, const epd_panel *panel) {
    return lutc_panel_sleep(display, panel);
}

#endif
