/* GxEPD2 has no call for a custom table, so this is for pasting into a copy of a panel class. */
#include "emit/common.h"
#include "emit/emit.h"

static void write_upload(text *out, const compiled *wave) {
    const char *send = wave->target.chip->select_each_byte ? "_writeDataPGM_sCS" : "_writeDataPGM";
    bool is_ssd = chip_refresh_picks_source(wave->target.chip);
    text_printf(out,
                "\n/* Use this in the class's _Init_Part or _Init_Full, %s. */\n"
                "#define %s_UPLOAD() do { \\\n",
                is_ssd ? "and remove the 0x22 from its _Update function"
                       : "in place of its own tables and panel setting",
                constant_prefix(wave->source->name));
    EACH(const reg, item, wave->registers)
        text_printf(out, "    _writeCommand(0x%02x); %s(%s, %d); \\\n", item->code, send,
                    register_symbol(wave, item), item->length);
    text_printf(out, "} while (0)\n");
}

void emit_gxepd2(const compiled_list *waves, text *out, diagnostics *log) {
    write_banner(out, &c_syntax);
    EACH(const compiled *, wave, *waves) {
        write_summary(out, &c_syntax, *wave);
        if ((*wave)->target.mode == MODE_GRAY4)
            report_limit(out, &c_syntax, *wave,
                         "GxEPD2 writes no grey planes; GxEPD2_4G does, in its own order", log);
        EACH(const reg, item, (*wave)->registers) {
            write_comment(out, &c_syntax, register_title(*wave, item));
            write_c_array(out, waves, *wave, item, "static const unsigned char", " PROGMEM");
        }
        write_upload(out, *wave);
    }
}
