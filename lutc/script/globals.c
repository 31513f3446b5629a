/* The names that a script can use. */
#include "base/suggest.h"
#include "script/host.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_PARAMETERS = 200, LONGEST_PRINT = 4096 };

/* phase, group, row and waveform: upvalue 1 is the kind. */
static int construct(lua_State *lua) {
    const char *kind = lua_tostring(lua, lua_upvalueindex(1));
    if (lua_gettop(lua) != 1 || !lua_istable(lua, 1))
        return luaL_error(lua, "%s takes one table\nwrite %s { ... }", kind, kind);
    lua_createtable(lua, (int)LESSER(lua_rawlen(lua, 1), 1024), 8);

    for (lua_pushnil(lua); lua_next(lua, 1);) {
        lua_pushvalue(lua, -2);
        lua_insert(lua, -2);
        lua_rawset(lua, 2);
    }
    lua_pushvalue(lua, lua_upvalueindex(1));
    lua_setfield(lua, 2, KIND_KEY);
    usage_add(lua, 2, kind);
    return 1;
}

static int raw_code(lua_State *lua) {
    lua_Integer value = luaL_checkinteger(lua, 1);
    luaL_argcheck(lua, value >= 0 && value <= 0xffff, 1, "a code is 0 to 0xffff");
    lua_createtable(lua, 1, 1);
    lua_pushinteger(lua, value);
    lua_rawseti(lua, -2, 1);
    lua_pushliteral(lua, "code");
    lua_setfield(lua, -2, KIND_KEY);
    return 1;
}

/* Pushes -D's text as a value of the default's type. */
static void push_given(lua_State *lua, const char *name, const char *value) {
    int type = lua_type(lua, 2);
    if (type == LUA_TBOOLEAN) {
        int truth = word_index(WORDS("false", "true", "0", "1"), value);
        if (truth < 0)
            luaL_error(lua, "-D %s=%s: this parameter is true or false", name, value);
        lua_pushboolean(lua, truth % 2);
    } else if (type == LUA_TSTRING || !lua_stringtonumber(lua, value)) {
        if (type == LUA_TNUMBER)
            luaL_error(lua, "-D %s=%s: this parameter is a number", name, value);
        lua_pushstring(lua, value);
    }
}

/* param()'s stack: its optional { min, max }, its value, and one of those bounds. */
enum { RANGE_AT = 3, VALUE_AT = 4, BOUND_AT = 5 };

static void check_bound(lua_State *lua, const char *name, const char *key, const char *words,
                        int lower_at, int higher_at) {
    if (lua_istable(lua, RANGE_AT) && lua_getfield(lua, RANGE_AT, key) != LUA_TNIL &&
        lua_compare(lua, higher_at, lower_at, LUA_OPLT))
        luaL_error(lua, "%s is %s, but its %s is %s", name, luaL_tolstring(lua, VALUE_AT, NULL),
                   words, luaL_tolstring(lua, BOUND_AT, NULL));
    lua_settop(lua, VALUE_AT);
}

static double bound_of(lua_State *lua, const char *key, double otherwise) {
    if (!lua_istable(lua, RANGE_AT))
        return otherwise;
    double bound =
        lua_getfield(lua, RANGE_AT, key) == LUA_TNUMBER ? lua_tonumber(lua, -1) : otherwise;
    lua_pop(lua, 1);
    return bound;
}

static bool is_plain_range(lua_State *lua, int index) {
    if (!lua_istable(lua, index))
        return lua_isnil(lua, index);
    for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1)) {
        const char *key = lua_type(lua, -2) == LUA_TSTRING ? lua_tostring(lua, -2) : NULL;
        if (!same(key, "min") && !same(key, "max")) {
            lua_pop(lua, 2);
            return false;
        }
    }
    return true;
}

static void warn_of_odd_range(lua_State *lua, const char *name) {
    const script *host = host_of(lua);
    position at = host_position(host, host_caller(lua));
    sandbox_shield(true);
    diag_warn(host->log, "unused", at,
              "the range of '%s' holds something other than min and max, which is ignored", name);
    diag_hint(host->log, "write param(name, default, { min = 1, max = 9 })");
    sandbox_shield(false);
}

