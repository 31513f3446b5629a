/* Finds the settings of a waveform that would be different had the caller chosen otherwise. */
#include "driver/calls/followed.h"

#include "device/commands.h"

static bool writes_are_same(bus_write a, bus_write b) {
    for (int i = 1; i <= a.count && a.count == b.count; i++)
        if (a.command[i].byte != b.command[i].byte)
            return false;
    return a.count == b.count;
}

static bus_write final_write(const chip *part, const probe *one, int code) {
    return steps_last_write(&one->sent.steps, part, code, one->sent.steps.count - 1);
}

static bool plays_registers(const chip *part, const probe *one) {
    bus_write options = part->family == FAMILY_UC ? final_write(part, one, UC_PSR) : (bus_write){0};
    return options.count && (options.command[1].byte & UC_PSR_REG);
}

/* Another way of the same function that sends other tables, or is of another kind, is another
   waveform, and no alternative for this one. */
static bool sends_same_waveform(const chip *part, const probe *a, const probe *b) {
    EACH(const register_spec, spec, part->registers) {
        bool is_update = part->family == FAMILY_SSD && spec->code == SSD_UPDATE_CONTROL_2;
        bool sets_drive = register_sets_drive(part, spec->code) && !b->only_lacks_values;
        if ((spec->is_table || is_update || sets_drive) &&
            !writes_are_same(final_write(part, a, spec->code), final_write(part, b, spec->code)))
            return false;
    }
    return a->kinds == b->kinds && a->refresh_count == b->refresh_count && a->resets == b->resets &&
           a->loads_table == b->loads_table && plays_registers(part, a) == plays_registers(part, b);
}

static bool is_same_call(const outside_call *a, const outside_call *b) {
    return a->function == b->function && a->taken.items == b->taken.items &&
           a->setter == b->setter && a->owner == b->owner && a->takes_table == b->takes_table &&
           a->offered == b->offered && a->counters_are_unknown == b->counters_are_unknown;
}

static void add_alternatives(const followed_driver *driver, const probe *used, bus_write played,
                             alternative_list *found) {
    int code = played.command->byte;
    if (!writes_are_same(final_write(driver->part, used, code), played))
        return;
    EACH(const probe, other, driver->probes) {
        if (other->call.function != used->call.function || other->call.owner != used->call.owner ||
            other->is_second_call || !code_spend(driver->code, other->sent.steps.count, NULL))
            continue;
        bus_write sent = final_write(driver->part, other, code);
        bool is_new = sent.count && !writes_are_same(sent, played);
        EACH(const alternative, earlier, *found)
            is_new = is_new && !(earlier->code == code && writes_are_same(earlier->sent, sent));
        if (is_new && sends_same_waveform(driver->part, used, other))
            PUSH(*found, (alternative){.code = code, .sent = sent, .by = other, .usual = used});
    }
}

alternative_list wave_alternatives(const followed_driver *driver, const sent_wave *wave) {
    alternative_list found = {0};
    EACH(const reg, item, wave->registers) {
        bus_write played = calls_last_write(wave->in, driver->part, item->code, wave->step);
        if (!played.command || chip_is_table(driver->part, item->code))
            continue;
        /* A constructor's bytes are among those of every call. */
        const outside_call *call = &wave->in->calls.items[GREATER(played.command->call, 0)];
        EACH(const probe, used, driver->probes)
            if (is_same_call(&used->call, call))
                add_alternatives(driver, used, played, &found);
    }
    return found;
}
