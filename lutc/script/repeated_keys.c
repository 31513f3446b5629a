/* Lua keeps the last value of a key that one table gives twice, and says nothing. */
#include "script/host.h"
#include "script/lexer.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *spelling; /* a name, or a number in brackets */
    int line, order;
} table_key;

/* An open brace, bracket or block. Only the commas directly inside a brace separate keys. */
typedef struct {
    bool is_table;
    LIST(table_key) keys;
} scope;

static const char *text_of(const char *start, const char *end) {
    return mem_copy(start, (size_t)(end - start));
}

/* The key of the field that starts at `first`: name =, ["name"] = or [0x2c] =. NULL for others. */
static const char *key_at(lua_token first) {
    lua_token second = lexer_next(first);
    if (lexer_is_name(first))
        return lexer_is(second, "=") ? text_of(first.start, first.end) : NULL;
    if (!lexer_is(first, "[") || !lexer_is(lexer_next(second), "]"))
        return NULL;
    if (lexer_is_quoted(second))
        return text_of(second.start + 1, second.end - 1);
    if (!lexer_is_number(second))
        return NULL;
    bool is_hex = second.start[1] == 'x' || second.start[1] == 'X';
    char *end;
    unsigned long long number = strtoull(second.start, &end, is_hex ? 16 : 10);
    return end == second.end ? format("[0x%02llx]", number) : NULL;
}

static int by_spelling_then_order(const void *a, const void *b) {
    const table_key *x = a;
    const table_key *y = b;
    int order = strcmp(x->spelling, y->spelling);
    return order ? order : x->order - y->order;
}

static void report_repeats(const source *file, const scope *table, diagnostics *log) {
    if (table->keys.count < 2)
        return;
    qsort(table->keys.items, (size_t)table->keys.count, sizeof(table_key), by_spelling_then_order);
    for (int i = 1; i < table->keys.count; i++) {
        const table_key *earlier = &table->keys.items[i - 1];
        const table_key *later = &table->keys.items[i];
        if (!same(earlier->spelling, later->spelling))
            continue;
        diag_warn(log, "key-twice", (position){file, later->line},
                  "%.60s is given twice in this table, and only the last counts", later->spelling);
        diag_hint(log, "the value on line %d is lost: merge the two, or delete one", earlier->line);
    }
}

static bool is_one_of(lua_token token, const char *const *spellings) {
    for (; *spellings; spellings++)
        if (lexer_is(token, *spellings))
            return true;
    return false;
}

void repeated_keys_report(const source *file, diagnostics *log) {
    static const char *const openers[] = {"{", "(", "[", "function", "do", "if", "repeat", NULL};
    static const char *const closers[] = {"}", ")", "]", "end", "until", NULL};
    static const char *const field_starts[] = {"{", ",", ";", NULL};
    LIST(scope) open = {0};
    for (lua_token token = lexer_first(script_code(file), 1); *token.start;
         token = lexer_next(token)) {
        if (is_one_of(token, openers)) {
            PUSH(open, (scope){.is_table = lexer_is(token, "{")});
        } else if (open.count && is_one_of(token, closers)) {
            report_repeats(file, &LAST(open), log);
            mem_free(LAST(open).keys.items);
            open.count--;
        }
        if (!open.count || !LAST(open).is_table || !is_one_of(token, field_starts))
            continue;
        lua_token first = lexer_next(token);
        const char *key = key_at(first);
        scope *table = &LAST(open);
        if (key)
            PUSH(table->keys, (table_key){key, first.line, table->keys.count});
    }
}
