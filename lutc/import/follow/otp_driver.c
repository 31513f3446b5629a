/* Recognises a driver that plays only OTP, and finds where a table would go. */
#include "import/follow/findings.h"

#include "device/commands.h"

enum { REFRESHES_LOOKED_AT = 3 };

const refresh *otp_refresh_in(const call_sequence *in) {
    for (int i = 0; in && i < in->model->refreshes.count; i++)
        if (in->model->refreshes.items[i].from_otp)
            return &in->model->refreshes.items[i];
    return NULL;
}

bool follow_found_only_otp(const following *done) {
    EACH(const probe, one, done->driver.probes) {
        if (one->loads_table)
            return false;
        EACH(const bus_step, step, one->sent.steps)
            if (step->kind == BUS_STEP_UNREAD ||
                (step->kind == BUS_STEP_COMMAND && step->byte < 0 && !step->is_argument))
                return false;
    }
    return otp_refresh_in(done->driver.plain) != NULL;
}

/* A refresh of some call sequence. */
typedef struct {
    const call_sequence *in;
    const refresh *played;
    int step;
    const bus_step *start; /* the command before which a table must be loaded */
    otp_refresh facts;
} sighting;

typedef LIST(sighting) sighting_list;

static bool is_in_partial_window(const followed_driver *driver, const call_sequence *in, int step) {
    const bus_step *entered = calls_last_write(in, driver->part, UC_PTIN, step).command;
    const bus_step *left = calls_last_write(in, driver->part, UC_PTOUT, step).command;
    return entered && (!left || left < entered);
}

/* A window alone does not make a refresh partial: the OTP waveform of a red panel still flashes. */
static refresh_kind kind_of(const followed_driver *driver, const sighting *seen, hint_set kinds) {
    const reg *update = regset_find(&seen->facts.sent, SSD_UPDATE_CONTROL_2);
    if (seen->facts.mode != MODE_BW)
        return REFRESH_FULL;
    if (driver->part->family == FAMILY_SSD && update && driver->part->ram != RAM_SINGLE)
        return update->bytes[0] & SSD_STEP_MODE_2 ? REFRESH_PARTIAL : REFRESH_FULL;
    if (driver->part->family == FAMILY_UC && !(kinds & HINT_FULL) &&
        is_in_partial_window(driver, seen->in, seen->step))
        return REFRESH_PARTIAL;
    return kinds & HINT_PARTIAL ? REFRESH_PARTIAL : REFRESH_FULL;
}

static color_mode mode_of(const followed_driver *driver, const import_request *request,
                          const sighting *seen, hint_set kinds) {

    const reg *options = regset_find(&seen->facts.sent, UC_PSR);
    const reg *update = regset_find(&seen->facts.sent, SSD_UPDATE_CONTROL_2);
    if (kinds & HINT_GRAY)
        return MODE_GRAY4;
    if (request->has_mode && request->mode != MODE_GRAY4)
        return request->mode;
    if (!chip_has_mode(driver->part, MODE_BWR))
        return MODE_BW;
    if (driver->part->family == FAMILY_UC)
        return options && !(options->bytes[0] & UC_PSR_KW) ? MODE_BWR : MODE_BW;
    bool is_mode_2 = update && (update->bytes[0] & SSD_STEP_MODE_2);
    return driver_names_red(driver) && !is_mode_2 ? MODE_BWR : MODE_BW;
}

static void note_settings(const followed_driver *driver, sighting *seen) {
    otp_refresh *facts = &seen->facts;
    for (int code = 0; code < REGISTER_COUNT; code++) {
        bus_write whole = calls_last_write(seen->in, driver->part, code, seen->step);
        if (!whole.count || write_first_unknown(whole, whole.count) ||
            command_writes_image(driver->part, whole.command->byte))
            continue;
        regset_put(&facts->sent, code, write_data(whole).items, whole.count);
        bool is_update = driver->part->family == FAMILY_SSD && code == SSD_UPDATE_CONTROL_2;
        if (is_update || facts->command_at < 0) {
            facts->command_at = whole.command->at;
            facts->data_at = whole.command[1].at;
        }
        if (is_update) {
            seen->start = whole.command;
            facts->update = whole.command[1].origin;
        }
    }
}

