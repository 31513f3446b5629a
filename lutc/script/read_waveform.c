/* One function for each key of a waveform. */
#include "script/read_waveform.h"

#include "base/suggest.h"
#include "script/read_body.h"

static const char *const waveform_keys[] = {
    "name",         "description", "panel",  "chip",          "mode",       "rate",
    "volts",        "gates",       "border", "ending",        "keep_power", "gray_order",
    "registers",    "patch",       "allow",  "balance_limit", "budget_ms",  "temperature",
    "display_mode", "ping_pong",   "holds",  "paints",        NULL};

static color_mode read_mode(const object *item) {
    color_mode mode = MODE_BW;
    located_text name = object_text(item, "mode");
    if (name.text && !mode_parse(name.text, &mode)) {
        string_list names = mode_names();
        object_error(item, "mode", "unknown mode \"%s\"", name.text);
        diag_hint(item->in->log, "%s", suggest(name.text, &names, "modes"));
        item->in->gave_up = true; /* every row name would be wrong too */
    }
    return item->in->host->inputs.mode ? *item->in->host->inputs.mode : mode;
}

static void read_volts(const object *item, waveform *wave) {
    object volts;
    if (!object_enter(item, "volts", &volts))
        return;
    if (object_check_keys(&volts, WORDS("vsh", "vsl", "vsh2", "vcom", "gate", "gate_low"), NULL))
        object_error(&volts, NULL, "each voltage needs its name: volts = { vsh = 15, vsl = -15 }");
    for (int i = 0; i < RAIL_COUNT; i++)
        wave->volts[i] = object_number(&volts, rail_name((rail)i), true);
    lua_pop(item->in->lua, 1);
}

static void read_allowances(const object *item, waveform *wave) {
    object allow;
    if (!object_enter(item, "allow", &allow))
        return;
    lua_Integer last_index;
    string_list checks = object_keys(&allow, &last_index);
    if (last_index)
        object_error(&allow, NULL,
                     "each entry needs a reason: allow = { [\"dc-balance\"] = \"why\" }");
    EACH(const char *, check, checks) {
        located_text reason = object_text(&allow, *check);
        if (reason.text)
            PUSH(wave->allowed, (allowance){format("%.60s", *check), reason.text, reason.at});
    }
    lua_pop(item->in->lua, 1);
}

/* Whether every key of the table at `index` is a number from 0 to 255. */
static bool has_byte_keys(lua_State *lua, int index) {
    for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1)) {
        if (!lua_isinteger(lua, -2) || lua_tointeger(lua, -2) < 0 || lua_tointeger(lua, -2) > 255) {
            lua_pop(lua, 2);
            return false;
        }
    }
    return true;
}

static void read_registers(const object *item, waveform *wave) {
    lua_State *lua = item->in->lua;
    object raw;
    if (!object_enter(item, "registers", &raw))
        return;
    if (!has_byte_keys(lua, raw.index))
        object_error(&raw, NULL, "keys are command codes: registers = { [0x3f] = 0x22 }");
    for (int code = 0; code < 256; code++, lua_pop(lua, 1)) {
        byte_list bytes = {0};
        if (lua_rawgeti(lua, raw.index, code) == LUA_TNIL)
            continue;
        const char *key = format("%d", code);
        if (bytes_on_top(lua, &bytes))
            regset_put(&wave->registers, code, bytes.items, bytes.count)->at =
                object_key_position(&raw, key);
        else
            object_error(&raw, key, "register 0x%02x takes a byte, a list of bytes or \"41 a8 32\"",
                         code);
    }
    lua_pop(lua, 1);
}

static bool read_register_patch(lua_State *lua, int code, waveform *wave) {
    bool valid = lua_istable(lua, -1) && has_byte_keys(lua, lua_gettop(lua));
    for (int offset = 0; valid && offset < 256; offset++, lua_pop(lua, 1)) {
        byte_list bytes = {0};
        if (lua_rawgeti(lua, -1, offset) != LUA_TNIL)
            valid = bytes_on_top(lua, &bytes) && wave->patch.count < 1024;
        for (int i = 0; i < bytes.count; i++)
            PUSH(wave->patch, (patch_byte){(uint8_t)code, bytes.items[i], offset + i});
    }
    return valid;
}

