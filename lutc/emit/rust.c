/* Rust constants, for `mod` or `include!`. They need nothing beyond core. */
#include "emit/bands.h"
#include "emit/emit.h"
#include "emit/passes.h"

const syntax rust_syntax = {"// ", "", "    ", "0x", ", ", ","};

static void write_register(text *out, const compiled_list *waves, const compiled *wave,
                           const reg *item) {
    const char *symbol = upper_case(register_symbol(wave, item));
    const char *holder = upper_case(holder_symbol(waves, wave, item));
    text_char(out, '\n');
    write_comment(out, &rust_syntax, register_title(wave, item));
    text_printf(out, "#[rustfmt::skip]\n" RUST_CONSTANT "%s: [u8; %d] = ", symbol, item->length);
    if (!same(symbol, holder)) {
        text_printf(out, "%s;\n", holder);
        return;
    }
    text_add(out, "[\n");
    write_bytes(out, &rust_syntax, wave, item);
    text_add(out, "];\n");
}

static void write_waveform(text *out, const compiled_list *waves, const compiled *wave) {
    const char *prefix = constant_prefix(wave->source->name);
    write_summary(out, &rust_syntax, wave);
    constant_list constants = waveform_constants(wave);
    EACH(const constant, item, constants)
        text_printf(out, RUST_CONSTANT "%s_%s: %s = %ld; // %s\n", prefix, item->suffix,
                    ends_with(item->suffix, "_C") ? "i16" : "u32", item->value, item->meaning);
    EACH(const reg, item, wave->registers)
        write_register(out, waves, wave, item);
    text_printf(out,
                "\n// Each command and its data, in the order to send them.\n" RUST_CONSTANT
                "%s_UPLOAD: &[(u8, &[u8])] = &[\n",
                prefix);
    EACH(const reg, item, wave->registers)
        text_printf(out, "    (0x%02x, &%s),\n", item->code,
                    upper_case(holder_symbol(waves, wave, item)));
    text_add(out, "];\n");
}

void emit_rust(const compiled_list *waves, text *out, diagnostics *log) {
    (void)log;
    write_banner(out, &rust_syntax);
    for (int i = 0; i < waves->count; i++) {
        write_waveform(out, waves, waves->items[i]);
        write_band_table(out, &rust_syntax, waves, i, RUST_CONSTANT,
                         ": &[(i8, i8, &[(u8, &[u8])])] = &[", "];");
        write_pass_table(out, &rust_syntax, waves, i, RUST_CONSTANT,
                         ": &[(u16, u16, &[(u8, &[u8])])] = &[", "];");
    }
}
