#include "import/source/choose.h"

#include "base/parse.h"
#include "base/suggest.h"
#include "device/catalog.h"
#include "import/sizes.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LISTED = 60 };

/* By its whole name, its last part, or either with @LINE where a name is used twice. */
static bool name_matches(const char *name, int line, const char *asked) {
    const char *at = strrchr(asked, '@');
    if (at && strtol(at + 1, NULL, 10) > 0)
        return strtol(at + 1, NULL, 10) == line &&
               name_matches(name, line, mem_copy(asked, (size_t)(at - asked)));
    size_t extra = strlen(name) - strlen(asked);
    return ends_with(name, asked) && (!extra || name[extra - 1] == '.' || name[extra - 1] == ':');
}

static bool array_matches(const unit *code, const byte_array *array, const char *asked) {
    return name_matches(array->name, unit_position_of_value(code, array->token).line, asked) ||
           name_matches(array->name, unit_position_of(code, array->token).line, asked);
}

static bool candidate_matches(const unit *code, const candidate *item, const char *asked) {
    bool found = name_matches(item->name, item->at.line, asked);
    EACH(const byte_array *, array, item->members)
        found |= array_matches(code, *array, asked);
    EACH(const char *, name, item->other_names)
        found |= name_matches(*name, item->at.line, asked);
    return found;
}

static candidate_list all_candidates(unit *code, const array_list *arrays, const chip *part) {
    return code->language == LANGUAGE_DEVICETREE ? candidates_in_devicetree(code)
                                                 : candidates_in_arrays(code, arrays, part);
}

/* Those that --array names; without it, those of the file itself before those that it includes. */
static candidate_list narrowed(const unit *code, const candidate_list *all, const char *asked) {
    candidate_list kept = {0};
    EACH(const candidate, item, *all)
        if (asked && name_matches(item->name, item->at.line, asked))
            PUSH(kept, *item);
    if (kept.count)
        return kept;
    EACH(const candidate, item, *all)
        if (asked ? candidate_matches(code, item, asked) : item->at.file == code->job->file)
            PUSH(kept, *item);
    return kept.count || asked ? kept : *all;
}

static const char *list_entry(const candidate_list *list, const candidate *item) {
    int namesakes = 0;
    EACH(const candidate, other, *list)
        namesakes += same(other->name, item->name) && other->at.line != item->at.line;
    return format("--array %s%s  (%s, line %d)", item->name,
                  namesakes ? format("@%d", item->at.line) : "", item->kind, item->at.line);
}

static void report_several(const import_job *job, const candidate_list *list) {
    text lines = {0};
    for (int i = 0; i < list->count && i < MOST_LISTED; i++)
        text_item(&lines, "\n", list_entry(list, &list->items[i]));
    diag_error(job->log, "input", (position){job->file, 0},
               "there are %d waveforms here; choose one", list->count);
    LAST(job->log->list).hint = text_string(&lines);
}

/* Each candidate for any built-in chip, with the chips that its lengths allow. */
static const char *candidates_on_any_chip(unit *code, const array_list *arrays, const char *asked) {
    string_list entries = {0}, suited = {0};
    chip_list chips = catalog_all_chips();
    EACH(const chip *, part, chips) {
        candidate_list all = all_candidates(code, arrays, *part),
                       list = narrowed(code, &all, asked);
        for (int i = 0; i < list.count && i < MOST_LISTED; i++) {
            if (!sizes_tables_fit(*part, &list.items[i].registers))
                continue;
            const char *entry = list_entry(&list, &list.items[i]);
            int index = 0;
            while (index < entries.count &&
                   strncmp(entries.items[index], entry, strcspn(entry, "(")) != 0)
                index++;
            if (index == entries.count) {
                PUSH(entries, entry);
                PUSH(suited, (*part)->id);
            } else if (!ends_with(suited.items[index], (*part)->id)) {
                suited.items[index] = format("%s, %s", suited.items[index], (*part)->id);
            }
        }
    }
    text lines = {0};
    for (int i = 0; i < entries.count && i < MOST_LISTED; i++)
        text_item(&lines, "\n", format("%s suits %s", entries.items[i], suited.items[i]));
    return lines.bytes;
}

static const byte_array *find_array(const import_job *job, const unit *code,
                                    const array_list *arrays, const char *asked) {
    const byte_array *found = NULL;
    string_list names = {0};
    EACH(const byte_array, array, *arrays) {
        if (array->bytes.count >= 6 && names.count < MOST_LISTED)
            PUSH(names, array_short_name(array));
        if (!array_matches(code, array, asked))
            continue;
        if (found) {
            int lines[] = {unit_position_of_value(code, found->token).line,
                           unit_position_of_value(code, array->token).line};
            diag_error(job->log, "input", (position){job->file, 0},
                       "more than one array is called %s", asked);
            diag_hint(job->log, "add its line: %s@%d or %s@%d", asked, lines[0], asked, lines[1]);
            return NULL;
        }
        found = array;
    }
    if (!found) {
        diag_error(job->log, "input", (position){job->file, 0}, "there is no array called '%s'",
                   asked);
        diag_hint(job->log, "%s\nan array inside #if needs its -D",
                  suggest(asked, &names, "arrays"));
    }
    return found;
}

