/* Keeps each distinct waveform that the call sequences send. */
#include "driver/calls/followed.h"

#include "compile/lift.h"
#include "device/commands.h"
#include "model/impulse.h"

enum { MOST_WAVES = 256, STEPS_FOR_A_COMPARISON = 64 };

bool waves_have_equal_tables(const chip *part, const regset *a, const regset *b) {
    EACH(const register_spec, spec, part->registers) {
        const reg *first = regset_find(a, spec->code);
        const reg *second = regset_find(b, spec->code);
        bool is_optional = spec->code == UC_LUTBD && !(first && second);
        if (spec->is_table && (first || second) && !is_optional && !reg_equal(first, second))
            return false;
    }
    return true;
}

static int table_step_before(const followed_driver *driver, const call_sequence *in, int step) {
    int first = step;
    EACH(const register_spec, spec, driver->part->registers) {
        bus_write whole =
            spec->is_table ? calls_last_write(in, driver->part, spec->code, step) : (bus_write){0};
        if (whole.command && spec->code != UC_LUTBD)
            first = LESSER(first, (int)(whole.command - in->sent.steps.items));
    }
    return first;
}

bool register_sets_drive(const chip *part, int code) {
    for (int i = 0; i < RAIL_COUNT; i++)
        if (part->rails[i].field.mask && part->rails[i].field.code == code)
            return true;
    if (chip_is_line_timed(part))
        return code == SSD_DUMMY_LINES || code == SSD_LINE_WIDTH;
    return part->rates.field.mask && part->rates.field.code == code;
}

/* The same tables are another waveform only at another rate, or on other rails. */
static sent_wave *find_same_wave(const followed_driver *driver, const regset *registers) {
    code_spend(driver->code, (long)driver->waves.count * STEPS_FOR_A_COMPARISON, NULL);
    EACH(sent_wave, known, driver->waves) {
        bool is_same = waves_have_equal_tables(driver->part, &known->registers, registers);
        EACH(const reg, item, *registers) {
            const reg *other = regset_find(&known->registers, item->code);
            if (other && register_sets_drive(driver->part, item->code) && !reg_equal(item, other))
                is_same = false;
        }
        if (is_same)
            return known;
    }
    return NULL;
}

/* On a chip that exchanges its planes, a driver that does not allow for it plays this every second
 * time. */
static sent_wave *find_exchanged_wave(const followed_driver *driver, const regset *registers) {
    regset exchanged = regset_copy(registers);
    reg *to_white = regset_find(&exchanged, UC_LUTKW);
    reg *to_black = regset_find(&exchanged, UC_LUTWK);
    if (driver->part->planes != PLANES_EXCHANGED || !to_white || !to_black)
        return NULL;
    to_white->code = UC_LUTWK;
    to_black->code = UC_LUTKW;
    return find_same_wave(driver, &exchanged);
}

/* Of two sequences that play one table, a user would have chosen the one with which it works. */
static bool lacks_old_image(const followed_driver *driver, const sent_wave *wave) {
    bool is_supplied = wave->old_image != OLD_NOT_SUPPLIED && wave->old_image != OLD_BYPASSED;
    if (is_supplied)
        return false;
    compiled seen = decode_as_sent(driver->part, MODE_BW, &wave->registers);
    return needs_old_image(&seen.timeline, seen.rails.volts);
}

static void add_wave(followed_driver *driver, sent_wave found) {
    sent_wave *known = find_same_wave(driver, &found.registers);
    sent_wave *mirrored = known ? NULL : find_exchanged_wave(driver, &found.registers);
    if (mirrored && mirrored->in == found.in)
        mirrored->is_exchanged_at_times = true;
    else if (!known && driver->waves.count == MOST_WAVES)
        code_give_up(driver->code, NULL,
                     format("the code plays more than the limit of %d waveforms", MOST_WAVES));
    else if (!known)
        PUSH(driver->waves, found);
    else if (known->in == found.in)
        known->old_image = found.old_image;
    else if (found.is_played && (!known->is_played || (lacks_old_image(driver, known) &&
                                                       !lacks_old_image(driver, &found))))
        *known = found;
}

static bool was_sent_by(const call_sequence *in, int step, const probe *loader) {
    int call = in->sent.steps.items[step].call;
    if (call < 0)
        return loader->call.function->is_constructor;
    return in->calls.items[call].function == loader->call.function;
}

bool waves_add_played(followed_driver *driver, const call_sequence *in) {
    bool has_own = false;
    EACH(const refresh, played, in->model->refreshes) {
        if (played->from_otp)
            continue;
        int table_step = table_step_before(driver, in, played->line);
        if (!was_sent_by(in, table_step, in->loader))
            continue;
        has_own = true;
        add_wave(driver, (sent_wave){.in = in,
                                     .registers = played->registers,
                                     .step = played->line,
                                     .table_step = table_step,
                                     .old_image = played->old_image,
                                     .is_played = true});
    }
    return has_own;
}

static sent_wave unplayed_wave(const followed_driver *driver, const call_sequence *in,
                               regset registers, int step) {
    return (sent_wave){.in = in,
                       .registers = registers,
                       .step = step,
                       .table_step = table_step_before(driver, in, step),
                       .old_image = OLD_NOT_SUPPLIED};
}

static bool is_table_at(const chip *part, const bus_steps *steps, int step) {
    return steps->items[step].kind == BUS_STEP_COMMAND &&
           write_is_table(part, write_at(steps, step));
}

void waves_add_unplayed(followed_driver *driver, const call_sequence *in) {
    const bus_steps *steps = &in->sent.steps;
    bool is_held = in->model->table_unplayed;
    regset registers = is_held ? controller_registers(in->model) : in->model->lost_table;
    if (!steps->count || !registers.count)
        return;
    int last = steps->count - 1;
    while (!is_held && last > 0 && !is_table_at(driver->part, steps, last))
        last--;
    sent_wave found = unplayed_wave(driver, in, registers, last);
    if (chip_is_table(driver->part, GREATER(steps->items[found.table_step].byte, 0)))
        add_wave(driver, found);
}

static bool has_tables_of(const followed_driver *driver, const regset *registers) {
    EACH(const sent_wave, known, driver->waves)
        if (waves_have_equal_tables(driver->part, &known->registers, registers))
            return true;
    return false;
}

void waves_add_overwritten(followed_driver *driver) {
    for (int i = 0; i < driver->waves.count; i++) {
        const call_sequence *in = driver->waves.items[i].in;
        EACH(const fault, item, in->model->faults)
            if (item->kind == FAULT_OVERWRITTEN && item->table.count &&
                !has_tables_of(driver, &item->table))
                add_wave(driver, unplayed_wave(driver, in, item->table, item->line));
    }
}
