/* SPDX-License-Identifier: MIT */
#include "epd_panel.h"

/* On Waveshare's boards a longer pulse also cuts the panel's power. */
enum { RESET_LOW_MS = 2, RESET_HIGH_MS = 20 };

static int run(epd *display, const epd_step *const *steps) {
    return epd_run(display, EPD_READ_POINTER(const epd_step *, steps), EPD_RUN_TO_END);
}

int epd_panel_window(epd *display, const epd_panel *panel, unsigned x, unsigned y, unsigned width,
                     unsigned height) {
    unsigned columns = EPD_READ_WORD(&panel->width), rows = EPD_READ_WORD(&panel->height);
    /* A size of 0 wraps round and fails too. */
    if ((x | width) & 7 || x > columns || width - 1 >= columns - x || y > rows ||
        height - 1 >= rows - y)
        return EPD_ERR_WINDOW;
    uint16_t *values = display->values;
    values[EPD_VALUE_WINDOW] = width != columns || height != rows;
    values[EPD_VALUE_LEFT] = (uint16_t)x;
    values[EPD_VALUE_RIGHT] = (uint16_t)(x + width - 1);
    values[EPD_VALUE_TOP] = (uint16_t)y;
    values[EPD_VALUE_BOTTOM] = (uint16_t)(y + height - 1);
    values[EPD_VALUE_COLUMNS] = (uint16_t)width;
    values[EPD_VALUE_ROWS] = (uint16_t)height;
    return EPD_OK;
}

int epd_panel_init(epd *display, const epd_panel *panel) {
    for (int edge = 0; edge < 3; edge++) {
        int level = edge != 1;
        int result = display->reset(display->context, level);
        if (result < 0)
            return result;
        display->delay_ms(display->context, level ? RESET_HIGH_MS : RESET_LOW_MS);
    }
    epd_set_host(display, EPD_READ_BYTE(&panel->psr), EPD_READ_BYTE(&panel->cdi));
    epd_panel_window(display, panel, 0, 0, EPD_READ_WORD(&panel->width),
                     EPD_READ_WORD(&panel->height));
    return run(display, &panel->setup);
}

int epd_panel_begin(epd *display, const epd_panel *panel, epd_plane plane) {
    return run(display, &panel->planes[plane]);
}

int epd_panel_write(epd *display, const uint8_t *bytes, size_t count) {
    return display->write(display->context, 1, bytes, count);
}

int epd_panel_power_off(epd *display, const epd_panel *panel) {
    return run(display, &panel->power_off);
}

int epd_panel_sleep(epd *display, const epd_panel *panel) {
    /* A sleeping UC chip ignores commands without a sign, so later refreshes must fail here. */
    display->values[EPD_VALUE_PSR] = 0;
    return run(display, &panel->sleep);
}
