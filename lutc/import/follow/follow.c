/* From source to sequences, with the chip inferred where none is named. */
#include "import/follow/follow.h"

#include "base/escape.h"
#include "base/path.h"

#include "import/colour.h"
#include "import/evidence.h"
#include "import/follow/findings.h"

enum { SHORTEST_TABLE = 29, MOST_CLUES = 64 };

/* The longest write to each command. */
static regset writes_of(const traffic *sent) {
    regset found = {0};
    for (int i = 0; i < sent->steps.count; i++) {
        if (sent->steps.items[i].kind != BUS_STEP_COMMAND || sent->steps.items[i].byte < 0)
            continue;
        bus_write whole = write_at(&sent->steps, i);
        const reg *earlier = regset_find(&found, whole.command->byte);
        bool is_known = whole.count < SHORTEST_TABLE || !write_first_unknown(whole, whole.count);
        if (!whole.is_cut && is_known && (!earlier || whole.count > earlier->length))
            regset_put(&found, whole.command->byte, write_data(whole).items, whole.count);
    }
    return found;
}

int follow_family_of(const probe_list *probes) {
    int found = -1;
    EACH(const probe, one, *probes) {
        regset sent = writes_of(&one->sent);
        int own = evidence_family(&sent);
        if (own >= 0 && found >= 0 && own != found)
            return -1;
        found = own >= 0 ? own : found;
    }
    return found;
}

static bool refuse_other_family(const following *done) {
    const chip *part = done->driver.part;
    int sent = follow_family_of(&done->driver.probes);
    if (sent < 0 || sent == (int)part->family)
        return false;
    const char *named_panel = done->run->request->panel;
    diag_error(done->run->log, "device", (position){done->run->file, 0},
               "this is a driver for %s chip, but %s", sent == FAMILY_SSD ? "an SSD" : "a UC",
               named_panel ? format("%s has the %s", named_panel, upper_case(part->id))
                           : format("%s is not one", part->id));
    diag_hint(done->run->log, "a module's versions often differ in their chip; leave the option "
                              "out to see which chips it suits");
    return true;
}

static bool refuse_colour(const following *done, const probe_list *probes) {
    colour_clues clues = {0};
    EACH(const probe, one, *probes) {
        for (int i = 0; i < one->sent.steps.count; i++) {
            const bus_step *step = &one->sent.steps.items[i];
            if (step->kind != BUS_STEP_COMMAND)
                continue;
            bus_write whole = write_at(&one->sent.steps, i);
            byte_list data = write_data(whole);
            colour_note_write(&clues, step->byte, &data,
                              whole.is_cut ? GREATER(step->length, SHORTEST_TABLE) : step->length,
                              code_position_of(done->all->code, step->at));
            mem_free(data.items);
        }
    }
    done->run->is_colour = colour_refuse(&clues, done->run->log);
    return done->run->is_colour;
}

/* NULL, quietly, if the code shows no family's commands. */
static const chip *infer_chip(following *done, const type_outline *only) {
    source_code *code = done->all->code;
    probe_list probes = probes_run(runner_new(done->all, NULL), NULL, only);
    if (refuse_colour(done, &probes))
        return NULL;
    chip_clues clues = {0};
    EACH(const probe, one, probes)
        if (clues.waves.count < MOST_CLUES)
            PUSH(clues.waves, writes_of(&one->sent));
    if (code->gave_up || !evidence_weigh(&clues).reasons.count)
        return NULL;
    clues.texts = code_own_texts(code);
    chip_verdict verdict = evidence_weigh(&clues);
    return evidence_settle(done->run, &verdict) ? verdict.chips.items[0] : NULL;
}

static bool is_usable(const importer *run, target *on) {
    waveform *trial = importer_new_waveform(run, NULL, (position){run->file, 0});
    trial->mode = MODE_BW;
    if (run->request->chip || run->request->panel) {
        trial->chip.text = run->request->chip;
        trial->panel.text = run->request->panel;
    }
    return target_of(trial, on, run->log);
}

following *follow_driver(importer *run, source_code *code) {
    following *done = NEW(following);
    done->run = run;
    done->all = code->outline;
    if (!done->all || !code->tokens.count || code->gave_up)
        return NULL;
    const type_outline *only;
    if (!follow_find_class(run, done->all, &only))
        return NULL;
    const chip *part = importer_chip(run, NULL);
    if (!part)
        part = infer_chip(done, only);
    target on = {0};
    if (!part || !is_usable(run, &on))
        return NULL;
    done->driver =
        (followed_driver){.run = runner_new(done->all, part), .code = code, .part = part};
    done->driver.probes = probes_run(done->driver.run, part, only);
    done->is_one_of_several = only != NULL;
    if (!follow_choose_class(done, on.panel ? on.panel->height : 0) ||
        refuse_colour(done, &done->driver.probes) || refuse_other_family(done))
        return NULL;
    driver_find_waves(&done->driver);
    return code->gave_up ? NULL : done;
}

bool follow_found_commands(const following *done) {
    return done && done->driver.probes.count;
}

bool follow_found_tables(const following *done) {
    EACH(const sent_wave, wave, done->driver.waves) {
        bus_write table = write_at(&wave->in->sent.steps, wave->table_step);
        const bus_step *unknown = write_first_unknown(table, table.count + 1);
        if (!unknown || !unknown->is_argument)
            return true;
    }
    return false;
}

void follow_write_trace(const following *done, text *out) {
    const followed_driver *driver = &done->driver;
    text_printf(out, "# Traced by lutc: what %s sends to %s, going by its source.\n",
                escape_line(path_base(done->run->file->name)), driver->part->id);
    const call_sequence *last = NULL;
    EACH(const sent_wave, wave, driver->waves) {
        if (wave->in != last)
            calls_write_trace(driver, wave->in, out);
        last = wave->in;
    }
    if (driver->plain && (!last || otp_refresh_in(driver->plain)))
        calls_write_trace(driver, driver->plain, out);
}

void follow_write_panel(const following *done, text *out) {
    driver_describe(done->run, &done->driver, done->all, out);
}
