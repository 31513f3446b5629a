/* Writes the wedge's script, test card and empty readings. */
#include "tune/wedge.h"

#include "base/escape.h"
#include "compile/rate.h"
#include "compile/upload.h"
#include "picture/picture.h"

#include <math.h>

static const int steps[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, 32, 40};
enum { STEPS = COUNT_OF(steps), FINEST_HZ = 100 };

/* Four strips, black on the left, each selecting one row. */
static text make_card(const panel *module) {
    uint8_t *samples = NEW_ARRAY(uint8_t, module->width * module->height);
    for (int at = 0; at < module->width * module->height; at++)
        samples[at] = (uint8_t)(at % module->width * PIXEL_ROWS / module->width * 85);
    return png_encode(samples, module->width, module->height, 1);
}

wedge wedge_make(const target *on, const char *panel_name, double celsius) {
    scale_point rate = rate_nearest(on, FINEST_HZ);
    if (rate.trust != TRUST_LISTED) /* a guessed rate would go straight into the fit */
        rate = rate_nearest(on, DEFAULT_HZ);
    compiled settings = {.source = waveform_new("wedge", NOWHERE), .target = *on};
    upload_begin(&settings, &(diagnostics){0});
    wedge made = {.card = make_card(on->panel), .passes = 2 * STEPS / PIXEL_ROWS};
    text frames = {0};
    text_add(&made.readings, "pass,strip,volts,ms,celsius,lightness\n");
    for (int patch = 0; patch < 2 * STEPS; patch++) {
        if (patch < STEPS)
            text_item(&frames, ", ", format("%d", steps[patch]));
        text_printf(&made.readings, "%d,%d,%s,%s,%s,\n", patch / PIXEL_ROWS + 1,
                    patch % PIXEL_ROWS + 1,
                    decimal(settings.rails.volts[patch < STEPS ? RAIL_VSH : RAIL_VSL], 2),
                    decimal(steps[patch % STEPS] * 1000 / rate.value, 2), decimal(celsius, 1));
    }
    text_printf(
        &made.script,
        "-- A step wedge for lutc calibrate. Show each pass with card.png, and note each strip's\n"
        "-- lightness, from the left, in readings.csv. Checked in simulation only.\n"
        "return require(\"lutc.wedge\") {\n  panel = %s,\n  rate = %s,\n  steps = { %s },\n}\n",
        escape_lua(panel_name), decimal(round(rate.value), 0), frames.bytes);
    return made;
}
