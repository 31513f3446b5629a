/* Reads Lua tables without running any of the script's code. */
#include "script/object.h"

#include "base/parse.h"
#include "base/suggest.h"

#include <math.h>
#include <string.h>

enum { MOST_FINDINGS = 100, MOST_KEYS = 1000, LONGEST_TEXT = 1000 };

static int push_raw(lua_State *lua, int index, const char *key) {
    index = lua_absindex(lua, index);
    lua_pushstring(lua, key);
    return lua_rawget(lua, index);
}

static const char *kind_at(lua_State *lua, int index) {
    static const char *const kinds[] = {"phase", "group",  "row", "waveform",
                                        "bands", "passes", "code"};
    const char *given = NULL;
    if (push_raw(lua, index, KIND_KEY) == LUA_TSTRING)
        given = lua_tostring(lua, -1);
    const char *kind = NULL;
    for (int i = 0; given && !kind && i < COUNT_OF(kinds); i++)
        if (same(given, kinds[i]))
            kind = kinds[i];
    lua_pop(lua, 1);
    return kind;
}

object object_on_top(reader *in, position outer) {
    if (!lua_istable(in->lua, -1))
        return (object){in, 0, NULL, outer};
    object item = {in, lua_gettop(in->lua), kind_at(in->lua, -1), outer};
    usage_mark(in->lua, -1);
    if (push_raw(in->lua, -1, STAMP_KEY) == LUA_TNUMBER) {
        position stamped = host_position(in->host, lua_tointeger(in->lua, -1));
        if (stamped.line)
            item.at = stamped;
    }
    lua_pop(in->lua, 1);
    return item;
}

position object_key_position(const object *item, const char *key) {
    return key && item->kind ? locate_key(&item->in->lines, item->at, item->kind, key) : item->at;
}

void object_error(const object *item, const char *key, const char *pattern, ...) {
    text message = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&message, pattern, arguments);
    va_end(arguments);
    reader *in = item->in;
    diag_error(in->log, "script", object_key_position(item, key), "%s", message.bytes);
    in->gave_up |= in->log->list.count - in->first_finding >= MOST_FINDINGS;
}

const char *describe_top(lua_State *lua) {
    switch (lua_type(lua, -1)) {
    case LUA_TNIL:
        return "nothing";
    case LUA_TSTRING:
        return format("the string \"%.40s\"", lua_tostring(lua, -1));
    case LUA_TNUMBER:
        return format("the number %.14g", lua_tonumber(lua, -1));
    case LUA_TBOOLEAN:
        return lua_toboolean(lua, -1) ? "true" : "false";
    case LUA_TTABLE:
        return format("a %s", kind_at(lua, -1) ? kind_at(lua, -1) : "table");
    default:
        return format("a %s", luaL_typename(lua, -1));
    }
}

static bool count_item(const object *item) {
    reader *in = item->in;
    if (!in->gave_up && ++in->items > MOST_ITEMS) {
        diag_error(in->log, "limit", item->at,
                   "the script returns more than the limit of %d phases and groups", MOST_ITEMS);
        in->gave_up = true;
    }
    return !in->gave_up;
}

string_list object_keys(const object *item, lua_Integer *last_index) {
    lua_State *lua = item->in->lua;
    string_list keys = {0};
    bool odd_key = false;
    *last_index = 0;
    for (lua_pushnil(lua); lua_next(lua, item->index); lua_pop(lua, 1)) {
        const char *key = lua_type(lua, -2) == LUA_TSTRING ? lua_tostring(lua, -2) : NULL;
        if (lua_isinteger(lua, -2) && lua_tointeger(lua, -2) > 0)
            *last_index = GREATER(*last_index, lua_tointeger(lua, -2));
        else if (!key || keys.count == MOST_KEYS)
            odd_key = true;
        else if (!same(key, KIND_KEY) && !same(key, STAMP_KEY))
            PUSH(keys, key);
    }
    if (odd_key) {
        object_error(item, NULL, "this table has keys that are neither names nor places in a list");
        keys.count = 0;
    }
    sort_strings(&keys);
    return keys;
}

