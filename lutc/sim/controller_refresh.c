/* What the controller model does when it loads OTP or plays a refresh. */
#include "codec/compiled.h"
#include "codec/rate.h"
#include "model/impulse.h"
#include "sim/controller_parts.h"

enum { MOST_REFRESHES = 1000 };
/* No OTP waveform is known to the model; the panel specifications give about this for one. */
enum { OTP_REFRESH_MS = 3000 };

static void free_registers(const regset *set) {
    EACH(const reg, item, *set)
        mem_free(item->bytes);
    mem_free(set->items);
}

void model_load_otp(controller *model, const char *cause) {
    static const uint8_t ssd_record[] = {0x32, 0x3f, 0x03, 0x04, 0x2c, 0x3a, 0x3b};
    static const uint8_t uc_record[] = {0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x2a, 0x01, 0x30, 0x82};
    if (model->table_unplayed) {
        model_fault(model, FAULT_OVERWRITTEN, cause);
        free_registers(&model->lost_table);
        model->lost_table = controller_registers(model);
    }
    bool is_ssd = model->family == FAMILY_SSD;
    for (int i = 0; i < (is_ssd ? COUNT_OF(ssd_record) : COUNT_OF(uc_record)); i++)
        model_forget(model, is_ssd ? ssd_record[i] : uc_record[i]);
    model->table_unplayed = false;
    model->otp_loaded = true;
}

static bool model_has_tables(const controller *model, color_mode mode) {
    if (model->family == FAMILY_SSD)
        return model->registers[SSD_TABLE_REGISTER].written > 0;
    for (int code = 0x20; code <= 0x24; code++)
        if (!model->registers[code].written && (code != 0x21 || mode != MODE_BWR))
            return false;
    return true;
}

/* The colour of each row's last pulse, or -1 where it is never driven. Greys are left to the ink
 * model. */
static void final_shades(const compiled *wave, int shades[PIXEL_ROWS]) {
    for (int row = 0; row < PIXEL_ROWS; row++) {
        shades[row] = -1;
        EACH(const segment, part, wave->timeline.segments) {
            double volts = pixel_volts(wave->rails.volts, part->drive.levels, row);
            if (volts != 0)
                shades[row] = volts < 0                               ? SHADE_WHITE
                              : part->drive.levels[row] == LEVEL_VSH2 ? SHADE_RED
                                                                      : SHADE_BLACK;
        }
    }
}

static double play_registers(const controller *model, const regset *written, color_mode mode,
                             int shades[PIXEL_ROWS]) {
    arena scratch = {0}, *outer = mem_enter(&scratch);
    target on = target_of_chip(model->chip, mode);
    regset all = chip_reset_registers(model->chip);
    EACH(const reg, item, *written)
        regset_put(&all, item->code, item->bytes, item->length);
    if (model->family == FAMILY_SSD)
        on.gates = rate_gates(written, on.gates);
    compiled wave = decode(&on, &all, NOWHERE);
    final_shades(&wave, shades);
    double ms = timeline_ms(&wave.timeline) +
                model->chip->timing.tail_frames * 1000 / wave.rate.value +
                model->chip->timing.fixed_ms;
    mem_enter(outer);
    mem_release(&scratch);
    return ms;
}

static void paint(const controller *model, const int shades[PIXEL_ROWS]) {
    const panel *module = model->panel;
    for (int y = 0; module && y < module->height; y++) {
        for (int x = 0; x < module->width; x++) {
            int row = model_family(model)->row_at(model, module->first_source + x, y),
                at = y * module->width + x;
            if (row >= 0)
                model->rows[at] = (uint8_t)row;
            if (row >= 0 && shades[row] >= 0)
                model->shades[at] = (uint8_t)shades[row];
        }
    }
}

static void record(controller *model, const refresh *played) {
    const refresh *last = model->refreshes.count ? &LAST(model->refreshes) : NULL;
    model->refresh_count++;
    bool repeats = last && last->from_otp == played->from_otp && last->celsius == played->celsius &&
                   last->temperature_forced == played->temperature_forced &&
                   regset_equal(&last->registers, &played->registers);
    if (repeats || model->refreshes.count == MOST_REFRESHES)
        free_registers(&played->registers);
    else
        PUSH(model->refreshes, *played);
}

void model_refresh(controller *model, refresh played, color_mode mode) {
    if (!model->powered)
        model_fault(model, FAULT_POWER_OFF, "a refresh starts with the power off");
    if (!played.from_otp && !model_has_tables(model, mode)) {
        model_fault(model, FAULT_NO_TABLE,
                    "a refresh uses the table registers, which were not all written since the last "
                    "reset, deep sleep or OTP refresh");
        return;
    }
    bool has_red =
        model->panel && model->panel->has_red && (mode == MODE_BWR || model->family == FAMILY_SSD);
    int shades[PIXEL_ROWS] = {SHADE_BLACK, SHADE_WHITE, has_red ? SHADE_RED : SHADE_BLACK,
                              has_red ? SHADE_RED : SHADE_WHITE};
    played.line = model->line;
    played.registers = controller_registers(model);
    if (played.from_otp)
        played.busy_ms = OTP_REFRESH_MS;
    else if (model->has_time)
        played.busy_ms = play_registers(model, &played.registers, mode, shades);
    model->table_unplayed = false;
    if (model->powered)
        paint(model, shades);
    model_busy_for(model, played.busy_ms);
    record(model, &played);
}
