/* A whole driver: reset, set-up, image planes and sleep. SPDX-License-Identifier: MIT */
#include "lutc.h"

/* On Waveshare's boards a longer pulse also cuts the panel's power. */
enum { RESET_LOW_MS = 2, RESET_HIGH_MS = 20 };

static int run(lutc_display *display, const lutc_step *const *steps, unsigned flags) {
    return lutc_run(display, LUTC_READ_POINTER(const lutc_step *, steps), flags);
}

static int fits(unsigned start, unsigned size, unsigned room) {
    return size > 0 && start < room && size <= room - start;
}

static inline void set_window(lutc_display *display, unsigned rows, unsigned x, unsigned y,
                              unsigned width, unsigned height) {
    unsigned top = y;
    unsigned bottom = y + height - 1;
    uint16_t *values = display->values;
    if (values[LUTC_VALUE_DOWNWARDS]) {
        top = rows - 1 - top;
        bottom = rows - 1 - bottom;
    }
    values[LUTC_VALUE_LEFT] = (uint16_t)x;
    values[LUTC_VALUE_RIGHT] = (uint16_t)(x + width - 1);
    values[LUTC_VALUE_TOP] = (uint16_t)top;
    values[LUTC_VALUE_BOTTOM] = (uint16_t)bottom;
    values[LUTC_VALUE_COLUMNS] = (uint16_t)width;
    values[LUTC_VALUE_ROWS] = (uint16_t)height;
}

int lutc_panel_window(lutc_display *display, const lutc_panel *panel, unsigned x, unsigned y,
                      unsigned width, unsigned height) {
    unsigned columns = LUTC_READ_WORD(&panel->width);
    unsigned rows = LUTC_READ_WORD(&panel->height);
    if (x % 8 != 0 || width % 8 != 0 || !fits(x, width, columns) || !fits(y, height, rows))
        return LUTC_ERR_WINDOW;
    display->values[LUTC_VALUE_WINDOW] = width != columns || height != rows;
    set_window(display, rows, x, y, width, height);
    return LUTC_OK;
}

static int hold_reset(const lutc_display *display, int level, unsigned ms) {
    int result = display->reset(display->context, level);
    display->delay_ms(display->context, ms);
    return result;
}

int lutc_panel_init(lutc_display *display, const lutc_panel *panel) {
    int result = hold_reset(display, 1, RESET_HIGH_MS);
    if (result >= 0)
        result = hold_reset(display, 0, RESET_LOW_MS);
    if (result >= 0)
        result = hold_reset(display, 1, RESET_HIGH_MS);
    if (result < 0)
        return result;
    lutc_set_host(display, LUTC_READ_BYTE(&panel->psr), LUTC_READ_BYTE(&panel->cdi));
    display->values[LUTC_VALUE_DOWNWARDS] = 0; /* unless the set-up says otherwise */
    result = run(display, &panel->setup, LUTC_RUN_TO_END);
    unsigned rows = LUTC_READ_WORD(&panel->height);
    display->values[LUTC_VALUE_WINDOW] = 0;
    set_window(display, rows, 0, 0, LUTC_READ_WORD(&panel->width), rows);
    return result;
}

int lutc_panel_begin(lutc_display *display, const lutc_panel *panel, lutc_plane plane) {
    return run(display, &panel->planes[plane], (unsigned)LUTC_RUN_OLD << plane);
}

int lutc_panel_write(lutc_display *display, const uint8_t *bytes, size_t count) {
    return display->write(display->context, 1, bytes, count);
}

int lutc_panel_power_off(lutc_display *display, const lutc_panel *panel) {
    return run(display, &panel->power_off, LUTC_RUN_TO_END);
}

int lutc_panel_sleep(lutc_display *display, const lutc_panel *panel) {
    /* A sleeping UC chip ignores commands without a sign, so later refreshes must fail here. */
    display->values[LUTC_VALUE_PSR] = 0;
    return run(display, &panel->sleep, LUTC_RUN_SLEEP);
}
