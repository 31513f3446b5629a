/* Gathers UC arrays into sets of tables. Their names often lie, so the code that sends them is
   believed first, and anything taken from a name is called a guess. */
#include "driver/bus/hints.h"
#include "import/source/candidates.h"

#include <ctype.h>
#include <string.h>

enum { FIRST_TABLE = 0x20, TABLES = 6, LONGEST_TABLE = 128, MOST_MEMBERS = 1000 };

typedef struct {
    const byte_array *array;
    int named, sent;  /* the table, 0 to 5, by its name and by the code; -1 if unknown */
    const char *stem; /* the name without the words for its table */
    bool is_taken;
} member;

typedef LIST(member *) member_list;

static int table_of_word(const char *item, bool is_last_resort) {
    const word_list sure[TABLES] = {
        WORDS("20", "vcom", "vcomdc", "lutc", "lutvcom"),
        WORDS("21", "ww", "lutww", "whitetowhite"),
        WORDS("22", "bw", "kw", "lutbw", "lutkw", "lutr", "blacktowhite"),
        WORDS("23", "wb", "wk", "lutwb", "lutwk", "lutw", "whitetoblack"),
        WORDS("24", "bb", "kk", "lutbb", "lutkk", "lutb", "lutk", "blacktoblack"),
        WORDS("25", "bd", "lutbd", "border")};
    const word_list unsure[TABLES] = {
        WORDS("c"), WORDS("-"), WORDS("r", "red"), WORDS("w", "white"), WORDS("b", "k", "black"),
        WORDS("-")};
    for (int i = 0; i < TABLES; i++)
        if (word_index(is_last_resort ? unsure[i] : sure[i], item) >= 0)
            return i;
    return -1;
}

/* "white to black" and "w 2 b" become one word, between two that mean nothing. */
static void join_transitions(const string_list *words) {
    for (int i = 1; i + 1 < words->count; i++) {
        const char *before = words->items[i - 1];
        const char *after = words->items[i + 1];
        if (same(words->items[i], "to"))
            words->items[i] = format("%sto%s", before, after);
        else if (same(words->items[i], "2") && strlen(before) == 1 && strlen(after) == 1)
            words->items[i] = format("%s%s", before, after);
        else
            continue;
        words->items[i - 1] = words->items[i + 1] = "dc";
    }
}

static void read_words(member *item, const string_list *words, bool is_last_resort) {
    text stem = {0};
    EACH(const char *, word, *words) {
        int table = table_of_word(*word, is_last_resort);
        if (table < 0) {
            if (!IS_ONE_OF(*word, "dc", "0", "r", "lut"))
                text_item(&stem, " ", *word);
            continue;
        }
        /* The first word for a table counts. A later one wins if it is a register's number, if no
           other word has come between, or if these are only single letters. */
        bool is_number = isdigit((unsigned char)**word);
        if (item->named < 0 || is_number || !stem.length || is_last_resort)
            item->named = table;
    }
    item->stem = text_string(&stem);
}

static void read_name(member *item) {
    string_list words = words_of_name(item->array->name);
    join_transitions(&words);
    read_words(item, &words, false);
    if (item->named < 0)
        read_words(item, &words, true);
}

static bool has_command_byte(const byte_array *array, const chip *part) {
    int group = uc_group_bytes(part);
    int rest = array->bytes.count - 1;
    return rest >= group && array->bytes.items[0] >= FIRST_TABLE &&
           array->bytes.items[0] < FIRST_TABLE + TABLES &&
           (rest % group == 0 || (array->bytes.items[0] == FIRST_TABLE && rest % group == 2));
}

void candidate_add_table(const source_code *code, candidate *made, int command,
                         const byte_array *array, const chip *part) {
    int skip = part && chip_has_table_per_row(part) && has_command_byte(array, part);
    regset_put(&made->registers, command, array->bytes.count ? array->bytes.items + skip : NULL,
               array->bytes.count - skip)
        ->at = code_position_of_value(code, array->token);
    PUSH(made->members, array);
}

static member *member_of(const byte_array *array, const chip *part) {
    if (array->bytes.count < 6 || array->bytes.count > LONGEST_TABLE)
        return NULL;
    member *item = NEW(member);
    int sent = has_command_byte(array, part) ? array->bytes.items[0] : array->command;
    *item = (member){array, -1,
                     sent >= FIRST_TABLE && sent < FIRST_TABLE + TABLES ? sent - FIRST_TABLE : -1,
                     "", false};
    read_name(item);
    if (has_command_byte(array, part) && strchr(array->name, '[')) { /* a row of one array */
        item->named = -1;
        item->stem = mem_copy(array->name, (size_t)(strrchr(array->name, '[') - array->name));
    }
    if (item->sent >= 0 ||
        (item->named >= 0 && (array->bytes.count >= 36 || strstr(lower_case(array->name), "lut"))))
        return item;
    return NULL;
}

static int table_for(const member *item, bool by_code) {
    return (by_code && item->sent >= 0) || item->named < 0 ? item->sent : item->named;
}

static bool tables_differ(const member_list *set, bool by_code) {
    unsigned seen = 0;
    EACH(member *, item, *set) {
        if (seen & 1u << table_for(*item, by_code))
            return false;
        seen |= 1u << table_for(*item, by_code);
    }
    return true;
}

static void add_set(const source_code *code, const member_list *set, const chip *part,
                    candidate_list *list) {
    if (!set->count)
        return;
    const byte_array *first = set->items[0]->array;
    candidate made = {.name = first->name, .at = code_position_of_value(code, first->token)};
    bool by_code = tables_differ(set, true), is_sure = by_code;
    text mapping = {0};
    EACH(member *, item, *set) {
        int command = FIRST_TABLE + table_for(*item, by_code);
        (*item)->is_taken = true;
        if (!chip_register(part, command))
            continue;
        is_sure &= (*item)->sent >= 0;
        candidate_add_table(code, &made, command, (*item)->array, part);
        text_item(&mapping, " ",
                  format("--array %x=%s", command, array_short_name((*item)->array)));
    }
    made.kind = format("the first of %d tables", made.registers.count);
    if (is_sure)
        made.remark = format("the code sends the tables as: %s", text_string(&mapping));
    else
        made.remark = NULL;
    made.guess = is_sure ? NULL : text_string(&mapping);
    if (made.registers.count >= candidate_least_tables(part) &&
        !(chip_has_two_tables(part) && set->count > 2))
        PUSH(*list, made);
}

/* First the arrays whose names differ only in the table; then neighbours, until a table repeats. */
void candidates_add_uc_sets(const source_code *code, const array_list *arrays, const chip *part,
                            candidate_list *list) {
    member_list members = {0};
    EACH(const byte_array, array, *arrays) {
        member *item = members.count < MOST_MEMBERS ? member_of(array, part) : NULL;
        if (item)
            PUSH(members, item);
    }
    for (int by_stem = 1; by_stem >= 0; by_stem--) {
        for (int i = 0; i < members.count; i++) {
            member_list set = {0};
            for (int j = i; j < members.count && !members.items[i]->is_taken; j++) {
                if (members.items[j]->is_taken ||
                    (by_stem && !same(members.items[j]->stem, members.items[i]->stem)))
                    continue;
                PUSH(set, members.items[j]);
                if (!tables_differ(&set, false)) {
                    set.count--;
                    break;
                }
            }
            if (set.count >=
                (by_stem && !chip_has_two_tables(part) ? 5 : candidate_least_tables(part)))
                add_set(code, &set, part, list);
        }
    }
}
