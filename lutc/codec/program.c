#include "codec/program.h"

#include "codec/duration.h"
#include "codec/settings.h"

/* BUSY needs SETTLE_MS to assert. Red OTP waveforms are slow in the cold. */
enum { SETTLE_MS = 2, COMMAND_TIMEOUT_MS = 2000, OTP_TIMEOUT_MS = 90000 };
enum { PSR_REGISTER = 0x00, GIVEN_BIT = 8 };

typedef struct {
    const target *on;
    program made;
} builder;

static void add_step(builder *b, int op, int value, int shift, unsigned mask, unsigned add) {
    PUSH(b->made.steps,
         (epd_step){(uint8_t)(op | value << 4), (uint8_t)shift, (uint8_t)mask, (uint8_t)add});
}

static void add_plain(builder *b, int op, unsigned add) {
    add_step(b, op, 0, 0, 0, add);
}

static void add_wait(builder *b, unsigned least_ms, unsigned long most_ms) {
    int shift = 0;
    while (most_ms >> shift >= 255)
        shift++;
    int op = b->on->chip->busy_high ? EPD_OP_WAIT_WHILE_HIGH : EPD_OP_WAIT_WHILE_LOW;
    add_step(b, op, 0, shift, least_ms, (unsigned)(most_ms >> shift) + 1);
}

/* Starts steps that run only while a bit of a value is set, or clear. Returns what end_if needs. */
static int begin_if(builder *b, int value, int bit, bool is_set) {
    add_step(b, EPD_OP_SKIP_UNLESS, value, bit, 1, 1);
    if (!is_set)
        add_plain(b, EPD_OP_SKIP_UNLESS, 0);
    return b->made.steps.count;
}

static void end_if(const builder *b, int start) {
    b->made.steps.items[start - 1].add = (uint8_t)(b->made.steps.count - start);
}

static int source_offset(const target *on, const operand *item) {
    bool is_column = item->kind == OPERAND_LEFT || item->kind == OPERAND_RIGHT;
    return is_column && item->shift == 3 && on->panel ? on->panel->first_source / 8 : 0;
}

static uint8_t constant_of(const target *on, const operand *item) {
    int width = on->panel ? panel_ram_width(on->panel) : on->chip->sources;
    int height = on->panel ? on->panel->height : on->gates;
    const int values[OPERAND_COUNT] = {
        [OPERAND_CONSTANT] = item->constant, [OPERAND_WIDTH] = width,
        [OPERAND_HEIGHT] = height,           [OPERAND_LAST_GATE] = on->gates - 1,
        [OPERAND_RIGHT] = width - 1,         [OPERAND_BOTTOM] = height - 1,
        [OPERAND_COLUMNS] = width,           [OPERAND_ROWS] = height};
    return (uint8_t)((values[item->kind] >> item->shift) + source_offset(on, item));
}

byte_list program_constant_data(const target *on, const action *send) {
    byte_list bytes = {0};
    EACH(const operand, item, send->data)
        PUSH(bytes, constant_of(on, item));
    return bytes;
}

static void add_operand(builder *b, const operand *item) {
    int value = item->kind == OPERAND_CELSIUS ? EPD_VALUE_CELSIUS
                                              : EPD_VALUE_LEFT + (int)item->kind - OPERAND_LEFT;
    if (item->kind < OPERAND_LEFT)
        add_plain(b, EPD_OP_DATA, constant_of(b->on, item));
    else
        add_step(b, EPD_OP_DATA, value, item->shift, 0xff, (unsigned)source_offset(b->on, item));
}

static void add_action(builder *b, const action *step) {
    if (step->is_wait) {
        add_wait(b, SETTLE_MS, COMMAND_TIMEOUT_MS);
        return;
    }
    int start = 0;
    if (step->when == WHEN_WINDOW || step->when == WHEN_NO_WINDOW)
        start = begin_if(b, EPD_VALUE_WINDOW, 0, step->when == WHEN_WINDOW);
    else if (step->when != WHEN_ALWAYS)
        start = begin_if(b, EPD_VALUE_CELSIUS, GIVEN_BIT, step->when == WHEN_FORCED);
    add_plain(b, EPD_OP_COMMAND, step->command);
    EACH(const operand, item, step->data)
        add_operand(b, item);
    if (start)
        end_if(b, start);
}

