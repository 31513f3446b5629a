/* Waveshare's drivers: on SSD chips one array with the voltages after the table, and on UC chips
   an array for each register. */
#include "emit/common.h"
#include "emit/emit.h"

#include <string.h>

enum { WIDTH_OF_3IN7 = 280 };

#define ARRAY_TYPE "static const unsigned char"
#define STAND_IN_VCOM (-1.4) /* near what Waveshare's own tables carry */

/* The driver writes every byte of the record, so it cannot leave VCOM unwritten. */
static void write_stand_in(text *out, text *remarks, const syntax *language, const compiled *wave,
                           int code, diagnostics *log) {
    const chip *part = wave->target.chip;
    bool is_vcom = code == part->rails[RAIL_VCOM].field.code;
    scale_point vcom = scale_nearest(&part->rails[RAIL_VCOM], STAND_IN_VCOM);
    for (int i = 0; i < chip_register(part, code)->length; i++) {
        text_printf(out, "    0x%02x,  ",
                    is_vcom ? vcom.code : chip_register(part, code)->initial[i]);
        write_comment(out, language, format("a stand-in for register 0x%02X", code));
    }
    if (!is_vcom)
        return;
    report_limit(remarks, language, wave,
                 format("Waveshare's array always sets VCOM; %s V stands in for the panel's own",
                        decimal(vcom.value, 2)),
                 log);
    diag_hint(log, "set volts = { vcom = ... } to the value that your driver had");
}

/* Their partial refreshes write only the new plane, and count on ping-pong in display mode 2. */
static void write_usage(text *out, const syntax *language, const compiled *wave) {
    if (compiled_needs_old_image(wave) && wave->target.chip->ram != RAM_SINGLE)
        write_comment(out, language,
                      "This needs the old image: it replaces the driver's partial table, and no "
                      "other. Leave that function's 0x37 and 0x22 as they are.");
    else
        write_comment(out, language,
                      "This replaces the driver's table of the same kind. Leave its 0x22 as it is, "
                      "unless that is F7 or FF, which reload OTP.");
}

static void write_record(text *out, const syntax *language, const compiled *wave,
                         diagnostics *log) {
    const chip *part = wave->target.chip;
    /* For the SSD1608 they keep the table alone. */
    bool has_tail = wave->target.layout->phases > 1 && part->record.count;
    byte_list codes = has_tail ? part->record : (byte_list){(uint8_t[]){SSD_LUT}, 1, 1};
    text body = {0};
    EACH(const uint8_t, code, codes) {
        if (regset_find(&wave->registers, *code))
            write_bytes(&body, language, wave, regset_find(&wave->registers, *code));
        else
            write_stand_in(&body, out, language, wave, *code, log);
    }
    write_usage(out, language, wave);
    EACH(const reg, item, wave->registers)
        if (item->code != SSD_UPDATE_CONTROL_2 &&
            !memchr(codes.items, item->code, (size_t)codes.count))
            report_dropped(out, language, wave, item, "Waveshare's array", log);
    int size = has_tail ? chip_record_bytes(part) + part->record_padding : chip_table_bytes(part);
    const char *name = symbol_prefix(wave->source->name);
    if (language == &c_syntax)
        text_printf(out, ARRAY_TYPE " %s_record[%d] = {\n%s};\n", name, size, text_string(&body));
    else
        text_printf(out, "%s_record = [\n%s]%s\n", name, text_string(&body),
                    has_tail && part->record_padding ? format(" + [0] * %d", part->record_padding)
                                                     : "");
}

static void write_arrays(text *out, const syntax *language, const compiled_list *waves,
                         const compiled *wave) {
    write_comment(
        out, language,
        "Send each by its command, not by its name: Waveshare's drivers differ in theirs.");
    if (compiled_needs_old_image(wave))
        write_comment(out, language,
                      "This needs the old image, which several of their drivers do not supply: "
                      "'lutc patch' checks that.");
    EACH(const reg, item, wave->registers) {
        write_comment(out, language, register_title(wave, item));
        if (language == &c_syntax) {
            write_c_array(out, waves, wave, item, ARRAY_TYPE, "");
            continue;
        }
        text_printf(out, "%s = [\n", register_symbol(wave, item));
        write_bytes(out, language, wave, item);
        text_add(out, "]\n");
    }
}

/* Their grey functions for the SSD1680 and SSD1677 write black as 11, except that of the 3.7 inch
 * panel. */
static compiled_list with_their_grays(const compiled_list *waves, diagnostics *log) {
    static const uint8_t white_first[PIXEL_ROWS] = {3, 2, 1, 0};
    compiled_list arranged = {0};
    EACH(const compiled *, wave, *waves) {
        const target *on = &(*wave)->target;
        bool is_3in7 = on->panel && on->panel->width == WIDTH_OF_3IN7;
        bool is_reversed =
            on->layout == &layout_ssd153 || (on->layout == &layout_ssd105 && !is_3in7);
        PUSH(arranged, is_reversed
                           ? with_drivers_grays(*wave, white_first, "Waveshare's driver", log)
                           : *wave);
        if (on->mode == MODE_GRAY4 && on->layout == &layout_ssd105 && !on->panel)
            diag_warn(log, "not-expressed", (*wave)->source->at,
                      "Waveshare's 3.7 inch driver has its greys the other way round from its "
                      "others: name the panel");
    }
    return arranged;
}

static void write_all(const compiled_list *given, const syntax *language, text *out,
                      diagnostics *log) {
    compiled_list waves = with_their_grays(given, log);
    write_banner(out, language);
    EACH(const compiled *, wave, waves) {
        write_summary(out, language, *wave);
        if (chip_has_table_per_row((*wave)->target.chip))
            write_arrays(out, language, &waves, *wave);
        else
            write_record(out, language, *wave, log);
    }
}

void emit_waveshare(const compiled_list *waves, text *out, diagnostics *log) {
    write_all(waves, &c_syntax, out, log);
}

void emit_waveshare_python(const compiled_list *waves, text *out, diagnostics *log) {
    static const syntax lists = {"# ", "", "    ", "0x", ", ", ","};
    write_all(waves, &lists, out, log);
}
