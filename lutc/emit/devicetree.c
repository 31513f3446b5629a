/* Zephyr's ssd16xx and uc81xx drivers take two profiles, "full" and "partial". */
#include "emit/common.h"
#include "emit/emit.h"
#include "model/impulse.h"

#include <math.h>

static const syntax bytes_syntax = {"/* ", " */", "\t\t\t", "", " ", ""};
static const syntax inner_syntax = {"\t\t/* ", " */", "", "", "", ""};
static const char compatibles[] = "ssd1608 ssd1675a ssd1680 ssd1681 uc8176 uc8179";

typedef struct {
    family maker;
    int code;
    const char *name;
    bool is_cell;
} property;

static const property properties[] = {
    {FAMILY_SSD, 0x32, "lut", false},
    {FAMILY_SSD, 0x03, "gdv", false},
    {FAMILY_SSD, 0x04, "sdv", false},
    {FAMILY_SSD, 0x2c, "vcom", true},
    {FAMILY_SSD, 0x3c, "border-waveform", true},
    {FAMILY_SSD, 0x3a, "dummy-line", true},
    {FAMILY_SSD, 0x3b, "gate-line-width", true},
    {FAMILY_UC, 0x20, "lutc", false},
    {FAMILY_UC, 0x21, "lutww", false},
    {FAMILY_UC, 0x22, "lutkw", false},
    {FAMILY_UC, 0x23, "lutwk", false},
    {FAMILY_UC, 0x24, "lutkk", false},
    {FAMILY_UC, 0x25, "lutbd", false},
    {FAMILY_UC, 0x01, "pwr", false},
    {FAMILY_UC, 0x30, "pll", true},
    {FAMILY_UC, 0x82, "vdcs", true},
};

static void write_register(text *out, const compiled *wave, const reg *item, diagnostics *log) {
    for (const property *known = properties; known < properties + COUNT_OF(properties); known++) {
        if (known->maker != wave->target.layout->family || known->code != item->code)
            continue;
        if (known->is_cell) {
            text_printf(out, "\t\t%s = <0x%02x>;\n", known->name, item->bytes[0]);
        } else {
            text_printf(out, "\t\t%s = [\n", known->name);
            write_bytes(out, &bytes_syntax, wave, item);
            text_add(out, "\t\t];\n");
        }
        return;
    }
    if (item->code == wave->target.chip->settings[SETTING_SOURCE].field.code)
        write_comment(
            out, &inner_syntax,
            format("The driver writes 0x%02X itself, and selects this table.", item->code));
    else
        report_dropped(out, &inner_syntax, wave, item, "Zephyr's devicetree", log);
}

static void report_driver_limits(text *out, const compiled *wave, diagnostics *log) {
    const target *on = &wave->target;
    if (index_in(compatibles, on->chip->id) < 0)
        report_limit(out, &c_syntax, wave,
                     format("Zephyr has no binding for %s; it has %s", on->chip->id, compatibles),
                     log);
    if (on->mode != MODE_BW)
        report_limit(out, &c_syntax, wave,
                     format("Zephyr's drivers write black and white planes, not those of mode %s",
                            mode_name(on->mode)),
                     log);
    if (wave->source->band.set)
        report_limit(out, &c_syntax, wave, "Zephyr does not choose among tables by temperature",
                     log);
    if (chip_is_line_timed(on->chip))
        write_comment(
            out, &c_syntax,
            "Check that your ssd16xx.c sends gate-line-width: some versions send 1 instead.");
}

/* A partial update is one whose rows depend on the old colour. */
static bool is_differential(const compiled *wave) {
    return wave->target.mode == MODE_BW && !timeline_rows_equal(&wave->timeline, ROW_KW, ROW_WW) &&
           fabs(compiled_impulse(wave, ROW_KW)) > IMPULSE_EPSILON &&
           !(timeline_uses_level(&wave->timeline, ROW_BIT(ROW_WW), LEVEL_VSH) &&
             timeline_uses_level(&wave->timeline, ROW_BIT(ROW_WW), LEVEL_VSL));
}

void emit_devicetree(const compiled_list *waves, text *out, diagnostics *log) {
    if (waves->count > 2 || waves->items[0]->target.chip != LAST(*waves)->target.chip) {
        diag_error(log, "unsupported", waves->items[0]->source->at,
                   "a Zephyr display takes one chip and two waveforms, full and partial");
        diag_hint(log, "choose with --only or --temperature");
        return;
    }
    bool first_is_partial = is_differential(waves->items[0]) &&
                            (waves->count == 1 || !is_differential(waves->items[1]));
    write_banner(out, &c_syntax);
    write_comment(out, &c_syntax,
                  "Give your display's node the label \"epaper\", or change it below.");
    for (int i = 0; i < waves->count; i++) {
        const compiled *wave = waves->items[i];
        write_summary(out, &c_syntax, wave);
        report_driver_limits(out, wave, log);
        text_printf(out, "&epaper {\n\t%s {\n", first_is_partial != (i == 1) ? "partial" : "full");
        EACH(const reg, item, wave->registers)
            write_register(out, wave, item, log);
        text_add(out, "\t};\n};\n");
    }
}
