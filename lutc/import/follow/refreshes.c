/* Lists each kind of refresh that a driver's source plays, and finds what is wrong around them. */
#include "import/follow/findings.h"

#include "device/commands.h"

enum { MOST_OTP_KINDS = 12 };

static refresh_summary summary_of(const followed_driver *driver, const call_sequence *in,
                                  const refresh *played) {
    refresh_summary made = {.played_by = calls_names(in),
                            .part = driver->part,
                            .at = step_position(driver, &in->sent.steps.items[played->line]),
                            .played = *played};
    made.played.settings = (regset){0};
    EACH(const reg, item, played->settings) {
        bus_write sent = calls_last_write(in, driver->part, item->code, played->line);
        if (sent.command && write_first_unknown(sent, sent.count + 1))
            PUSH(made.unknown, item->code);
        else
            regset_put(&made.played.settings, item->code, item->bytes, item->length);
    }
    return made;
}

void refreshes_add_table(const following *done, const sent_wave *sent, const char *name) {
    const refresh *settled = NULL;
    EACH(const refresh, played, sent->in->model->refreshes)
        if (!played->from_otp &&
            waves_have_equal_tables(done->driver.part, &played->registers, &sent->registers))
            settled = played;
    if (!settled || !done->run->request->lists_refreshes)
        return;
    refresh_summary made = summary_of(&done->driver, sent->in, settled);
    made.name = name;
    summaries_add(&done->run->uses->refreshes, made);
}

/* The model takes an unknown byte for zero, which on a UC chip selects OTP. */
static bool is_surely_otp(const refresh_summary *made) {
    int deciding = made->part->family == FAMILY_SSD ? SSD_UPDATE_CONTROL_2 : UC_PSR;
    EACH(const uint8_t, code, made->unknown)
        if (*code == deciding)
            return false;
    return true;
}

static void add_otp(const following *done, const call_sequence *in) {
    refresh_summaries *all = &done->run->uses->refreshes;
    const refresh *played = in->model->refreshes.count ? &LAST(in->model->refreshes) : NULL;
    if (!played || !played->from_otp)
        played = otp_refresh_in(in);
    if (!played || all->count >= done->run->waves.count + MOST_OTP_KINDS)
        return;
    refresh_summary made = summary_of(&done->driver, in, played);
    made.name = in->kinds & HINT_GRAY ? "gray4" : summary_otp_name(played);
    if (done->run->waves.count)
        made.name = format("%s_otp", made.name);
    if (is_surely_otp(&made))
        summaries_add(all, made);
}

static bool turns_rails_off(const chip *part, const probe *one) {
    for (int i = 0; i < one->sent.steps.count; i++) {
        if (one->sent.steps.items[i].kind != BUS_STEP_COMMAND)
            continue;
        bus_write whole = write_at(&one->sent.steps, i);
        int code = whole.command->byte;
        int first = whole.count ? whole.command[1].byte : 0;
        if (part->family == FAMILY_UC && (code == UC_POF || code == UC_DSLP))
            return true;
        if (part->family == FAMILY_SSD &&
            (code == SSD_DEEP_SLEEP ||
             (code == SSD_UPDATE_CONTROL_2 && (first & SSD_STEP_ANALOG_OFF))))
            return true;
    }
    return false;
}

/* Best one that does not refresh. NULL if there is none. */
static const probe *way_to_turn_off(const followed_driver *driver) {
    const probe *found = NULL;
    EACH(const probe, one, driver->probes)
        if (turns_rails_off(driver->part, one) &&
            (!found || (!(found->hints & HINT_STOP) && (one->hints & HINT_STOP))))
            found = one;
    return found;
}

static void report_rails(const following *done) {
    const followed_driver *driver = &done->driver;
    const refresh_summary *first = NULL;
    text names = {0};
    EACH(const refresh_summary, one, done->run->uses->refreshes) {
        if (one->played.afterwards != AFTER_RAILS_ON)
            continue;
        first = first ? first : one;
        text_item(&names, ", ", one->name);
    }
    if (!first)
        return;
    diagnostics *log = done->run->log;
    const probe *way = way_to_turn_off(driver);
    if (way) {
        diag_note(log, "rails-left-on", first->at,
                  "the rails stay on after %s, until %.100s() is called", names.bytes,
                  way->call.function->name->text);
    } else {
        diag_warn(
            log, "rails-left-on", first->at, "the rails stay on after %s, and %s", names.bytes,
            follow_gaps(driver->code, done).count ? "no code that lutc could follow turns them off"
                                                  : "nothing here turns them off");
        importer_hint_rails(driver->part, log);
    }
}

static bool plays_forced(const refresh_summaries *all) {
    EACH(const refresh_summary, one, *all)
        if (one->played.temperature_forced)
            return true;
    return false;
}

/* The order of the calls is lutc's choice, so a temperature that some order keeps is no fault. */
static void report_faults(const following *done, const call_sequences *sequences) {
    string_list said = {0};
    EACH(const call_sequence *, in, *sequences) {
        EACH(const fault, item, (*in)->model->faults) {
            bool counts =
                item->kind == FAULT_OLD_IMAGE_LOST ||
                (item->kind == FAULT_TEMPERATURE && !plays_forced(&done->run->uses->refreshes));
            if (!counts || list_has(&said, item->message))
                continue;
            PUSH(said, item->message);
            diag_warn(done->run->log, "protocol",
                      step_position(&done->driver, &(*in)->sent.steps.items[item->line]), "%s",
                      item->message);
            importer_hint_fault(item, done->run->log);
        }
    }
}

void follow_list_refreshes(const following *done) {
    const followed_driver *driver = &done->driver;
    source_code *code = driver->code;
    if (!done->run->request->lists_refreshes || code->gave_up)
        return;
    /* Running out of work here takes nothing from the waveforms that have been read. */
    diagnostics *log = code->asked.log;
    long work = code->work;
    code->asked.log = NEW(diagnostics);
    call_sequences sequences = driver_refresh_sequences(driver);
    if (driver->plain)
        PUSH(sequences, driver->plain);
    code->asked.log = log;
    if (code->gave_up) {
        diag_warn(done->run->log, "limit", (position){done->run->file, 0},
                  "the search for refreshes from OTP is over the limit of work");
        diag_hint(done->run->log, SHOW_A_LOG);
        sequences.count = 0;
    }
    code->gave_up = false;
    code->work = work;
    EACH(const call_sequence *, in, sequences)
        add_otp(done, *in);
    report_faults(done, &sequences);
    report_rails(done);
}
