/* The steps for an upload, a refresh, the planes, set-up and sleep. */
#include "compile/program.h"

#include "compile/duration.h"
#include "layout/settings.h"

#include <string.h>

enum { OTP_TIMEOUT_MS = 90000 }; /* red OTP waveforms are slow in the cold */
enum { PLANE_COUNT = 4, TIMEOUT_SLACK_MS = 1000 };
#define LONGEST_TIMEOUT_MS 2e9

static const step_test host_is_given = {LUTC_VALUE_PSR, GIVEN_BIT, 1, "the host's bytes are given"};
static const step_test only_uploads = {LUTC_VALUE_RUN, 0, LUTC_RUN_UPLOAD,
                                       "this is only an upload"};

/* The bits of LUTC_VALUE_EXCHANGED. Every runtime of format 2 clears that value when the chip is
   reset, so the state of the rails shares it. */
enum { PLANES_BIT = 0x01, RAILS_ON_SHIFT = 1, RAILS_ON_BIT = 1 << RAILS_ON_SHIFT };
static const step_test planes_are_exchanged = {LUTC_VALUE_EXCHANGED, 0, PLANES_BIT,
                                               "the chip has its planes exchanged"};
static const step_test rails_are_on = {LUTC_VALUE_EXCHANGED, RAILS_ON_SHIFT, 1,
                                       "the last refresh left the rails on"};

static void add_named(step_builder *b, sequence_name name) {
    steps_sequence(b, &b->on->chip->sequences[name]);
}

/* Registers that share a byte with the host's driver. */

static bool has_host_bits(const chip *part) {
    EACH(const register_spec, spec, part->registers)
        if (spec->host_mask)
            return true;
    return false;
}

static int host_value_of(int code) {
    return code == UC_PSR ? LUTC_VALUE_PSR : LUTC_VALUE_CDI;
}

/* As the panel's own OTP waveform wants them. */
static regset host_registers(const target *on) {
    target native = target_of_chip(on->chip, on->panel && on->panel->has_red ? MODE_BWR : MODE_BW);
    regset set = {0};
    EACH(const register_spec, spec, on->chip->registers) {
        if (!spec->host_mask)
            continue;
        const reg *item = regset_put(&set, spec->code, spec->initial, spec->length);
        const reg *given = on->panel ? regset_find(&on->panel->registers, spec->code) : NULL;
        if (given)
            memcpy(item->bytes, given->bytes, (size_t)LESSER(given->length, item->length));
    }
    setting_write(&native, &set, SETTING_SOURCE, "otp");
    setting_write(&native, &set, SETTING_MODE, mode_name(native.mode));
    border_write(&native, &set, "white");
    return set;
}

/* Sends the host's own bytes back; with `selects_otp`, the table select is cleared. */
static void add_host_registers(step_builder *b, bool selects_otp) {
    regset set = host_registers(b->on);
    bit_field select = b->on->chip->settings[SETTING_SOURCE].field;
    EACH(const reg, item, set) {
        steps_command(b, item->code);
        if (selects_otp && item->code == select.code)
            steps_add(b, LUTC_OP_DATA, host_value_of(item->code), 0, ~select.mask & UINT8_MAX,
                      item->bytes[0] & select.mask, "the host's byte, with the waveform from OTP");
        else
            steps_add(b, LUTC_OP_DATA, host_value_of(item->code), 0, UINT8_MAX, 0,
                      "the host's byte");
        for (int i = 1; i < item->length; i++)
            steps_add(b, LUTC_OP_DATA, 0, 0, 0, item->bytes[i], format("its data byte %d", i + 1));
    }
}

static void add_host_guard(step_builder *b) {
    if (!has_host_bits(b->on->chip))
        return;
    int start = steps_if(b, host_is_given, false);
    steps_end(b, LUTC_ERR_SETUP);
    steps_end_if(b, start);
}

/* The upload. */

/* The array's number, or -1 if the runtime has room for no more. */
static int array_number(step_builder *b, const reg *item) {
    for (int i = 0; i < b->made.arrays.count; i++)
        if (b->made.arrays.items[i] == item)
            return i;
    if (b->made.arrays.count == LUTC_MOST_ARRAYS)
        return -1;
    PUSH(b->made.arrays, item);
    return b->made.arrays.count - 1;
}

