/* Layers the chip's, the panel's and the waveform's values, in that order. */
#include "compile/upload.h"

#include "base/suggest.h"
#include "compile/rate.h"
#include "device/commands.h"
#include "device/guard.h"
#include "layout/settings.h"

#include <string.h>

static const char *setting_registers(const chip *part) {
    text names = {0};
    EACH(const register_spec, spec, part->registers)
        if (!spec->is_table && spec->sent != SENT_NEVER)
            text_item(&names, ", ", format("0x%02x", spec->code));
    return text_string(&names);
}

static void write_raw(compiled *result, const regset *raw, diagnostics *log) {
    const chip *part = result->target.chip;
    EACH(const reg, item, *raw) {
        const register_spec *spec = chip_register(part, item->code);
        if (guard_forbids(result->target.chip, item->code, item->bytes, item->length))
            continue;
        if (!spec || spec->is_table || spec->sent == SENT_NEVER) {
            diag_error(log, "unsupported", item->at,
                       "register 0x%02x is not a waveform setting of %s", item->code, part->id);
            diag_hint(log, "its settings are %s", setting_registers(part));
        } else if (item->length > spec->length) {
            diag_error(log, "range", item->at, "register 0x%02x takes %s on %s, not %d", item->code,
                       plural(spec->length, "byte"), part->id, item->length);
        } else {
            memcpy(regset_find(&result->registers, item->code)->bytes, item->bytes,
                   (size_t)item->length);
        }
    }
}

void upload_warn_if_otp(const target *on, const regset *given, position at, diagnostics *log) {
    if (!same(setting_read(on, given, SETTING_SOURCE), "otp"))
        return;
    const reg *item = regset_find(given, on->chip->settings[SETTING_SOURCE].field.code);
    diag_warn(log, "otp-selected", item->at.file ? item->at : at,
              "0x%02X = %02X makes the chip play its OTP waveform, not this table", item->code,
              item->bytes[0]);
    diag_hint(log, "lutc's output selects the registers instead");
}

static void write_source(const compiled *result, diagnostics *log) {
    const target *on = &result->target;
    upload_warn_if_otp(on, &result->source->registers, result->source->at, log);
    setting_select_tables(on, &result->registers);
    if (waveform_keeps_power(result->source))
        setting_write(on, &result->registers, SETTING_POWER_OFF, "no");
}

static void write_display_mode(const compiled *result, diagnostics *log) {
    const target *on = &result->target;
    const waveform *wave = result->source;
    bool has_mode_2 =
        on->chip->settings[SETTING_PING_PONG].choices.count && on->chip->family == FAMILY_SSD;
    if (!wave->display_mode_2)
        return;
    if (!has_mode_2 || (on->mode == MODE_BWR && on->chip->settings[SETTING_MODE].choices.count)) {
        diag_error(log, "unsupported", wave->at, "%s has no display mode 2%s", on->chip->id,
                   has_mode_2 ? " for red" : "");
        return;
    }
    regset_set(&result->registers, (bit_field){SSD_UPDATE_CONTROL_2, 0, SSD_STEP_MODE_2}, 1);
    if (wave->ping_pong)
        setting_write(on, &result->registers, SETTING_PING_PONG, "yes");
}

static void write_ending(const compiled *result, diagnostics *log) {
    const target *on = &result->target;
    located_text ending = result->source->ending;
    if (!ending.text || setting_write(on, &result->registers, SETTING_ENDING, ending.text))
        return;
    string_list names = setting_names(on, SETTING_ENDING);
    diag_error(log, "unsupported", ending.at, "%s has no ending \"%s\"", on->chip->id, ending.text);
    diag_hint(log, "%s", suggest(ending.text, &names, "its endings"));
}

void upload_begin(compiled *result, diagnostics *log) {
    const target *on = &result->target;
    const waveform *wave = result->source;
    EACH(const register_spec, spec, on->chip->registers)
        regset_put(&result->registers, spec->code, spec->initial, spec->length);
    if (on->panel)
        write_raw(result, &on->panel->registers, log);
    guard_registers(on->chip, &wave->registers, wave->at, log);
    write_raw(result, &wave->registers, log);
    write_source(result, log);
    write_display_mode(result, log);
    write_ending(result, log);
    result->rails = rails_write(on, wave, &result->registers, log);
    if (!wave->rate.kind && rate_is_in(on, &wave->registers))
        result->rate = rate_of_code(on, rate_read(on, &result->registers));
    else
        result->rate = rate_resolve(on, wave->rate, log);
    rate_write(on, &result->registers, result->rate.code);
}

static void write_driven_border(const compiled *result, const timeline *wanted, diagnostics *log) {
    const target *on = &result->target;
    if (border_write(on, &result->registers, "table"))
        return;
    for (int row = 0; row < PIXEL_ROWS; row++)
        if (timeline_rows_equal(wanted, row, ROW_BORDER) &&
            border_follow(on, &result->registers, row))
            return;
    string_list names = border_names(on);
    diag_error(log, "unsupported", result->source->at,
               "%s has no border table, and the border row matches no row that it can follow",
               on->chip->id);
    diag_hint(log, "drive it like such a row, or set border on the waveform to one of: %s",
              join(&names, ", "));
}

static void write_border(const compiled *result, const timeline *wanted, diagnostics *log) {
    const target *on = &result->target;
    located_text border = result->source->border;
    if (timeline_drives(wanted, ROW_BORDER)) {
        if (border.text && !same(border.text, "table"))
            diag_error(log, "unsupported", border.at,
                       "border = \"%s\" contradicts the phases that drive the border", border.text);
        write_driven_border(result, wanted, log);
    } else if (border.text && !border_write(on, &result->registers, border.text)) {
        string_list names = border_names(on);
        diag_error(log, "unsupported", border.at, "%s has no border \"%s\" in mode %s",
                   on->chip->id, border.text, mode_name(on->mode));
        diag_hint(log, "%s", suggest(border.text, &names, "it has"));
    }
}

static bool is_sent(const compiled *result, const register_spec *spec, const timeline *wanted) {
    const target *on = &result->target;
    if (spec->sent == SENT_NEVER)
        return false;
    if (spec->sent == SENT_ALWAYS || regset_find(&result->source->registers, spec->code) ||
        (on->panel && regset_find(&on->panel->registers, spec->code)))
        return true;
    if (result->source->ping_pong && spec->code == on->chip->settings[SETTING_PING_PONG].field.code)
        return true;
    for (int i = 0; i < RAIL_COUNT; i++)
        if (result->rails.origins[i] != FROM_CHIP && on->chip->rails[i].field.code == spec->code)
            return true;
    return spec->sent == SENT_IF_VCOM_MOVES && timeline_drives(wanted, ROW_VCOM);
}

void upload_finish(compiled *result, const timeline *wanted, diagnostics *log) {
    write_border(result, wanted, log);
    setting_write(&result->target, &result->registers, SETTING_PIXELS,
                  timeline_spares_unchanged(wanted) ? "changed" : "all");
    regset sent = {0};
    EACH(const reg, item, result->registers)
        if (is_sent(result, chip_register(result->target.chip, item->code), wanted))
            PUSH(sent, *item);
    result->registers = sent;
}
