/* GxEPD2 has no call for a custom table, so this is for pasting into a copy of a panel class. The
upload goes just before the refresh, as the classes set the chip up in too many ways. */
#include "emit/common.h"
#include "emit/emit.h"

#include "compile/program.h"
#include "device/commands.h"
#include "layout/settings.h"

static void write_usage(text *out, const compiled *wave, const char *prefix) {
    const char *place =
        compiled_needs_old_image(wave) ? "_Update_Part" : "_Update_Full or _Update_Part";
    text_printf(out, "\n/* Put all this above the class's functions. In its %s, ", place);
    if (chip_refresh_picks_source(wave->target.chip))
        text_printf(
            out,
            "put %s_UPLOAD();\n   in place of _writeCommand(0x22) and the _writeData after it.",
            prefix);
    else
        text_printf(out,
                    "put %s_UPLOAD();\n   just before the command that refreshes, 0x12 or 0x16.",
                    prefix);
    text_add(out, " Where the class has a table, 'lutc patch' is safer. */\n");
}

/* They default to the panel's values, and can be defined above to be the class's own. */
static void write_host_bits(text *out, const compiled *wave, const reg *item, const char *prefix) {
    const target *on = &wave->target;
    regset host = {0};
    const reg *value = regset_put(&host, item->code, item->bytes, item->length);
    if (on->panel) {
        panel_programs made = program_panel(on, false);
        value->bytes[0] = item->code == UC_PSR ? made.psr : made.cdi;
    }
    if (on->chip->settings[SETTING_COPY].field.code == item->code && on->mode == MODE_BW)
        setting_write(on, &host, SETTING_COPY, "yes"); /* the classes write no old plane */
    text_printf(out,
                "#ifndef %s_HOST_%02X /* the first byte that the class sends to 0x%02X */\n#define "
                "%s_HOST_%02X 0x%02x\n#endif\n",
                prefix, item->code, item->code, prefix, item->code, value->bytes[0]);
}

static void write_send(text *out, const compiled *wave, const reg *item, const char *prefix) {
    const char *send = wave->target.chip->select_each_byte ? "_writeDataPGM_sCS" : "_writeDataPGM";
    unsigned mask = chip_register(wave->target.chip, item->code)->host_mask;
    const char *symbol = register_symbol(wave, item);
    text_printf(out, "    _writeCommand(0x%02x); ", item->code);
    if (mask)
        text_printf(out, "_writeData(0x%02x | (%s_HOST_%02X & 0x%02x)); ", item->bytes[0] & ~mask,
                    prefix, item->code, mask);
    if (!mask)
        text_printf(out, "%s(%s, %d); ", send, symbol, item->length);
    else if (item->length > 1)
        text_printf(out, "%s(%s + 1, %d); ", send, symbol, item->length - 1);
    text_add(out, "\\\n");
}

static void write_upload(text *out, const compiled *wave) {
    const char *prefix = constant_prefix(wave->source->name);
    write_usage(out, wave, prefix);
    EACH(const reg, item, wave->registers)
        if (chip_register(wave->target.chip, item->code)->host_mask)
            write_host_bits(out, wave, item, prefix);
    text_printf(out, "#define %s_UPLOAD() do { \\\n", prefix);
    EACH(const reg, item, wave->registers)
        write_send(out, wave, item, prefix);
    text_printf(out, "} while (0)\n");
}

static void report_planes(text *out, const compiled *wave, diagnostics *log) {
    const chip *part = wave->target.chip;
    if (wave->target.mode == MODE_GRAY4)
        report_limit(out, &c_syntax, wave,
                     "GxEPD2 writes no grey planes; use 'lutc patch' on a class of GxEPD2_4G", log);
    else if (part->planes == PLANES_EXCHANGED)
        report_limit(out, &c_syntax, wave,
                     "this chip exchanges its planes after each refresh, unless the class resets "
                     "it in between",
                     log);
    else if (compiled_needs_old_image(wave) && part->family == FAMILY_SSD &&
             part->ram != RAM_SINGLE && !wave->source->ping_pong)
        report_limit(out, &c_syntax, wave,
                     "this needs the old image, so the class's writeImageAgain must write 0x26; if "
                     "it writes only 0x24, set ping_pong = true",
                     log);
}

void emit_gxepd2(const compiled_list *waves, text *out, diagnostics *log) {
    write_banner(out, &c_syntax);
    EACH(const compiled *, wave, *waves) {
        write_summary(out, &c_syntax, *wave);
        report_planes(out, *wave, log);
        EACH(const reg, item, (*wave)->registers) {
            write_comment(out, &c_syntax, register_title(*wave, item));
            write_c_array(out, waves, *wave, item, "static const unsigned char", " PROGMEM");
        }
        write_upload(out, *wave);
    }
}
