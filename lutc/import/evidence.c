/* Rules chips out by lengths, commands, resolution, mentions and content, in that order. */
#include "import/evidence.h"

#include "device/commands.h"
#include "import/plausible.h"
#include "import/sizes.h"

#include <ctype.h>
#include <string.h>

enum { SHORTEST_TABLE = 6, SHORTEST_SSD_TABLE = 29, GATE_BITS = 0x3ff };

typedef bool chip_test(const chip *part, const regset *sent);

static bool has_uc_tables(const regset *sent) {
    const reg *vcom = regset_find(sent, UC_LUTC);
    const reg *white = regset_find(sent, UC_LUTWK);
    return (vcom && vcom->length >= SHORTEST_TABLE) || (white && white->length >= SHORTEST_TABLE);
}

static bool has_ssd_table(const regset *sent) {
    return regset_find(sent, SSD_LUT) && regset_find(sent, SSD_LUT)->length >= SHORTEST_SSD_TABLE;
}

int evidence_family(const regset *sent) {
    bool is_ssd = has_ssd_table(sent) || regset_find(sent, SSD_RAM_X_RANGE) ||
                  regset_find(sent, SSD_RAM_X_COUNTER);
    bool is_uc = has_uc_tables(sent) || regset_find(sent, UC_TRES) || regset_find(sent, UC_CDI) ||
                 regset_find(sent, UC_PSR);
    if (is_ssd == is_uc)
        return -1;
    return is_ssd ? FAMILY_SSD : FAMILY_UC;
}

static bool is_of_family(const chip *part, const regset *sent) {
    return evidence_family(sent) < 0 || evidence_family(sent) == (int)part->family;
}

static bool takes_tables(const chip *part, const regset *sent) {
    if (part->family == FAMILY_SSD)
        return !has_ssd_table(sent) || sizes_table_fits(part, regset_find(sent, SSD_LUT));
    if (!has_uc_tables(sent))
        return true;
    bool has_only_two = !regset_find(sent, UC_LUTC) && !regset_find(sent, UC_LUTKW);
    return sizes_tables_fit(part, sent) && chip_has_two_tables(part) == has_only_two;
}

/* Drivers mostly send a UC table whole, so its length tells more than that it would fit. */
static bool has_such_tables(const chip *part, const regset *sent) {
    const reg *table = regset_find(sent, UC_LUTKK);
    return !has_uc_tables(sent) || !table || !chip_is_table(part, UC_LUTKK) ||
           table->length == chip_register(part, UC_LUTKK)->length;
}

static bool takes_commands(const chip *part, const regset *sent) {
    const int sized[] = {part->family == FAMILY_SSD ? SSD_RAM_X_RANGE : UC_TRES, UC_PTL};
    for (int i = 0; i < COUNT_OF(sized); i++) {
        const reg *item = regset_find(sent, sized[i]);
        if (item && item->length != chip_data_length(part, sized[i]) &&
            chip_data_length(part, sized[i]) >= 0)
            return false;
    }
    const reg *interval = regset_find(sent, UC_CDI);
    const register_spec *spec = chip_register(part, UC_CDI);
    if (interval && spec && interval->length > spec->length)
        return false;
    bool times_lines = regset_find(sent, SSD_DUMMY_LINES) && regset_find(sent, SSD_LINE_WIDTH);
    bool has_inline_windows = regset_find(sent, UC_PDTM1) || regset_find(sent, UC_PDRF);
    if (part->family == FAMILY_SSD)
        return !times_lines || chip_is_line_timed(part);
    return !has_inline_windows || part->ram == RAM_INLINE;
}

static int big_endian(const uint8_t *bytes, int count) {
    return count == 1 ? bytes[0] : bytes[0] << 8 | bytes[1];
}

