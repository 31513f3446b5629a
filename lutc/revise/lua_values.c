/* Reads just enough Lua to follow a name. Callers compare the literal with the value that the
   script really gave, which catches a name that means something else where it is used. */
#include "revise/lua_values.h"

#include "base/escape.h"
#include "base/parse.h"
#include "script/lexer.h"

#include <stdarg.h>
#include <string.h>

enum { MOST_NAMES_FOLLOWED = 8 };

lua_edit lua_refuse(const char *pattern, ...) {
    text reason = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&reason, pattern, arguments);
    va_end(arguments);
    return (lua_edit){.refusal = reason.bytes};
}

static int depth_change(lua_token token) {
    if (lexer_is(token, "(") || lexer_is(token, "{") || lexer_is(token, "["))
        return 1;
    return lexer_is(token, ")") || lexer_is(token, "}") || lexer_is(token, "]") ? -1 : 0;
}

/* From `first` up to a comma or a closing bracket; in a statement, also up to the end of its line.
 */
static lua_span expression_at(const lua_outline *outline, lua_token first, bool is_statement) {
    lua_span found = {(size_t)(first.start - outline->text), (size_t)(first.start - outline->text)};
    int depth = 0;
    int line = first.line;
    for (lua_token token = first; *token.start; token = lexer_next(token)) {
        bool ends = lexer_is(token, ",") || lexer_is(token, ";") || lexer_is(token, "local") ||
                    lexer_is(token, "return") || (is_statement && token.line != line);
        if (depth == 0 && (ends || depth_change(token) < 0))
            break;
        depth += depth_change(token);
        line = token.line;
        found.end = (size_t)(token.end - outline->text);
    }
    return found;
}

/* The value in the last "local NAME =" before `use`. */
static bool declaration_of(const lua_outline *outline, const char *name, size_t use,
                           lua_span *value) {
    bool is_found = false;
    for (lua_token token = lexer_first(outline->text, 1);
         *token.start && token.start < outline->text + use; token = lexer_next(token)) {
        if (!lexer_is(token, "local"))
            continue;
        lua_token declared = lexer_next(token);
        if (!lexer_is(declared, name) || !lexer_is(lexer_next(declared), "="))
            continue;
        lua_span candidate = expression_at(outline, lexer_next(lexer_next(declared)), true);
        if (candidate.end > use)
            continue;
        *value = candidate;
        is_found = true;
    }
    return is_found;
}

/* The name in a call of param() that starts at `token`, and its default; NULL if it is no such
 * call. */
static const char *parameter_at(const lua_outline *outline, lua_token token,
                                lua_span *its_default) {
    if (!lexer_is(token, "param") || !lexer_is(lexer_next(token), "("))
        return NULL;
    lua_token name = lexer_next(lexer_next(token));
    if (!lexer_is_quoted(name) || !lexer_is(lexer_next(name), ","))
        return NULL;
    *its_default = expression_at(outline, lexer_next(lexer_next(name)), false);
    return mem_copy(name.start + 1, (size_t)(name.end - name.start) - 2);
}

bool lua_parameter_default(const lua_outline *outline, const char *name, lua_span *found) {
    for (lua_token token = lexer_first(outline->text, 1); *token.start; token = lexer_next(token))
        if (same(parameter_at(outline, token, found), name))
            return true;
    return false;
}

/* Whether the span is one name and its brackets, with nothing after them. */
static bool is_one_call(const lua_outline *outline, lua_span value) {
    lua_token token = lexer_next(lexer_first(outline->text + value.start, 1));
    for (int depth = depth_change(token); depth > 0 && *token.start; depth += depth_change(token))
        token = lexer_next(token);
    return token.end == outline->text + value.end;
}

static const char *origin_words(const lua_outline *outline, const lua_origin *found,
                                const char *local_name) {
    int line = 1 + count_newlines(outline->text, outline->text + found->at.start);
    if (!found->is_literal)
        return format("computed on line %d: %.80s", line, lua_span_text(outline, found->at));
    if (found->parameter)
        return format("the default of the parameter %s, on line %d", found->parameter, line);
    return local_name ? format("%s, on line %d", local_name, line)
                      : format("written on line %d", line);
}

