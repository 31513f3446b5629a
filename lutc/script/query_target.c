/* target { ... }: tells a script the rails, rate and ratings that its waveform will really get. */
#include "script/query_target.h"
#include "compile/retarget.h"
#include "compile/upload.h"
#include "script/read_waveform.h"

#include <math.h>
#include <stdio.h>

enum { MOST_CALLS = 2000, LONGEST_PROBLEM = 1000 };

/* Plain values, which outlive the arena that they were worked out in. */
typedef struct {
    const chip *chip;
    const panel *panel;
    double volts[RAIL_COUNT], hz;

} answer;

/* The rails and rate of a waveform, without its tables. */
static bool settle(const waveform *wave, compiled *settings, diagnostics *log) {
    *settings = (compiled){.source = wave};
    if (!target_of(wave, &settings->target, log))
        return false;
    upload_begin(settings, log);
    return true;
}

/* Where another chip lacks the script's rate, its frames are recounted so that their time stays.
   To the script, they then still last what they do on its own chip. */
static double rate_as_written(const waveform *own, const compiled *placed) {
    compiled at_home;
    bool was_moved = own->rate.kind != placed->source->rate.kind ||
                     own->rate.value != placed->source->rate.value;
    if (was_moved && settle(own, &at_home, &(diagnostics){0}))
        return at_home.rate.value;
    return placed->rate.value;
}

static void work_out(lua_State *lua, settings_user *use, void *context, diagnostics *log) {
    script *host = host_of(lua);
    reader in = {.lua = lua, .host = host, .log = log};
    object item = object_on_top(&in, host_position(host, host_caller(lua)));
    if (!item.kind)
        item.kind = "target";
    read_waveform_keys(&item);
    waveform *own = read_waveform_target(&item);
    if (diag_failed(log))
        return;
    lane one_frame = {EVERY_ROW, node_group(NULL, 1, item.at)};
    PUSH(one_frame.body.children, node_phase(1, NULL, item.at));
    PUSH(own->lanes, one_frame);
    const waveform *placed = own;
    if (host->inputs.chip || host->inputs.panel) {
        placed = retarget_override(own, host->inputs.chip, host->inputs.panel, log);
        placed = retarget_equal_rails(own, placed, log);
    }
    compiled settings;
    if (placed && settle(placed, &settings, log))
        use(&settings, rate_as_written(own, &settings), context, log);
}

static void keep_first_error(const diagnostics *log, char problem[LONGEST_PROBLEM]) {
    EACH(const diagnostic, finding, log->list) {
        if (finding->severity != SEVERITY_ERROR)
            continue;
        snprintf(problem, LONGEST_PROBLEM, "%s\n%s", finding->message,
                 finding->hint ? finding->hint : "target takes the keys of a waveform");
        return;
    }
}

void query_with_settings(lua_State *lua, settings_user *use, void *context) {
    if (++host_of(lua)->target_calls > MOST_CALLS)
        luaL_error(lua, "a script can call target at most %d times", MOST_CALLS);
    char problem[LONGEST_PROBLEM] = "";
    diagnostics log = {0};
    sandbox_shield(true);
    arena *scratch = NEW(arena);
    arena *outer = mem_enter(scratch);
    work_out(lua, use, context, &log);
    keep_first_error(&log, problem);
    mem_enter(outer);
    mem_release(scratch);
    sandbox_shield(false);
    if (*problem)
        luaL_error(lua, "%s", problem);
}

static void keep_answer(const compiled *settings, double hz_as_written, void *context,
                        diagnostics *log) {
    (void)log;
    answer *found = context;
    found->chip = settings->target.chip;
    found->panel = settings->target.panel;
    found->hz = hz_as_written;
    for (int i = 0; i < RAIL_COUNT; i++)
        found->volts[i] = round(settings->rails.volts[i] * 1000) / 1000;
}

static void set_number(lua_State *lua, const char *key, double value) {
    lua_pushnumber(lua, value);
    lua_setfield(lua, -2, key);
}

/* What only a panel has is false without one, so that a missing name is always a mistake. */
static void set_panel_facts(lua_State *lua, const panel *module) {
    if (!module) {
        static const char *const keys[] = {"panel", "coldest", "warmest"};
        for (int i = 0; i < COUNT_OF(keys); i++) {
            lua_pushboolean(lua, false);
            lua_setfield(lua, -2, keys[i]);
        }
        return;
    }
    lua_pushstring(lua, module->id);
    lua_setfield(lua, -2, "panel");
    lua_pushinteger(lua, module->coldest);
    lua_setfield(lua, -2, "coldest");
    lua_pushinteger(lua, module->warmest);
    lua_setfield(lua, -2, "warmest");
}

static void push_answer(lua_State *lua, const answer *found) {
    static const rail driving[] = {RAIL_VSH, RAIL_VSL, RAIL_VSH2};
    lua_newtable(lua);
    lua_pushstring(lua, found->chip->id);
    lua_setfield(lua, -2, "chip");
    set_panel_facts(lua, found->panel);
    for (int i = 0; i < COUNT_OF(driving); i++)
        set_number(lua, rail_name(driving[i]), found->volts[driving[i]]);
    set_number(lua, "rate", found->hz);
    host_make_strict(lua, "the result of target");
}

int query_target(lua_State *lua) {
    if (lua_gettop(lua) != 1 || !lua_istable(lua, 1))
        return luaL_error(lua, "target takes one table\nwrite target { panel = \"...\" }");
    answer found = {0};
    query_with_settings(lua, keep_answer, &found);
    if (!found.chip)
        return luaL_error(lua, "target needs a panel or a chip");
    push_answer(lua, &found);
    return 1;
}
