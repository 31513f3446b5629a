/* Imports what the sequences played, each with its mode and with the facts of its use. */
#include "import/follow/findings.h"

#include "device/commands.h"
#include "import/plausible.h"

#include <string.h>

static const char *old_image_words(old_supply how) {
    switch (how) {
    case OLD_WRITTEN:
        return "written";
    case OLD_COPIED:
        return "copied";
    case OLD_PING_PONG:
        return "ping-pong";
    default:
        return "none";
    }
}

static driver_facts *facts_of(const followed_driver *driver, const sent_wave *sent_as) {
    driver_facts *facts = NEW(driver_facts);
    text trace = {0};
    calls_write_trace(driver, sent_as->in, &trace);
    facts->trace = text_string(&trace);
    facts->calls = calls_names(sent_as->in);
    facts->is_played = sent_as->is_played;
    facts->is_exchanged_at_times = sent_as->is_exchanged_at_times;
    wave_planes(driver, sent_as, facts->writes_plane);
    facts->draws_red_alone = wave_draws_red_alone(driver, sent_as);
    bool is_false = sent_as->old_image == OLD_WRITTEN && !wave_writes_true_old(driver, sent_as);
    facts->old_image = old_image_words(is_false ? OLD_NOT_SUPPLIED : sent_as->old_image);
    const bus_step *trigger = &sent_as->in->sent.steps.items[sent_as->step];
    const reg *update = driver->part->family == FAMILY_SSD
                            ? regset_find(&sent_as->registers, SSD_UPDATE_CONTROL_2)
                            : NULL;
    while (trigger->kind == BUS_STEP_DATA)
        trigger--;
    if (update)
        facts->update = format("0x22 = %02X", update->bytes[0]);
    else if (sent_as->is_played)
        facts->update = format("0x%02X", trigger->byte);
    return facts;
}

static const wave_origins *origins_of(const following *done, const sent_wave *sent_as) {
    wave_origins *origins = NEW(wave_origins);
    origins->code = done->driver.code;
    origins->functions = done->all;
    if (done->run->request->keeps_origins)
        origins->changer = wave_changer(&done->driver, sent_as);
    origins->kind = refresh_kind_of(wave_kinds(&done->driver, sent_as));
    EACH(const reg, item, sent_as->registers) {
        bus_write sent =
            calls_last_write(sent_as->in, done->driver.part, item->code, sent_as->step);
        register_origin found = {.code = item->code};
        for (int i = 1; i <= sent.count; i++) {
            const bus_step *step = &sent.command[i];
            PUSH(found.bytes, (byte_origin){.value = (uint8_t)GREATER(step->byte, 0),
                                            .literal = step->byte < 0 ? NULL : step->origin,
                                            .via = step->via,
                                            .is_unknown = step->byte < 0});
        }
        PUSH(origins->registers, found);
    }
    return origins;
}

/* How a waveform's rows are to be read. */
typedef struct {
    color_mode mode; /* MODE_COUNT to leave it to the registers and the panel */
    uint8_t gray_codes[PIXEL_ROWS];
    bool order_is_estimate;
} reading;

/* The code shows which row each pixel value gets, and the table which end of those is black. */
static reading reading_of(const following *done, const sent_wave *sent_as) {
    const followed_driver *driver = &done->driver;
    const import_request *request = done->run->request;
    reading found = {.mode = MODE_COUNT};
    table_look look = plausible_look(driver->part, &sent_as->registers);
    bool is_written[2];
    wave_planes(driver, sent_as, is_written);
    uint8_t rows[PIXEL_ROWS];
    bool may_be_gray = request->has_mode ? request->mode == MODE_GRAY4 : !look.selects_red;
    bool has_map = may_be_gray && is_written[PLANE_OLD] && is_written[PLANE_NEW] &&
                   wave_pixel_rows(driver, sent_as, rows);
    bool is_named_gray = (wave_kinds(driver, sent_as) & HINT_GRAY) &&
                         !(sent_as->is_played && is_written[PLANE_NEW] && !is_written[PLANE_OLD]);
    if (has_map || (may_be_gray && (is_named_gray || request->has_mode))) {
        found.mode = MODE_GRAY4;
        found.order_is_estimate = !has_map;
        bool starts_white = has_map && look.ends[rows[0]] > look.ends[rows[PIXEL_ROWS - 1]];
        for (int gray = 0; gray < PIXEL_ROWS; gray++)
            found.gray_codes[gray] =
                has_map ? rows[starts_white ? PIXEL_ROWS - 1 - gray : gray] : (uint8_t)gray;
    } else if (look.uses_vsh2 && driver->part->family == FAMILY_SSD && is_written[PLANE_OLD] &&
               !request->panel) {
        EACH(const outside_call, call, sent_as->in->calls)
            for (int at = call->function->at; at < call->function->body_end; at++)
                if (code_is_name(driver->code, at) &&
                    (hints_of_name(driver->code, driver->code->tokens.items[at].symbol) & HINT_RED))
                    found.mode = MODE_BWR;
    }
    return found;
}