static const char *key_advice(const object *item, const char *key, const string_list *names) {
    if (IS_ONE_OF(key, "repeat", "repeats", "count", "runs", "rp", "loop", "loops", "times"))
        return "a group repeats with times = N: group { times = 3, phase { ... } }";
    for (int mode = 0; same(item->kind, "phase") && mode < MODE_COUNT; mode++)
        if (row_set_parse((color_mode)mode, key))
            return format("%s is a row of mode \"%s\", but this waveform's mode is \"%s\"", key,
                          mode_name((color_mode)mode), mode_name(item->in->mode));
    if (same(item->kind, "phase") && IS_ONE_OF(key, "bw", "wb", "bb"))
        return "rows are kk, kw, wk and ww: k is black, and the old colour comes first";
    if (same(item->kind, "phase") && IS_ONE_OF(key, "xon", "rate"))
        return format("%s belongs on a group", key);
    return suggest(key, names, "valid keys");
}

static bool is_known(const char *key, word_list known, const row_set *also) {
    for (; also && also->name; also++)
        if (same(also->name, key))
            return true;
    return word_index(known, key) >= 0;
}

lua_Integer object_check_keys(const object *item, word_list known, const row_set *also) {
    lua_Integer last_index;
    string_list keys = object_keys(item, &last_index);
    EACH(const char *, key, keys) {
        if (is_known(*key, known, also) || item->in->gave_up)
            continue;
        string_list names = words_as_list(known);
        for (const row_set *set = also; set && set->name; set++)
            PUSH(names, set->name);
        object_error(item, *key, "unknown key '%.60s' in %s", *key, item->kind);
        diag_hint(item->in->log, "%s", key_advice(item, *key, &names));
    }
    mem_free(keys.items);
    return last_index;
}

int object_push(const object *item, const char *key) {
    return push_raw(item->in->lua, item->index, key);
}

/* Pushes the value if it has that type. */
static bool push_typed(const object *item, const char *key, int type, const char *expected) {
    lua_State *lua = item->in->lua;
    int found = object_push(item, key);
    if (found == type)
        return true;
    if (found != LUA_TNIL)
        object_error(item, key, "%s must be %s, not %s", key, expected, describe_top(lua));
    lua_pop(lua, 1);
    return false;
}

bool object_enter(const object *item, const char *key, object *inner) {
    if (!push_typed(item, key, LUA_TTABLE, "a table, { ... }"))
        return false;
    *inner = (object){item->in, lua_gettop(item->in->lua), key, object_key_position(item, key)};
    return true;
}

located_text object_text(const object *item, const char *key) {
    if (!push_typed(item, key, LUA_TSTRING, "text in quotes"))
        return (located_text){0};
    size_t length;
    const char *value = lua_tolstring(item->in->lua, -1, &length);
    located_text found = {mem_copy(value, LESSER(length, LONGEST_TEXT)), item->at};
    lua_pop(item->in->lua, 1);
    if (length > LONGEST_TEXT)
        object_error(item, key, "%s is %zu characters long; the limit is %d", key, length,
                     LONGEST_TEXT);
    if (!same(key, "name"))
        found.at = object_key_position(item, key);
    return found;
}

bool object_flag(const object *item, const char *key) {
    if (!push_typed(item, key, LUA_TBOOLEAN, "true or false"))
        return false;
    bool value = lua_toboolean(item->in->lua, -1);
    lua_pop(item->in->lua, 1);
    return value;
}

