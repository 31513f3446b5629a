/* What the controller model does when it loads OTP or plays a refresh. */
#include "compile/duration.h"
#include "compile/rate.h"
#include "controller/parts.h"
#include "device/commands.h"
#include "model/impulse.h"

#include <string.h>

enum { MOST_REFRESHES = 1000, NOT_DRIVEN = -1 };
/* No OTP waveform is known to the model; the panel specifications give about this for one. */
enum { OTP_REFRESH_MS = 3000 };

void model_load_otp(controller *model, const char *cause) {
    const controller_family *commands = model_family(model);
    if (model->table_unplayed) {
        model_fault_of_table(model, FAULT_OVERWRITTEN, cause);
        model_free_registers(&model->lost_table);
        model->lost_table = controller_registers(model);
    }
    for (int i = 0; i < commands->otp_record_length; i++) {
        int code = commands->otp_record[i];
        const held_register *held = &model->registers[code];
        if (held->written && !chip_is_table(model->chip, code))
            regset_put(&model->replaced_by_otp, code, held->bytes, held->written);
        model_forget(model, code);
    }
    model->table_unplayed = false;
    model->otp_loaded = true;
    model->vcom_loaded = commands->otp_load_keeps_vcom;
}

static bool has_tables(const controller *model, color_mode mode) {
    EACH(const register_spec, spec, model->chip->registers)
        if (chip_needs_table(model->chip, spec->code, mode) &&
            !model->registers[spec->code].written)
            return false;
    return true;
}

compiled model_decode(const controller *model, const regset *written, color_mode mode) {
    target on = target_of_chip(model->chip, mode);
    regset all = chip_reset_registers(model->chip);
    EACH(const reg, item, *written)
        regset_put(&all, item->code, item->bytes, item->length);
    if (model_family(model)->sets_gate_count)
        on.gates = rate_gates(model->chip, written, on.gates);
    return decode(&on, &all, NOWHERE);
}

/* The colour of a row's last pulse. Greys are left to the ink model. */
static int final_shade(const compiled *wave, int row) {
    int shade = NOT_DRIVEN;
    EACH(const segment, part, wave->timeline.segments) {
        double volts = pixel_volts(wave->rails.volts, part->drive.levels, row);
        if (volts < 0)
            shade = SHADE_WHITE;
        else if (volts > 0)
            shade = part->drive.levels[row] == LEVEL_VSH2 ? SHADE_RED : SHADE_BLACK;
    }
    return shade;
}

static void work_out_effect(controller *model, const regset *written, color_mode mode) {
    table_effect *effect = &model->effect;
    if (effect->mode == mode && regset_equal(&effect->registers, written))
        return;
    model_free_registers(&effect->registers);
    effect->registers = regset_copy(written);
    effect->mode = mode;
    arena scratch = {0};
    arena *outer = mem_enter(&scratch);
    compiled wave = model_decode(model, written, mode);
    for (int row = 0; row < PIXEL_ROWS; row++)
        effect->shades[row] = final_shade(&wave, row);
    duration time = duration_of(&wave);
    effect->ms = time.waveform_ms + time.tail_ms + time.fixed_ms;
    effect->needs_old_image = mode == MODE_BW && needs_old_image(&wave.timeline, wave.rails.volts);
    mem_enter(outer);
    mem_release(&scratch);
}

/* An OTP waveform in three-colour mode draws red where the old plane is set. */
static void otp_shades(const controller *model, color_mode mode, int shades[PIXEL_ROWS]) {
    bool is_red_panel = model->panel && model->panel->has_red;
    bool draws_red = is_red_panel || mode == MODE_BWR;
    if (model_family(model)->red_needs_mode)
        draws_red = is_red_panel && mode == MODE_BWR;
    shades[ROW_KK] = shades[ROW_WK] = SHADE_BLACK;
    shades[ROW_KW] = shades[ROW_WW] = SHADE_WHITE;
    if (draws_red)
        shades[ROW_RED0] = shades[ROW_RED] = SHADE_RED;
    if (model->planes_exchanged && mode == MODE_BW) {
        shades[ROW_KW] = SHADE_BLACK;
        shades[ROW_WK] = SHADE_WHITE;
    }
}

/* Where RAM address `at` appears among `count` lines of the panel. */
static int place_on_panel(int at, int count, scan_direction upright, scan_direction scanned) {
    bool is_mirrored = upright != SCAN_UNKNOWN && scanned != upright;
    return is_mirrored ? count - 1 - at : at;
}

static void paint(const controller *model, const int shades[PIXEL_ROWS]) {
    const panel *module = model->panel;
    const controller_family *commands = model_family(model);
    scan_direction gates = commands->gate_scan(model);
    scan_direction sources = commands->source_scan(model);
    for (int y = 0; y < module->height; y++) {
        int line = place_on_panel(y, module->height, module->gate_scan, gates);
        if (module->is_bottom_up)
            line = module->height - 1 - line;
        for (int x = 0; x < module->width; x++) {
            int row = commands->row_at(model, module->first_source + x, y);
            if (row < 0)
                continue;
            int at = line * module->width +
                     place_on_panel(x, module->width, module->source_scan, sources);
            model->rows[at] = (uint8_t)row;
            if (shades[row] != NOT_DRIVEN)
                model->shades[at] = (uint8_t)shades[row];
        }
    }
}

