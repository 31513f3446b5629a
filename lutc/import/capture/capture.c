/* Replays a capture through the controller model and takes each waveform that it played. */
#include "import/capture/capture.h"

#include "base/path.h"
#include "base/source.h"
#include "controller/controller.h"
#include "import/colour.h"
#include "import/evidence.h"
#include "import/plausible.h"

#include <string.h>

enum { MOST_KINDS = 64 }; /* of refresh that are listed */

static bool looks_like_vcd(const char *content) {
    return strstr(content, "$enddefinitions") && strstr(content, "$var");
}

bool is_capture(const importer *run) {
    const char *extension = path_extension(run->file->name);
    const char *content = run->file->text;
    if (IS_ONE_OF(extension, ".vcd", ".csv") && !is_binary(run) &&
        (looks_like_vcd(content) || capture_looks_like_csv(run) ||
         capture_looks_like_annotations(content)))
        return true;
    bool is_plain = IS_ONE_OF(extension, ".txt", ".log", ".tsv", ".out") || !*extension;
    return run->request->pins ||
           (is_plain && (looks_like_vcd(content) || capture_looks_like_annotations(content) ||
                         capture_looks_like_csv(run)));
}

/* The longest write to each command, but for images. */
static regset writes_in(const bus_events *events) {
    regset found = {0};
    for (int i = 0; i < events->count;) {
        int command = events->items[i++].word;
        uint8_t bytes[LONGEST_REGISTER];
        int count = 0;
        for (; i < events->count && (events->items[i].word & BUS_DATA); i++, count++)
            bytes[count % LONGEST_REGISTER] = (uint8_t)events->items[i].word;
        const reg *earlier = regset_find(&found, command);
        if (command < BUS_DATA && count < LONGEST_REGISTER && (!earlier || count > earlier->length))
            regset_put(&found, command, bytes, count);
    }
    return found;
}

static const chip *infer_chip(importer *run, const bus_events *events) {
    chip_clues clues = {0};
    regset sent = writes_in(events);
    /* On SSD chips 0x24 is the image, which on a small window is as short as a table. */
    reg *image = regset_find(&sent, SSD_WRITE_BW_RAM);
    if (image && (regset_find(&sent, SSD_LUT) || regset_find(&sent, SSD_RAM_X_RANGE)))
        image->length = 0;
    PUSH(clues.waves, sent);
    PUSH(clues.texts, run->file->text);
    if (run->beside)
        PUSH(clues.texts, run->beside->text);
    chip_verdict verdict = evidence_weigh(&clues);
    return evidence_settle(run, &verdict) ? run->inferred : NULL;
}

static bool refuse_colour(const importer *run, const bus_events *events) {
    enum { BYTES_LOOKED_AT = 8 };
    colour_clues clues = {0};
    for (int i = 0; i < events->count;) {
        const bus_event *opening = &events->items[i++];
        uint8_t bytes[BYTES_LOOKED_AT];
        long length = 0;
        for (; i < events->count && (events->items[i].word & BUS_DATA); i++, length++)
            if (length < BYTES_LOOKED_AT)
                bytes[length] = (uint8_t)events->items[i].word;
        byte_list data = {.items = bytes, .count = (int)LESSER(length, BYTES_LOOKED_AT)};
        colour_note_write(&clues, opening->word, &data, length,
                          (position){run->file, opening->line});
    }
    return colour_refuse(&clues, run->log);
}

static controller *replay(const chip *part, const capture_viewer *viewer,
                          const bus_events *events) {
    controller *model = controller_new(part, viewer->module);
    model->on_refresh = viewer->on_refresh;
    model->context = viewer->context;
    model->has_time = false;
    EACH(const bus_event, event, *events) {
        model->line = event->line;
        if (event->word == BUS_RESET)
            controller_reset(model);
        else
            controller_write(model, event->word & BUS_DATA, (uint8_t)event->word);
    }
    controller_finish(model);
    return model;
}

static void report_what_happened(const importer *run, const controller *model) {
    EACH(const fault, item, model->faults) {
        if (item->is_harmless && item->kind == FAULT_NO_DISPLAY)
            continue;
        diag_add(run->log, item->is_harmless ? SEVERITY_NOTE : SEVERITY_WARNING, "protocol",
                 (position){run->file, item->line}, "%s%s", item->message,
                 item->count > 1 ? format(" (%ld times)", item->count) : "");
        importer_hint_fault(item, run->log);
        if (item->is_harmless)
            diag_hint(run->log, item->kind == FAULT_TABLE_SIZE
                                    ? "the missing bytes never play"
                                    : "the same table is loaded at another time and played then");
    }
    EACH(const refresh, played, model->refreshes) {
        if (!played->from_otp || run->request->lists_refreshes)
            continue;
        diag_note(run->log, "protocol", (position){run->file, played->line},
                  "this refresh plays the OTP waveform%s",
                  played->temperature_forced ? format(" for a forced %d °C", played->celsius) : "");
        return;
    }
}

