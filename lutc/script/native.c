/* lutc.native: what the built-in library needs from the compiler. It is not part of the language.
 */
#include "check/gate.h"
#include "compile/retarget.h"
#include "ink/charge.h"
#include "ink/ghost.h"
#include "script/read_pass.h"
#include "script/read_waveform.h"

#include <lauxlib.h>

enum { MOST_FAULTS = 64 };

/* Compiles the waveform on top of the stack as the script's result would be. NULL if it is too
   faulty to have a timeline. */
static const compiled *compile_top(lua_State *lua, diagnostics *log) {
    script *host = host_of(lua);
    reader in = {.lua = lua, .host = host, .log = log};
    object item = object_on_top(&in, host_position(host, host_caller(lua)));
    if (!same(item.kind, "waveform"))
        return NULL;
    bool is_band = object_push(&item, "temperature") != LUA_TNIL;
    lua_pop(lua, 1);
    waveform *wave = read_waveform(&item, is_band ? "trial" : NULL);
    read_pass(&item, wave, NULL);
    if (diag_failed(log))
        return NULL;
    wave->name = "trial";
    if (host->inputs.chip || host->inputs.panel)
        wave = retarget_override(wave, host->inputs.chip, host->inputs.panel, log);
    return wave ? gate_admit(wave, log) : NULL;
}

enum { COLD_ROOM_CELSIUS = 10 };

/* Plain values, which outlive the arena that they were worked out in. */
typedef struct {
    color_mode mode;
    bool is_second_pass, grays_rise, needs_old_image;
    int frames, flashes;
    double ghost, cold_ghost;
    ink_end ends[PIXEL_ROWS];
    struct {
        const char *check;
        severity severity;
    } faults[MOST_FAULTS];
    int fault_count;
} trial;

static void predict(const compiled *wave, trial *found) {
    film on = ink_films(target_ink(&wave->target), ink_temperature(wave, NULL)).nominal;
    panel_update update = update_of_waveform(wave);
    found->mode = wave->target.mode;
    found->is_second_pass = waveform_is_second_pass(wave->source);
    found->grays_rise = ink_grays_rise(&on, wave);
    found->needs_old_image = compiled_needs_old_image(wave);
    found->frames = wave->timeline.frames;
    found->ghost = ghost_of_update(&update, &on, DEFAULT_HISTORY).size;
    /* Without a band, it plays in the cold too. */
    film cold = wave->source->band.set
                    ? on
                    : ink_films(target_ink(&wave->target), COLD_ROOM_CELSIUS).nominal;
    found->cold_ghost = ghost_of_update(&update, &cold, DEFAULT_HISTORY).size;
    for (int row = 0; row < PIXEL_ROWS; row++) {
        found->ends[row] = ink_end_of(&on, wave, row);
        found->flashes += charge_flashes(wave, row);
    }
}

static void keep_faults(const diagnostics *log, trial *found) {
    EACH(const diagnostic, finding, log->list) {
        if (finding->severity == SEVERITY_NOTE || found->fault_count == MOST_FAULTS)
            continue;
        found->faults[found->fault_count].check = finding->check;
        found->faults[found->fault_count].severity = finding->severity;
        found->fault_count++;
    }
}

static void set_number(lua_State *lua, const char *key, double value) {
    lua_pushnumber(lua, value);
    lua_setfield(lua, -2, key);
}

static void set_flag(lua_State *lua, const char *key, bool value) {
    lua_pushboolean(lua, value);
    lua_setfield(lua, -2, key);
}

static void set_faults(lua_State *lua, const char *key, const trial *found, severity level) {
    lua_newtable(lua);
    for (int i = 0; i < found->fault_count; i++)
        if (found->faults[i].severity == level)
            set_flag(lua, found->faults[i].check, true);
    lua_setfield(lua, -2, key);
}

static void push_trial(lua_State *lua, const trial *found) {
    lua_newtable(lua);
    set_flag(lua, "has_red", found->mode == MODE_BWR);
    set_flag(lua, "has_grays", found->mode == MODE_GRAY4);
    set_flag(lua, "is_second_pass", found->is_second_pass);
    set_flag(lua, "grays_rise", found->grays_rise);
    set_flag(lua, "needs_old_image", found->needs_old_image);
    set_number(lua, "frames", found->frames);
    set_number(lua, "flashes", found->flashes);
    set_number(lua, "ghost", found->ghost);
    set_number(lua, "cold_ghost", found->cold_ghost);
    set_faults(lua, "errors", found, SEVERITY_ERROR);
    set_faults(lua, "warnings", found, SEVERITY_WARNING);
    for (int row = 0; row < PIXEL_ROWS; row++) {
        lua_newtable(lua);
        lua_pushstring(lua, row_name(found->mode, row));
        lua_setfield(lua, -2, "name");
        set_number(lua, "direction", row_target(found->mode, row));
        set_number(lua, "from_black", found->ends[row].from_black);
        set_number(lua, "from_white", found->ends[row].from_white);
        lua_rawseti(lua, -2, row + 1);
    }
}

/* try(waveform): a lutc.Trial, or nothing for one that cannot be played. */
static int try_waveform(lua_State *lua) {
    luaL_checktype(lua, 1, LUA_TTABLE);
    lua_settop(lua, 1);
    trial found = {0};
    diagnostics log = {0};
    sandbox_extend();
    sandbox_shield(true);
    arena *scratch = NEW(arena);
    arena *outer = mem_enter(scratch);
    const compiled *wave = compile_top(lua, &log);
    bool can_play = wave != NULL;
    if (can_play) {
        predict(wave, &found);
        keep_faults(&log, &found);
    }
    mem_enter(outer);
    mem_release(scratch);
    mem_free(scratch);
    sandbox_shield(false);
    if (!can_play)
        return 0;
    push_trial(lua, &found);
    return 1;
}

/* warn and note(waveform, message, hint), at the waveform's line: upvalue 1 is the severity. */
static int report(lua_State *lua) {
    enum { MOST_FINDINGS = 1000 };
    script *host = host_of(lua);
    const char *message = luaL_checkstring(lua, 2);
    const char *hint = luaL_checkstring(lua, 3);
    severity level = (severity)lua_tointeger(lua, lua_upvalueindex(1));
    reader in = {.lua = lua, .host = host};
    lua_pushvalue(lua, 1);
    position at = object_on_top(&in, host_position(host, host_caller(lua))).at;
    if (host->log->list.count >= MOST_FINDINGS)
        return 0;
    sandbox_shield(true);
    diag_add(host->log, level, "side-effect", at, "%.1000s", message);
    diag_hint(host->log, "%.1000s", hint);
    sandbox_shield(false);
    return 0;
}

static void set_reporter(lua_State *lua, const char *name, severity level) {
    lua_pushinteger(lua, level);
    lua_pushcclosure(lua, report, 1);
    lua_setfield(lua, -2, name);
}

void native_push(lua_State *lua) {
    lua_newtable(lua);
    lua_pushcfunction(lua, try_waveform);
    lua_setfield(lua, -2, "try");
    set_reporter(lua, "warn", SEVERITY_WARNING);
    set_reporter(lua, "note", SEVERITY_NOTE);
}