static void report_none(import_job *job, unit *code, const array_list *arrays, const chip *part,
                        const char *asked) {
    const char *others = candidates_on_any_chip(code, arrays, asked);
    const byte_array *array =
        asked && arrays->count && (part || !others) ? find_array(job, code, arrays, asked) : NULL;
    if (array && array->fault) {
        array_report_fault(code, array);
    } else if (array) { /* says what is wrong with its length */
        sizes_read_flat(job, &array->bytes, array_short_name(array),
                        unit_position_of_value(code, array->token));
    } else if (!asked || !arrays->count || (!part && others)) {
        diag_error(job->log, part || !others ? "input" : "device", (position){job->file, 0}, "%s",
                   part     ? format("there is no table for %s here%s%s", part->id,
                                 asked ? " called " : "", asked ? asked : "")
                   : others ? "this does not say which chip it is for: pass --chip or --panel"
                            : "there is no waveform table here");
        LAST(job->log->list).hint =
            others ? others
                   : "the driver may use only the OTP waveform; a table inside #if needs its -D";
        EACH(const byte_array, broken, *arrays)
            if (!others && broken->fault && strstr(lower_case(broken->name), "lut") &&
                job->log->list.count < 20)
                array_report_fault(code, broken);
    }
}

static void add_candidate(import_job *job, const unit *code, const candidate *chosen) {
    if (!candidate_is_sound(code, chosen))
        return;
    if (chosen->guess) {
        diag_warn(job->log, "guessed", chosen->at,
                  "which array is which table is a guess from their names, and names often lie");
        diag_hint(job->log, "check how the driver sends them, then pass: %s", chosen->guess);
    } else if (chosen->remark) {
        diag_note(job->log, "input", chosen->at, "%s", chosen->remark);
    }
    bool is_one_array = chosen->members.count == 1 || code->language == LANGUAGE_DEVICETREE;
    const char *name =
        chosen->members.count == 1 ? array_short_name(chosen->members.items[0]) : chosen->name;
    waveform *wave = job_new_waveform(job, is_one_array ? name : NULL, chosen->at);
    const chip *named = chosen->chip_id
                            ? catalog_chip(job->files, (located_text){chosen->chip_id, chosen->at},
                                           &(diagnostics){0})
                            : NULL;
    wave->chip = (located_text){named ? named->id : NULL, chosen->at};
    const chip *part = job_chip(job, wave);
    wave->gates = part && chip_is_line_timed(part) ? chosen->gates : 0;
    job_add(job, wave, &chosen->registers);
}

/* --array 23=NAME decides. Returns false after an error. */
static bool assign_tables(import_job *job, const unit *code, const array_list *arrays,
                          const chip *part, candidate *chosen) {
    EACH(const char *, item, job->request->arrays) {
        const char *equals = strchr(*item, '=');
        uint8_t command;
        if (!equals)
            continue;
        if (!parse_hex_byte(mem_copy(*item, (size_t)(equals - *item)), &command) ||
            (part && !chip_register(part, command))) {
            diag_trouble(job->log, "usage",
                         "--array %s: before = comes a register of the chip in hex, such as 21",
                         *item);
            return false;
        }
        const byte_array *array = find_array(job, code, arrays, equals + 1);
        if (!array)
            return false;
        chosen->at = chosen->at.file ? chosen->at : unit_position_of_value(code, array->token);
        if (command != SSD_LUT || !part || !sizes_split(part, &array->bytes, &chosen->registers))
            candidate_add_table(code, chosen, command, array, part);
        else
            PUSH(chosen->members, array);
    }
    return true;
}

void choose_and_add(import_job *job, unit *code, const array_list *arrays) {
    const chip *part = job_chip(job, NULL);
    const char *asked = NULL;
    int assigned = 0;
    EACH(const char *, item, job->request->arrays) {
        assigned += strchr(*item, '=') != NULL;
        asked = strchr(*item, '=') ? asked : *item;
    }
    if (job->request->arrays.count - assigned > 1) {
        diag_trouble(job->log, "usage",
                     "--array NAME chooses one waveform; for its separate tables use --array "
                     "20=NAME and so on");
        return;
    }
    candidate chosen = {0};
    if (asked || !assigned) {
        candidate_list all = part || code->language == LANGUAGE_DEVICETREE
                                 ? all_candidates(code, arrays, part)
                                 : (candidate_list){0};
        candidate_list list = narrowed(code, &all, asked);
        if (!code->gave_up && list.count > 1)
            report_several(job, &list);
        else if (!code->gave_up && !list.count)
            report_none(job, code, arrays, part, asked);
        if (code->gave_up || list.count != 1)
            return;
        chosen = list.items[0];
    }
    if (assign_tables(job, code, arrays, part, &chosen))
        add_candidate(job, code, &chosen);
}
