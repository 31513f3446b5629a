/* The chip, panel and mode that a waveform is compiled for, and the layouts of their tables. */
#ifndef LUTC_LAYOUT_TARGET_H
#define LUTC_LAYOUT_TARGET_H

#include "device/panel.h"

typedef struct layout layout;

typedef struct {
    const chip *chip;
    const panel *panel; /* NULL when only the chip is known */
    const layout *layout;
    color_mode mode;
    int gates;
    uint8_t gray_codes[PIXEL_ROWS];
    const char *device; /* what a script calls the panel, or else the chip: an id or a path */
} target;

/* Finds the waveform's chip and panel, and checks that their descriptions are usable. */
bool target_of(const waveform *wave, target *found, diagnostics *log);
/* The same for a panel alone, in mode bw. */
bool target_of_panel(file_set *files, const char *name, target *found, diagnostics *log);
/* For a chip that target_of has accepted, or a built-in one. */
target target_of_chip(const chip *part, color_mode mode);
/* The row that the RAM bits `code` select. */
int target_row_of_code(const target *on, int code);
bool target_has_xon(const target *on);
/* False if the panel is known to have no waveform of its own to fall back on. */
bool target_has_otp(const target *on);
const char *target_name(const target *on); /* "depg0290bns800 (ssd1680)" or "ssd1680" */

/* Whether waveforms for the two could take turns on one display. */
bool targets_share_a_panel(const target *a, const target *b);

const ink *target_ink(const target *on);

#endif
