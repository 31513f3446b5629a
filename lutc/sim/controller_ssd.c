/* The Solomon Systech commands. */
#include "sim/controller_parts.h"

#include <stdio.h>

enum { SOFT_RESET_MS = 2, SHORT_STEP_MS = 1 };
enum {
    STEP_ANALOG_ON = 0x40,
    STEP_SENSOR = 0x20,
    STEP_LOAD = 0x10,
    STEP_MODE_2 = 0x08,
    STEP_DISPLAY = 0x04,
    STEP_ANALOG_OFF = 0x02
};

/* The two RAMs change places, so the next image is written over the one before last. */
static void keep_shown_image(controller *model, int steps) {
    bool ping_pong = (steps & STEP_MODE_2) && (model_byte(model, 0x37, 5, 0) & 0x40);
    if (model->chip->ram == RAM_SINGLE || ping_pong) {
        uint8_t *shown = model->planes[1];
        model->planes[1] = model->planes[0];
        model->planes[0] = shown;
    }
}

static void display(controller *model, int steps) {
    refresh played = {.from_otp = model->otp_loaded};
    played.temperature_forced =
        played.from_otp && !model->sensor_read && model->registers[0x1a].written;
    played.celsius = played.temperature_forced ? (int8_t)model_byte(model, 0x1a, 0, 0) : 0;
    bool mode_picks_layout = model->chip->groups != model->chip->groups_bwr;
    model_refresh(model, played, mode_picks_layout && !(steps & STEP_MODE_2) ? MODE_BWR : MODE_BW);
    keep_shown_image(model, steps);
}

/* 0x20 runs the steps in 0x22 from bit 7 down. */
static void activate(controller *model) {
    int steps = model_byte(model, 0x22, 0, 0xff);
    model_busy_for(model, steps & STEP_ANALOG_ON ? model->chip->timing.power_on_ms : SHORT_STEP_MS);
    model->powered |= (steps & STEP_ANALOG_ON) != 0;
    model->sensor_read |= (steps & STEP_SENSOR) != 0;
    if (steps & STEP_LOAD) {
        char cause[96];
        snprintf(cause, sizeof cause,
                 "0x22 = %02X reloads OTP over the custom table before it is played", steps);
        model_load_otp(model, cause);
    }
    if (steps & STEP_DISPLAY)
        display(model, steps);
    if (steps & STEP_ANALOG_OFF) {
        model_busy_for(model, model->powered ? model->chip->timing.power_off_ms : 0);
        model->powered = false;
    }
}

static void on_command(controller *model) {
    if (model->command == 0x12) {
        model_reset_registers(model);
        model_busy_for(model, SOFT_RESET_MS);
    } else if (model->command == 0x20) {
        activate(model);
    }
}

/* Returns whether the counter wrapped round. */
static bool step_axis(axis *line, bool upwards) {
    bool wraps = line->at == line->last;
    line->at = wraps ? line->first : line->at + (upwards ? 1 : -1);
    return wraps;
}

static void write_ram(controller *model, int plane, uint8_t byte) {
    int entry = model_byte(model, 0x11, 0, 3);
    model_store_pixels(model, plane, byte);
    if (entry & 4) {
        if (step_axis(&model->y, entry & 2))
            step_axis(&model->x, entry & 1);
    } else if (step_axis(&model->x, entry & 1)) {
        step_axis(&model->y, entry & 2);
    }
}

static int ten_bits(const controller *model, int index) {
    return model_byte(model, model->command, index, 0) |
           (model_byte(model, model->command, index + 1, 0) & 3) << 8;
}

static int column(const controller *model, int which) {
    if (model->chip->ram == RAM_PIXELS)
        return ten_bits(model, 2 * which) / 8;
    return model_byte(model, model->command, which, 0) & 0x3f;
}

static void on_data(controller *model, uint8_t byte) {
    switch (model->command) {
    case 0x10:
        model->asleep = byte & 3;
        if ((byte & 3) == 3 || (model->asleep && model->chip->ram == RAM_SINGLE))
            model_clear_ram(model);
        break;
    case 0x1a:
        model->sensor_read = false;
        break;
    case 0x24:
    case 0x26:
        write_ram(model, model->command == 0x24, byte);
        break;
    case 0x44:
        model->x = (axis){column(model, 0), column(model, 1), model->x.at};
        break;
    case 0x45:
        model->y = (axis){ten_bits(model, 0), ten_bits(model, 2), model->y.at};
        break;
    case 0x4e:
        model->x.at = column(model, 0);
        break;
    case 0x4f:
        model->y.at = ten_bits(model, 0);
        break;
    default:
        break;
    }
}

static int plane_bit(const controller *model, int plane, int source_line, int gate) {
    int option =
        model->chip->ram == RAM_SINGLE ? 0 : model_byte(model, 0x21, 0, 0) >> (plane ? 0 : 4);
    return option & 4 ? 0 : model_ram_bit(model, plane, source_line, gate) ^ (option >> 3 & 1);
}

static int row_at(const controller *model, int source_line, int gate) {
    if ((model_byte(model, 0x21, 1, 0) & 0x80) && model->panel->first_source >= 8)
        source_line -= 8; /* RAM then starts at source 8 */
    return 2 * plane_bit(model, 0, source_line, gate) + plane_bit(model, 1, source_line, gate);
}

const controller_family ssd_controller = {on_command, on_data, row_at};
