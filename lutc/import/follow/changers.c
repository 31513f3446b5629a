/* Looks for a function that alters a table as the driver runs. What it does to those bytes would
   mean something else in another table, so such a table cannot be patched. */
#include "import/follow/findings.h"

enum { MOST_TRIED = 60 };

/* The same array, but not as it is written. Another table altogether is no change to this one. */
static bool is_altered(bus_write usual, bus_write other, bool counts_known_bytes) {
    int same_bytes = 0;
    int altered = 0;
    bool is_callers = true;
    for (int i = 1; i <= LESSER(usual.count, other.count); i++) {
        const bus_step *step = &other.command[i];
        bool is_same =
            step->byte == usual.command[i].byte && step->origin == usual.command[i].origin;
        same_bytes += is_same && step->origin && step->origin->list;
        altered += !is_same && (step->byte < 0 || counts_known_bytes);
        is_callers &= step->byte >= 0 || step->is_argument;
    }
    return altered && (same_bytes || !is_callers);
}

static bool alters_tables(const followed_driver *driver, const sent_wave *wave,
                          const bus_steps *steps, bool is_same_calls) {
    EACH(const register_spec, spec, driver->part->registers) {
        if (!spec->is_table)
            continue;
        bus_write usual = calls_last_write(wave->in, driver->part, spec->code, wave->step);
        bus_write other = steps_last_write(steps, driver->part, spec->code, steps->count - 1);
        if (!usual.command || !other.command)
            continue;
        bool shares_bytes =
            other.count && usual.count && other.command[1].origin == usual.command[1].origin;
        if ((is_same_calls || shares_bytes) && is_altered(usual, other, is_same_calls))
            return true;
    }
    return false;
}

/* The waveform's calls, with `changer` before the one that sends its table. */
static bool alters_before_sending(const followed_driver *driver, const sent_wave *wave,
                                  outside_call changer) {
    int sender = GREATER(wave->in->sent.steps.items[wave->table_step].call, 0);
    outside_calls calls = {0};
    for (int i = 0; i < sender; i++)
        PUSH(calls, wave->in->calls.items[i]);
    if (wave->in->calls.items[sender].function->is_constructor)
        return false;
    outside_call sending = wave->in->calls.items[sender];
    if (sending.setter) {
        PUSH(calls, sending);
        LAST(calls).function = sending.setter;
        LAST(calls).setter = sending.setter = NULL;
    }
    PUSH(calls, changer);
    PUSH(calls, sending);
    traffic sent = runner_follow(driver->run, &calls, PIXELS_UNKNOWN);
    bus_steps own = sent.steps;
    while (own.count && own.items[0].call < calls.count - 1) {
        own.items++;
        own.count--;
    }
    bool alters = alters_tables(driver, wave, &own, true);
    mem_free(sent.steps.items);
    return alters;
}

static bool sends_commands(const followed_driver *driver, const routine *function) {
    EACH(const probe, one, driver->probes)
        if (one->call.function == function && one->commands)
            return true;
    return false;
}

const routine *wave_changer(const followed_driver *driver, const sent_wave *wave) {
    EACH(const probe, one, driver->probes)
        if (alters_tables(driver, wave, &one->sent.steps, false))
            return one->call.setter ? one->call.setter : one->call.function;
    outside_calls setters = entries_that_set(driver->run, wave->in->loader->call.owner);
    for (int i = 0; i < LESSER(setters.count, MOST_TRIED); i++) {
        outside_call changer = setters.items[i];
        if (changer.owner == wave->in->loader->call.owner &&
            !sends_commands(driver, changer.function) &&
            alters_before_sending(driver, wave, changer))
            return changer.function;
    }
    return NULL;
}
