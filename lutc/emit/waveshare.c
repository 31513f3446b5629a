/* Waveshare's drivers: on SSD chips one array with the voltages after the table, and on UC chips
   an array for each register. */
#include "emit/common.h"
#include "emit/emit.h"

#include <string.h>

#define ARRAY_TYPE "static const unsigned char"
#define STAND_IN_VCOM (-1.4) /* near what Waveshare's own tables carry */

/* The driver writes every byte of the record, so it cannot leave VCOM unwritten. */
static void write_stand_in(text *out, text *remarks, const compiled *wave, int code,
                           diagnostics *log) {
    const chip *part = wave->target.chip;
    bool is_vcom = code == part->rails[RAIL_VCOM].field.code;
    scale_point vcom = scale_nearest(&part->rails[RAIL_VCOM], STAND_IN_VCOM);
    for (int i = 0; i < chip_register(part, code)->length; i++)
        text_printf(out, "    0x%02x,  /* a stand-in for register 0x%02X */\n",
                    is_vcom ? vcom.code : chip_register(part, code)->initial[i], code);
    if (!is_vcom)
        return;
    report_limit(remarks, &c_syntax, wave,
                 format("Waveshare's array always sets VCOM; %s V stands in for the panel's own",
                        decimal(vcom.value, 2)),
                 log);
    diag_hint(log, "set volts = { vcom = ... } to the value that your driver had");
}

static void write_record(text *out, const compiled *wave, diagnostics *log) {
    const chip *part = wave->target.chip;
    /* For the SSD1608 they keep the table alone. */
    bool has_tail = wave->target.layout->phases > 1 && part->record.count;
    byte_list codes = has_tail ? part->record : (byte_list){(uint8_t[]){SSD_LUT}, 1, 1};
    text body = {0};
    EACH(const uint8_t, code, codes) {
        if (regset_find(&wave->registers, *code))
            write_bytes(&body, &c_syntax, wave, regset_find(&wave->registers, *code));
        else
            write_stand_in(&body, out, wave, *code, log);
    }
    EACH(const reg, item, wave->registers) {
        if (item->code == part->settings[SETTING_SOURCE].field.code)
            write_comment(out, &c_syntax,
                          format("Refresh with 0x%02X = 0x%02X: F7 and FF would reload OTP.",
                                 item->code, item->bytes[0]));
        else if (!memchr(codes.items, item->code, (size_t)codes.count))
            report_dropped(out, &c_syntax, wave, item, "Waveshare's array", log);
    }
    text_printf(out, ARRAY_TYPE " %s_record[%d] = {\n%s};\n", symbol_prefix(wave->source->name),
                has_tail ? chip_record_bytes(part) + part->record_padding : chip_table_bytes(part),
                text_string(&body));
}

void emit_waveshare(const compiled_list *waves, text *out, diagnostics *log) {
    write_banner(out, &c_syntax);
    EACH(const compiled *, wave, *waves) {
        write_summary(out, &c_syntax, *wave);
        if (!chip_has_table_per_row((*wave)->target.chip)) {
            write_record(out, *wave, log);
            continue;
        }
        write_comment(
            out, &c_syntax,
            "Send each by its command, not by its name: Waveshare's drivers differ in theirs.");
        EACH(const reg, item, (*wave)->registers) {
            write_comment(out, &c_syntax, register_title(*wave, item));
            write_c_array(out, waves, *wave, item, ARRAY_TYPE, "");
        }
    }
}