/* Tables and shared bytes cannot do without a number, and the first table is always number 0. */
static void number_arrays(step_builder *b, const regset *registers) {
    EACH(const reg, item, *registers)
        if (chip_is_table(b->on->chip, item->code))
            array_number(b, item);
    EACH(const reg, item, *registers)
        if (chip_register(b->on->chip, item->code)->host_mask)
            array_number(b, item);
}

static void add_merge(step_builder *b, const reg *item, unsigned flip) {
    const register_spec *spec = chip_register(b->on->chip, item->code);
    steps_add(b, LUTC_OP_MERGE, host_value_of(item->code), (unsigned)array_number(b, item),
              spec->host_mask, flip,
              format("the first byte of %s%s, with the host's bits", spec->name,
                     flip ? ", border bits adjusted" : ""));
}

/* What the border bits mean turns on the host's data polarity, so there is a step for each. */
static void add_shared_byte(step_builder *b, const reg *item, unsigned flip) {
    const setting *border = &b->on->chip->settings[SETTING_BORDER];
    if (border->field.code != item->code || !border->polarity || !border->flips) {
        add_merge(b, item, flip);
        return;
    }
    if (!(item->bytes[0] & border->polarity))
        flip ^= border->flips;
    step_test polarity = {host_value_of(item->code), 0, border->polarity,
                          "1 is white for the host"};
    int start = steps_if(b, polarity, true);
    add_merge(b, item, flip);
    start = steps_else(b, start);
    add_merge(b, item, flip ^ border->flips);
    steps_end_if(b, start);
}

/* Sends the array of `item` to `command`. `flip` inverts bits of a byte shared with the host. */
static void add_register(step_builder *b, int command, const reg *item, unsigned flip) {
    const register_spec *spec = chip_register(b->on->chip, item->code);
    int number = array_number(b, item);
    if (number < 0) {
        steps_send(b, command, item->bytes, item->length);
        return;
    }
    if (!spec->host_mask) {
        steps_send_array(b, command, number, item);
        return;
    }
    steps_command(b, command);
    add_shared_byte(b, item, flip);
    if (item->length > 1)
        steps_add(b, LUTC_OP_ARRAY, 0, (unsigned)number, 1, (unsigned)item->length - 1,
                  format("the rest of %s", spec->name));
}

/* In three-colour mode nobody knows what such a chip does, so nothing is made up for it. */
static bool exchanges_planes(const target *on) {
    return on->chip->planes == PLANES_EXCHANGED && on->mode != MODE_BWR;
}

/* The bits that turn a border that plays one of the two changing rows to the other. */
static unsigned border_exchange(const compiled *wave) {
    const target *on = &wave->target;
    int row = border_row(on, &wave->registers);
    int code = row < 0 ? -1 : on->gray_codes[row];
    if (code != ROW_KW && code != ROW_WK)
        return 0;
    regset other = regset_copy(&wave->registers);
    border_follow(on, &other, target_row_of_code(on, ROW_KW + ROW_WK - code));
    int command = on->chip->settings[SETTING_BORDER].field.code;
    return regset_find(&other, command)->bytes[0] ^
           regset_find(&wave->registers, command)->bytes[0];
}

/* While the planes are exchanged, each change of colour selects the other's table. */
static void add_exchangeable(step_builder *b, const compiled *wave, const reg *item) {
    const reg *other = item;
    unsigned flip = 0;
    if (item->code == UC_LUTKW || item->code == UC_LUTWK)
        other = regset_find(&wave->registers, UC_LUTKW + UC_LUTWK - item->code);
    else if (item->code == b->on->chip->settings[SETTING_BORDER].field.code)
        flip = border_exchange(wave);
    if (!other || (other == item && !flip)) {
        add_register(b, item->code, item, 0);
        return;
    }
    int start = steps_if(b, planes_are_exchanged, true);
    add_register(b, item->code, other, flip);
    start = steps_else(b, start);
    add_register(b, item->code, item, 0);
    steps_end_if(b, start);
}