static void record(controller *model, const refresh *played) {
    const refresh *last = model->refreshes.count ? &LAST(model->refreshes) : NULL;
    model->refresh_count++;
    bool repeats = last && last->from_otp == played->from_otp && last->celsius == played->celsius &&
                   last->temperature_forced == played->temperature_forced &&
                   last->old_image == played->old_image && last->has_vcom == played->has_vcom &&
                   regset_equal(&last->registers, &played->registers) &&
                   last->is_partial == played->is_partial &&
                   regset_equal(&last->settings, &played->settings);
    if (repeats || model->refreshes.count == MOST_REFRESHES) {
        model_free_registers(&played->registers);
        model_free_registers(&played->settings);
    } else {
        PUSH(model->refreshes, *played);
    }
}

void model_note_aftermath(controller *model, aftermath reached) {
    if (!model->refreshes.count)
        return;
    LAST(model->refreshes).afterwards = GREATER(LAST(model->refreshes).afterwards, reached);
    model->has_lost_image |= reached == AFTER_SLEEP_WITHOUT_RAM;
}

static regset settings_now(const controller *model, bool from_otp) {
    const controller_family *commands = model_family(model);
    regset settings = {0};
    for (int code = 0; code < REGISTER_COUNT; code++) {
        const held_register *held = &model->registers[code];
        if (held->written && !chip_is_table(model->chip, code) &&
            !memchr(commands->passing, code, (size_t)commands->passing_count))
            regset_put(&settings, code, held->bytes, held->written);
        const reg *replaced =
            from_otp && !held->written ? regset_find(&model->replaced_by_otp, code) : NULL;
        if (replaced)
            regset_put(&settings, code, replaced->bytes, replaced->length);
    }
    return settings;
}

/* While the planes are exchanged, a pixel that goes white gets the table for going black. */
static regset registers_as_played(const controller *model, color_mode mode) {
    regset played = controller_registers(model);
    reg *to_white = regset_find(&played, UC_LUTKW);
    reg *to_black = regset_find(&played, UC_LUTWK);
    if (model->planes_exchanged && mode == MODE_BW && to_white && to_black &&
        to_white->length == to_black->length) {
        uint8_t *bytes = to_white->bytes;
        to_white->bytes = to_black->bytes;
        to_black->bytes = bytes;
    }
    return played;
}

static old_supply old_image_now(const controller *model) {
    if (model_setting_is(model, SETTING_OLD_IMAGE, "zeros"))
        return OLD_BYPASSED;
    return model->plane_written[PLANE_OLD] ? OLD_WRITTEN : model->old_image;
}

/* What the planes do in three-colour mode is not known, so they are left alone there. */
static void handle_planes(controller *model, color_mode mode) {
    memcpy(model->last_image, model->planes[PLANE_NEW], model_plane_size(model));
    model->plane_written[PLANE_OLD] = model->plane_written[PLANE_NEW] = false;
    model->old_image = OLD_NOT_SUPPLIED;
    if (mode != MODE_BW)
        return;
    if (model->chip->planes == PLANES_EXCHANGED) {
        model_swap_planes(model);
        model->planes_exchanged = !model->planes_exchanged;
        model->old_image = OLD_PING_PONG;
    } else if (model->chip->planes == PLANES_COPIED ||
               model_setting_is(model, SETTING_COPY, "yes")) {
        memcpy(model->planes[PLANE_OLD], model->planes[PLANE_NEW], model_plane_size(model));
        model->old_image = OLD_COPIED;
    }
}

void model_refresh(controller *model, refresh played, color_mode mode) {
    if (!model->powered)
        model_fault(model, FAULT_POWER_OFF, "a refresh starts with the power off");
    if (!played.from_otp && !has_tables(model, mode)) {
        model_fault(model, FAULT_NO_TABLE,
                    "a refresh uses the table registers, which were not all written since the last "
                    "reset, deep sleep or OTP refresh");
        return;
    }
    played.line = model->line;
    played.registers = registers_as_played(model, mode);
    played.settings = settings_now(model, played.from_otp);
    played.old_image = old_image_now(model);
    memcpy(played.wrote_plane, model->plane_written, sizeof played.wrote_plane);
    played.has_vcom = played.from_otp || model->vcom_loaded ||
                      model->registers[model->chip->rails[RAIL_VCOM].field.code].written;
    int shades[PIXEL_ROWS];
    if (played.from_otp && model->panel && model->panel->has_blank_otp)
        model_fault(model, FAULT_NO_TABLE, "a refresh uses OTP, which is blank on this panel");
    if (played.from_otp) {
        otp_shades(model, mode, shades);
        played.busy_ms = OTP_REFRESH_MS;
    } else {
        if (model->table_unplayed)
            model_check_short_tables(model, &played.registers, mode);
        work_out_effect(model, &played.registers, mode);
        memcpy(shades, model->effect.shades, sizeof shades);
        played.busy_ms = model->effect.ms;
    }
    model_check_old_image(model, &played);
    model->table_unplayed = model->has_lost_image = model->is_temperature_unused = false;
    if (model->powered && model->panel)
        paint(model, shades);
    if (model->powered && model->on_refresh)
        model->on_refresh(model->context, model, &played, mode);
    model_busy_for(model, played.busy_ms);
    record(model, &played);
    handle_planes(model, mode);
}