static bool has_the_lines(const chip *part, const regset *sent) {
    if (part->family == FAMILY_UC) {
        const reg *size = regset_find(sent, UC_TRES);
        if (!size || size->length < 3 || size->length > 4)
            return true;
        return big_endian(size->bytes, size->length - 2) <= part->sources &&
               big_endian(size->bytes + size->length - 2, 2) <= part->gates;
    }
    const reg *output = regset_find(sent, SSD_DRIVER_OUTPUT);
    const reg *columns = regset_find(sent, SSD_RAM_X_RANGE);
    if (output && output->length >= 2 &&
        ((output->bytes[1] << 8 | output->bytes[0]) & GATE_BITS) >= part->gates)
        return false;
    return !columns || columns->length != 2 ||
           GREATER(columns->bytes[0], columns->bytes[1]) * 8 < part->sources;
}

static bool reads_well(const chip *part, const regset *sent) {
    return !(has_ssd_table(sent) || has_uc_tables(sent)) || plausible_on(part, sent);
}

/* A test that no chip passes says nothing. */
static bool keep(chip_verdict *verdict, const chip_list *passed, const char *reason) {
    if (!passed->count || passed->count == verdict->chips.count)
        return false;
    verdict->chips = *passed;
    if (!list_has(&verdict->reasons, reason))
        PUSH(verdict->reasons, reason);
    return true;
}

static bool narrow(const chip_clues *clues, chip_verdict *verdict, chip_test *passes,
                   const char *reason) {
    chip_list passed = {0};
    EACH(const chip *, part, verdict->chips) {
        bool passes_all = true;
        EACH(const regset, sent, clues->waves)
            passes_all = passes_all && passes(*part, sent);
        if (passes_all)
            PUSH(passed, *part);
    }
    return keep(verdict, &passed, reason);
}

/* "UC8151" stands for the UC8151C too, but "UC8151D" does not. */
static bool mentions(const char *lower_text, const char *name) {
    size_t length = strlen(name);
    size_t stem = isalpha((unsigned char)name[length - 1]) ? length - 1 : length;
    const char *sought = mem_copy(name, stem);
    for (const char *at = lower_text; (at = strstr(at, sought)); at++)
        if (!isalnum((unsigned char)at[stem]) ||
            (!strncmp(at, name, length) && !isalnum((unsigned char)at[length])))
            return true;
    return false;
}

void evidence_weigh_mentions(const string_list *texts, chip_verdict *verdict) {
    EACH(const char *, content, *texts) {
        char *lower = lower_case(*content);
        chip_list passed = {0};
        EACH(const chip *, part, verdict->chips) {
            bool is_mentioned = mentions(lower, (*part)->id);
            EACH(const char *, alias, (*part)->aliases)
                is_mentioned |= mentions(lower, *alias);
            if (is_mentioned)
                PUSH(passed, *part);
        }
        mem_free(lower);
        keep(verdict, &passed, "the chip that its text names");
    }
}

chip_verdict evidence_weigh(const chip_clues *clues) {
    chip_verdict verdict = {.chips = catalog_all_chips()};
    narrow(clues, &verdict, is_of_family, "its commands");
    narrow(clues, &verdict, takes_tables, "the length of its tables");
    narrow(clues, &verdict, takes_commands, "its commands");
    narrow(clues, &verdict, has_the_lines, "its resolution");
    evidence_weigh_mentions(&clues->texts, &verdict);
    verdict.rests_on_content = narrow(clues, &verdict, reads_well, "the content of its tables");
    verdict.rests_on_content |=
        narrow(clues, &verdict, has_such_tables, "the length of its tables");
    return verdict;
}

bool evidence_settle(importer *run, const chip_verdict *verdict) {
    position at = {run->file, 0};
    const char *reasons = join(&verdict->reasons, ", ");
    if (verdict->chips.count == 1) {
        run->inferred = verdict->chips.items[0];
        diag_add(run->log, verdict->rests_on_content ? SEVERITY_WARNING : SEVERITY_NOTE, "guessed",
                 at, "this is read as %s, going by %s", run->inferred->id, reasons);
        diag_hint(run->log, "if it is another, pass --chip or --panel");
        return true;
    }
    text names = {0};
    EACH(const chip *, part, verdict->chips)
        text_item(&names, ", ", (*part)->id);
    diag_error(run->log, "device", at,
               "this does not say which chip it is for: pass --chip or --panel");
    diag_hint(run->log, "going by %s, it suits %s", *reasons ? reasons : "what it sends",
              text_string(&names));
    return false;
}
