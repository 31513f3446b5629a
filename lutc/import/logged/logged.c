/* Reads a driver beside its log. What plays comes from the log, and the source only gives the
   places of the bytes, and a second opinion. */
#include "import/capture/capture.h"
#include "import/logged/literals.h"
#include "import/plausible.h"

#include "base/path.h"
#include "compile/compiled.h"
#include "device/commands.h"

#include <string.h>

typedef struct {
    importer *run;
    const source *log_file;
    const controller *model;
    waveform_list followed; /* from the source alone */
    literal_index *literals;
    LIST(wave_origins *) origins; /* of each waveform that has been added */
} reading;

static const register_origin *origin_of(const wave_origins *origins, int code) {
    EACH(const register_origin, sent, origins->registers)
        if (sent->code == code)
            return sent;
    return NULL;
}

/* A chip keeps zeros where a driver sends too few bytes. */
static bool sends_same_bytes(const register_origin *in_source, const reg *logged) {
    for (int i = 0; i < LESSER(in_source->bytes.count, logged->length); i++)
        if (in_source->bytes.items[i].value != logged->bytes[i])
            return false;
    return in_source->bytes.count > 0;
}

static int count_differences(const chip *part, const waveform *followed, const regset *logged,
                             bool of_tables) {
    int differences = 0;
    EACH(const reg, item, *logged) {
        const register_origin *sent = origin_of(followed->origins, item->code);
        if (chip_is_table(part, item->code) == of_tables)
            differences += !sent || !sends_same_bytes(sent, item);
    }
    return differences;
}

/* The waveform of the source that has those tables, and the most of those settings; or NULL. */
static const waveform *followed_like(const reading *in, const regset *logged) {
    const chip *part = in->model->chip;
    const waveform *best = NULL;
    EACH(waveform *, wave, in->followed)
        if ((*wave)->origins && (*wave)->driver && !count_differences(part, *wave, logged, true) &&
            (!best || count_differences(part, *wave, logged, false) <
                          count_differences(part, best, logged, false)))
            best = *wave;
    return best;
}

/* Where the source was read otherwise, its literals are not those of the log. */
static wave_origins *origins_from_source(const reading *in, const waveform *followed,
                                         const refresh *played) {
    wave_origins *origins = mem_copy(followed->origins, sizeof *origins);
    origins->is_from_log = true;
    origins->registers.items = NULL;
    origins->registers.count = origins->registers.capacity = 0;
    EACH(const reg, item, played->registers) {
        const register_origin *sent = origin_of(followed->origins, item->code);
        if (sent && sends_same_bytes(sent, item)) {
            PUSH(origins->registers, *sent);
            continue;
        }
        register_origin unplaced = {.code = item->code};
        byte_list read = {0};
        for (int i = 0; i < item->length; i++)
            PUSH(unplaced.bytes, (byte_origin){.value = item->bytes[i]});
        bool is_known = sent != NULL;
        for (int i = 0; sent && i < sent->bytes.count; i++) {
            PUSH(read, sent->bytes.items[i].value);
            is_known &= !sent->bytes.items[i].is_unknown;
        }
        PUSH(origins->registers, unplaced);
        if (read.count && is_known)
            diag_warn(in->run->log, "guessed", (position){in->log_file, played->line},
                      "for %s the log has 0x%02X = %s, where lutc reads %s from the source; the "
                      "log counts",
                      followed->name, item->code, hex_string(item->bytes, item->length),
                      hex_string(read.items, read.count));
    }
    return origins;
}

/* The last time that those registers play, when the driver has settled. */
static const refresh *last_like(const controller *model, const refresh *first) {
    const refresh *last = first;
    EACH(const refresh, played, model->refreshes)
        if (!played->from_otp && regset_equal(&played->registers, &first->registers))
            last = played;
    return last;
}