bool object_whole(const object *item, const char *key, double least, double *value) {
    if (!push_typed(item, key, LUA_TNUMBER, "a whole number"))
        return false;
    double number = lua_tonumber(item->in->lua, -1);
    lua_pop(item->in->lua, 1);
    if (!isfinite(number) || number != floor(number)) {
        object_error(item, key, "%s must be a whole number, not %.14g", key, number);
        diag_hint(item->in->log, "divide with // to round down%s",
                  same(key, "frames") ? ", or give the length in ms" : "");
    } else if (number < least) {
        object_error(item, key, "%s is %.14g; the least is %g", key, number, least);
        if (same(key, "times"))
            diag_hint(item->in->log, "times is the number of runs, so 1 plays the group once;\n"
                                     "to leave a group out, write: count > 0 and group { ... }");
    } else {
        *value = number;
        return true;
    }
    return false;
}

quantity object_number(const object *item, const char *key, bool may_be_code) {
    lua_State *lua = item->in->lua;
    int top = lua_gettop(lua);
    int type = object_push(item, key);
    quantity found = {0};
    if (type == LUA_TNUMBER && isfinite(lua_tonumber(lua, -1))) {
        found = quantity_of(lua_tonumber(lua, -1), object_key_position(item, key));
    } else if (may_be_code && type == LUA_TTABLE && same(kind_at(lua, -1), "code")) {
        lua_rawgeti(lua, -1, 1);
        found = (quantity){QUANTITY_CODE, (double)(lua_tointeger(lua, -1) & 0xffff),
                           object_key_position(item, key)};
    } else if (type != LUA_TNIL) {
        object_error(item, key, "%s must be a finite number%s, not %s", key,
                     may_be_code ? " or code(N)" : "", describe_top(lua));
    }
    lua_settop(lua, top);
    return found;
}

static bool byte_on_top(lua_State *lua, byte_list *bytes) {
    int is_whole = 0;
    lua_Integer value = lua_type(lua, -1) == LUA_TNUMBER ? lua_tointegerx(lua, -1, &is_whole) : 0;
    PUSH(*bytes, (uint8_t)value);
    return is_whole && value >= 0 && value <= 255;
}

bool bytes_on_top(lua_State *lua, byte_list *bytes) {
    if (lua_type(lua, -1) == LUA_TSTRING)
        return lua_rawlen(lua, -1) <= LONGEST_TEXT &&
               parse_hex_bytes(lua_tostring(lua, -1), bytes) && bytes->count;
    if (!lua_istable(lua, -1))
        return byte_on_top(lua, bytes);
    lua_Integer count = (lua_Integer)lua_rawlen(lua, -1);
    bool valid = count > 0 && count <= 256;
    for (lua_Integer i = 1; valid && i <= count; i++) {
        lua_rawgeti(lua, -1, i);
        valid = byte_on_top(lua, bytes);
        lua_pop(lua, 1);
    }
    return valid;
}

static void visit_top(const object *item, item_visitor *visit, void *context) {
    reader *in = item->in;
    if (!lua_istable(in->lua, -1) || kind_at(in->lua, -1)) {
        visit(in, item->at, context);
        return;
    }
    object list = object_on_top(in, item->at);
    lua_Integer last_index;
    string_list keys = object_keys(&list, &last_index);
    if (keys.count) {
        object_error(item, NULL, "found a plain table with key '%.60s'", keys.items[0]);
        diag_hint(
            in->log,
            "write its kind before the brace: phase { ... }, group { ... } or waveform { ... }");
    } else {
        object_each_item(&list, last_index, visit, context);
    }
}

void object_each_item(const object *item, lua_Integer last_index, item_visitor *visit,
                      void *context) {
    reader *in = item->in;
    if (++in->depth > MOST_NESTING + 2 || !lua_checkstack(in->lua, LUA_MINSTACK)) {
        if (!in->gave_up)
            diag_error(in->log, "limit", item->at, "groups nest deeper than the limit of %d",
                       MOST_NESTING);
        in->gave_up = true;
    }
    for (lua_Integer i = 1; i <= last_index && count_item(item); i++) {
        lua_rawgeti(in->lua, item->index, i);
        if (lua_toboolean(in->lua, -1))
            visit_top(item, visit, context);
        lua_pop(in->lua, 1);
    }
    in->depth--;
}
