/* An init sequence for bb_epaper: records of a count, which includes the command, and the bytes. */
#include "emit/emit.h"
#include "emit/framed.h"

enum { FAST_SLOT_UPDATE = 0xc7 };

/* On SSD chips the library writes 0x22 itself, and only its fast slot keeps a custom table. */
static void write_usage(text *out, const compiled *wave, diagnostics *log) {
    if (!chip_refresh_picks_source(wave->target.chip)) {
        write_comment(
            out, &c_syntax,
            "After choosing the panel, point _bbep.pInitFull, pInitFast or pInitPart at this.");
        return;
    }
    write_comment(out, &c_syntax,
                  "After choosing the panel, point _bbep.pInitFast at this and use REFRESH_FAST; "
                  "the other modes reload OTP.");
    const reg *update =
        regset_find(&wave->registers, wave->target.chip->settings[SETTING_SOURCE].field.code);
    if (update->bytes[0] != FAST_SLOT_UPDATE)
        report_limit(out, &c_syntax, wave,
                     format("bb_epaper refreshes with 0x22 = C7, and this waveform needs %02X",
                            update->bytes[0]),
                     log);
}

void emit_bb_epaper(const compiled_list *waves, text *out, diagnostics *log) {
    write_banner(out, &c_syntax);
    EACH(const compiled *, wave, *waves) {
        write_summary(out, &c_syntax, *wave);
        write_usage(out, *wave, log);
        if ((*wave)->target.chip->select_each_byte)
            write_comment(out, &c_syntax,
                          "This chip needs BBEP_CS_EVERY_BYTE among the panel's flags.");
        framed_list commands = framed_start(*wave, &c_syntax, out, log);
        text_printf(out, "static const uint8_t %s_sequence[] PROGMEM = {\n",
                    symbol_prefix((*wave)->source->name));
        EACH(const framed_command, item, commands) {
            text_printf(out, "    %d, 0x%02x,  ", item->sent.length + 1, item->sent.code);
            write_comment(out, &c_syntax,
                          item->is_waveform ? register_title(*wave, &item->sent) : "set-up");
            framed_write_data(out, &c_syntax, *wave, item);
            text_add(out, item->then_waits ? "    0xff,  /* wait for BUSY */\n" : "");
        }
        text_add(out, "    0x00,  /* end */\n};\n");
    }
}