static position position_of(const followed_driver *driver, const sent_wave *sent_as) {
    const syntax *list = wave_list_of(sent_as);
    return list ? code_position_of_value(driver->code, list->first)
                : step_position(driver, &sent_as->in->sent.steps.items[sent_as->table_step]);
}

static void report_use(const following *done, const sent_wave *sent_as, const waveform *wave) {
    diagnostics *log = done->run->log;
    const followed_driver *driver = &done->driver;
    position sent_at = step_position(driver, &sent_as->in->sent.steps.items[sent_as->table_step]);
    if (!sent_as->is_played && sent_as->in->model->lost_table.count) {
        EACH(const fault, item, sent_as->in->model->faults)
            if (item->kind == FAULT_OVERWRITTEN)
                diag_warn(log, "protocol", sent_at, "%s", item->message);
    } else if (!sent_as->is_played) {
        diag_warn(log, "protocol", sent_at,
                  "this table is sent, but lutc found no refresh that plays it");
    } else if (wave->mode == MODE_BW &&
               plausible_look(driver->part, &sent_as->registers).needs_old_image &&
               same(wave->driver->old_image, "none") && wave->driver->writes_plane[PLANE_NEW]) {
        diag_warn(log, "protocol", sent_at,
                  "this table needs the old image, and these calls do not supply it: %s",
                  wave->driver->calls);
    }
    if (sent_as->is_exchanged_at_times)
        diag_warn(log, "protocol", sent_at,
                  "%s exchanges its planes after each refresh, so every second one plays 0x22 and "
                  "0x23 the wrong way round",
                  driver->part->id);
}

/* A load from OTP leaves values in the registers that the source does not show. */
static bool otp_loaded_before(const followed_driver *driver, const sent_wave *sent_as) {
    const bus_steps *steps = &sent_as->in->sent.steps;
    for (int i = sent_as->step; i >= 0 && steps->items[i].kind != BUS_STEP_RESET; i--) {
        const bus_step *step = &steps->items[i];
        if (driver->part->family == FAMILY_SSD && step->kind == BUS_STEP_COMMAND &&
            step->byte == SSD_UPDATE_CONTROL_2 && write_at(&sent_as->in->sent.steps, i).count &&
            (step[1].byte & SSD_STEP_LOAD))
            return true;
        EACH(const refresh, played, sent_as->in->model->refreshes)
            if (played->from_otp && played->line == i)
                return true;
    }
    return false;
}

/* The named panel knows its size better than the default of an argument does. */
static void drop_default_size(const followed_driver *driver, const sent_wave *wave,
                              regset *registers) {
    if (driver->part->family != FAMILY_SSD)
        return;
    bus_write size = calls_last_write(wave->in, driver->part, SSD_DRIVER_OUTPUT, wave->step);
    regset kept = {0};
    EACH(const reg, item, *registers)
        if (item->code != SSD_DRIVER_OUTPUT || !size.count || !size.command[1].is_argument)
            PUSH(kept, *item);
    *registers = kept;
}