static driver_facts *facts_of(const reading *in, const refresh *played) {
    static const char *const old_image_words[] = {[OLD_NOT_SUPPLIED] = "none",
                                                  [OLD_WRITTEN] = "written",
                                                  [OLD_COPIED] = "copied",
                                                  [OLD_PING_PONG] = "ping-pong",
                                                  [OLD_BYPASSED] = "none"};
    const refresh *settled = last_like(in->model, played);
    const reg *update = in->model->chip->family == FAMILY_SSD
                            ? regset_find(&played->registers, SSD_UPDATE_CONTROL_2)
                            : NULL;
    driver_facts *facts = NEW(driver_facts);
    facts->calls = format("line %d of %s", played->line, path_base(in->log_file->name));
    facts->update = update ? format("0x22 = %02X", update->bytes[0]) : format("0x%02X", UC_DRF);
    facts->old_image = old_image_words[settled->old_image];
    facts->trace = "";
    facts->is_played = true;
    memcpy(facts->writes_plane, settled->wrote_plane, sizeof facts->writes_plane);
    return facts;
}

static const char *free_name(const waveform_list *earlier, const char *wanted) {
    const char *name = wanted;
    for (int i = 0, count = 2; i < earlier->count; i++) {
        if (same(earlier->items[i]->name, name)) {
            name = format("%s_%d", wanted, count++);
            i = -1;
        }
    }
    return name;
}

static position position_of(const wave_origins *origins, position otherwise) {
    EACH(const register_origin, sent, origins->registers)
        if (sent->bytes.count && sent->bytes.items[0].literal && sent->bytes.items[0].literal->list)
            return code_position_of_value(origins->code, sent->bytes.items[0].literal->list->first);
    return otherwise;
}

/* The log fits either side of such an #if. With -D, the user has said which is built. */
static void warn_of_twins(const reading *in, const waveform *followed, const refresh *played) {
    EACH(const reg, table, played->registers) {
        if (!chip_is_table(in->model->chip, table->code) || in->run->request->defines.count)
            continue;
        const char *twin = literals_unbuilt_twin(in->literals, followed->origins->code, table);
        if (!twin)
            continue;
        diag_warn(in->run->log, "guessed",
                  position_of(followed->origins, (position){in->run->file, 0}),
                  "behind an #if, %.100s has the same bytes as this table, and the log fits either",
                  twin);
        diag_hint(in->run->log, "give the macros that you build with, with -D");
        return;
    }
}

static void add_played(reading *in, const refresh *played) {
    importer *run = in->run;
    const chip *part = in->model->chip;
    position in_log = {in->log_file, played->line};
    const waveform *followed = followed_like(in, &played->registers);
    wave_origins *origins = followed ? origins_from_source(in, followed, played)
                                     : literals_find(in->literals, part, &played->registers);
    const char *kind =
        plausible_look(part, &played->registers).spares_unchanged ? "partial" : "full";
    if (run->request->has_mode && run->request->mode == MODE_GRAY4)
        kind = "gray4";
    waveform *wave =
        importer_new_waveform(run, free_name(&run->waves, followed ? followed->name : kind),
                              position_of(origins, in_log));
    wave->origins = origins;
    capture_note_purpose(part, &played->registers, &run->waves, wave);
    if (followed) {
        warn_of_twins(in, followed, played);
        wave->mode = followed->mode;
        memcpy(wave->gray_codes, followed->gray_codes, sizeof wave->gray_codes);
    } else if (in->followed.count && in->followed.items[0]->driver) {
        diag_warn(run->log, "guessed", in_log,
                  "lutc does not read the tables of this refresh from the source; the log counts");
    }
    if (origins->why_not_found)
        diag_note(run->log, "input", in_log, "%s cannot be placed in the source: %s", wave->name,
                  origins->why_not_found);
    importer_add(run, wave, &played->registers);
    wave->driver =
        facts_of(in, played); /* only now, as what it lacks is lacking in a log, and not in code */
    if (run->waves.count > in->origins.count)
        PUSH(in->origins, origins);
}

