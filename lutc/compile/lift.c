/* Names what it can of a decoded table, and keeps the rest as raw bytes. */
#include "compile/lift.h"

#include "compile/rate.h"
#include "compile/upload.h"
#include "device/commands.h"
#include "layout/settings.h"

#include <math.h>
#include <string.h>

static position position_of(const waveform *wave, const regset *given, int code) {
    const reg *item = regset_find(given, code);
    return item && item->at.file ? item->at : wave->at;
}

/* The shortest number of hertz that gives this code again; else the code. */
static quantity lift_rate(const target *on, scale_point rate, position at) {
    for (int scale_up = 1; scale_up <= 1000; scale_up *= 10) {
        double hz = round(rate.value * scale_up) / scale_up;
        if (hz > 0 && fabs(rate.value / hz - 1) <= SAME_RATE &&
            rate_nearest(on, hz).code == rate.code)
            return quantity_of(hz, at);
    }
    return (quantity){QUANTITY_CODE, rate.code, at};
}

static void lift_rails(waveform *wave, const compiled *chip_plays, const regset *given) {
    const chip *part = chip_plays->target.chip;
    bool uses_vsh2 = compiled_uses_vsh2(chip_plays);
    for (int i = 0; i < RAIL_COUNT; i++) {
        const scale *codes = &part->rails[i];
        scale_point point = chip_plays->rails.codes[i];
        bool reaches_ink = i <= RAIL_VSL || (i == RAIL_VSH2 && uses_vsh2);
        if (!codes->field.mask || !(reaches_ink || regset_has(given, codes->field)))
            continue;
        position at = position_of(wave, given, codes->field.code);
        bool is_canonical =
            point.trust != TRUST_UNLISTED && scale_nearest(codes, point.value).code == point.code;
        if (is_canonical)
            wave->volts[i] = quantity_of(round(point.value * 1000) / 1000, at);
        else
            wave->volts[i] = (quantity){QUANTITY_CODE, point.code, at};
    }
}

static void lift_settings(waveform *wave, const compiled *chip_plays, const regset *given) {
    const target *on = &chip_plays->target;
    const setting *settings = on->chip->settings;
    bit_field rate_field;
    if (chip_is_line_timed(on->chip))
        rate_field = on->chip->line_widths.field;
    else
        rate_field = on->chip->rates.field;
    wave->rate = lift_rate(on, chip_plays->rate,
                           position_of(wave, given, rate_field.mask ? rate_field.code : SSD_LUT));
    lift_rails(wave, chip_plays, given);
    const char *border = border_read(on, &chip_plays->registers);
    const char *ending = setting_read(on, given, SETTING_ENDING);
    if (regset_has(given, settings[SETTING_BORDER].field) || chip_register(on->chip, UC_LUTBD))
        wave->border =
            (located_text){border, position_of(wave, given, settings[SETTING_BORDER].field.code)};
    wave->ending = (located_text){same(ending, "discharge") ? NULL : ending,
                                  position_of(wave, given, settings[SETTING_ENDING].field.code)};
    bit_field mode_2 = {SSD_UPDATE_CONTROL_2, 0, SSD_STEP_MODE_2};
    bool has_mode_2 = on->chip->family == FAMILY_SSD && settings[SETTING_PING_PONG].choices.count &&
                      regset_get(given, mode_2);
    wave->ping_pong = has_mode_2 && same(setting_read(on, given, SETTING_PING_PONG), "yes");
    /* Where that bit picks the table's layout, the mode already says it. */
    wave->display_mode_2 = wave->ping_pong || (has_mode_2 && !settings[SETTING_MODE].choices.count);
    wave->keep_power |= same(setting_read(on, given, SETTING_POWER_OFF), "no");
}

static void lift_lanes(waveform *wave, const compiled *chip_plays) {
    unsigned unmapped = EVERY_ROW;
    wave->lanes = chip_plays->played;
    EACH(lane, item, wave->lanes) {
        unmapped &= ~item->rows;
        EACH(node, group, item->body.children)
            if (group->rate_index)
                group->rate = lift_rate(&chip_plays->target,
                                        compiled_rate(chip_plays, group->rate_index), wave->at);
    }
    wave->lanes.items[0].rows |= unmapped;
}

/* Whatever the named settings do not reproduce is kept as raw registers, and then as a patch. */
static void keep_the_rest(waveform *wave, const target *on, const regset *wanted) {
    const compiled *first = compile(wave, &(diagnostics){0});
    if (!first || !first->encoded)
        return;
    EACH(const reg, item, *wanted)
        if (!chip_is_table(on->chip, item->code) &&
            !reg_equal(item, regset_find(&first->registers, item->code)))
            regset_put(&wave->registers, item->code, item->bytes, item->length)->at =
                (position){wave->at.file, 0};
    const compiled *second = wave->registers.count ? compile(wave, &(diagnostics){0}) : first;
    wave->patch_at = wave->at;
    EACH(const reg, item, *wanted) {
        const reg *made = second ? regset_find(&second->registers, item->code) : NULL;
        for (int i = 0; made && i < item->length; i++)
            if (made->bytes[i] != item->bytes[i])
                PUSH(wave->patch, (patch_byte){item->code, item->bytes[i], i});
    }
}

regset lift_complete(const target *on, const regset *given) {
    regset all = chip_reset_registers(on->chip);
    EACH(const reg, item, *given)
        regset_put(&all, item->code, item->bytes, item->length);
    const reg *border_table = regset_find(&all, UC_LUTBD);
    if (border_table && reg_is_zero(border_table) &&
        !regset_has(given, on->chip->settings[SETTING_BORDER].field))
        border_write(on, &all, "float"); /* nothing was recorded about the border */
    return all;
}

void lift(waveform *wave, const target *on, const regset *given, diagnostics *log) {
    upload_warn_if_otp(on, given, wave->at, log);
    regset wanted = regset_copy(given);
    setting_select_tables(on, &wanted);
    regset all = lift_complete(on, &wanted);
    compiled chip_plays = decode(on, &all, wave->at);
    lift_settings(wave, &chip_plays, &wanted);
    lift_lanes(wave, &chip_plays);
    keep_the_rest(wave, on, &wanted);
}

compiled decode_as_sent(const chip *part, color_mode mode, const regset *sent) {
    target on = target_of_chip(part, mode);
    regset all = chip_reset_registers(part);
    EACH(const reg, item, *sent) {
        const reg *held = regset_find(&all, item->code);
        if (held && item->length)
            memcpy(held->bytes, item->bytes, (size_t)LESSER(item->length, held->length));
    }
    return decode(&on, &all, NOWHERE);
}