static void add_sequence(builder *b, const sequence *steps) {
    EACH(const action, step, *steps)
        add_action(b, step);
}

static void add_named(builder *b, sequence_name name) {
    add_sequence(b, &b->on->chip->sequences[name]);
}

/* Takes the bits in `host_mask` from the host's driver. Where the meaning of the border bits turns
   on the host's data polarity, there is a step for each polarity. */
static void add_host_byte(builder *b, const reg *item, unsigned host_mask) {
    int value = item->code == PSR_REGISTER ? EPD_VALUE_PSR : EPD_VALUE_CDI;
    const setting *border = &b->on->chip->settings[SETTING_BORDER];
    unsigned own = item->bytes[0] & ~host_mask, flips = border->flips & ~host_mask;
    if (border->field.code != item->code || !border->polarity || !flips) {
        add_step(b, EPD_OP_DATA, value, 0, host_mask, own);
        return;
    }
    own ^= item->bytes[0] & border->polarity ? 0 : flips;
    add_step(b, EPD_OP_SKIP_UNLESS, value, 0, border->polarity, 2);
    add_step(b, EPD_OP_DATA, value, 0, host_mask, own);
    add_plain(b, EPD_OP_SKIP_UNLESS, 1);
    add_step(b, EPD_OP_DATA, value, 0, host_mask, own ^ flips);
}

static void add_register(builder *b, const reg *item, unsigned host_mask) {
    add_plain(b, EPD_OP_COMMAND, item->code);
    if (chip_is_table(b->on->chip, item->code) && b->made.tables.count < EPD_MOST_TABLES) {
        add_step(b, EPD_OP_TABLE, 0, b->made.tables.count, 0, (unsigned)item->length);
        PUSH(b->made.tables, item);
        return;
    }
    if (host_mask)
        add_host_byte(b, item, host_mask);
    for (int i = host_mask ? 1 : 0; i < item->length; i++)
        add_plain(b, EPD_OP_DATA, item->bytes[i]);
}

static bool has_host_bits(const chip *part) {
    EACH(const register_spec, spec, part->registers)
        if (spec->host_mask)
            return true;
    return false;
}

static void add_host_guard(builder *b) {
    if (!has_host_bits(b->on->chip))
        return;
    int start = begin_if(b, EPD_VALUE_PSR, GIVEN_BIT, false);
    add_plain(b, EPD_OP_END, -EPD_ERR_SETUP);
    end_if(b, start);
}

static builder begin(const target *on, unsigned long idle_timeout_ms) {
    builder b = {.on = on};
    add_host_guard(&b);
    add_wait(&b, 0, idle_timeout_ms);
    return b;
}

static void end_if_uploading(builder *b) {
    add_step(b, EPD_OP_SKIP_UNLESS, EPD_VALUE_RUN, 0, EPD_RUN_UPLOAD, 1);
    add_plain(b, EPD_OP_END, EPD_OK);
}

static void add_vcom_override(builder *b) {
    bit_field field = b->on->chip->rails[RAIL_VCOM].field;
    if (!field.mask || field.byte)
        return;
    int start = begin_if(b, EPD_VALUE_VCOM, GIVEN_BIT, true);
    add_plain(b, EPD_OP_COMMAND, field.code);
    add_step(b, EPD_OP_DATA, EPD_VALUE_VCOM, 0, field.mask, 0);
    end_if(b, start);
}

/* Chips that have power settings take those steps inside the refresh command. */
static program end_with_refresh(builder *b, unsigned long timeout_ms, bool keep_power) {
    const setting *settings = b->on->chip->settings;
    end_if_uploading(b);
    if (!settings[SETTING_POWER_ON].choices.count)
        add_named(b, SEQUENCE_POWER_ON);
    add_named(b, SEQUENCE_REFRESH);
    add_wait(b, SETTLE_MS, timeout_ms);
    if (!settings[SETTING_POWER_OFF].choices.count && !keep_power)
        add_named(b, SEQUENCE_POWER_OFF);
    add_plain(b, EPD_OP_END, EPD_OK);
    return b->made;
}

unsigned long program_timeout_ms(const compiled *wave) {
    double margin = compiled_is_estimate(wave) ? 4 : 1.5;
    return (unsigned long)LESSER(duration_of(wave).busy_ms * margin + 1000, 2e9);
}

