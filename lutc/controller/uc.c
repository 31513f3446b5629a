/* The UltraChip commands. */
#include "controller/parts.h"
#include "device/commands.h"

/* UC_DSLP and UC_AUTO act only on their check codes. */
enum { CHECK_CODE = 0xa5, CHECK_CODE_THEN_SLEEP = 0xa7 };
enum { CCSET_TSFIX = 0x02 }; /* the temperature is UC_TSSET's */
/* Data polarity, in UC_CDI. The second bit inverts red, or in bw makes the chip ignore the old
 * plane. */
enum { DDX_ONE_IS_WHITE = 0x01, DDX_SECOND = 0x02 };
enum { INLINE_WINDOW_BYTES = 8 };

static int panel_setting(const controller *model) {
    return model_byte(model, UC_PSR, 0, 0);
}

static color_mode mode_of(const controller *model) {
    if (chip_has_two_tables(model->chip))
        return MODE_BW; /* the bit means something else there */
    return panel_setting(model) & UC_PSR_KW ? MODE_BW : MODE_BWR;
}

/* Reads a value of `size` bytes, high byte first, at *index of a register and moves on. */
static int take(const controller *model, int code, int *index, int size) {
    int value = 0;
    for (int i = 0; i < size; i++)
        value = value << 8 | model_byte(model, code, (*index)++, 0);
    return value;
}

/* The window in partial mode; else the resolution that was set, or the whole chip. */
static void active_area(const controller *model, axis *x, axis *y) {
    int x_size = model->chip->sources > UINT8_MAX ? 2 : 1;
    int y_size = chip_data_length(model->chip, UC_TRES) == 2 ? 1 : 2;
    int index = 0;
    *x = (axis){0, model->chip->sources / 8 - 1, 0};
    *y = (axis){0, model->chip->gates - 1, 0};
    if (model->partial) {
        x->at = x->first = take(model, UC_PTL, &index, x_size) / 8;
        x->last = take(model, UC_PTL, &index, x_size) / 8;
        y->at = y->first = take(model, UC_PTL, &index, y_size);
        y->last = take(model, UC_PTL, &index, y_size);
    } else if (model->registers[UC_TRES].written) {
        x->last = take(model, UC_TRES, &index, x_size) / 8 - 1;
        y->last = take(model, UC_TRES, &index, y_size) - 1;
    }
}

static void set_power(controller *model, bool on) {
    if (model->powered != on)
        model_busy_for(model,
                       on ? model->chip->timing.power_on_ms : model->chip->timing.power_off_ms);
    model->powered = on;
    if (!on)
        model_note_aftermath(model, AFTER_RAILS_OFF);
}

static void display(controller *model) {
    refresh played = {.from_otp = !(panel_setting(model) & UC_PSR_REG)};
    if (played.from_otp) {
        played.temperature_forced = model_byte(model, UC_CCSET, 0, 0) & CCSET_TSFIX;
        if (played.temperature_forced)
            played.celsius = model_degrees(model, UC_TSSET);
        model_load_otp(model,
                       "bit 5 of 0x00 is clear, so the refresh reloads OTP over the custom table");
    }
    played.is_partial = model->partial && mode_of(model) == MODE_BW;
    model_refresh(model, played, mode_of(model));
}

static void fall_asleep(controller *model) {
    model_reset_registers(model);
    model_clear_ram(model);
    model->asleep = true;
    model_note_aftermath(model, AFTER_SLEEP_WITHOUT_RAM);
}

static void on_command(controller *model) {
    switch (model->command) {
    case UC_POF:
    case UC_PON:
        set_power(model, model->command == UC_PON);
        break;
    case UC_DTM1:
    case UC_DTM2:
        active_area(model, &model->x, &model->y);
        break;
    case UC_DRF:
        display(model);
        break;
    case UC_PTIN:
    case UC_PTOUT:
        model->partial = model->command == UC_PTIN;
        break;
    default:
        break;
    }
}

static void write_ram(controller *model, int plane, uint8_t byte) {
    model_store_pixels(model, plane, byte);
    model->x.at++;
    if (model->x.at > model->x.last) {
        model->x.at = model->x.first;
        model->y.at++;
    }
}

/* The IL91874's partial commands start with their own x, y, width and height. */
static void write_inline(controller *model, int plane, uint8_t byte) {
    if (model->received > INLINE_WINDOW_BYTES) {
        write_ram(model, plane, byte);
        return;
    }
    int index = 0;
    int left = take(model, model->command, &index, 2);
    int top = take(model, model->command, &index, 2);
    int width = take(model, model->command, &index, 2);
    int height = take(model, model->command, &index, 2);
    model->x = (axis){left / 8, (left + width) / 8 - 1, left / 8};
    model->y = (axis){top, top + height - 1, top};
}

