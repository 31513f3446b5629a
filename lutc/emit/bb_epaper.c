/* An init sequence for bb_epaper: records of a count, which includes the command, and the bytes. */
#include "emit/emit.h"
#include "emit/framed.h"
#include "layout/settings.h"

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
    if (wave->target.chip->ram == RAM_PIXELS)
        report_limit(
            out, &c_syntax, wave,
            "bb_epaper refreshes its EP397 panels with 0x22 = D7, which loads OTP over any table",
            log);
    if (update->bytes[0] != FAST_SLOT_UPDATE)
        report_limit(out, &c_syntax, wave,
                     format("bb_epaper refreshes with 0x22 = C7, and this waveform needs %02X",
                            update->bytes[0]),
                     log);
}

static void report_planes(text *out, const compiled *wave, diagnostics *log) {
    const chip *part = wave->target.chip;
    bool keeps_old_image = part->planes == PLANES_COPIED ||
                           part->settings[SETTING_COPY].choices.count || part->ram == RAM_SINGLE;
    if (wave->target.mode == MODE_GRAY4)
        report_limit(out, &c_syntax, wave,
                     "bb_epaper's panels differ in their order of greys; 'lutc patch' keeps that "
                     "of an existing table",
                     log);
    else if (part->planes == PLANES_EXCHANGED)
        report_limit(out, &c_syntax, wave,
                     "this chip exchanges its planes after each refresh, and bb_epaper does not "
                     "allow for that",
                     log);
    else if (compiled_needs_old_image(wave) && keeps_old_image)
        write_comment(
            out, &c_syntax,
            "This needs the old image: draw with writePlane(PLANE_0), never PLANE_DUPLICATE.");
    else if (compiled_needs_old_image(wave))
        report_limit(
            out, &c_syntax, wave,
            "this needs the old image: draw with writePlane(PLANE_0), and call "
            "writePlane(PLANE_0_TO_1) after each refresh; PLANE_DUPLICATE, the default, defeats it",
            log);
}

/* The library writes no old plane on chips that can copy it. */
static const compiled *as_library_needs(const compiled *wave, diagnostics *log) {
    static const uint8_t white_first[PIXEL_ROWS] = {3, 1, 2, 0};
    if (wave->target.chip->family == FAMILY_SSD)
        wave = with_drivers_grays(wave, white_first, "bb_epaper", log);
    compiled *copy = mem_copy(wave, sizeof *wave);
    copy->registers = regset_copy(&wave->registers);
    if (compiled_needs_old_image(wave))
        setting_write(&copy->target, &copy->registers, SETTING_COPY, "yes");
    return copy;
}

void emit_bb_epaper(const compiled_list *waves, text *out, diagnostics *log) {
    write_banner(out, &c_syntax);
    EACH(const compiled *, given, *waves) {
        const compiled *wave = as_library_needs(*given, log);
        write_summary(out, &c_syntax, wave);
        write_usage(out, wave, log);
        report_planes(out, wave, log);
        if (wave->target.chip->select_each_byte)
            write_comment(out, &c_syntax,
                          "This chip needs BBEP_CS_EVERY_BYTE among the panel's flags.");
        framed_list commands = framed_start(wave, &c_syntax, out, log);
        text_printf(out, "static const uint8_t %s_sequence[] PROGMEM = {\n",
                    symbol_prefix(wave->source->name));
        EACH(const framed_command, item, commands) {
            text_printf(out, "    %d, 0x%02x,  ", item->sent.length + 1, item->sent.code);
            write_comment(out, &c_syntax,
                          item->is_waveform ? register_title(wave, &item->sent) : "set-up");
            framed_write_data(out, &c_syntax, wave, item);
            text_add(out, item->then_waits ? "    0xff,  /* wait for BUSY */\n" : "");
        }
        text_add(out, "    0x00,  /* end */\n};\n");
    }
}