lua_origin lua_origin_of(const lua_outline *outline, lua_span value) {
    lua_origin found = {.at = value};
    const char *local_name = NULL;
    for (int step = 0; step < MOST_NAMES_FOLLOWED; step++) {
        const char *written = lua_span_text(outline, found.at);
        lua_token first = lexer_first(outline->text + found.at.start, 1);
        lua_span next;
        const char *called = parameter_at(outline, first, &next);
        found.is_literal = parse_number(written, &found.number) ||
                           (lexer_is(first, "code") && is_one_call(outline, found.at));
        if (called && is_one_call(outline, found.at) && !found.parameter)
            found.parameter = called;
        else if (!found.parameter && lexer_is_name(first) &&
                 declaration_of(outline, written, found.at.start, &next))
            local_name = written;
        else
            break;
        found.at = next;
    }
    found.words = origin_words(outline, &found, local_name);
    return found;
}

lua_edit lua_set_key(const lua_outline *outline, const lua_table *table, const char *key,
                     const char *value) {
    const lua_field *field = lua_field_named(table, key);
    if (!value)
        return (lua_edit){.text = field ? lua_remove_field(outline, table, field) : outline->text};
    if (!field)
        return (lua_edit){.text = lua_add_field(outline, table, format("%s = %s", key, value))};
    lua_origin source_of = lua_origin_of(outline, field->value);
    if (!source_of.is_literal)
        return lua_refuse("%s is %s", key, source_of.words);
    return (lua_edit){.text = lua_splice(outline->text, source_of.at, value)};
}

lua_edit lua_set_volts(const lua_outline *outline, const lua_table *wave, const char *rail_key,
                       const char *value) {
    const lua_field *field = lua_field_named(wave, "volts");
    if (!field)
        return lua_set_key(outline, wave, "volts",
                           value ? format("{ %s = %s }", rail_key, value) : NULL);
    const lua_table *volts = lua_table_in(outline, field);
    if (!volts || volts->open != field->value.start)
        return lua_refuse("volts is %s", lua_origin_of(outline, field->value).words);
    return lua_set_key(outline, volts, rail_key, value);
}

lua_edit lua_set_panel(const lua_outline *outline, const char *name) {
    const char *script = outline->text;
    /* From the end, so that the places before each edit still hold. */
    for (size_t done = strlen(script);;) {
        const lua_field *last = NULL;
        EACH(const lua_table, table, outline->tables)
            EACH(const lua_field, field, table->fields)
                if (IS_ONE_OF(field->key, "panel", "chip") &&
                    strchr("\"'", outline->text[field->value.start]) && field->whole.end <= done &&
                    (!last || field->whole.start > last->whole.start))
                    last = field;
        if (!last)
            break;
        script = lua_splice(script, last->whole, format("panel = %s", escape_lua(name)));
        done = last->whole.start;
    }
    if (script == outline->text)
        return lua_refuse("the script does not write out the name of a panel or chip");
    return (lua_edit){.text = script};
}

/* -1 for an expression. */
static int level_written(const lua_outline *outline, const lua_field *field) {
    const char *written = lua_span_text(outline, field->value);
    int level = word_index(WORDS("GND", "VSH", "VSL", "VSH2"), written);
    if (level < 0)
        level = word_index(WORDS("GND", "VDH", "VDL", "VDHR"), written);
    return same(written, "FLOAT") ? LEVEL_FLOAT : level;
}

lua_edit lua_set_level(const lua_outline *outline, const lua_table *phase, color_mode mode,
                       unsigned lane_rows, int row, int level) {
    const char *key = row_name(mode, row);
    const lua_field *wider = lua_field_named(phase, "level");
    const lua_field *own = NULL;
    for (const row_set *set = row_sets(mode); set->name; set++) {
        const lua_field *field = lua_field_named(phase, set->name);
        if (field && set->rows == ROW_BIT(row))
            own = field;
        else if (field && (set->rows & ROW_BIT(row)))
            wider = field;
    }
    if (!own && lane_rows == ROW_BIT(row) && (!wider || same(wider->key, "level"))) {
        key = "level";
        own = wider;
        wider = NULL;
    }
    if (own && level_written(outline, own) < 0)
        return lua_refuse("%s is %s", key, lua_origin_of(outline, own->value).words);
    if (level == (wider ? level_written(outline, wider) : LEVEL_GND))
        return (lua_edit){.text = own ? lua_remove_field(outline, phase, own) : outline->text};
    if (own)
        return (lua_edit){.text = lua_splice(outline->text, own->value, level_name(0, level))};
    return (lua_edit){
        .text = lua_add_field(outline, phase, format("%s = %s", key, level_name(0, level)))};
}
