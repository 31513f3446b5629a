/* solve_grays({ ... }, levels, celsius): gives a script the pulses of balanced greys. */
#include "ink/gray_solver.h"
#include "script/host.h"
#include "script/query_target.h"

#include <lauxlib.h>

typedef struct {
    gray_problem problem;
    gray_plan plan;
    double hz;
} gray_answer;

static void solve(const compiled *settings, double hz_as_written, void *context, diagnostics *log) {
    (void)hz_as_written; /* the pulses are counted in the frames that will really play */
    gray_answer *found = context;
    found->hz = settings->rate.value;
    found->problem.ink = target_ink(&settings->target);
    found->problem.frame_ms = 1000 / found->hz;
    found->problem.vsh = settings->rails.volts[RAIL_VSH];
    found->problem.vsl = settings->rails.volts[RAIL_VSL];
    if (gray_solve(&found->problem, &found->plan))
        return;
    diag_error(log, "range", NOWHERE,
               "at %s Hz, no balanced pulses put %d greys in order in the ink model",
               decimal(found->hz, 1), found->problem.levels);
    diag_hint(log, "ask for fewer levels, a higher rate or lower rails");
}

static void push_row(lua_State *lua, const gray_pulses *row) {
    lua_createtable(lua, row->count, 0);
    for (int i = 0; i < row->count; i++) {
        lua_pushinteger(lua, row->frames[i]);
        lua_rawseti(lua, -2, i + 1);
    }
}

int query_grays(lua_State *lua) {
    luaL_checktype(lua, 1, LUA_TTABLE);
    lua_Integer levels = luaL_checkinteger(lua, 2);
    double celsius = luaL_optnumber(lua, 3, ROOM_CELSIUS);
    luaL_argcheck(lua, levels >= 2 && levels <= MOST_LEVELS, 2, "there can be 2 to 16 levels");
    luaL_argcheck(lua, celsius >= COLDEST && celsius <= WARMEST, 3,
                  "the temperature is -128 to 128");
    lua_settop(lua, 1);
    gray_answer found = {.problem = {.levels = (int)levels, .celsius = celsius}};
    query_with_settings(lua, solve, &found);

    lua_createtable(lua, (int)levels, 2);
    lua_pushnumber(lua, found.hz);
    lua_setfield(lua, -2, "rate");
    lua_pushinteger(lua, found.plan.clearing_frames);
    lua_setfield(lua, -2, "clear");
    for (int level = 0; level < levels - 1; level++) {
        push_row(lua, &found.plan.rows[level]);
        lua_rawseti(lua, -2, level + 1);
    }
    return 1;
}
