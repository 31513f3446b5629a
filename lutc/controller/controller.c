/* The bus, the registers and the pins of the controller model. */
#include "controller/parts.h"
#include "device/commands.h"
#include "device/guard.h"

#include <string.h>

enum { BLANK_OTP = 0xff };

const controller_family *model_family(const controller *model) {
    return model->chip->family == FAMILY_SSD ? &ssd_controller : &uc_controller;
}

void model_free_registers(const regset *set) {
    EACH(const reg, item, *set)
        mem_free(item->bytes);
    mem_free(set->items);
}

void model_forget(controller *model, int code) {
    held_register *held = &model->registers[code];
    memset(held->bytes, 0, (size_t)held->written);
    held->written = held->last_length = 0;
}

void model_reset_registers(controller *model) {
    for (int code = 0; code < REGISTER_COUNT; code++)
        model_forget(model, code);
    model->powered = model->partial = model->table_unplayed = false;
    model->otp_loaded = model->vcom_loaded = model->sensor_read = false;
    model->is_temperature_unused = false;
    model_free_registers(&model->replaced_by_otp);
    model->replaced_by_otp = (regset){0};
    model->x = (axis){0, model_row_bytes(model) - 1, 0};
    model->y = (axis){0, model->chip->gates - 1, 0};
    if (model->planes_exchanged) {
        model_swap_planes(model);
        model->planes_exchanged = false;
        model->old_image = OLD_NOT_SUPPLIED;
    }
}

controller *controller_new(const chip *part, const panel *module) {
    controller *model = NEW(controller);
    model->chip = part;
    model->panel = module;

    model->has_time = model->has_supply = true;
    model->planes[PLANE_OLD] = mem_alloc(model_plane_size(model));
    model->planes[PLANE_NEW] = mem_alloc(model_plane_size(model));
    model->last_image = mem_alloc(model_plane_size(model));
    int pixels = module ? module->width * module->height : 0;
    model->shades = memset(NEW_ARRAY(uint8_t, pixels), SHADE_WHITE, (size_t)pixels);
    model->rows = NEW_ARRAY(uint8_t, pixels);
    controller_reset(model);
    return model;
}

static void end_command(controller *model) {
    model_check_table_size(model);
    model->command = -1;
}

void controller_reset(controller *model) {
    if (model->received)
        end_command(model);
    model_reset_registers(model);
    model->asleep = false;
    model->command = -1;
    model->received = 0;
    model->busy_until_ms = model->now_ms;
}

void controller_set_supply(controller *model, bool is_on) {
    if (!model->panel || !model->panel->has_power_pin || model->has_supply == is_on)
        return;
    model->has_supply = is_on;
    if (is_on) {
        controller_reset(model);
        model_clear_ram(model);
    } else {
        model->powered = false;
    }
}

void controller_advance(controller *model, double ms) {
    model->now_ms += ms;
}

static bool is_busy(const controller *model) {
    return model->has_time && model->now_ms < model->busy_until_ms;
}

int controller_busy_pin(const controller *model) {
    bool shows_busy = is_busy(model) || (model->asleep && model_family(model)->shows_busy_asleep);
    return model->has_supply && shows_busy == model->chip->busy_high;
}

void model_busy_for(controller *model, double ms) {
    model->busy_until_ms = GREATER(model->busy_until_ms, model->now_ms) + ms;
}

int model_byte(const controller *model, int code, int index, int otherwise) {
    if (index < model->registers[code].written)
        return model->registers[code].bytes[index];
    const register_spec *spec = chip_register(model->chip, code);
    if (spec && spec->reset && index < spec->length)
        return spec->reset[index];
    return otherwise;
}

int model_degrees(const controller *model, int code) {
    int byte = model_byte(model, code, 0, 0);
    return byte > INT8_MAX ? byte - (UINT8_MAX + 1) : byte;
}

bool model_setting_is(const controller *model, setting_name which, const char *name) {
    const setting *item = &model->chip->settings[which];
    int byte = model_byte(model, item->field.code, item->field.byte, 0);
    EACH(const choice, option, item->choices)
        if (!((byte ^ option->value) & option->match))
            return same(option->name, name);
    return false;
}

