/* Splits each table at its own commas, and splices text. */
#include "revise/lua_tables.h"

#include "script/lexer.h"

#include <string.h>

typedef struct {
    int table;
    int nesting; /* brackets and blocks that are open inside it */
    bool is_in_field;
} open_table;

typedef struct {
    lua_outline made;
    LIST(open_table) open;
    lua_token before, two_before;
} scanner;

static bool is_one_of(lua_token token, word_list words) {
    for (; *words; words++)
        if (lexer_is(token, *words))
            return true;
    return false;
}

static size_t offset_of(const scanner *s, const char *place) {
    return (size_t)(place - s->made.text);
}

static void extend_field(scanner *s, lua_token token) {
    open_table *inside = &LAST(s->open);
    lua_table *table = &s->made.tables.items[inside->table];
    size_t start = offset_of(s, token.start);
    if (!inside->is_in_field) {
        lua_field field = {.whole.start = start, .value.start = start};
        lua_token next = lexer_next(token);
        if (lexer_is_name(token) && lexer_is(next, "=")) {
            field.key = mem_copy(token.start, (size_t)(token.end - token.start));
            field.value.start = offset_of(s, lexer_next(next).start);
        } else if (lexer_is(token, "[")) {
            field.key = "";
        }
        PUSH(table->fields, field);
        inside->is_in_field = true;
    }
    lua_field *field = &LAST(table->fields);
    field->whole.end = offset_of(s, token.end);
    field->value.end = GREATER(field->whole.end, field->value.start);
}

static void scan_inside(scanner *s, lua_token token) {
    open_table *inside = &LAST(s->open);
    if (!inside->nesting && is_one_of(token, WORDS(",", ";"))) {
        if (inside->is_in_field)
            LAST(s->made.tables.items[inside->table].fields).comma = offset_of(s, token.start);
        inside->is_in_field = false;
        return;
    }
    extend_field(s, token);
    if (is_one_of(token, WORDS("(", "[", "function", "if", "do", "repeat")))
        inside->nesting++;
    else if (is_one_of(token, WORDS(")", "]", "end", "until")))
        inside->nesting--;
}

static void begin_table(scanner *s, lua_token brace) {
    lua_table table = {.start = offset_of(s, brace.start),
                       .open = offset_of(s, brace.start),
                       .line = brace.line,
                       .parent = NO_TABLE};
    if (is_one_of(s->before, WORDS("phase", "group", "row", "waveform")) &&
        !is_one_of(s->two_before, WORDS(".", ":"))) {
        table.kind = mem_copy(s->before.start, (size_t)(s->before.end - s->before.start));
        table.start = offset_of(s, s->before.start);
        table.line = s->before.line;
    }
    if (s->open.count) {
        table.parent = LAST(s->open).table;
        table.place = s->made.tables.items[table.parent].fields.count - 1;
    }
    PUSH(s->open, (open_table){.table = s->made.tables.count});
    PUSH(s->made.tables, table);
}

lua_outline lua_outline_of(const char *script) {
    lua_token nothing = {script, script, 1};
    scanner s = {.made.text = script, .before = nothing, .two_before = nothing};
    const char *code = script[0] == '#' ? script + strcspn(script, "\n") : script;
    for (lua_token token = lexer_first(code, 1); *token.start; token = lexer_next(token)) {
        if (lexer_is(token, "}")) {
            if (!s.open.count)
                return (lua_outline){.text = script};
            s.made.tables.items[LAST(s.open).table].close = offset_of(&s, token.start);
            s.open.count--;
        }
        if (s.open.count)
            scan_inside(&s, token);
        if (lexer_is(token, "{"))
            begin_table(&s, token);
        s.two_before = s.before;
        s.before = token;
    }
    if (s.open.count)
        s.made.tables.count = 0;
    return s.made;
}

const char *lua_span_text(const lua_outline *outline, lua_span part) {
    return mem_copy(outline->text + part.start, part.end - part.start);
}

const lua_field *lua_field_named(const lua_table *table, const char *key) {
    const lua_field *found = NULL;
    EACH(const lua_field, field, table->fields)
        if (same(field->key, key))
            found = field;
    return found;
}

const lua_table *lua_table_in(const lua_outline *outline, const lua_field *field) {
    EACH(const lua_table, table, outline->tables)
        if (table->close + 1 == field->whole.end)
            return table;
    return NULL;
}

const char *lua_splice(const char *script, lua_span part, const char *replacement) {
    return format("%.*s%s%s", (int)part.start, script, replacement, script + part.end);
}

static size_t start_of_blanks(const char *script, size_t offset) {
    while (offset > 0 && (script[offset - 1] == ' ' || script[offset - 1] == '\t'))
        offset--;
    return offset;
}

const char *lua_gap_before(const char *script, size_t offset) {
    size_t start = start_of_blanks(script, offset);
    if (start == 0 || script[start - 1] != '\n')
        return " ";
    return mem_copy(script + start - 1, offset - start + 1);
}

/* Past a field's comma, and past a comment that follows on its line if the next field gets a new
 * one. */
static size_t end_of_entry(const char *script, const lua_field *field, const char *gap) {
    size_t end = field->comma + 1;
    const char *rest = script + end + strspn(script + end, " \t");
    if (*gap == '\n' && starts_with(rest, "--") && rest[2] != '[')
        return end + strcspn(script + end, "\n");
    return end;
}

const char *lua_add_field(const lua_outline *outline, const lua_table *table, const char *field) {
    const lua_field *after = NULL;
    EACH(const lua_field, other, table->fields) {
        if (!other->key && !same(table->kind, "phase"))
            break;
        after = other;
    }
    const char *script = outline->text;
    if (!after)
        return lua_splice(script, (lua_span){table->open + 1, table->open + 1},
                          format(table->fields.count ? " %s," : " %s ", field));
    const char *gap = lua_gap_before(script, after->whole.start);
    if (!after->comma)
        return lua_splice(script, (lua_span){after->whole.end, after->whole.end},
                          format(",%s%s", gap, field));
    size_t end = end_of_entry(script, after, gap);
    return lua_splice(script, (lua_span){end, end}, format("%s%s,", gap, field));
}

const char *lua_remove_field(const lua_outline *outline, const lua_table *table,
                             const lua_field *field) {
    const char *script = outline->text;
    lua_span gone = {start_of_blanks(script, field->whole.start),
                     field->comma ? field->comma + 1 : field->whole.end};
    bool begins_line = *lua_gap_before(script, field->whole.start) == '\n';
    size_t blanks = strspn(script + gone.end, " \t");
    if (begins_line && script[gone.end + blanks] == '\n') {
        gone.end += blanks + 1;
    } else if (begins_line) {
        gone = (lua_span){field->whole.start, gone.end + blanks};
    } else if (!field->comma && field > table->fields.items && field[-1].comma + 1 == gone.start) {
        gone.start--;
    }
    return lua_splice(script, gone, "");
}
