/* Finds the literal that a value in a script comes from, and rewrites it. */
#ifndef LUTC_REVISE_LUA_VALUES_H
#define LUTC_REVISE_LUA_VALUES_H

#include "model/waveform.h"
#include "revise/lua_tables.h"

/* The script after an edit, or why there can be none. */
typedef struct {
    const char *text; /* NULL if it is refused */
    const char *refusal;
    size_t moved_to; /* where an item that was moved or added now starts, or 0 */
} lua_edit;

lua_edit lua_refuse(const char *pattern, ...) PRINTF_LIKE(1);

typedef struct {
    bool is_literal;
    lua_span at; /* of the literal, or of the expression that computes the value */
    double number;
    const char *parameter; /* whose default it is, or NULL */
    const char *words;     /* "the default of write, on line 5" */
} lua_origin;

/* Follows a local name to its declaration, and a param() to its default. */
lua_origin lua_origin_of(const lua_outline *outline, lua_span value);
/* The default in the first call of param() with this name; false if it is not in the text. */
bool lua_parameter_default(const lua_outline *outline, const char *name, lua_span *found);

/* Rewrites where the key's value comes from, or adds the key. NULL removes it. */
lua_edit lua_set_key(const lua_outline *outline, const lua_table *table, const char *key,
                     const char *value);
/* The same inside a waveform's volts = { }. */
lua_edit lua_set_volts(const lua_outline *outline, const lua_table *wave, const char *rail_key,
                       const char *value);
/* Every panel or chip that the script names becomes this panel. */
lua_edit lua_set_panel(const lua_outline *outline, const char *name);
/* Gives one row of a phase a level, and leaves the others. `lane_rows` share the phase. */
lua_edit lua_set_level(const lua_outline *outline, const lua_table *phase, color_mode mode,
                       unsigned lane_rows, int row, int level);

#endif
