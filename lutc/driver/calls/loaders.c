/* Goes through the functions that load a table, and finds calls with which each is played. */
#include "driver/calls/ranking.h"

#include <string.h>

enum { MOST_SEQUENCES = 256, MOST_WORK_ON_A_FUNCTION = 4000000 };

static void play_loader(followed_driver *driver, const probe *setup, const probe *loader) {
    /* Some drivers end a refresh by loading the table for the next, which is then still to play. */
    if (loader->refreshes &&
        waves_add_played(driver, calls_that_refresh(driver, setup, loader, NULL)) &&
        !loader->ends_with_table)
        return;
    probe_refs refreshers = ranking_best(driver, JOB_REFRESH, loader);
    EACH(const probe *, refresher, refreshers)
        if (waves_add_played(driver, calls_that_refresh(driver, setup, loader, *refresher)))
            return;
    waves_add_unplayed(driver, calls_that_load(driver, setup, loader));
}

static bool holds_table(const followed_driver *driver, bus_write whole) {
    byte_list bytes = write_data(whole);
    bool is_held = false;
    code_spend(driver->code, driver->waves.count + bytes.count, NULL);
    EACH(const sent_wave, known, driver->waves) {
        const reg *table = regset_find(&known->registers, whole.command->byte);
        is_held |= known->is_played && table && bytes.count &&
                   !memcmp(table->bytes, bytes.items, (size_t)LESSER(bytes.count, table->length));
    }
    mem_free(bytes.items);
    return is_held;
}

/* A helper's tables count only if they are known, and no waveform so far has them. */
static bool offers_new_table(const followed_driver *driver, const probe *loader) {
    for (int i = 0; i < loader->sent.steps.count; i++) {
        if (loader->sent.steps.items[i].kind != BUS_STEP_COMMAND)
            continue;
        bus_write whole = write_at(&loader->sent.steps, i);
        if (write_is_table(driver->part, whole) &&
            !write_first_unknown(whole, chip_register(driver->part, whole.command->byte)->length) &&
            !holds_table(driver, whole))
            return true;
    }
    return false;
}

/* A set-up whose argument chooses, say, the rate is played with each choice. */
static void play_with_setups(followed_driver *driver, const probe *loader) {
    probe_refs setups = ranking_best(driver, JOB_SET_UP, loader);
    /* An init() that resets the chip undoes any set-up before it. */
    if (!setups.count || ((loader->hints & HINT_SETUP) && loader->resets)) {
        play_loader(driver, NULL, loader);
        return;
    }
    const probe *best = setups.items[0];
    EACH(const probe *, setup, setups)
        if ((*setup)->call.function == best->call.function &&
            ranking_score(JOB_SET_UP, loader, *setup) == ranking_score(JOB_SET_UP, loader, best))
            play_loader(driver, *setup, loader);
}

/* The order in which loaders are played. Of two that load one table, the first gives the waveform
   its calls, so the one that draws the caller's image should come first. */
typedef enum {
    LOADER_DRAWS,    /* display(image), with its own table */
    LOADER_PREPARES, /* init(mode) */
    LOADER_ASIDE,    /* clear() */
    LOADER_HELPER,   /* one that the driver calls itself */
    LOADER_OFFERED,  /* set_lut(table), given a table of the file */
    LOADER_CLASSES
} loader_class;

static loader_class class_of(const probe *loader) {
    if (loader->call.takes_table)
        return LOADER_OFFERED;
    if (loader->call.function->is_called && !((loader->hints & HINT_SETUP) && loader->resets))
        return LOADER_HELPER;
    bool only_refreshes = loader->refreshes && !loader->writes_image;
    if ((loader->hints & HINT_ASIDE) || only_refreshes ||
        (loader->writes_image && !loader->writes_callers_image))
        return LOADER_ASIDE;
    return loader->refreshes ? LOADER_DRAWS : LOADER_PREPARES;
}