static int param(lua_State *lua) {
    const script *host = host_of(lua);
    const char *name = luaL_checkstring(lua, 1);
    const char *given = NULL;
    luaL_argcheck(lua, strlen(name) < 100, 1, "the name is too long");
    luaL_argcheck(lua, lua_type(lua, 2) < LUA_TTABLE, 2,
                  "a default is a number, string or boolean");
    lua_settop(lua, 3);
    EACH(const parameter, item, *host->inputs.given)
        if (same(item->name, name))
            given = item->value;
    if (!given && lua_isnil(lua, 2))
        return luaL_error(lua, "parameter '%s' has no default\npass -D %s=VALUE", name, name);
    if (given)
        push_given(lua, name, given);
    else
        lua_pushvalue(lua, 2);
    check_bound(lua, name, "min", "minimum", BOUND_AT, VALUE_AT);
    check_bound(lua, name, "max", "maximum", VALUE_AT, BOUND_AT);
    const char *value = luaL_tolstring(lua, VALUE_AT, NULL);
    lua_pushvalue(lua, VALUE_AT);
    EACH(const parameter_use, item, host->result->used)
        if (same(item->name, name))
            return 1;
    if (host->result->used.count == MOST_PARAMETERS)
        return luaL_error(lua, "a script can have at most %d parameters", MOST_PARAMETERS);
    if (!is_plain_range(lua, RANGE_AT))
        warn_of_odd_range(lua, name);
    double least = bound_of(lua, "min", -INFINITY);
    double most = bound_of(lua, "max", INFINITY);
    sandbox_shield(true);
    PUSH(host->result->used,
         (parameter_use){string_copy(name), format("%.100s", value), least, most});
    sandbox_shield(false);
    return 1;
}

/* Replaces a table or function by its type's name: its address would differ from run to run. */
static void hide_address(lua_State *lua, int index) {
    if (lua_type(lua, index) < LUA_TTABLE)
        return;
    if (luaL_getmetafield(lua, index, "__tostring") != LUA_TNIL) {
        lua_pop(lua, 1);
        return;
    }
    lua_pushstring(lua, luaL_typename(lua, index));
    lua_replace(lua, index);
}

static int to_string(lua_State *lua) {
    luaL_checkany(lua, 1);
    hide_address(lua, 1);
    luaL_tolstring(lua, 1, NULL);
    return 1;
}

/* string.format: upvalue 1 is Lua's own. */
static int format_string(lua_State *lua) {
    const char *c = strchr(luaL_checkstring(lua, 1), '%');
    while (c) {
        c += 1 + strspn(c + 1, "-+ #0123456789.");
        luaL_argcheck(lua, *c != 'p', 1, "%p would differ from run to run");
        c = *c ? strchr(c + 1, '%') : NULL;
    }
    for (int i = 2; i <= lua_gettop(lua); i++)
        hide_address(lua, i);
    lua_pushvalue(lua, lua_upvalueindex(1));
    lua_insert(lua, 1);
    lua_call(lua, lua_gettop(lua) - 1, 1);
    return 1;
}

/* To standard error, as standard output may be the header, and without control characters. */
static int print(lua_State *lua) {
    char line[LONGEST_PRINT + 1];
    size_t length = 0;
    for (int i = 1, count = lua_gettop(lua); i <= count; i++, lua_pop(lua, 1)) {
        hide_address(lua, i);
        if (i > 1 && length < LONGEST_PRINT)
            line[length++] = '\t';
        for (const char *c = luaL_tolstring(lua, i, NULL); *c && length < LONGEST_PRINT; c++)
            line[length++] = iscntrl((unsigned char)*c) && *c != '\n' ? (char)' ' : *c;
    }
    line[length++] = '\n';
    sandbox_shield(true);
    fwrite(line, 1, length, stderr);
    sandbox_shield(false);
    return 0;
}

/* A function of lutc.prelude, which is compiled only if a script needs it. Upvalue 1 is its name,
   and upvalue 2 a C function that it builds on. */
static int call_prelude(lua_State *lua) {
    lua_pushcfunction(lua, modules_require);
    lua_pushliteral(lua, "lutc.prelude");
    lua_call(lua, 1, 1);
    lua_getfield(lua, -1, lua_tostring(lua, lua_upvalueindex(1)));
    lua_remove(lua, -2);
    lua_pushvalue(lua, lua_upvalueindex(2));
    lua_rotate(lua, 1, 2);
    lua_call(lua, lua_gettop(lua) - 1, LUA_MULTRET);
    return lua_gettop(lua);
}

/* The key of the table at `index` that `name` was meant to be, or NULL. */
static const char *nearest_key(lua_State *lua, int index, const char *name) {
    string_list names = {0};
    index = lua_absindex(lua, index);
    sandbox_shield(true);
    for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1))
        if (lua_type(lua, -2) == LUA_TSTRING)
            PUSH(names, lua_tostring(lua, -2));
    /* Of equally near names, the first in the alphabet, whatever the table's order. */
    sort_strings(&names);
    const char *nearest = suggest_nearest(name, &names);
    mem_free(names.items);
    sandbox_shield(false);
    return nearest;
}