static void add_vcom_override(step_builder *b) {
    static const step_test vcom_is_set = {LUTC_VALUE_VCOM, GIVEN_BIT, 1,
                                          "lutc_set_vcom was called"};
    bit_field field = b->on->chip->rails[RAIL_VCOM].field;
    if (!field.mask || field.byte || chip_never_sends(b->on->chip, field))
        return;
    int start = steps_if(b, vcom_is_set, true);
    steps_command(b, field.code);
    steps_add(b, LUTC_OP_DATA, LUTC_VALUE_VCOM, 0, field.mask, 0, "that code");
    steps_end_if(b, start);
}

/* The refresh. */

static void add_setup(step_builder *b) {
    add_named(b, SEQUENCE_SETUP);
    if (!b->on->panel)
        return;
    steps_sequence(b, &b->on->panel->setup);
    if (panel_fills_downwards(b->on->panel))
        steps_add(b, LUTC_OP_SET, LUTC_VALUE_DOWNWARDS, 0, 0, 1, "the top row is the last gate");
}

static void count_refresh(step_builder *b) {
    if (exchanges_planes(b->on))
        steps_add(b, LUTC_OP_SET, LUTC_VALUE_EXCHANGED, 0, PLANES_BIT | RAILS_ON_BIT, PLANES_BIT,
                  "the refresh exchanges the planes");
}

/* A soft reset puts the planes back, as GxEPD2 does, and so the set-up is sent again. Without a
   panel, the resolution is left to the host's panel setting. */
static void restore_planes(step_builder *b) {
    if (b->on->chip->planes != PLANES_EXCHANGED)
        return;
    add_named(b, SEQUENCE_SOFT_RESET);
    steps_add(b, LUTC_OP_SET, LUTC_VALUE_EXCHANGED, 0, 0, 0, "that has put the planes back");
    add_host_registers(b, false);
    if (b->on->panel)
        add_setup(b);
}

static step_builder begin(const target *on, unsigned long idle_timeout_ms) {
    step_builder b = {.on = on};
    add_host_guard(&b);
    steps_wait(&b, 0, idle_timeout_ms);
    return b;
}

static void add_mode_again(step_builder *b, const compiled *wave) {
    const reg *mode = wave ? regset_find(&wave->registers, UC_PSR) : NULL;
    if (mode)
        add_register(b, UC_PSR, mode, 0);
    else
        add_host_registers(b, true);
}

/* A pass that follows another finds the rails on, and working drivers then send no power-on. It
   is decided while playing, since a pass may also come alone, or after an error or a reset. */
static void add_power_on(step_builder *b, const compiled *wave) {
    if (wave && waveform_follows_a_pass(wave->source)) {
        int start = steps_if(b, rails_are_on, false);
        add_named(b, SEQUENCE_POWER_ON);
        steps_end_if(b, start);
    } else {
        add_named(b, SEQUENCE_POWER_ON);
    }
    if (wave && waveform_keeps_power(wave->source))
        steps_add(b, LUTC_OP_SET, LUTC_VALUE_EXCHANGED, 0, PLANES_BIT, RAILS_ON_BIT,
                  "the rails stay on");
}

/* The bit is cleared first: after an error, a spare power-on is better than none. */
static void add_power_off(step_builder *b) {
    if (!b->on->chip->settings[SETTING_POWER_ON].choices.count)
        steps_add(b, LUTC_OP_SET, LUTC_VALUE_EXCHANGED, 0, PLANES_BIT, 0, "the rails go off");
    add_named(b, SEQUENCE_POWER_OFF);
}

/* Chips that have power settings take those steps inside the refresh command. `wave` is NULL for
 * OTP. */
static program end_with_refresh(step_builder *b, const compiled *wave) {
    const setting *settings = b->on->chip->settings;
    int start = steps_if(b, only_uploads, true);
    count_refresh(b);
    steps_end(b, LUTC_OK);
    steps_end_if(b, start);
    if (!settings[SETTING_POWER_ON].choices.count)
        add_power_on(b, wave);
    if (b->on->chip->forgets_mode_at_power_on)
        add_mode_again(b, wave);
    add_named(b, SEQUENCE_REFRESH);
    steps_wait(b, SETTLE_MS, wave ? program_timeout_ms(wave) : OTP_TIMEOUT_MS);
    if (wave && waveform_keeps_power(wave->source)) {
        count_refresh(b);
    } else {
        if (!settings[SETTING_POWER_OFF].choices.count)
            add_power_off(b);
        restore_planes(b);
    }
    steps_end(b, LUTC_OK);
    return b->made;
}

