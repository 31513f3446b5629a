/* Matches --array against the candidates, and lists them when that fails. */
#include "import/source/choose.h"

#include "base/parse.h"
#include "base/suggest.h"
#include "device/catalog.h"
#include "driver/bus/hints.h"
#include "driver/bus/sequences.h"
#include "import/evidence.h"
#include "import/plausible.h"
#include "import/sizes.h"
#include "import/source/array_origins.h"
#include "layout/layout.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LISTED = 60, MOST_FAULTS = 20, LONGEST_LIST_OF_NAMES = 1000 };

/* By its whole name, its last part, or either with @LINE where a name is used twice. */
static bool name_matches(const char *name, int line, const char *asked) {
    const char *at = strrchr(asked, '@');
    if (at && strtol(at + 1, NULL, 10) > 0)
        return strtol(at + 1, NULL, 10) == line &&
               name_matches(name, line, mem_copy(asked, (size_t)(at - asked)));
    size_t extra = strlen(name) - strlen(asked);
    return ends_with(name, asked) && (!extra || name[extra - 1] == '.' || name[extra - 1] == ':');
}

static bool array_matches(const source_code *code, const byte_array *array, const char *asked) {
    return name_matches(array->name, code_position_of_value(code, array->token).line, asked) ||
           name_matches(array->name, code_position_of(code, array->token).line, asked);
}

static bool candidate_matches(const source_code *code, const candidate *item, const char *asked) {
    bool found = name_matches(item->name, item->at.line, asked);
    EACH(const byte_array *, array, item->members)
        found |= array_matches(code, *array, asked);
    EACH(const char *, name, item->other_names)
        found |= name_matches(*name, item->at.line, asked);
    return found;
}

static candidate_list all_candidates(source_code *code, const array_list *arrays,
                                     const chip *part) {
    if (code->language == LANGUAGE_DEVICETREE)
        return candidates_in_devicetree(code);
    return candidates_in_arrays(code, arrays, part);
}