static sighting sighting_of(const followed_driver *driver, const import_request *request,
                            const call_sequence *in, const refresh *played) {
    sighting seen = {.in = in, .played = played, .step = played->line};
    while (seen.step > 0 && in->sent.steps.items[seen.step].kind != BUS_STEP_COMMAND)
        seen.step--;
    seen.start = &in->sent.steps.items[seen.step];
    seen.facts = (otp_refresh){.calls = calls_names(in), .command_at = -1, .data_at = -1};
    note_settings(driver, &seen);
    hint_set kinds = seen.start->kinds ? seen.start->kinds : in->kinds;
    seen.facts.mode = mode_of(driver, request, &seen, kinds | (in->kinds & HINT_GRAY));
    seen.facts.kind = kind_of(driver, &seen, kinds);
    return seen;
}

static bool are_alike(const otp_refresh *a, const otp_refresh *b) {
    return a->kind == b->kind && a->mode == b->mode;
}

static bool goes_through(const bus_step *start, int statement) {
    for (int i = 0; i < CALLERS_KEPT; i++)
        if (start->callers[i] == statement)
            return true;
    return start->at == statement;
}

static bool is_shared(const sighting_list *all, const sighting *seen, int statement) {
    EACH(const sighting, other, *all)
        if (!are_alike(&other->facts, &seen->facts) && goes_through(other->start, statement))
            return true;
    return false;
}

/* The innermost statement that no other kind of refresh goes through; -1 if there is none. */
static int own_statement(const sighting_list *all, const sighting *seen) {
    EACH(const sighting, other, *all)
        if (!are_alike(&other->facts, &seen->facts) && seen->facts.update &&
            other->facts.update == seen->facts.update)
            return -1;
    if (!is_shared(all, seen, seen->start->at))
        return seen->start->at;
    for (int i = 0; i < CALLERS_KEPT && seen->start->callers[i]; i++)
        if (!is_shared(all, seen, seen->start->callers[i]))
            return seen->start->callers[i];
    return -1;
}

static otp_refresh described(const followed_driver *driver, const sighting_list *all,
                             const sighting *seen) {
    otp_refresh facts = seen->facts;
    facts.refresh_at = own_statement(all, seen);
    const refresh *played = seen->played;
    sent_wave as_wave = {.in = seen->in, .step = seen->step, .registers = facts.sent};
    facts.supplies_old_image =
        played->old_image == OLD_COPIED ||
        (played->old_image == OLD_WRITTEN && wave_writes_true_old(driver, &as_wave));
    if (facts.mode == MODE_GRAY4)
        facts.has_gray_codes = wave_pixel_rows(driver, &as_wave, facts.gray_codes);
    return facts;
}

const otp_driver *follow_otp_driver(const following *done) {
    const followed_driver *driver = &done->driver;
    call_sequences sequences = driver_refresh_sequences(driver);
    PUSH(sequences, driver->plain);
    sighting_list all = {0};
    /* The last refresh of each sequence shows the driver once it has settled, so those come first.
     */
    for (int back = 1; back <= REFRESHES_LOOKED_AT; back++) {
        EACH(const call_sequence *, in, sequences) {
            int index = (*in)->model->refreshes.count - back;
            if (index >= 0 && (*in)->model->refreshes.items[index].from_otp)
                PUSH(all, sighting_of(driver, done->run->request, *in,
                                      &(*in)->model->refreshes.items[index]));
        }
    }
    otp_driver *found = NEW(otp_driver);
    *found = (otp_driver){.code = driver->code, .part = driver->part};
    EACH(const sighting, seen, all) {
        otp_refresh *known = NULL;
        EACH(otp_refresh, earlier, found->refreshes)
            if (are_alike(earlier, &seen->facts))
                known = earlier;
        if (!known)
            PUSH(found->refreshes, described(driver, &all, seen));
    }
    return found->refreshes.count ? found : NULL;
}