static bool is_same_literal(const wave_origins *a, const syntax *first, const wave_origins *b,
                            const syntax *second) {
    if (!first || !second || first->place != second->place)
        return false;
    const token *one = &a->code->tokens.items[first->first];
    const token *other = &b->code->tokens.items[second->first];
    return one->offset == other->offset && one->line == other->line &&
           same(a->code->files.items[one->spelt_in]->name,
                b->code->files.items[other->spelt_in]->name);
}

static bool share_literals(const wave_origins *a, const register_origin *sent,
                           const wave_origins *b) {
    const syntax *first = sent->bytes.count ? sent->bytes.items[0].literal : NULL;
    EACH(const register_origin, other, b->registers)
        if (other->bytes.count && is_same_literal(a, first, b, other->bytes.items[0].literal))
            return true;
    return false;
}

static bool is_in_log(const reading *in, const waveform *followed) {
    EACH(const refresh, played, in->model->refreshes)
        if (!played->from_otp && followed_like(in, &played->registers) == followed)
            return true;
    return false;
}

/* A waveform that this log does not play would change with its literals all the same. */
static void note_sharing(reading *in) {
    waveform_list all = {0};
    string_list unseen = {0};
    EACH(waveform *, wave, in->run->waves)
        PUSH(all, *wave);
    EACH(waveform *, wave, in->followed) {
        if (!(*wave)->origins || !(*wave)->driver || is_in_log(in, *wave))
            continue;
        PUSH(all, *wave);
        PUSH(unseen, (*wave)->name);
    }
    EACH(wave_origins *, origins, in->origins)
        EACH(register_origin, sent, (*origins)->registers)
            EACH(waveform *, other, all)
                if ((*other)->origins != *origins &&
                    share_literals(*origins, sent, (*other)->origins))
                    sent->shared_with = (*other)->name;
    if (unseen.count)
        diag_note(in->run->log, "input", (position){in->run->file, 0},
                  "the source has waveforms that this log does not play, which are left out: %s",
                  join(&unseen, ", "));
}

/* Whatever goes wrong there is no matter now. */
static waveform_list follow_quietly(const importer *run, const chip *part) {
    import_request asked = *run->request;
    asked.log_path = asked.only = NULL;
    asked.lists_refreshes = false;
    asked.arrays = (string_list){0};
    asked.registers = (regset){0};
    if (!asked.chip && !asked.panel)
        asked.chip = part->id;
    importer alone = {.file = run->file,
                      .files = run->files,
                      .request = &asked,
                      .uses = run->uses,
                      .log = NEW(diagnostics)};
    if (has_source_extension(run->file) && !run->request->arrays.count)
        read_driver_source(&alone);
    run->uses->otp_driver = NULL;
    return alone.waves;
}

void read_logged_driver(importer *run) {
    run->uses->log = run->uses->arrays = run->uses->include_folders = true;
    reading in = {.run = run,
                  .log_file =
                      files_read(run->files, run->request->log_path, CAPTURE_SIZE_LIMIT, run->log)};
    if (!in.log_file)
        return;
    importer of_log = *run;
    of_log.file = in.log_file;
    of_log.beside = run->file;
    in.model = capture_replay(&of_log, NULL);
    if (!in.model)
        return;
    run->inferred = of_log.inferred;
    in.followed = follow_quietly(run, in.model->chip);
    in.literals = literals_read(run);
    int first = run->log->list.count;
    EACH(const refresh, played, in.model->refreshes)
        if (!played->from_otp && capture_is_first_of_its_kind(in.model, played) &&
            !importer_failed_since(run, first))
            add_played(&in, played);
    capture_list_refreshes(run, in.log_file, in.model);
    if (!run->waves.count && !run->uses->refreshes.count && !importer_failed_since(run, first)) {
        diag_error(run->log, "input", (position){in.log_file, 0},
                   "this log holds %s, so it shows no table of the driver's",
                   in.model->refresh_count ? "only OTP refreshes" : "no refresh");
        diag_hint(run->log, "log a program that shows a picture in each mode that matters to you");
    }
    note_sharing(&in);
}