bool capture_is_first_of_its_kind(const controller *model, const refresh *played) {
    for (const refresh *earlier = model->refreshes.items; earlier < played; earlier++)
        if (!earlier->from_otp && regset_equal(&earlier->registers, &played->registers))
            return false;
    return true;
}

static void add_unplayed_table(importer *run, const controller *model) {
    position at = {run->file, 0};
    regset held = model->table_unplayed ? controller_registers(model) : model->lost_table;
    if (!held.count && run->request->lists_refreshes && model->refresh_count)
        return;
    if (!held.count) {
        diag_error(run->log, "input", at, "the capture holds %s and no custom table for %s",
                   model->refresh_count ? "only OTP refreshes" : "no refresh", model->chip->id);
        return;
    }
    diag_warn(run->log, "protocol", at, "this table was sent but never played");
    importer_add(run, importer_new_waveform(run, NULL, at), &held);
}

void capture_note_purpose(const chip *part, const regset *played, const waveform_list *earlier,
                          waveform *wave) {
    const double alike = 0.02;
    table_look look = plausible_look(part, played);
    double span = look.ends[look.darkest_first[PIXEL_ROWS - 1]] - look.ends[look.darkest_first[0]];
    bool clears = span < alike && !look.resting_rows;
    /* The passes that follow each darken some of the pixels. */
    bool is_later_pass = look.resting_rows && earlier->count && LAST(*earlier)->has_other_goals;
    wave->has_other_goals = clears || is_later_pass || look.ends_gray;
}

static void add_waveforms(importer *run, const controller *model) {
    int first = run->log->list.count;
    int count = 0;
    EACH(const refresh, played, model->refreshes) {
        if (played->from_otp || !capture_is_first_of_its_kind(model, played) ||
            diag_failed_since(run->log, first))
            continue;
        waveform *wave = importer_new_waveform(run, NULL, (position){run->file, played->line});
        capture_note_purpose(model->chip, &played->registers, &run->waves, wave);
        importer_add(run, wave, &played->registers);
        count++;
    }
    for (int i = 0; run->waves.count > 1 && i < run->waves.count; i++)
        run->waves.items[i]->name = format("%s_%d", run->waves.items[i]->name, i + 1);
    if (!count)
        add_unplayed_table(run, model);
}

bool is_trace(const importer *run) {
    return capture_looks_like_trace(run->file);
}

static bool read_events(const importer *run, bus_events *events) {
    const char *content = run->file->text;
    if (!content)
        return source_require_text(run->file, run->log);
    if (same(run->request->kind, "trace") || is_trace(run) || (run->beside && !is_capture(run)))
        return capture_read_trace(run, events);
    if (looks_like_vcd(content))
        return capture_read_vcd(run, events);
    if (capture_looks_like_annotations(content))
        return capture_read_annotations(run, events);
    return capture_read_csv(run, events);
}

controller *capture_replay(importer *run, const capture_viewer *viewer) {
    bus_events events = {0};
    run->file = log_as_text(run->file);
    if (!read_events(run, &events) || refuse_colour(run, &events))
        return NULL;
    const import_request *request = run->request;
    if (!request->chip && !request->panel && !infer_chip(run, &events))
        return NULL;
    waveform *trial = importer_new_waveform(run, NULL, (position){run->file, 0});
    trial->mode = MODE_BW;
    if (request->chip || request->panel) {
        trial->chip.text = request->chip;
        trial->panel.text = request->panel;
    }
    if (!target_of(trial, &(target){0}, run->log))
        return NULL;
    controller *model =
        replay(importer_chip(run, NULL), viewer ? viewer : &(capture_viewer){0}, &events);
    mem_free(events.items);
    report_what_happened(run, model);
    return model;
}

/* One refresh may be all that was logged, but after two the rails were surely left on. */
static void report_rails(const importer *run, const source *log_file, const controller *model) {
    EACH(const refresh, played, model->refreshes)
        if (played->afterwards != AFTER_RAILS_ON)
            return;
    if (model->refresh_count < 2)
        return;
    diag_warn(run->log, "rails-left-on", (position){log_file, model->refreshes.items[0].line},
              "nothing in this log turns the rails off after a refresh");
    importer_hint_rails(model->chip, run->log);
}

void capture_list_refreshes(const importer *run, const source *log_file, const controller *model) {
    if (!run->request->lists_refreshes)
        return;
    int tables = 0;
    EACH(const refresh, played, model->refreshes) {
        refresh_summary made = {.played_by = format("line %d", played->line),
                                .part = model->chip,
                                .at = {log_file, played->line},
                                .played = *played};
        if (played->from_otp)
            made.name = format(run->waves.count ? "%s_otp" : "%s", summary_otp_name(played));
        else if (capture_is_first_of_its_kind(model, played) && tables < run->waves.count)
            made.name = run->waves.items[tables++]->name;
        if (made.name && run->uses->refreshes.count < MOST_KINDS)
            summaries_add(&run->uses->refreshes, made);
    }
    report_rails(run, log_file, model);
}

void read_capture(importer *run) {
    const controller *model = capture_replay(run, NULL);
    if (!model)
        return;
    add_waveforms(run, model);
    capture_list_refreshes(run, run->file, model);
}