/* A mistyped name would otherwise be nil, which a list of items skips. Upvalue 1 is the owner. */
static int unknown_member(lua_State *lua) {
    if (lua_type(lua, 2) != LUA_TSTRING || !lua_istable(lua, 1))
        return 0;
    const char *owner = lua_tostring(lua, lua_upvalueindex(1));
    const char *name = lua_tostring(lua, 2);
    const char *nearest = nearest_key(lua, 1, name);
    if (nearest)
        return luaL_error(lua, "%s has no '%s'\ndid you mean '%s'?", owner, name, nearest);
    return luaL_error(lua, "%s has no '%s'\nthe manual lists what it has", owner, name);
}

void host_make_strict(lua_State *lua, const char *owner) {
    lua_createtable(lua, 0, 1);
    lua_pushstring(lua, owner);
    lua_pushcclosure(lua, unknown_member, 1);
    lua_setfield(lua, -2, "__index");
    lua_setmetatable(lua, -2);
}

/* A mistyped level would otherwise be nil, and the row would silently rest. */
static int unknown_global(lua_State *lua) {
    const char *name = lua_type(lua, 2) == LUA_TSTRING ? lua_tostring(lua, 2) : "?";
    if (IS_ONE_OF(name, "os", "io", "debug", "package", "load", "loadfile", "dofile", "coroutine",
                  "collectgarbage"))
        return luaL_error(lua,
                          "'%s' is not available to scripts\n"
                          "scripts are shared between strangers, so they cannot reach the system",
                          name);
    lua_pushglobaltable(lua);
    const char *nearest = nearest_key(lua, -1, name);
    if (nearest)
        return luaL_error(lua, "unknown name '%s'\ndid you mean '%s'?", name, nearest);
    return luaL_error(
        lua, "unknown name '%s'\nlevels are GND, VSH, VSL and VSH2; text needs quotes", name);
}

/* Pops a value, and sets `name` in the table below to the prelude's function that gets it. */
static void set_prelude_function(lua_State *lua, const char *name) {
    lua_pushstring(lua, name);
    lua_insert(lua, -2);
    lua_pushcclosure(lua, call_prelude, 2);
    lua_setfield(lua, -2, name);
}

static void push_constructor(lua_State *lua, const char *kind) {
    lua_pushstring(lua, kind);
    lua_pushcclosure(lua, construct, 1);
}

static void install_deterministic(lua_State *lua) {
    lua_getfield(lua, -1, "next");
    set_prelude_function(lua, "pairs");
    lua_getfield(lua, -1, "next");
    set_prelude_function(lua, "next");
    lua_getfield(lua, -1, "table");
    lua_pushnil(lua);
    set_prelude_function(lua, "sort");
    lua_getfield(lua, -2, "string");
    lua_getfield(lua, -1, "format");
    lua_pushcclosure(lua, format_string, 1);
    lua_setfield(lua, -2, "format");
    lua_pop(lua, 2);
}

void globals_install(lua_State *lua) {
    static const luaL_Reg functions[] = {{"param", param},
                                         {"code", raw_code},
                                         {"require", modules_require},
                                         {"print", print},
                                         {"tostring", to_string},
                                         {"target", query_target},
                                         {"solve_grays", query_grays},
                                         {NULL, NULL}};
    static const char *const kinds[] = {"phase", "group", "row", "waveform", "passes"};
    static const char *const levels[][2] = {{"GND", "GND"},   {"VSH", "VSH"},    {"VSL", "VSL"},
                                            {"VSH2", "VSH2"}, {"VDH", "VSH"},    {"VDL", "VSL"},
                                            {"VDHR", "VSH2"}, {"FLOAT", "FLOAT"}};
    lua_pushglobaltable(lua);
    luaL_setfuncs(lua, functions, 0);
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        push_constructor(lua, kinds[i]);
        lua_setfield(lua, -2, kinds[i]);
    }
    for (int i = 0; i < COUNT_OF(levels); i++) {
        lua_pushstring(lua, levels[i][1]);
        lua_setfield(lua, -2, levels[i][0]);
    }
    push_constructor(lua, "bands");
    set_prelude_function(lua, "bands");
    install_deterministic(lua);
    lua_createtable(lua, 0, 1);
    lua_pushcfunction(lua, unknown_global);
    lua_setfield(lua, -2, "__index");
    lua_setmetatable(lua, -2);
    lua_pop(lua, 1);
}

void globals_begin_run(lua_State *lua) {
    lua_createtable(lua, 0, 1);
    lua_pushvalue(lua, -1);
    lua_setfield(lua, -2, "_G");
    lua_createtable(lua, 0, 2);
    lua_pushglobaltable(lua);
    lua_setfield(lua, -2, "__index");
    lua_pushboolean(lua, false);
    lua_setfield(lua, -2, "__metatable");
    lua_setmetatable(lua, -2);
    lua_setfield(lua, LUA_REGISTRYINDEX, "lutc.environment");
    lua_newtable(lua);
    native_push(lua);
    lua_setfield(lua, -2, "lutc.native");
    lua_setfield(lua, LUA_REGISTRYINDEX, "lutc.loaded");
}