unsigned long program_timeout_ms(const compiled *wave) {
    double margin = compiled_is_estimate(wave) ? 4 : 1.5;
    return (unsigned long)LESSER(duration_of(wave).busy_ms * margin + TIMEOUT_SLACK_MS,
                                 LONGEST_TIMEOUT_MS);
}

program program_waveform(const compiled *wave) {
    const target *on = &wave->target;
    step_builder b = begin(on, program_timeout_ms(wave));
    number_arrays(&b, &wave->registers);
    if (same(setting_read(on, &wave->registers, SETTING_POWER_ON), "no"))
        add_named(&b, SEQUENCE_POWER_ON); /* an imported 0x22 that expects the power to be on */
    EACH(const reg, item, wave->registers) {
        if (exchanges_planes(on))
            add_exchangeable(&b, wave, item);
        else
            add_register(&b, item->code, item, 0);
    }
    add_vcom_override(&b);
    return end_with_refresh(&b, wave);
}

/* Where uploads make the chip read the old plane, an OTP waveform would take that plane for red. */
static void add_old_image_for_otp(step_builder *b) {
    const target *on = b->on;
    const register_spec *spec =
        chip_register(on->chip, on->chip->settings[SETTING_OLD_IMAGE].field.code);
    if (!spec || !on->chip->settings[SETTING_OLD_IMAGE].choices.count)
        return;
    regset set = {0};
    const reg *item = regset_put(&set, spec->code, spec->initial, spec->length);
    const reg *given = on->panel ? regset_find(&on->panel->registers, spec->code) : NULL;
    if (given)
        memcpy(item->bytes, given->bytes, (size_t)LESSER(given->length, item->length));
    bool has_red = on->panel ? on->panel->has_red : on->mode == MODE_BWR;
    setting_write(on, &set, SETTING_OLD_IMAGE, has_red ? "ram" : "zeros");
    steps_send(b, item->code, item->bytes, item->length);
}

program program_otp(const target *on) {
    step_builder b = begin(on, OTP_TIMEOUT_MS);
    add_host_registers(&b, true);
    add_old_image_for_otp(&b);
    add_named(&b, SEQUENCE_OTP);
    return end_with_refresh(&b, NULL);
}

program program_load(const target *on) {
    step_builder b = begin(on, COMMAND_TIMEOUT_MS);
    add_named(&b, SEQUENCE_LOAD);
    steps_end(&b, LUTC_OK);
    return b.made;
}

/* The whole driver. */

static program plane_alone(const target *on, int plane) {
    step_builder b = {.on = on};
    add_named(&b, (sequence_name)(SEQUENCE_OLD + plane));
    return b.made;
}

/* The run flags of the planes that begin with the same steps as `plane`. */
static unsigned planes_like(const target *on, int plane, text *names) {
    static const char *const plane_names[PLANE_COUNT] = {"old", "new", "black and white", "red"};
    program own = plane_alone(on, plane);
    unsigned flags = 0;
    for (int i = 0; i < PLANE_COUNT; i++) {
        program other = plane_alone(on, i);
        size_t size = sizeof(lutc_step) * (size_t)own.steps.count;
        if (other.steps.count == own.steps.count &&
            (!size || !memcmp(other.steps.items, own.steps.items, size))) {
            flags |= (unsigned)LUTC_RUN_OLD << i;
            text_item(names, " or ", plane_names[i]);
        }
    }
    return flags;
}

static program program_planes(const target *on) {
    step_builder b = begin(on, COMMAND_TIMEOUT_MS);
    if (on->chip->ram == RAM_WHOLE) {
        static const step_test has_window = {LUTC_VALUE_WINDOW, 0, 1, "there is a window"};
        int start = steps_if(&b, has_window, true);
        steps_end(&b, LUTC_ERR_WINDOW);
        steps_end_if(&b, start);
    }
    add_named(&b, SEQUENCE_WINDOW);
    unsigned left = ((1u << PLANE_COUNT) - 1) * LUTC_RUN_OLD;
    for (int plane = 0; left; plane++) {
        text names = {0};
        unsigned flags = planes_like(on, plane, &names) & left;
        if (!flags)
            continue;
        left &= ~flags;
        step_test is_this_plane = {LUTC_VALUE_RUN, 0, flags,
                                   format("the plane is %s", names.bytes)};
        int start = left ? steps_if(&b, is_this_plane, true) : 0;
        add_named(&b, (sequence_name)(SEQUENCE_OLD + plane));
        steps_end(&b, LUTC_OK);
        if (start)
            steps_end_if(&b, start);
    }
    return b.made;
}