program program_waveform(const compiled *wave) {
    const target *on = &wave->target;
    builder b = begin(on, program_timeout_ms(wave));
    if (same(setting_read(on, &wave->registers, SETTING_POWER_ON), "no"))
        add_named(&b, SEQUENCE_POWER_ON); /* an imported 0x22 that expects the power to be on */
    EACH(const reg, item, wave->registers)
        add_register(&b, item, chip_register(on->chip, item->code)->host_mask);
    add_vcom_override(&b);
    return end_with_refresh(&b, program_timeout_ms(wave), wave->source->keep_power);
}

/* The registers that hold host bits, as the panel's own OTP waveform wants them. */
static regset host_registers(const target *on) {
    target native = target_of_chip(on->chip, on->panel && on->panel->has_red ? MODE_BWR : MODE_BW);
    regset set = {0};
    EACH(const register_spec, spec, on->chip->registers) {
        const reg *given = on->panel ? regset_find(&on->panel->registers, spec->code) : NULL;
        const reg *item =
            spec->host_mask ? regset_put(&set, spec->code, spec->initial, spec->length) : NULL;
        for (int i = 0; item && given && i < given->length && i < item->length; i++)
            item->bytes[i] = given->bytes[i];
    }
    setting_write(&native, &set, SETTING_SOURCE, "otp");
    setting_write(&native, &set, SETTING_MODE, mode_name(native.mode));
    border_write(&native, &set, "white");
    return set;
}

/* Sends the host's own bytes back, with only the table select cleared. */
static void add_host_registers(builder *b) {
    regset set = host_registers(b->on);
    bit_field select = b->on->chip->settings[SETTING_SOURCE].field;
    EACH(const reg, item, set)
        add_register(b, item, item->code == select.code ? (uint8_t)~select.mask : 0xff);
}

void program_host_bytes(const target *on, uint8_t *psr, uint8_t *cdi) {
    regset set = host_registers(on);
    *psr = *cdi = 0;
    EACH(const reg, item, set)
        *(item->code == PSR_REGISTER ? psr : cdi) = item->bytes[0];
}

program program_otp(const target *on) {
    builder b = begin(on, OTP_TIMEOUT_MS);
    add_host_registers(&b);
    add_named(&b, SEQUENCE_OTP);
    return end_with_refresh(&b, OTP_TIMEOUT_MS, false);
}

program program_load(const target *on) {
    builder b = begin(on, COMMAND_TIMEOUT_MS);
    add_named(&b, SEQUENCE_LOAD);
    add_plain(&b, EPD_OP_END, EPD_OK);
    return b.made;
}

program program_panel(const target *on, int which) {
    builder b = {.on = on};
    if (which < PANEL_PLANES)
        add_host_guard(&b);
    add_wait(&b, 0, COMMAND_TIMEOUT_MS);
    if (which < PANEL_PLANES) {
        add_named(&b, SEQUENCE_WINDOW);
        add_named(&b, (sequence_name)(SEQUENCE_OLD + which));
    } else if (which == PANEL_SETUP) {
        add_host_registers(&b);
        add_named(&b, SEQUENCE_SETUP);
        add_sequence(&b, &on->panel->setup);
    } else {
        add_named(&b, SEQUENCE_POWER_OFF);
        if (which == PANEL_SLEEP)
            add_named(&b, SEQUENCE_SLEEP);
    }
    add_plain(&b, EPD_OP_END, EPD_OK);
    return b.made;
}

epd_waveform program_bind(const program *made) {
    epd_waveform bound = {.steps = made->steps.items};
    for (int i = 0; i < made->tables.count; i++)
        bound.tables[i] = made->tables.items[i]->bytes;
    return bound;
}

epd_panel program_bind_panel(const target *on) {
    epd_panel bound = {.width = (uint16_t)panel_ram_width(on->panel),
                       .height = (uint16_t)on->panel->height};
    for (int i = 0; i < PANEL_PLANES; i++)
        bound.planes[i] = program_panel(on, i).steps.items;
    bound.setup = program_panel(on, PANEL_SETUP).steps.items;
    bound.power_off = program_panel(on, PANEL_POWER_OFF).steps.items;
    bound.sleep = program_panel(on, PANEL_SLEEP).steps.items;
    program_host_bytes(on, &bound.psr, &bound.cdi);
    return bound;
}