void controller_finish(controller *model) {
    end_command(model);
    model_settle_faults(model);
}

static bool accepts_command(controller *model, uint8_t command) {
    uint8_t status = model_family(model)->status_command;
    if (!model->has_supply)
        model_fault(model, FAULT_NO_SUPPLY, "a command is sent while the board's power pin is low");
    else if (model->asleep)
        model_fault(model, FAULT_ASLEEP,
                    "command 0x%02X in deep sleep, which only the reset pin ends", command);
    else if (is_busy(model) && !(status && command == status))
        model_fault(model, FAULT_BUSY, "command 0x%02X while the chip is busy", command);
    else if (guard_forbids(model->chip, command, NULL, 0))
        model_fault(model, FAULT_OTP_PROGRAM, "command 0x%02X programs OTP, which cannot be undone",
                    command);
    else
        return true;
    return false;
}

static void begin_command(controller *model, uint8_t command) {
    end_command(model);
    if (model->asleep && !model->has_time) /* a capture may lack the reset pin */
        controller_reset(model);
    if (!accepts_command(model, command))
        return;
    model->command = command;
    model->received = 0;
    model_family(model)->command(model);
}

static void take_data(controller *model, uint8_t byte) {
    held_register *held = &model->registers[model->command];
    if (model->received < LONGEST_REGISTER) {
        held->bytes[model->received] = byte;
        held->last_length = model->received + 1;
        held->written = GREATER(held->written, held->last_length);
    }
    model->received++;
    if (chip_is_table(model->chip, model->command)) {
        model->table_unplayed = true;
        model->otp_loaded = false;
    }
    if (model->received == 2 && guard_forbids(model->chip, model->command, held->bytes, 2))
        model_fault(model, FAULT_OTP_PROGRAM, "0x01 turns on the OTP programming supply");
    model_family(model)->data(model, byte);
}

void controller_write(controller *model, bool is_data, uint8_t byte) {
    if (!is_data)
        begin_command(model, byte);
    else if (model->command >= 0)
        take_data(model, byte);
}

/* The model always loads the first record of its OTP. */
static uint8_t read_table_byte(const controller *model, int index) {
    if (model->otp_loaded)
        return index < model->otp.count ? model->otp.items[index] : 0;
    return index < LONGEST_REGISTER ? model->registers[SSD_LUT].bytes[index] : 0;
}

static uint8_t read_vcom(const controller *model) {
    if (model->registers[SSD_VCOM].written || !model->vcom_loaded)
        return model->registers[SSD_VCOM].bytes[0];
    int offset = 0;
    EACH(const uint8_t, code, model->chip->record) {
        if (*code == SSD_VCOM)
            return offset < model->otp.count ? model->otp.items[offset] : 0;
        offset += chip_register(model->chip, *code)->length;
    }
    return 0;
}

uint8_t controller_read(controller *model) {
    int index = model->received++;
    if (model->command <= 0)
        return BLANK_OTP;
    if (model->command == model->chip->read_table)
        return read_table_byte(model, index);
    if (model->command == model->chip->read_vcom)
        return index == 1 ? read_vcom(model) : 0;
    if (model->command != model->chip->read_otp)
        return BLANK_OTP;
    if (index == 0) /* a dummy byte comes first */
        return 0;
    return index <= model->otp.count ? model->otp.items[index - 1] : BLANK_OTP;
}

regset controller_registers(const controller *model) {
    regset set = {0};
    EACH(const register_spec, spec, model->chip->registers) {
        if (!model->registers[spec->code].written)
            continue;
        const reg *item = regset_put(&set, spec->code, NULL, spec->length);
        for (int i = 0; i < spec->length; i++)
            item->bytes[i] = (uint8_t)model_byte(model, spec->code, i, 0);
    }
    const held_register *gates = &model->registers[SSD_DRIVER_OUTPUT];
    if (model_family(model)->sets_gate_count && gates->written >= 2)
        regset_put(&set, SSD_DRIVER_OUTPUT, gates->bytes, 3);
    return set;
}