/* The usual set-up and refresh, which is all that a driver without tables has. */
static void play_plain(followed_driver *driver) {
    routine nameless = {0};
    probe anything = {.call.function = &nameless};
    probe_refs setups = ranking_best(driver, JOB_SET_UP, &anything);
    const probe *setup = setups.count ? setups.items[0] : NULL;
    if (setup)
        anything.call.owner = setup->call.owner;
    probe_refs refreshers = ranking_best(driver, JOB_REFRESH, &anything);
    if (refreshers.count)
        driver->plain = calls_that_refresh(driver, setup, refreshers.items[0], NULL);
    else if (setup)
        driver->plain = calls_that_refresh(driver, NULL, setup, NULL);
}

call_sequences driver_refresh_sequences(const followed_driver *driver) {
    call_sequences found = {0};
    for (loader_class now = LOADER_DRAWS; now < LOADER_CLASSES; now++) {
        EACH(const probe, refresher, driver->probes) {
            if (!refresher->refreshes || (refresher->hints & HINT_SETUP) ||
                refresher->only_lacks_values || class_of(refresher) != now ||
                found.count == MOST_SEQUENCES)
                continue;
            probe_refs setups = ranking_best(driver, JOB_SET_UP, refresher);
            PUSH(found, calls_that_refresh(driver, setups.count ? setups.items[0] : NULL, refresher,
                                           NULL));
        }
    }
    return found;
}

/* Of the tables, rates and rails that it sends, and of its kind. */
static uint32_t signature_of(const followed_driver *driver, const probe *loader) {
    text writes = {0};
    bool is_kept = false;
    EACH(const bus_step, step, loader->sent.steps) {
        if (step->kind == BUS_STEP_COMMAND)
            is_kept = step->byte >= 0 && (chip_is_table(driver->part, step->byte) ||
                                          register_sets_drive(driver->part, step->byte));
        if (is_kept && step->kind <= BUS_STEP_DATA)
            text_char(&writes, step->byte);
    }
    text_append(&writes, &loader->kinds, sizeof loader->kinds);
    uint32_t hash = hash_bytes(writes.bytes, writes.length);
    mem_free(writes.bytes);
    return hash;
}

typedef LIST(uint32_t) signature_list;

static bool is_settled(const followed_driver *driver) {
    EACH(const sent_wave, wave, driver->waves)
        if (!wave->is_played || wave->old_image == OLD_NOT_SUPPLIED)
            return false;
    return true;
}

/* Most drawing functions load the same tables. Others are tried only while something is amiss. */
static bool is_worth_playing(const followed_driver *driver, const probe *loader,
                             signature_list *tried) {
    uint32_t signature = signature_of(driver, loader);
    int times = 0;
    EACH(const uint32_t, earlier, *tried)
        if (*earlier == signature)
            times++;
    PUSH(*tried, signature);
    return times == 0 || (times < MOST_RANKED && !is_settled(driver));
}

static void note_unfinished(followed_driver *driver, routine *function) {
    if (!driver->left_unfinished.count || LAST(driver->left_unfinished) != function)
        PUSH(driver->left_unfinished, function);
}

static void play_class(followed_driver *driver, loader_class now, signature_list *tried) {
    const routine *function = NULL;
    long work_before = 0;
    EACH(const probe, loader, driver->probes) {
        if (!loader->loads_table || loader->only_lacks_values || class_of(loader) != now ||
            driver->code->gave_up)
            continue;
        if (loader->call.function != function)
            work_before = driver->code->work;
        function = loader->call.function;
        if (loader->has_more_variants)
            note_unfinished(driver, loader->call.function);
        if ((now >= LOADER_HELPER && !offers_new_table(driver, loader)) ||
            !is_worth_playing(driver, loader, tried))
            continue;
        if (driver->code->work - work_before > MOST_WORK_ON_A_FUNCTION)
            note_unfinished(driver, loader->call.function);
        else
            play_with_setups(driver, loader);
    }
}

void driver_find_waves(followed_driver *driver) {
    signature_list tried = {0};
    for (loader_class now = LOADER_DRAWS; now < LOADER_CLASSES; now++)
        play_class(driver, now, &tried);
    if (driver->code->gave_up)
        return;
    waves_add_overwritten(driver);
    play_plain(driver);
}
