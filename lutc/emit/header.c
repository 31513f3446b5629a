/* The C header: plain arrays and constants first, then what the runtime needs. */
#include "emit/header.h"

#include "emit/common.h"
#include "emit/emit.h"

#include <math.h>

static const char advice[] =
    "/* With your own driver, send each array after its command, in this order. On AVR and the "
    "ESP8266\n"
    "   the arrays are in flash if lutc.h came first, or if you define LUTC_DATA as PROGMEM. */\n";

const char header_placement[] = "#ifndef LUTC_DATA\n"
                                "#if !defined(__GNUC__)\n"
                                "#define LUTC_DATA\n"
                                "#elif defined(EPD_FLASH)\n"
                                "#define LUTC_DATA EPD_FLASH __attribute__((unused))\n"
                                "#elif defined(LUTC_FLASH)\n"
                                "#define LUTC_DATA LUTC_FLASH __attribute__((unused))\n"
                                "#else\n"
                                "#define LUTC_DATA __attribute__((unused))\n"
                                "#endif\n"
                                "#endif\n";

static void write_array(text *out, const compiled_list *waves, const compiled *wave,
                        const reg *item) {
    const char *name = upper_case(register_symbol(wave, item));
    text_char(out, '\n');
    write_comment(out, &c_syntax, register_title(wave, item));
    text_printf(out, "#define %s_COMMAND 0x%02x\n#define %s_LENGTH %d\n", name, item->code, name,
                item->length);
    write_c_array(out, waves, wave, item, "static const uint8_t", " LUTC_DATA");
}

/* VCOM codes are linear on every built-in chip; any other gets no macro. */
static void write_vcom_macro(text *out, const compiled *wave, const char *prefix) {
    const scale *codes = &wave->target.chip->rails[RAIL_VCOM];
    if (codes->points.count < 2)
        return;
    scale_point first = codes->points.items[0];
    scale_point second = codes->points.items[1];
    scale_point last = LAST(codes->points);
    long top = lround(first.value * 1000);
    long step = lround((first.value - second.value) * 1000);
    long bottom = lround(last.value * 1000);
    if (step <= 0 || top - step * (codes->points.count - 1) != bottom)
        return;
    write_comment(out, &c_syntax,
                  format("The VCOM code for %ld to %ld millivolts%s; others are clamped.", top,
                         bottom, first.trust == TRUST_LISTED ? "" : " (an estimate)"));
    text_printf(
        out,
        "#define %s_VCOM_CODE(mv) \\\n"
        "    ((uint8_t)((mv) > %ld ? %u : (mv) < %ld ? %u : %u + (%ld - (mv)) / %ld * %u))\n",
        prefix, top, first.code, bottom, last.code, first.code, top + step / 2, step,
        second.code - first.code);
}

static void write_waveform(text *out, const compiled_list *waves, const compiled *wave) {
    const char *prefix = constant_prefix(wave->source->name);
    write_summary(out, &c_syntax, wave);
    constant_list constants = waveform_constants(wave);
    EACH(const constant, item, constants) {
        text_printf(out, item->value < 0 ? "#define %s_%s (%ld) " : "#define %s_%s %ld ", prefix,
                    item->suffix, item->value);
        write_comment(out, &c_syntax, item->meaning);
    }
    write_vcom_macro(out, wave, prefix);
    EACH(const reg, item, wave->registers)
        write_array(out, waves, wave, item);
}

void emit_header(const compiled_list *waves, text *out, diagnostics *log) {
    (void)log;
    const char *guard = format("LUTC_%s_H", constant_prefix(waves->items[0]->source->name));
    write_banner(out, &c_syntax);
    text_printf(out, "#ifndef %s\n#define %s\n\n#include <stdint.h>\n\n", guard, guard);
    text_add(out, advice);
    text_add(out, header_placement);
    EACH(const compiled *, wave, *waves)
        write_waveform(out, waves, *wave);
    header_write_runtime(waves, out);
    text_add(out, "\n#endif\n");
}
