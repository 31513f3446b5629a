/* The UltraChip commands. */
#include "sim/controller_parts.h"

enum { PSR_REGISTERS = 0x20, PSR_KW = 0x10, PSR_RUN = 0x01, CHECK_CODE = 0xa5 };

static color_mode mode_of(const controller *model) {
    return model_byte(model, 0x00, 0, 0) & PSR_KW ? MODE_BW : MODE_BWR;
}

/* Reads a value of `size` bytes, high byte first, at *index of a register and moves on. */
static int take(const controller *model, int code, int *index, int size) {
    int value = 0;
    while (size--)
        value = value << 8 | model_byte(model, code, (*index)++, 0);
    return value;
}

/* The window of 0x90 in partial mode; else the resolution of 0x61, or the whole chip. */
static void active_area(const controller *model, axis *x, axis *y) {
    int x_size = model->chip->sources > 255 ? 2 : 1, index = 0;
    *x = (axis){0, model->chip->sources / 8 - 1, 0};
    *y = (axis){0, model->chip->gates - 1, 0};
    if (model->partial) {
        x->at = x->first = take(model, 0x90, &index, x_size) / 8;
        x->last = take(model, 0x90, &index, x_size) / 8;
        y->at = y->first = take(model, 0x90, &index, 2);
        y->last = take(model, 0x90, &index, 2);
    } else if (model->registers[0x61].written) {
        x->last = take(model, 0x61, &index, x_size) / 8 - 1;
        y->last = take(model, 0x61, &index, 2) - 1;
    }
}

static void set_power(controller *model, bool on) {
    if (model->powered != on)
        model_busy_for(model,
                       on ? model->chip->timing.power_on_ms : model->chip->timing.power_off_ms);
    model->powered = on;
}

static void display(controller *model) {
    refresh played = {.from_otp = !(model_byte(model, 0x00, 0, 0) & PSR_REGISTERS)};
    played.temperature_forced = played.from_otp && (model_byte(model, 0xe0, 0, 0) & 2);
    played.celsius = played.temperature_forced ? (int8_t)model_byte(model, 0xe5, 0, 0) : 0;
    if (played.from_otp)
        model_load_otp(model,
                       "bit 5 of 0x00 is clear, so the refresh reloads OTP over the custom table");
    model_refresh(model, played, mode_of(model));
}

static void fall_asleep(controller *model) {
    model_reset_registers(model);
    model_clear_ram(model);
    model->asleep = true;
}

static void on_command(controller *model) {
    switch (model->command) {
    case 0x02:
    case 0x04:
        set_power(model, model->command == 0x04);
        break;
    case 0x10:
    case 0x13:
        active_area(model, &model->x, &model->y);
        break;
    case 0x12:
        display(model);
        break;
    case 0x91:
    case 0x92:
        model->partial = model->command == 0x91;
        break;
    default:
        break;
    }
}

static void write_ram(controller *model, bool second, uint8_t byte) {
    model_store_pixels(model, second, byte);
    if (model->x.at++ >= model->x.last) {
        model->x.at = model->x.first;
        model->y.at++;
    }
}

/* On the IL91874, 0x14 and 0x15 start with their own x, y, width and height. */
static void write_inline(controller *model, uint8_t byte) {
    int index = 0, values[4];
    if (model->received > 8) {
        write_ram(model, model->command == 0x15, byte);
        return;
    }
    for (int i = 0; i < 4; i++)
        values[i] = take(model, model->command, &index, 2);
    model->x = (axis){values[0] / 8, (values[0] + values[2]) / 8 - 1, values[0] / 8};
    model->y = (axis){values[1], values[1] + values[3] - 1, values[1]};
}

static void run_auto_sequence(controller *model, uint8_t code) {
    set_power(model, true);
    display(model);
    set_power(model, false);
    if (code != CHECK_CODE)
        fall_asleep(model);
}

static void on_data(controller *model, uint8_t byte) {
    bool is_inline = model->chip->ram == RAM_INLINE, is_first = model->received == 1;
    if (model->command == 0x10 || model->command == 0x13)
        write_ram(model, model->command == 0x13, byte);
    else if (is_inline && (model->command == 0x14 || model->command == 0x15))
        write_inline(model, byte);
    else if (is_inline && model->command == 0x16 && model->received == 8)
        display(model);
    else if (model->command == 0x00 && is_first && !(byte & PSR_RUN))
        model_reset_registers(model);
    else if (model->command == 0x07 && is_first && byte == CHECK_CODE)
        fall_asleep(model);
    else if (model->command == 0x17 && is_first && (byte == CHECK_CODE || byte == 0xa7))
        run_auto_sequence(model, byte);
}

static int row_at(const controller *model, int source_line, int gate) {
    axis x, y;
    if (model->partial) {
        active_area(model, &x, &y);
        if (source_line / 8 < x.first || source_line / 8 > x.last || gate < y.first ||
            gate > y.last)
            return -1;
    }
    const register_spec *cdi = chip_register(model->chip, 0x50);
    int ddx = model_byte(model, 0x50, 0, 0) >> (cdi && cdi->length == 2 ? 0 : 4) & 3;
    int first = model_ram_bit(model, 0, source_line, gate) ^ !(ddx & 1);
    int second = model_ram_bit(model, 1, source_line, gate);
    if (mode_of(model) == MODE_BWR)
        return second != ddx >> 1 ? ROW_RED : first ? ROW_WHITE : ROW_BLACK;
    second ^= !(ddx & 1);
    return ddx & 2 ? (second ? ROW_KW : ROW_WK) : 2 * first + second;
}

const controller_family uc_controller = {on_command, on_data, row_at};
