/* Reads which rows hold, and which level of a picture plays which row. */
#include "script/read_pass.h"

#include "base/suggest.h"

#include <string.h>

enum { UNNAMED = 0xff };

/* Reports a name that is no pixel row, or set of them, and returns 0. */
static unsigned rows_named(const object *item, const char *key, const char *name) {
    color_mode mode = item->in->mode;
    unsigned rows = row_set_parse(mode, name) & PIXEL_MASK;
    if (rows)
        return rows;
    string_list names = {0};
    for (const row_set *set = row_sets(mode); set->name; set++)
        if (set->rows & PIXEL_MASK)
            PUSH(names, set->name);
    object_error(item, key, "mode %s has no pixel row '%.60s'", mode_name(mode), name);
    diag_hint(item->in->log, "%s", suggest(name, &names, "its rows"));
    return 0;
}

static void read_holds(const object *item, waveform *wave) {
    located_text given = object_text(item, "holds");
    if (!given.text)
        return;
    string_list names = split(given.text, ", ");
    EACH(const char *, name, names)
        wave->held_rows |= rows_named(item, "holds", *name);
    if (wave->mode == MODE_BW)
        object_error(item, "holds",
                     "holds is for the modes gray4 and bwr; in bw, kk and ww may always rest");
    else if (wave->held_rows == PIXEL_MASK)
        object_error(item, "holds", "every row holds, so nothing would be drawn");
}

static void give_level(const object *paints, const char *key, int row, lua_Integer level,
                       pass_place *place) {
    if (level < 0 || level >= place->levels)
        object_error(paints, key, "these passes have the levels 0 to %d", place->levels - 1);
    else if (place->rows[level] != UNNAMED)
        object_error(paints, key, "level %d is given to two rows", (int)level);
    else
        place->rows[level] = (uint8_t)row;
}

/* -1 unless the value on top of the stack is a whole number. */
static lua_Integer level_on_top(lua_State *lua) {
    int is_whole = 0;
    lua_Integer level = lua_tointegerx(lua, -1, &is_whole);
    return is_whole ? level : -1;
}

/* A level, a list of them, or "all". */
static void read_levels_of(const object *paints, const char *key, int row, pass_place *place) {
    lua_State *lua = paints->in->lua;
    int type = object_push(paints, key);
    if (type == LUA_TSTRING && same(lua_tostring(lua, -1), "all")) {
        for (int level = 0; level < place->levels; level++)
            give_level(paints, key, row, level, place);
    } else if (type == LUA_TTABLE) {
        lua_Integer count = (lua_Integer)LESSER(lua_rawlen(lua, -1), MOST_LEVELS + 1);
        for (lua_Integer i = 1; i <= count; i++, lua_pop(lua, 1)) {
            lua_rawgeti(lua, -1, i);
            give_level(paints, key, row, level_on_top(lua), place);
        }
    } else {
        give_level(paints, key, row, level_on_top(lua), place);
    }
    lua_pop(lua, 1);
}

static void read_paints(const object *paints, waveform *wave) {
    lua_Integer last_index;
    string_list keys = object_keys(paints, &last_index);
    if (last_index)
        object_error(paints, NULL,
                     "each level needs its row: paints = { gray1 = 0, gray2 = { 1, 2 } }");
    EACH(const char *, key, keys) {
        unsigned rows = rows_named(paints, *key, *key);
        if (wave->mode == MODE_BW && rows && !IS_ONE_OF(*key, "black", "white"))
            object_error(paints, *key,
                         "a pass does not know the old image, so it paints black or white");
        else if (rows)
            read_levels_of(paints, *key, last_row(rows), &wave->pass);
    }
}

static void hold_the_rest(const object *item, waveform *wave) {
    for (int level = 0; level < wave->pass.levels; level++) {
        if (wave->pass.rows[level] != UNNAMED)
            continue;
        if (!wave->held_rows) {
            object_error(item, NULL, "this pass has no row for level %d", level);
            diag_hint(item->in->log,
                      "add it to paints, or name a row that rests: holds = \"gray0\"");
            return;
        }
        wave->pass.rows[level] = (uint8_t)first_row(wave->held_rows);
    }
}

void read_pass(const object *item, waveform *wave, const pass_place *place) {
    read_holds(item, wave);
    object paints;
    bool has_paints = object_enter(item, "paints", &paints);
    if (place) {
        wave->pass = *place;
        memset(wave->pass.rows, UNNAMED, (size_t)place->levels);
        if (has_paints)
            read_paints(&paints, wave);
        hold_the_rest(item, wave);
    } else if (has_paints) {
        object_error(&paints, NULL, "paints is for a waveform inside passes { ... }");
    }
    if (has_paints)
        lua_pop(item->in->lua, 1);
}