/* Those that --array names; without it, those of the file itself before those that it includes. */
static candidate_list narrowed(const source_code *code, const candidate_list *all,
                               const char *asked) {
    candidate_list kept = {0};
    EACH(const candidate, item, *all)
        if (asked && name_matches(item->name, item->at.line, asked))
            PUSH(kept, *item);
    if (kept.count)
        return kept;
    EACH(const candidate, item, *all)
        if (asked ? candidate_matches(code, item, asked) : item->at.file == code->asked.file)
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

static void report_several(const importer *run, const candidate_list *list) {
    text lines = {0};
    for (int i = 0; i < list->count && i < MOST_LISTED; i++)
        text_item(&lines, "\n", list_entry(list, &list->items[i]));
    diag_error(run->log, "input", (position){run->file, 0},
               "there are %d waveforms here; choose one", list->count);
    LAST(run->log->list).hint = text_string(&lines);
}

candidate_list choose_likely(source_code *code, const array_list *arrays, const chip *part) {
    candidate_list likely = {0};
    if (!part && code->language != LANGUAGE_DEVICETREE)
        return likely;
    candidate_list all = all_candidates(code, arrays, part);
    EACH(const candidate, item, all)
        if (code->language == LANGUAGE_DEVICETREE || candidate_is_likely(code, item, part))
            PUSH(likely, *item);
    return narrowed(code, &likely, NULL);
}

/* Five groups of a UC table are as long as an SSD1608's whole table. */
static bool is_short_uc_table(const byte_array *array) {
    enum { GROUP_BYTES = 6, LONGEST = 60 };
    int groups = 0;
    if (array->fault || array->bytes.count % GROUP_BYTES || array->bytes.count > LONGEST)
        return false;
    for (int at = 0; at < array->bytes.count; at += GROUP_BYTES) {
        uint8_t *group = array->bytes.items + at;
        if (reg_is_zero(&(reg){.length = GROUP_BYTES, .bytes = group}))
            continue;
        if (!group[GROUP_BYTES - 1] || !group[1] || groups * GROUP_BYTES < at)
            return false;
        groups++;
    }
    return groups > 0;
}

static const char *short_uc_tables(const source_code *code, const array_list *arrays) {
    text lines = {0};
    int count = 0;
    EACH(const byte_array, array, *arrays)
        if (is_short_uc_table(array) && count++ < MOST_LISTED)
            text_item(&lines, "\n",
                      format("--array REG=%s  (%s, line %d)", array->name,
                             plural(array->bytes.count, "byte"),
                             code_position_of_value(code, array->token).line));
    return count > 1 ? lines.bytes : NULL;
}

static bool suits_by_content(source_code *code, const array_list *arrays, const candidate *item,
                             const chip *part) {
    if (code->language == LANGUAGE_DEVICETREE)
        return true;
    if (part && part->family == FAMILY_SSD && item->members.count == 1 &&
        is_short_uc_table(item->members.items[0]) && code_spend(code, arrays->count, NULL) &&
        short_uc_tables(code, arrays))
        return false;
    bool is_whole = true;
    EACH(const byte_array *, member, item->members)
        is_whole = is_whole && !(*member)->fault;
    return candidate_is_likely(code, item, part) &&
           (!is_whole || plausible_on(part, &item->registers));
}

void choose_chip(importer *run, source_code *code, const array_list *arrays) {
    chip_verdict verdict = {0};
    chip_list chips = catalog_all_chips();
    EACH(const chip *, part, chips) {
        candidate_list list = choose_likely(code, arrays, *part);
        if (list.count && sizes_tables_fit(*part, &list.items[0].registers) &&
            suits_by_content(code, arrays, &list.items[0], *part))
            PUSH(verdict.chips, *part);
    }
    PUSH(verdict.reasons, "the length and content of its tables");
    string_list texts = code_own_texts(code);
    verdict.rests_on_content = verdict.chips.count == 1;
    evidence_weigh_mentions(&texts, &verdict);
    if (verdict.chips.count == 1)
        evidence_settle(run, &verdict);
}

/* Each candidate for any built-in chip, with the chips that its lengths allow. */
static const char *candidates_on_any_chip(source_code *code, const array_list *arrays,
                                          const char *asked) {
    string_list entries = {0};
    string_list suited = {0};
    chip_list chips = catalog_all_chips();
    EACH(const chip *, part, chips) {
        candidate_list all = all_candidates(code, arrays, *part);
        candidate_list list = narrowed(code, &all, asked);
        for (int i = 0; i < list.count && i < MOST_LISTED; i++) {
            if (!sizes_tables_fit(*part, &list.items[i].registers) ||
                (!asked && !suits_by_content(code, arrays, &list.items[i], *part)))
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

static const byte_array *find_array(const importer *run, const source_code *code,
                                    const array_list *arrays, const char *asked) {
    const byte_array *found = NULL;
    string_list names = {0};
    EACH(const byte_array, array, *arrays) {
        if (array->bytes.count >= 6 && names.count < MOST_LISTED)
            PUSH(names, array_short_name(array));
        if (!array_matches(code, array, asked))
            continue;
        if (found) {
            int lines[] = {code_position_of_value(code, found->token).line,
                           code_position_of_value(code, array->token).line};
            diag_error(run->log, "input", (position){run->file, 0},
                       "more than one array is called %s", asked);
            diag_hint(run->log, "add its line: %s@%d or %s@%d", asked, lines[0], asked, lines[1]);
            return NULL;
        }
        found = array;
    }
    if (!found) {
        diag_error(run->log, "input", (position){run->file, 0}, "there is no array called '%s'",
                   asked);
        diag_hint(run->log, "%s\nan array inside #if needs its -D",
                  suggest(asked, &names, "arrays"));
    }
    return found;
}

static bool report_broken_sequence(const importer *run, const source_code *code,
                                   const array_list *arrays, const chip *part) {
    EACH(const byte_array, array, *arrays) {
        reg promised;
        int held;
        if (array->fault || !sequence_breaks_off(&array->bytes, part, &promised, &held))
            continue;
        diag_error(run->log, "input", code_position_of_value(code, array->token),
                   "in %s, 0x%02X promises %d bytes, but the sequence ends after %d", array->name,
                   promised.code, promised.length, held);
        diag_hint(run->log, "its driver would send whatever follows the array in memory");
        return true;
    }
    return false;
}

static void report_no_table(importer *run, source_code *code, const array_list *arrays,
                            const char *others, const char *asked, const gap_list *gaps) {
    const chip *part = importer_chip(run, NULL);
    position at = {run->file, 0};
    const char *short_tables =
        !asked && (!part || chip_has_table_per_row(part)) ? short_uc_tables(code, arrays) : NULL;
    EACH(const byte_array, array, *arrays)
        if (!others && !array->fault &&
            sizes_refuse_four_colors(run, code_position_of_value(code, array->token), array->name,
                                     array->bytes.count))
            return;
    if (part && !asked && report_broken_sequence(run, code, arrays, part))
        return;
    if (short_tables && (part || !others)) {
        diag_error(run->log, "input", at,
                   "these look like short UC tables, but nothing says which register each is for");
        diag_hint(run->log, "name each, with REG from 20 to 24:\n%s", short_tables);
        return;
    }
    if (!part && others)
        diag_error(run->log, "device", at,
                   "this does not say which chip it is for: pass --chip or --panel");
    else if (part && (others || asked))
        diag_error(run->log, "input", at, "there is no table for %s here%s%s", part->id,
                   asked ? " called " : "", asked ? asked : "");
    else if (gaps->count)
        diag_error(run->log, "input", at,
                   "lutc found no waveform here, but it could not follow everything");
    else
        diag_error(run->log, "input", at,
                   "there is no waveform here: no table is sent, and no array looks like one");
    if (gaps->count && !others)
        follow_hint_gaps(code, gaps, run->log);
    else
        diag_hint(run->log, "%s", others ? others : "name an array with --array, or " SHOW_A_LOG);
    EACH(const byte_array, broken, *arrays)
        if (!others && broken->fault && strstr(lower_case(broken->name), "lut") &&
            run->log->list.count < MOST_FAULTS)
            array_report_fault(code, broken);
}

void choose_report_none(importer *run, source_code *code, const array_list *arrays,
                        const char *asked, const gap_list *gaps) {
    const chip *part = importer_chip(run, NULL);
    const char *others = candidates_on_any_chip(code, arrays, asked);
    const byte_array *array = NULL;
    if (asked && arrays->count && (part || !others))
        array = find_array(run, code, arrays, asked);
    if (array && array->fault)
        array_report_fault(code, array);
    else if (array) /* says what is wrong with its length */
        sizes_read_flat(run, &array->bytes, array_short_name(array),
                        code_position_of_value(code, array->token));
    else if (!asked || !arrays->count || (!part && others))
        report_no_table(run, code, arrays, others, asked, gaps);
}

const char *choose_name(const source_code *code, const candidate *chosen) {
    if (chosen->members.count == 1)
        return array_short_name(chosen->members.items[0]);
    return code->language == LANGUAGE_DEVICETREE ? chosen->name
                                                 : importer_default_name(code->asked.file);
}

void choose_add(importer *run, source_code *code, const candidate *chosen, const char *name) {
    if (!candidate_is_sound(code, chosen))
        return;
    if (chosen->guess) {
        diag_warn(run->log, "guessed", chosen->at,
                  "which array is which table is a guess from their names, and names often lie");
        diag_hint(run->log, "check how the driver sends them, then pass: %s", chosen->guess);
    } else if (chosen->remark) {
        diag_note(run->log, "input", chosen->at, "%s", chosen->remark);
    }
    waveform *wave = importer_new_waveform(run, name, chosen->at);
    const chip *named = NULL;
    if (chosen->chip_id)
        named = catalog_chip(run->files, (located_text){chosen->chip_id, chosen->at},
                             &(diagnostics){0});
    if (named)
        wave->chip = (located_text){named->id, chosen->at};
    const chip *part = importer_chip(run, wave);
    wave->gates = part && chip_is_line_timed(part) ? chosen->gates : 0;
    if (part && !run->request->arrays.count && !run->request->has_mode &&
        (hints_of_name(code, symbol_at_home(code, format("%.100s", name))) & HINT_GRAY) &&
        layout_find(part->layout))
        plausible_take_as_gray(run, part, &chosen->registers, wave);
    if (run->request->keeps_origins && chosen->registers.count &&
        code->language != LANGUAGE_DEVICETREE)
        wave->origins = origins_of_candidate(code, chosen);
    importer_add(run, wave, &chosen->registers);
}

/* A library for many panels holds the tables of other chips too. */
static candidate_list those_that_fit(const importer *run, const candidate_list *all) {
    const chip *part = importer_chip(run, NULL);
    candidate_list fitting = {0};
    text others = {0};
    EACH(const candidate, item, *all) {
        if (!part || sizes_tables_fit(part, &item->registers))
            PUSH(fitting, *item);
        else if (others.length < LONGEST_LIST_OF_NAMES)
            text_item(&others, ", ", format("%.100s", item->name));
    }
    if (!fitting.count)
        return *all;
    if (others.length && !run->request->only)
        diag_warn(run->log, "implausible", (position){run->file, 0},
                  "these do not suit %s, and are left out: %s", part->id, others.bytes);
    return fitting;
}

void choose_add_all(importer *run, source_code *code, const candidate_list *all) {
    candidate_list fitting = those_that_fit(run, all);
    const candidate_list *list = &fitting;
    string_list names = {0};
    EACH(const candidate, item, *list) {
        const char *name = choose_name(code, item);
        if (list->count > 1 && item->members.count > 1)
            name = array_short_name(item->members.items[0]);
        PUSH(names, list_has(&names, name) ? format("%s_%d", name, item->at.line) : name);
        if (names.count == MOST_IMPORTED + 1)
            break;
    }
    const char *only = run->request->only;
    for (int i = 0; i < names.count; i++) {
        int first = run->log->list.count;
        if (!list_has(&names, only) || same(names.items[i], only))
            choose_add(run, code, &list->items[i], names.items[i]);
        for (int finding = first; names.count > 1 && finding < run->log->list.count; finding++)
            run->log->list.items[finding].subject = names.items[i];
    }
}

/* --array 23=NAME decides. Returns false after an error. */
static bool assign_tables(importer *run, const source_code *code, const array_list *arrays,
                          const chip *part, candidate *chosen) {
    EACH(const char *, item, run->request->arrays) {
        const char *equals = strchr(*item, '=');
        uint8_t command;
        if (!equals)
            continue;
        if (!parse_hex_byte(mem_copy(*item, (size_t)(equals - *item)), &command) ||
            (part && !chip_register(part, command))) {
            diag_trouble(run->log, "usage",
                         "--array %s: before = comes a register of the chip in hex, such as 21",
                         *item);
            return false;
        }
        const byte_array *array = find_array(run, code, arrays, equals + 1);
        if (!array)
            return false;
        if (!chosen->at.file)
            chosen->at = code_position_of_value(code, array->token);
        if (command != SSD_LUT || !part || !sizes_split(part, &array->bytes, &chosen->registers))
            candidate_add_table(code, chosen, command, array, part);
        else
            PUSH(chosen->members, array);
    }
    return true;
}

bool choose_asked(importer *run, source_code *code, const array_list *arrays, candidate *chosen) {
    const chip *part = importer_chip(run, NULL);
    const char *asked = NULL;
    EACH(const char *, item, run->request->arrays) {
        if (strchr(*item, '='))
            continue;
        if (asked) {
            diag_trouble(run->log, "usage",
                         "--array NAME chooses one waveform; for its separate tables use --array "
                         "20=NAME and so on");
            return false;
        }
        asked = *item;
    }
    if (asked) {
        candidate_list all = {0};
        if (part || code->language == LANGUAGE_DEVICETREE)
            all = all_candidates(code, arrays, part);
        candidate_list list = narrowed(code, &all, asked);
        if (!code->gave_up && list.count > 1)
            report_several(run, &list);
        else if (!code->gave_up && !list.count)
            choose_report_none(run, code, arrays, asked, &(gap_list){0});
        if (code->gave_up || list.count != 1)
            return false;
        *chosen = list.items[0];
    }
    return assign_tables(run, code, arrays, part, chosen);
}