static void on_inline_data(controller *model, uint8_t byte) {
    if (model->command == UC_PDTM1)
        write_inline(model, PLANE_OLD, byte);
    else if (model->command == UC_PDTM2)
        write_inline(model, PLANE_NEW, byte);
    else if (model->command == UC_PDRF && model->received == INLINE_WINDOW_BYTES)
        display(model);
}

static void run_auto_sequence(controller *model, uint8_t code) {
    if (code != CHECK_CODE && code != CHECK_CODE_THEN_SLEEP)
        return;
    set_power(model, true);
    display(model);
    set_power(model, false);
    if (code == CHECK_CODE_THEN_SLEEP)
        fall_asleep(model);
}

static void on_first_byte(controller *model, uint8_t byte) {
    if (model->command == UC_PSR && !(byte & UC_PSR_RST_N)) {
        model_reset_registers(model);
        model->command = -1; /* the reset also takes what follows */
    } else if (model->command == UC_DSLP && byte == CHECK_CODE) {
        fall_asleep(model);
    } else if (model->command == UC_AUTO) {
        run_auto_sequence(model, byte);
    }
}

static void on_data(controller *model, uint8_t byte) {
    if (model->command == UC_DTM1)
        write_ram(model, PLANE_OLD, byte);
    else if (model->command == UC_DTM2)
        write_ram(model, PLANE_NEW, byte);
    else if (model->chip->ram == RAM_INLINE && model->command >= UC_PDTM1 &&
             model->command <= UC_PDRF)
        on_inline_data(model, byte);
    else if (model->received == 1)
        on_first_byte(model, byte);
}

static bool is_in_window(const controller *model, int source_line, int gate) {
    if (!model->partial)
        return true;
    axis x;
    axis y;
    active_area(model, &x, &y);
    return source_line / 8 >= x.first && source_line / 8 <= x.last && gate >= y.first &&
           gate <= y.last;
}

/* It is in the low bits of a two-byte UC_CDI, and in the high nibble of a one-byte one. */
static int data_polarity(const controller *model) {
    const register_spec *cdi = chip_register(model->chip, UC_CDI);
    int byte = model_byte(model, UC_CDI, 0, 0);
    return cdi && cdi->length == 2 ? byte : byte >> 4;
}

static int row_at(const controller *model, int source_line, int gate) {
    if (!is_in_window(model, source_line, gate))
        return -1;
    int ddx = data_polarity(model);
    bool white = ddx & DDX_ONE_IS_WHITE, has_second = ddx & DDX_SECOND;
    bool first_is_white = model_ram_bit(model, PLANE_OLD, source_line, gate) == white;
    bool second = model_ram_bit(model, PLANE_NEW, source_line, gate);
    if (mode_of(model) == MODE_BWR) {
        if (second != has_second)
            return ROW_RED;
        return first_is_white ? ROW_WHITE : ROW_BLACK;
    }
    bool to_white = second == white;
    bool ignores_old = has_second && !chip_has_two_tables(model->chip);
    bool from_white = ignores_old ? !to_white : first_is_white;
    return row_between(MODE_BW, from_white, to_white);
}

static scan_direction gate_scan(const controller *model) {
    return panel_setting(model) & UC_PSR_UD ? SCAN_ASCENDING : SCAN_DESCENDING;
}

static scan_direction source_scan(const controller *model) {
    return panel_setting(model) & UC_PSR_SHL ? SCAN_ASCENDING : SCAN_DESCENDING;
}

static const uint8_t otp_record[] = {UC_LUTC,  UC_LUTWW,  UC_LUTKW, UC_LUTWK, UC_LUTKK,
                                     UC_LUTBD, UC_LUTOPT, UC_PWR,   UC_PLL,   UC_VDCS};

static const uint8_t passing[] = {UC_POF,   UC_PON,   UC_DSLP, UC_DTM1, UC_DRF, UC_DTM2,
                                  UC_PDTM1, UC_PDTM2, UC_PDRF, UC_AUTO, UC_PTL};

const controller_family uc_controller = {
    .passing = passing,
    .passing_count = COUNT_OF(passing),
    .command = on_command,
    .data = on_data,
    .row_at = row_at,
    .gate_scan = gate_scan,
    .source_scan = source_scan,
    .otp_record = otp_record,
    .otp_record_length = COUNT_OF(otp_record),
    .red_needs_mode = true,
    .status_command = UC_FLG,
};
