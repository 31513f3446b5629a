/* Where the tables of a Lua script stand in its text, for rewriting one value and nothing else. */
#ifndef LUTC_REVISE_LUA_TABLES_H
#define LUTC_REVISE_LUA_TABLES_H

#include "base/text.h"

/* Offsets into the text. */
typedef struct {
    size_t start, end;
} lua_span;

typedef struct {
    const char *key; /* NULL for an item of the list */
    lua_span whole, value;
    size_t comma; /* where the one after it is, or 0 */
} lua_field;

enum { NO_TABLE = -1 };

typedef struct {
    const char
        *kind; /* "phase", "group", "row" or "waveform" if that word stands before it, else NULL */
    size_t start, open, close; /* of that word, and of its two braces */
    int line;
    LIST(lua_field) fields;
    int parent, place; /* the table that it is in, or NO_TABLE; and which field there */
} lua_table;

typedef struct {
    const char *text;
    LIST(lua_table) tables; /* in the order that they open; none if the braces do not match */
} lua_outline;

lua_outline lua_outline_of(const char *script);
const char *lua_span_text(const lua_outline *outline, lua_span part);
/* NULL if the table has no such key. */
const lua_field *lua_field_named(const lua_table *table, const char *key);
/* The table that a field's value is, or ends with; NULL if there is none. */
const lua_table *lua_table_in(const lua_outline *outline, const lua_field *field);

/* These return the whole new text. */
const char *lua_splice(const char *script, lua_span part, const char *replacement);
/* A phase gets the field last; any other table gets it after its leading keys. */
const char *lua_add_field(const lua_outline *outline, const lua_table *table, const char *field);
/* Also takes its comma, and its line if nothing else is on it. */
const char *lua_remove_field(const lua_outline *outline, const lua_table *table,
                             const lua_field *field);
/* What stands between two fields like the one at `offset`: a new line and its indent, or a space.
 */
const char *lua_gap_before(const char *script, size_t offset);

#endif
