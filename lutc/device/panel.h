/* A display module: a chip, glass and film. */
#ifndef LUTC_DEVICE_PANEL_H
#define LUTC_DEVICE_PANEL_H

#include "device/chip.h"
#include "device/xml.h"
#include "model/waveform.h"

/* The lightness that was measured after these pulses, written as pulses_text writes them. */
typedef struct {
    const char *pulses;
    double lightness;
} gray_reading;

/* Parameters of the ink model; docs/ink.md gives their meaning. */
typedef struct {
    double swing_ms, softness, gamma, doubling, black, white;
    bool calibrated;
    double residual;
    LIST(gray_reading) grays;
} ink;

extern const ink default_ink;

typedef enum { SCAN_UNKNOWN, SCAN_ASCENDING, SCAN_DESCENDING } scan_direction;

typedef struct {
    const char *id, *title;
    string_list names; /* part numbers, shop names and driver classes */
    const char *marks; /* what tells it from its like, or NULL */
    const chip *chip;
    const chip *other_chip; /* one that it may have instead, or NULL */
    position at;
    int width, height, first_source;
    bool has_red;
    bool has_power_pin; /* its board stays off until the host raises a pin */
    scan_direction gate_scan,
        source_scan;        /* that show rows from the top and pixels from the left */
    bool is_bottom_up;      /* its planes begin with the last row */
    bool has_blank_otp;     /* so only waveforms from registers play */
    bool has_default_rails; /* no driver is known to set its rails */
    bool is_chip_inferred;  /* no source names its chip, and no table confirms it */
    int coldest, warmest;
    quantity volts[RAIL_COUNT], most_volts[RAIL_COUNT];
    regset registers; /* values to start from instead of the chip's */
    sequence setup;   /* sent after the chip's own */
    ink ink;
    double update_ma, sleep_ua; /* the rated currents; 0 if not known */
    position_list repeated;     /* elements of the description that replace an earlier one */
} panel;

/* `other_part` may be NULL. Returns NULL on failure. */
const panel *panel_read(element root, const chip *part, const chip *other_part, diagnostics *log);
/* Whether an SSD chip has to fill its RAM from the last gate down, to show a picture upright. */
bool panel_fills_downwards(const panel *module);
/* The width that whole bytes cover. */
int panel_ram_width(const panel *module);

#endif
