/* Tries each array as a flat table and as a packed sequence. */
#include "import/source/candidates.h"

#include "driver/bus/hints.h"
#include "driver/bus/sequences.h"
#include "import/plausible.h"
#include "import/sizes.h"
#include "layout/layout.h"

#include <string.h>

enum { SHORTEST_TABLE = 29, LONGEST_SEQUENCE = 4096, STEPS_FOR_A_DECODE = 20000 };

int candidate_least_tables(const chip *part) {
    return chip_has_two_tables(part) ? 2 : 3;
}

/* A UC sequence may leave a table or two out, and cut the others short. */
static bool has_tables(const chip *part, const regset *found) {
    bool is_uc = chip_has_table_per_row(part);
    int count = 0;
    EACH(const reg, item, *found)
        count += chip_is_table(part, item->code) && item->length >= (is_uc ? 6 : SHORTEST_TABLE);
    return count >= (is_uc ? candidate_least_tables(part) : 1);
}

/* Adafruit_EPD keeps the settings of X_lut_code in X_init_code. */
static void add_init_code(const array_list *arrays, framing style, candidate *made) {
    const char *name = made->name;
    const char *lut = strstr(name, "_lut_code");
    const char *wanted = lut ? format("%.*s_init_code", (int)(lut - name), name) : NULL;
    EACH(const byte_array, array, *arrays) {
        regset settings = {0};
        if (!same(array->name, wanted) || !sequence_unpack(&array->bytes, style, &settings))
            continue;
        made->remark = format(array->fault ? "%s has the settings, but uses macros that were not "
                                             "found; give their folder with -I"
                                           : "the settings are taken from %s",
                              wanted);
        EACH(const reg, item, settings)
            if (!array->fault && !regset_find(&made->registers, item->code))
                PUSH(made->registers, *item);
        PUSH(made->other_names, array->name);
    }
}

bool candidate_of_array(const source_code *code, const array_list *arrays, const byte_array *array,
                        const chip *part, candidate *made) {
    *made = (candidate){.name = array->name, .at = code_position_of_value(code, array->token)};
    if (array->bytes.count < SHORTEST_TABLE || array->bytes.count > LONGEST_SEQUENCE ||
        reg_is_zero(&(reg){.length = array->bytes.count, .bytes = array->bytes.items}) ||
        (array->fault && !strstr(lower_case(array->name), "lut")))
        return false;
    PUSH(made->members, array);
    for (int style = 0; style < FRAMING_COUNT; style++) {
        regset found = {0};
        if (!sequence_unpack(&array->bytes, (framing)style, &found))
            continue;
        /* Commands whose macros are unknown have become zeros; choosing it then reports them. */
        bool hides_tables = array->fault && array->fault->kind == TOKEN_NAME;
        if (has_tables(part, &found) || (hides_tables && style <= FRAMING_ADAFRUIT)) {
            made->registers = found;
            made->is_bb_epaper = style == FRAMING_BB_EPAPER;
            made->kind = format("%s sequence", framing_name((framing)style));
            add_init_code(arrays, (framing)style, made);
            return true;
        }
        if (style <= FRAMING_ADAFRUIT && found.count >= 3)
            return false; /* a sequence without tables, which happens to have a table's length */
    }
    made->kind = plural(array->bytes.count, "byte");
    return sizes_split(part, &array->bytes, &made->registers);
}

/* Fonts and icons have the lengths of tables too. */
bool candidate_is_likely(source_code *code, const candidate *item, const chip *part) {
    if (!part || !layout_find(part->layout) || !sizes_tables_fit(part, &item->registers))
        return true; /* importing it says what is wrong */
    if (!code_spend(code, STEPS_FOR_A_DECODE, NULL))
        return false;
    const byte_array *array = item->members.count == 1 ? item->members.items[0] : NULL;
    bool is_named_so =
        hints_of_name(code, symbol_at_home(code, format("%.100s", item->name))) & HINT_TABLE;
    if (!array || array->fault || is_named_so || strstr(item->kind, "sequence"))
        return true;
    int zeros = 0;
    EACH(const uint8_t, byte, array->bytes)
        if (*byte == 0)
            zeros++;
    int record = GREATER(chip_record_bytes(part), chip_table_bytes(part));
    bool has_stray_bytes = array->bytes.count > record + 1 &&
                           !reg_is_zero(&(reg){.length = array->bytes.count - record,
                                               .bytes = array->bytes.items + record});
    bool uses_unknown_level = layout_find(part->layout)->lacks_vcom_row &&
                              plausible_look(part, &item->registers).uses_vsh2;
    return zeros > 0 && !has_stray_bytes && !uses_unknown_level &&
           plausible_on(part, &item->registers);
}

/* A struct that is only a table's wrapper, or a table's rows, would otherwise be offered twice. */
static bool repeats_a_member(const candidate_list *list, const candidate *made) {
    return list->count && starts_with(LAST(*list).name, made->name) &&
           strchr(".[", LAST(*list).name[strlen(made->name)]) &&
           !same(LAST(*list).name, made->name);
}

candidate_list candidates_in_arrays(source_code *code, const array_list *arrays, const chip *part) {
    candidate_list list = {0};
    EACH(const byte_array, array, *arrays) {
        candidate made;
        if (!code_spend(code,
                        LESSER(array->bytes.count, LONGEST_SEQUENCE) +
                            (strstr(array->name, "_lut_code") ? arrays->count : 0),
                        NULL) ||
            !candidate_of_array(code, arrays, array, part, &made))
            continue;
        if (repeats_a_member(&list, &made)) { /* the struct has the voltages too */
            PUSH(made.other_names, LAST(list).name);
            if (made.registers.count >= LAST(list).registers.count)
                list.count--;
        }
        PUSH(list, made);
    }
    if (chip_has_table_per_row(part))
        candidates_add_uc_sets(code, arrays, part, &list);
    return list;
}

bool candidate_is_sound(const source_code *code, const candidate *item) {
    EACH(const byte_array *, array, item->members) {
        if ((*array)->fault) {
            array_report_fault(code, *array);
            return false;
        }
    }
    return true;
}
