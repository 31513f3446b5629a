/* Zephyr's ssd16xx and uc81xx drivers take two profiles, "full" and "partial". */
#include "device/catalog.h"
#include "emit/common.h"
#include "emit/emit.h"
#include "model/impulse.h"

#include <math.h>

static const syntax bytes_syntax = {"/* ", " */", "\t\t\t", "", " ", ""};
static const syntax inner_syntax = {"\t\t/* ", " */", "", "", "", ""};
static void write_register(text *out, const compiled *wave, const reg *item, diagnostics *log) {
    EACH(const zephyr_property, known, wave->target.chip->zephyr_properties) {
        if (known->code != item->code)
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

static const char *chips_with_bindings(void) {
    text ids = {0};
    chip_list chips = catalog_all_chips();
    EACH(const chip *, part, chips)
        if ((*part)->has_zephyr_binding)
            text_item(&ids, " ", (*part)->id);
    return ids.bytes;
}

static void report_driver_limits(text *out, const compiled *wave, diagnostics *log) {
    const target *on = &wave->target;
    if (!on->chip->has_zephyr_binding)
        report_limit(
            out, &c_syntax, wave,
            format("Zephyr has no binding for %s; it has %s", on->chip->id, chips_with_bindings()),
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

void emit_devicetree(const compiled_list *waves, text *out, diagnostics *log) {
    if (waves->count > 2 || waves->items[0]->target.chip != LAST(*waves)->target.chip) {
        diag_error(log, "unsupported", waves->items[0]->source->at,
                   "a Zephyr display takes one chip and two waveforms, full and partial");
        diag_hint(log, "choose with --only or --temperature");
        return;
    }
    bool first_is_partial = compiled_needs_old_image(waves->items[0]) &&
                            (waves->count == 1 || !compiled_needs_old_image(waves->items[1]));
    write_banner(out, &c_syntax);
    write_comment(out, &c_syntax,
                  "Give your display's node the label \"epaper\", or change it below.");
    for (int i = 0; i < waves->count; i++) {
        const compiled *wave = waves->items[i];
        write_summary(out, &c_syntax, wave);
        report_driver_limits(out, wave, log);
        bool is_partial = first_is_partial != (i == 1);
        if (!is_partial && compiled_needs_old_image(wave))
            diag_error(log, "unsupported", wave->source->at,
                       "%s needs the old image, which Zephyr supplies only to its partial profile",
                       wave->source->name);
        text_printf(out, "&epaper {\n\t%s {\n", is_partial ? "partial" : "full");
        EACH(const reg, item, wave->registers)
            write_register(out, wave, item, log);
        text_add(out, "\t};\n};\n");
    }
}