/* A forced temperature makes no difference to VCOM, so this always asks the sensor. */
static void add_vcom_load(step_builder *b) {
    sequence by_sensor = {0};
    EACH(const action, step, b->on->chip->sequences[SEQUENCE_LOAD]) {
        if (step->when == WHEN_FORCED)
            continue;
        PUSH(by_sensor, *step);
        LAST(by_sensor).when = WHEN_ALWAYS;
    }
    steps_sequence(b, &by_sensor);
}

static program program_setup(const target *on, bool loads_vcom) {
    step_builder b = {.on = on};
    steps_wait(&b, 0, COMMAND_TIMEOUT_MS);
    add_host_registers(&b, true);
    add_setup(&b);
    if (loads_vcom)
        add_vcom_load(&b);
    steps_end(&b, LUTC_OK);
    return b.made;
}

static program program_power_off(const target *on) {
    static const step_test sleeps = {LUTC_VALUE_RUN, 0, LUTC_RUN_SLEEP, "it is to sleep"};
    step_builder b = {.on = on};
    steps_wait(&b, 0, COMMAND_TIMEOUT_MS);
    add_power_off(&b);
    int start = steps_if(&b, sleeps, true);
    add_named(&b, SEQUENCE_SLEEP);
    if (on->chip->planes == PLANES_EXCHANGED) {
        start = steps_else(&b, start);
        int if_exchanged = steps_if(&b, planes_are_exchanged, true);
        restore_planes(&b);
        steps_end_if(&b, if_exchanged);
    }
    steps_end_if(&b, start);
    steps_end(&b, LUTC_OK);
    return b.made;
}

panel_programs program_panel(const target *on, bool loads_vcom) {
    panel_programs made = {program_planes(on), program_setup(on, loads_vcom), program_power_off(on),
                           0, 0};
    regset set = host_registers(on);
    EACH(const reg, item, set) {
        if (item->code == UC_PSR)
            made.psr = item->bytes[0];
        else
            made.cdi = item->bytes[0];
    }
    return made;
}

void program_check(const compiled *wave, diagnostics *log) {
    const target *on = &wave->target;
    if (on->chip->at.file->built_in && (!on->panel || on->panel->at.file->built_in))
        return; /* the tests play these */
    int needing_arrays = 0;
    EACH(const register_spec, spec, on->chip->registers)
        needing_arrays += spec->is_table || spec->host_mask;
    bool fits = needing_arrays <= LUTC_MOST_ARRAYS && !program_waveform(wave).skips_too_far;
    if (fits && on->panel)
        fits = !program_planes(on).skips_too_far && !program_power_off(on).skips_too_far;
    if (!fits)
        diag_error(log, "description", on->panel ? on->panel->at : on->chip->at,
                   "the description is too large for the runtime, which takes %d tables and %d "
                   "steps under one condition",
                   LUTC_MOST_ARRAYS, UINT8_MAX);
}

lutc_waveform program_bind(const program *made) {
    lutc_waveform bound = {.steps = made->steps.items};
    for (int i = 0; i < made->arrays.count; i++)
        bound.tables[i] = made->arrays.items[i]->bytes;
    return bound;
}

lutc_panel program_bind_panel(const target *on, bool loads_vcom) {
    panel_programs made = program_panel(on, loads_vcom);
    lutc_panel bound = {.setup = made.setup.steps.items,
                        .power_off = made.power_off.steps.items,
                        .sleep = made.power_off.steps.items,
                        .width = (uint16_t)panel_ram_width(on->panel),
                        .height = (uint16_t)on->panel->height,
                        .psr = made.psr,
                        .cdi = made.cdi};
    for (int i = 0; i < PLANE_COUNT; i++)
        bound.planes[i] = made.planes.steps.items;
    return bound;
}