static void read_patch(const object *item, waveform *wave) {
    lua_State *lua = item->in->lua;
    object patch;
    if (!object_enter(item, "patch", &patch))
        return;
    wave->patch_at = patch.at;
    bool valid = has_byte_keys(lua, patch.index);
    for (int code = 0; valid && code < 256; code++, lua_pop(lua, 1))
        if (lua_rawgeti(lua, patch.index, code) != LUA_TNIL)
            valid = read_register_patch(lua, code, wave);
    if (!valid)
        object_error(
            &patch, NULL,
            "a patch gives bytes by register and offset: patch = { [0x32] = { [94] = \"01\" } }");
    lua_pop(lua, 1);
}

static void read_gray_order(const object *item, waveform *wave) {
    object order;
    if (!object_enter(item, "gray_order", &order))
        return;
    byte_list codes = {0};
    bool valid = bytes_on_top(item->in->lua, &codes) && waveform_set_gray_order(wave, &codes);
    if (!valid || wave->mode != MODE_GRAY4)
        object_error(&order, NULL,
                     "gray_order is for mode \"gray4\" and lists the RAM values 0 to 3, from black "
                     "to white");
    lua_pop(item->in->lua, 1);
}

static void read_band(const object *item, waveform *wave, const char *set) {
    lua_State *lua = item->in->lua;
    object range;
    if (!object_enter(item, "temperature", &range)) {
        if (set)
            object_error(item, NULL, "a waveform in bands needs temperature = { from, to }");
        return;
    }
    lua_Integer ends[2];
    bool valid = lua_rawlen(lua, range.index) == 2;
    for (int i = 0; i < 2; i++, lua_pop(lua, 1)) {
        int is_whole = 0;
        lua_rawgeti(lua, range.index, i + 1);
        ends[i] = lua_tointegerx(lua, -1, &is_whole);
        valid = valid && is_whole && ends[i] >= COLDEST && ends[i] <= WARMEST;
    }
    if (!set)
        object_error(&range, NULL, "temperature is for a waveform inside bands { ... }");
    else if (!valid || ends[0] >= ends[1])
        object_error(&range, NULL,
                     "temperature is { from, to } in whole °C, rising, within %d to %d", COLDEST,
                     WARMEST);
    else
        waveform_set_band(wave, (band){set, (int)ends[0], (int)ends[1]});
    lua_pop(lua, 1);
}

static quantity read_limit(const object *item, const char *key) {
    quantity limit = object_number(item, key, false);
    if (limit.value < 0)
        object_error(item, key, "%s is %g; the least is 0", key, limit.value);
    return limit;
}

static void read_display_mode(const object *item, waveform *wave) {
    wave->ping_pong = object_flag(item, "ping_pong");
    double number = wave->ping_pong ? 2 : 1;
    object_whole(item, "display_mode", 1, &number);
    if (number > 2)
        object_error(item, "display_mode", "display_mode is 1 or 2");
    else if (wave->ping_pong && number != 2)
        object_error(item, "display_mode", "ping_pong works only in display_mode 2");
    wave->display_mode_2 = number == 2;
}

waveform *read_waveform_target(const object *item) {
    waveform *wave = waveform_new(object_text(item, "name").text, item->at);
    wave->files = item->in->host->access;
    wave->panel = object_text(item, "panel");
    wave->chip = object_text(item, "chip");
    wave->mode = item->in->mode = read_mode(item);
    wave->rate = read_rate(item);
    double gates = 0;
    object_whole(item, "gates", 1, &gates);
    wave->gates = (int)LESSER(gates, 1e6);
    read_volts(item, wave);
    read_registers(item, wave);
    return wave;
}

lua_Integer read_waveform_keys(const object *item) {
    return object_check_keys(item, waveform_keys, NULL);
}

waveform *read_waveform(const object *item, const char *set) {
    lua_Integer last_index = read_waveform_keys(item);
    waveform *wave = read_waveform_target(item);
    wave->description = object_text(item, "description").text;
    wave->border = object_text(item, "border");
    wave->ending = object_text(item, "ending");
    wave->keep_power = object_flag(item, "keep_power");
    read_display_mode(item, wave);
    wave->balance_limit = read_limit(item, "balance_limit");
    wave->budget_ms = read_limit(item, "budget_ms");
    read_gray_order(item, wave);
    read_patch(item, wave);
    read_allowances(item, wave);
    read_band(item, wave, set);
    wave->lanes = read_body(item, last_index);
    return wave;
}
