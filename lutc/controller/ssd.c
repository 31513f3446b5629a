/* The Solomon Systech commands. */
#include "controller/parts.h"
#include "device/commands.h"

#include <stdio.h>

enum { SOFT_RESET_MS = 2, SHORT_STEP_MS = 1 };
enum { UPDATE_STEPS_AT_RESET = 0xff };
/* The bits of SSD_DEEP_SLEEP. */
enum { SLEEP_MODE_MASK = 0x03, SLEEP_LOSING_RAM = 0x03 };

/* SSD_UPDATE_CONTROL_1 has a nibble for each plane, and then a byte for the sources. */
enum { RAM_AS_ZEROS = 0x04, RAM_INVERTED = 0x08, SOURCES_FROM_8 = 0x80 };
enum { X_BYTE_MASK = 0x3f, HIGH_ADDRESS_MASK = 0x03 };

/* With ping-pong the two RAMs change places, so the next image is written over the one before last.
   An OTP waveform of mode 2 may turn that on by itself, which the bus does not show. */
static void keep_shown_image(controller *model, int steps, bool from_otp) {
    bool is_mode_2 = steps & SSD_STEP_MODE_2;
    if (model->chip->ram == RAM_SINGLE ||
        (is_mode_2 && model_setting_is(model, SETTING_PING_PONG, "yes"))) {
        model_swap_planes(model);
        model->old_image = OLD_PING_PONG;
    } else if (is_mode_2 && from_otp) {
        model->old_image = OLD_PING_PONG;
    }
}

static void display(controller *model, int steps) {
    refresh played = {.from_otp = model->otp_loaded};
    played.temperature_forced =
        played.from_otp && !model->sensor_read && model->registers[SSD_TEMPERATURE].written;
    if (played.temperature_forced)
        played.celsius = model_degrees(model, SSD_TEMPERATURE);
    bool mode_picks_layout = model->chip->groups != model->chip->groups_bwr;
    bool is_three_colour = mode_picks_layout && !(steps & SSD_STEP_MODE_2);
    played.is_partial =
        !mode_picks_layout && model->chip->ram != RAM_SINGLE && (steps & SSD_STEP_MODE_2);
    model_refresh(model, played, is_three_colour ? MODE_BWR : MODE_BW);
    keep_shown_image(model, steps, played.from_otp);
}

static void load_otp(controller *model, int steps) {
    char cause[96];
    snprintf(cause, sizeof cause,
             "0x22 = %02X reloads OTP over the custom table before it is played", steps);
    model_load_otp(model, cause);
}

/* Drivers power on this way before they display, so this counts only if the table never plays. */
static void note_idle_activation(controller *model, int steps) {
    if (!model->table_unplayed || !model->plane_written[PLANE_NEW])
        return;
    char message[120];
    snprintf(message, sizeof message,
             "0x20 follows a table and an image, but 0x22 = %02X lacks the display bit, 0x04",
             steps);
    model_fault_of_table(model, FAULT_NO_DISPLAY, message);
}

static void read_sensor(controller *model, int steps) {
    if (model->is_temperature_unused && (steps & SSD_STEP_LOAD))
        model_fault(model, FAULT_TEMPERATURE,
                    "0x1A forces %d °C, but 0x22 = %02X measures the temperature again",
                    model_degrees(model, SSD_TEMPERATURE), steps);
    model->is_temperature_unused = false;
    model->sensor_read = true;
}

/* The steps run from bit 7 down. */
static void activate(controller *model) {
    int steps = model_byte(model, SSD_UPDATE_CONTROL_2, 0, UPDATE_STEPS_AT_RESET);
    if ((steps & SSD_STEP_ANALOG_ON) && !model->powered) {
        model_busy_for(model, model->chip->timing.power_on_ms);
        model->powered = true;
    } else {
        model_busy_for(model, SHORT_STEP_MS);
    }
    if (steps & SSD_STEP_SENSOR)
        read_sensor(model, steps);
    if (steps & SSD_STEP_LOAD)
        load_otp(model, steps);
    if (steps & SSD_STEP_DISPLAY)
        display(model, steps);
    else
        note_idle_activation(model, steps);
    if ((steps & SSD_STEP_ANALOG_OFF) && model->powered) {
        model_busy_for(model, model->chip->timing.power_off_ms);
        model->powered = false;
        model_note_aftermath(model, AFTER_RAILS_OFF);
    }
}

static void on_command(controller *model) {
    if (model->command == SSD_SW_RESET) {
        model_reset_registers(model);
        model_busy_for(model, SOFT_RESET_MS);
    } else if (model->command == SSD_ACTIVATE) {
        activate(model);
    }
}

/* Returns whether the counter wrapped round. */
static bool step_axis(axis *line, bool upwards) {
    if (line->at == line->last) {
        line->at = line->first;
        return true;
    }
    line->at += upwards ? 1 : -1;
    return false;
}

static void write_ram(controller *model, int plane, uint8_t byte) {
    int entry = model_byte(model, SSD_DATA_ENTRY, 0, SSD_ENTRY_X_UP | SSD_ENTRY_Y_UP);
    model_store_pixels(model, plane, byte);
    if (entry & SSD_ENTRY_Y_FIRST) {
        if (step_axis(&model->y, entry & SSD_ENTRY_Y_UP))
            step_axis(&model->x, entry & SSD_ENTRY_X_UP);
    } else if (step_axis(&model->x, entry & SSD_ENTRY_X_UP)) {
        step_axis(&model->y, entry & SSD_ENTRY_Y_UP);
    }
}

