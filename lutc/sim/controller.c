#include "codec/guard.h"
#include "sim/controller_parts.h"

#include <string.h>

enum { MOST_FAULTS = 50, UC_STATUS_COMMAND = 0x71 };

const controller_family *model_family(const controller *model) {
    return model->family == FAMILY_SSD ? &ssd_controller : &uc_controller;
}

static int row_bytes(const controller *model) {
    return (model->chip->sources + 7) / 8;
}

void model_fault(controller *model, fault_kind kind, const char *message) {
    EACH(fault, known, model->faults) {
        if (known->kind == kind &&
            (same(known->message, message) || model->faults.count >= MOST_FAULTS)) {
            known->count++;
            return;
        }
    }
    PUSH(model->faults, (fault){kind, string_copy(message), model->line, 1});
}

static void __attribute__((format(printf, 3, 4)))
fault_printf(controller *model, fault_kind kind, const char *pattern, ...) {
    text message = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&message, pattern, arguments);
    va_end(arguments);
    model_fault(model, kind, message.bytes);
    mem_free(message.bytes);
}

void model_clear_ram(controller *model) {
    for (int plane = 0; model->panel && plane < 2; plane++)
        memset(model->planes[plane], 0, (size_t)row_bytes(model) * (size_t)model->chip->gates);
}

void model_forget(controller *model, int code) {
    held_register *held = &model->registers[code];
    memset(held->bytes, 0, (size_t)held->written);
    held->written = 0;
}

void model_reset_registers(controller *model) {
    for (int code = 0; code < 256; code++)
        model_forget(model, code);
    model->powered = model->partial = model->table_unplayed = model->otp_loaded =
        model->sensor_read = false;
    model->x = (axis){0, row_bytes(model) - 1, 0};
    model->y = (axis){0, model->chip->gates - 1, 0};
}

controller *controller_new(const chip *part, const panel *module) {
    controller *model = NEW(controller);
    model->chip = part;
    model->panel = module;
    model->family = family_of_chip(part);
    model->has_time = true;
    for (int plane = 0; plane < 2; plane++)
        model->planes[plane] = NEW_ARRAY(uint8_t, row_bytes(model) * part->gates);
    int pixels = module ? module->width * module->height : 0;
    model->shades = memset(NEW_ARRAY(uint8_t, pixels), SHADE_WHITE, (size_t)pixels);
    model->rows = NEW_ARRAY(uint8_t, pixels);
    controller_reset(model);
    return model;
}

void controller_reset(controller *model) {
    model_reset_registers(model);
    model->asleep = false;
    model->command = -1;
    model->busy_until_ms = model->now_ms;
}

void controller_advance(controller *model, double ms) {
    model->now_ms += ms;
}

static bool is_busy(const controller *model) {
    return model->has_time && model->now_ms < model->busy_until_ms;
}

int controller_busy_pin(const controller *model) {
    return model->family == FAMILY_SSD ? is_busy(model) || model->asleep : !is_busy(model);
}

void model_busy_for(controller *model, double ms) {
    model->busy_until_ms = GREATER(model->busy_until_ms, model->now_ms) + ms;
}

int model_byte(const controller *model, int code, int index, int otherwise) {
    if (index < model->registers[code].written)
        return model->registers[code].bytes[index];
    const register_spec *spec = chip_register(model->chip, code);
    return spec && spec->reset && index < spec->length ? spec->reset[index] : otherwise;
}

void controller_finish(controller *model) {
    const register_spec *spec =
        model->command < 0 ? NULL : chip_register(model->chip, model->command);
    /* UC chips drop surplus bytes; no SSD datasheet says what becomes of them. */
    if (spec && spec->is_table &&
        (model->received < spec->length ||
         (model->received > spec->length && model->family == FAMILY_SSD)))
        fault_printf(model, FAULT_TABLE_SIZE, "0x%02X got %d bytes, but the table has %d",
                     spec->code, model->received, spec->length);
    model->command = -1;
}

static void begin_command(controller *model, uint8_t command) {
    controller_finish(model);
    if (model->asleep && !model->has_time) /* a capture may lack the reset pin */
        controller_reset(model);
    if (model->asleep) {
        fault_printf(model, FAULT_ASLEEP,
                     "command 0x%02X in deep sleep, which only the reset pin ends", command);
    } else if (is_busy(model) && !(model->family == FAMILY_UC && command == UC_STATUS_COMMAND)) {
        fault_printf(model, FAULT_BUSY, "command 0x%02X while the chip is busy", command);
    } else if (guard_forbids(model->family, command, NULL, 0)) {
        fault_printf(model, FAULT_OTP_PROGRAM,
                     "command 0x%02X programs OTP, which cannot be undone", command);
    } else {
        model->command = command;
        model->received = 0;
        model_family(model)->command(model);
    }
}

void controller_write(controller *model, bool is_data, uint8_t byte) {
    if (!is_data) {
        begin_command(model, byte);
        return;
    }
    if (model->command < 0)
        return;
    held_register *held = &model->registers[model->command];
    if (model->received < LONGEST_REGISTER) {
        held->bytes[model->received] = byte;
        held->written = GREATER(held->written, model->received + 1);
    }
    model->received++;
    const register_spec *spec = chip_register(model->chip, model->command);
    if (spec && spec->is_table) {
        model->table_unplayed = true;
        model->otp_loaded = false;
    }
    if (model->received == 2 && guard_forbids(model->family, model->command, held->bytes, 2))
        model_fault(model, FAULT_OTP_PROGRAM, "0x01 turns on the OTP programming supply");
    model_family(model)->data(model, byte);
}

uint8_t controller_read(controller *model) {
    int index = model->received++;
    bool reads_table = model->command > 0 && model->command == model->chip->read_table;
    if (reads_table && model->otp_loaded) /* the model always loads the first slot */
        return index < model->otp.count ? model->otp.items[index] : 0;
    if (reads_table)
        return index < LONGEST_REGISTER ? model->registers[SSD_TABLE_REGISTER].bytes[index] : 0;
    bool reads_otp = model->command > 0 && model->command == model->chip->read_otp;
    if (reads_otp && !index)
        return 0; /* a dummy byte comes first */
    return reads_otp && index <= model->otp.count ? model->otp.items[index - 1] : 0xff;
}

int model_ram_bit(const controller *model, int plane, int source_line, int gate) {
    return model->planes[plane][gate * row_bytes(model) + source_line / 8] >>
               (7 - source_line % 8) &
           1;
}

static bool is_outside(axis line, int size) {
    return line.at < LESSER(line.first, line.last) || line.at > GREATER(line.first, line.last) ||
           line.at < 0 || line.at >= size;
}

void model_store_pixels(controller *model, int plane, uint8_t byte) {
    if (is_outside(model->x, row_bytes(model)) || is_outside(model->y, model->chip->gates))
        model_fault(model, FAULT_WINDOW, "image data falls outside the window or the RAM");
    else
        model->planes[plane][model->y.at * row_bytes(model) + model->x.at] = byte;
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
    const held_register *gates = &model->registers[SSD_GATES_REGISTER];
    if (model->family == FAMILY_SSD && gates->written >= 2)
        regset_put(&set, SSD_GATES_REGISTER, gates->bytes, 3);
    return set;
}