static void add_sent(following *done, const sent_wave *sent_as, const reading *read_as,
                     const char *name, const char *former_name) {
    importer *run = done->run;
    const followed_driver *driver = &done->driver;
    regset registers = regset_copy(&sent_as->registers);
    if (!wave_is_sound(driver, sent_as, &done->run->request->registers, &registers, run->log))
        return;
    waveform *wave = importer_new_waveform(run, name, position_of(driver, sent_as));
    wave->former_name = former_name;
    driver_facts *facts = facts_of(driver, sent_as);
    wave->driver = facts;
    wave->origins = origins_of(done, sent_as);
    wave->mode = read_as->mode;
    if (read_as->mode == MODE_GRAY4)
        memcpy(wave->gray_codes, read_as->gray_codes, sizeof wave->gray_codes);
    EACH(reg, item, registers)
        if (chip_is_table(driver->part, item->code))
            item->at = wave->at;
    int first = run->log->list.count;
    int count = run->waves.count;
    if (run->request->panel)
        drop_default_size(driver, sent_as, &registers);
    sent_wave as_read = *sent_as;
    as_read.registers = registers;
    wave_report_alternatives(driver, &as_read, &run->request->registers, facts, run->log);
    if (read_as->order_is_estimate)
        plausible_take_as_gray(run, driver->part, &registers, wave);
    run->is_from_reset = calls_have_reset_before(sent_as->in, driver->part, sent_as->step) &&
                         !otp_loaded_before(driver, sent_as);
    importer_add(run, wave, &registers);
    run->is_from_reset = false;
    if (run->waves.count > count) {
        report_use(done, sent_as, wave);
        refreshes_add_table(done, sent_as, wave->name);
    }
    for (int i = first; driver->waves.count > 1 && i < run->log->list.count; i++)
        run->log->list.items[i].subject = wave->name;
}

static bool plays_candidate(const chip *part, const sent_wave *sent_as, const candidate *tables) {
    int count = 0;
    EACH(const reg, item, tables->registers) {
        const reg *played = regset_find(&sent_as->registers, item->code);
        if (!chip_is_table(part, item->code))
            continue;
        if (!played ||
            memcmp(played->bytes, item->bytes, (size_t)LESSER(played->length, item->length)) != 0)
            return false;
        count++;
    }
    return count > 0;
}

static void note_otp_refresh(const following *done) {
    const refresh *played = otp_refresh_in(done->driver.plain);
    if (played && !done->run->request->lists_refreshes)
        diag_note(done->run->log, "protocol",
                  step_position(&done->driver, &done->driver.plain->sent.steps.items[played->line]),
                  "this refresh plays the OTP waveform, which is not in the source");
}

void follow_add_all(following *done, const candidate *released, const char *released_name) {
    const followed_driver *driver = &done->driver;
    reading *readings = NEW_ARRAY(reading, driver->waves.count);
    bool *is_gray = NEW_ARRAY(bool, driver->waves.count);
    for (int i = 0; i < driver->waves.count; i++) {
        sent_wave *sent_as = &driver->waves.items[i];
        regset registers = regset_copy(&sent_as->registers);
        sent_as->is_sound = wave_is_sound(driver, sent_as, &done->run->request->registers,
                                          &registers, &(diagnostics){0});
        readings[i] = reading_of(done, sent_as);
        is_gray[i] = readings[i].mode == MODE_GRAY4;
    }
    named_waves named = driver_names(driver, is_gray);
    const char *only = done->run->request->only;
    bool has_only = false;
    EACH(const named_wave, item, named)
        has_only |= same(item->name, only);
    EACH(const named_wave, item, named) {
        const sent_wave *sent_as = &driver->waves.items[item->index];
        bool is_released = released && plays_candidate(driver->part, sent_as, released);
        if (!has_only || same(item->name, only))
            add_sent(done, sent_as, &readings[item->index], item->name,
                     is_released ? released_name : item->numbered_name);
        if (is_released)
            released = NULL;
    }
    EACH(routine *, function, driver->left_unfinished)
        diag_warn(
            done->run->log, "guessed", code_position_of(driver->code, (*function)->at),
            "this function can go more ways than lutc follows, so it may play other waveforms too");
    if (!only)
        note_otp_refresh(done);
}

bool follow_add_one(following *done, const candidate *tables, const char *name) {
    EACH(const sent_wave, sent_as, done->driver.waves) {
        if (!plays_candidate(done->driver.part, sent_as, tables))
            continue;
        reading read_as = reading_of(done, sent_as);
        add_sent(done, sent_as, &read_as, name, NULL);
        return true;
    }
    return false;
}
