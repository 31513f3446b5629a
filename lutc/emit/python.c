/* Python and MicroPython: bytes objects, which a frozen module keeps in flash. */
#include "emit/bands.h"
#include "emit/emit.h"
#include "emit/passes.h"

static void write_register(text *out, const compiled_list *waves, const compiled *wave,
                           const reg *item) {
    const char *symbol = upper_case(register_symbol(wave, item));
    const char *holder = upper_case(holder_symbol(waves, wave, item));
    text_char(out, '\n');
    write_comment(out, &python_syntax, register_title(wave, item));
    if (!same(symbol, holder)) {
        text_printf(out, "%s = %s\n", symbol, holder);
        return;
    }
    text_printf(out, "%s = (\n", symbol);
    write_bytes(out, &python_syntax, wave, item);
    text_add(out, ")\n");
}

/* Left out where it would have to invent a VCOM; the format waveshare_py does that, with a warning.
 */
static void write_record(text *out, const compiled *wave) {
    const chip *part = wave->target.chip;
    text parts = {0};
    EACH(const uint8_t, code, part->record) {
        if (!regset_find(&wave->registers, *code))
            return;
        text_item(&parts, " + ",
                  upper_case(register_symbol(wave, regset_find(&wave->registers, *code))));
    }
    if (parts.length && wave->target.mode != MODE_GRAY4)
        text_printf(out,
                    "\n# The table with its voltages after it, as Waveshare's drivers index "
                    "it.\n%s_RECORD = %s\n",
                    constant_prefix(wave->source->name), parts.bytes);
}

static void write_waveform(text *out, const compiled_list *waves, const compiled *wave) {
    const char *prefix = constant_prefix(wave->source->name);
    write_summary(out, &python_syntax, wave);
    constant_list constants = waveform_constants(wave);
    EACH(const constant, item, constants)
        text_printf(out, "%s_%s = %ld  # %s\n", prefix, item->suffix, item->value, item->meaning);
    EACH(const reg, item, wave->registers)
        write_register(out, waves, wave, item);
    write_record(out, wave);
    text_printf(out, "\n# Each command and its data, in the order to send them.\n%s_UPLOAD = (\n",
                prefix);
    EACH(const reg, item, wave->registers)
        text_printf(out, "    (0x%02x, %s),\n", item->code,
                    upper_case(register_symbol(wave, item)));
    text_add(out, ")\n");
}

void emit_python(const compiled_list *waves, text *out, diagnostics *log) {
    (void)log;
    write_banner(out, &python_syntax);
    for (int i = 0; i < waves->count; i++) {
        write_waveform(out, waves, waves->items[i]);
        write_band_table(out, &python_syntax, waves, i, "", " = (", ")");
        write_pass_table(out, &python_syntax, waves, i, "", " = (", ")");
    }
}
