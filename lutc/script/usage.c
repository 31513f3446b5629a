/* Stamps each object when it is made, and ticks it off when it is read. */
#include "script/usage.h"

#include "script/host.h"

enum { DEEPEST_LIST = 100, DEEPEST_EXPORT = 3, MOST_REPORTED = 50 };

/* The stamp of the table at `index`; 0 if it has none. */
static lua_Integer stamp_at(lua_State *lua, int index) {
    if (!lua_istable(lua, index))
        return 0;
    index = lua_absindex(lua, index);
    lua_pushliteral(lua, STAMP_KEY);
    lua_Integer stamp = lua_rawget(lua, index) == LUA_TNUMBER ? lua_tointeger(lua, -1) : 0;
    lua_pop(lua, 1);
    return stamp;
}

static made_object *object_at(lua_State *lua, int index) {
    const made_list *made = &host_of(lua)->made;
    lua_Integer number = stamp_at(lua, index) >> STAMP_PLACE_BITS;
    return number >= 1 && number <= made->count ? &made->items[number - 1] : NULL;
}

/* A waveform counts as used once a script borrows one of its items. */
static void pass_on(const made_list *made, made_object *item, int holder) {
    if (item->holder && item->holder != holder) {
        made_object *lender = &made->items[item->holder - 1];
        lender->is_used |= !same(lender->kind, "group");
    }
    item->holder = holder;
}

/* Looks through bare lists, as the reader does. */
static void hold_items(lua_State *lua, int index, int holder, int depth) {
    if (depth > DEEPEST_LIST || !lua_checkstack(lua, LUA_MINSTACK))
        return;
    for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1)) {
        if (!lua_isinteger(lua, -2) || !lua_istable(lua, -1))
            continue;
        made_object *item = object_at(lua, -1);
        if (item)
            pass_on(&host_of(lua)->made, item, holder);
        else
            hold_items(lua, lua_gettop(lua), holder, depth + 1);
    }
}

void usage_add(lua_State *lua, int index, const char *kind) {
    script *host = host_of(lua);
    index = lua_absindex(lua, index);
    if (!object_at(lua, index)) {
        lua_Integer place = host_caller(lua);
        sandbox_shield(true);
        PUSH(host->made, (made_object){kind, host_position(host, place), 0, false});
        sandbox_shield(false);
        lua_pushinteger(lua, (lua_Integer)host->made.count << STAMP_PLACE_BITS | place);
        lua_setfield(lua, index, STAMP_KEY);
    }
    hold_items(lua, index, (int)(stamp_at(lua, index) >> STAMP_PLACE_BITS), 0);
}

void usage_mark(lua_State *lua, int index) {
    made_object *item = object_at(lua, index);
    if (item)
        item->is_used = true;
}

static void mark_exports(lua_State *lua, int index, int depth) {
    if (object_at(lua, index)) {
        usage_mark(lua, index);
    } else if (lua_istable(lua, index) && depth < DEEPEST_EXPORT) {
        for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1))
            mark_exports(lua, lua_gettop(lua), depth + 1);
    }
}

void usage_mark_exports(lua_State *lua, int index) {
    mark_exports(lua, lua_absindex(lua, index), 0);
}

static const char *advice_for(const char *kind) {
    if (IS_ONE_OF(kind, "waveform", "bands", "passes"))
        return "to have several waveforms, return them in a list: return { first, second }";
    return "put it inside the waveform; a function that makes it needs a return before it";
}

void usage_report(const made_list *made, diagnostics *log) {
    int reported = 0;
    position last = NOWHERE;
    EACH(const made_object, item, *made) {
        bool is_same_line = item->at.file == last.file && item->at.line == last.line;
        if (item->is_used || item->holder || is_same_line || reported == MOST_REPORTED)
            continue;
        diag_warn(log, "unused", item->at, "this %s is made and never used",
                  IS_ONE_OF(item->kind, "bands", "passes") ? format("set of %s", item->kind)
                                                           : item->kind);
        diag_hint(log, "%s", advice_for(item->kind));
        last = item->at;
        reported++;
    }
}