/* A ten-bit value of the open command, low byte first. */
static int address_at(const controller *model, int index) {
    int low = model_byte(model, model->command, index, 0);
    int high = model_byte(model, model->command, index + 1, 0) & HIGH_ADDRESS_MASK;
    return high << 8 | low;
}

/* The first or second X of the open command, in bytes. */
static int column(const controller *model, int which) {
    if (model->chip->ram == RAM_PIXELS)
        return address_at(model, 2 * which) / 8;
    return model_byte(model, model->command, which, 0) & X_BYTE_MASK;
}

/* The first or second Y of the open command. */
static int gate_at(const controller *model, int which) {
    if (chip_has_short_addresses(model->chip))
        return model_byte(model, model->command, which, 0);
    return address_at(model, 2 * which);
}

static void fall_asleep(controller *model, int mode) {
    model->asleep = mode != 0;
    bool loses_ram = mode == SLEEP_LOSING_RAM || (model->asleep && model->chip->ram == RAM_SINGLE);
    if (loses_ram)
        model_clear_ram(model);
    if (model->asleep)
        model_note_aftermath(model, loses_ram ? AFTER_SLEEP_WITHOUT_RAM : AFTER_SLEEP);
}

static void on_data(controller *model, uint8_t byte) {
    switch (model->command) {
    case SSD_DEEP_SLEEP:
        fall_asleep(model, byte & SLEEP_MODE_MASK);
        break;
    case SSD_TEMPERATURE:
        model->sensor_read = false;
        model->is_temperature_unused = true;
        break;
    case SSD_WRITE_BW_RAM:
        write_ram(model, PLANE_NEW, byte);
        break;
    case SSD_WRITE_RED_RAM:
        write_ram(model, PLANE_OLD, byte);
        break;
    case SSD_RAM_X_RANGE:
        model->x = (axis){column(model, 0), column(model, 1), model->x.at};
        break;
    case SSD_RAM_Y_RANGE:
        model->y = (axis){gate_at(model, 0), gate_at(model, 1), model->y.at};
        break;
    case SSD_RAM_X_COUNTER:
        model->x.at = column(model, 0);
        break;
    case SSD_RAM_Y_COUNTER:
        model->y.at = gate_at(model, 0);
        break;
    default:
        break;
    }
}

static int plane_bit(const controller *model, int plane, int source_line, int gate) {
    int options;
    if (model->chip->ram == RAM_SINGLE)
        options = 0;
    else
        options = model_byte(model, SSD_UPDATE_CONTROL_1, 0, 0);
    if (plane == PLANE_OLD)
        options >>= 4;
    if (options & RAM_AS_ZEROS)
        return 0;
    int bit = model_ram_bit(model, plane, source_line, gate);
    return options & RAM_INVERTED ? !bit : bit;
}

static int row_at(const controller *model, int source_line, int gate) {
    bool ram_starts_at_8 = model_byte(model, SSD_UPDATE_CONTROL_1, 1, 0) & SOURCES_FROM_8;
    if (ram_starts_at_8 && model->panel->first_source >= 8)
        source_line -= 8;
    return 2 * plane_bit(model, PLANE_OLD, source_line, gate) +
           plane_bit(model, PLANE_NEW, source_line, gate);
}

static scan_direction gate_scan(const controller *model) {
    int scan_byte = chip_has_short_addresses(model->chip) ? 1 : 2;
    bool descends = model_byte(model, SSD_DRIVER_OUTPUT, scan_byte, 0) & SSD_GATES_DESCEND;
    return descends ? SCAN_DESCENDING : SCAN_ASCENDING;
}

static scan_direction source_scan(const controller *model) {
    (void)model;
    return SCAN_ASCENDING;
}

static const uint8_t otp_record[] = {
    SSD_LUT,  SSD_END_OPTION,  SSD_GATE_VOLTAGE, SSD_SOURCE_VOLTAGE,
    SSD_VCOM, SSD_DUMMY_LINES, SSD_LINE_WIDTH};

static const uint8_t passing[] = {SSD_DEEP_SLEEP,  SSD_WRITE_BW_RAM,  SSD_WRITE_RED_RAM,
                                  SSD_RAM_X_RANGE, SSD_RAM_Y_RANGE,   SSD_FILL_RED_RAM,
                                  SSD_FILL_BW_RAM, SSD_RAM_X_COUNTER, SSD_RAM_Y_COUNTER};

const controller_family ssd_controller = {
    .passing = passing,
    .passing_count = COUNT_OF(passing),
    .command = on_command,
    .data = on_data,
    .row_at = row_at,
    .gate_scan = gate_scan,
    .source_scan = source_scan,
    .otp_record = otp_record,
    .otp_record_length = COUNT_OF(otp_record),
    .keeps_surplus_table_bytes = true,
    .shows_busy_asleep = true,
    .sets_gate_count = true,
    .otp_load_keeps_vcom = true,
};
