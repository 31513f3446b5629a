/* Lua's hooks cannot stop a slow string pattern or a finalizer, so the limits jump out of Lua
   altogether. The state's blocks are all in one arena, which makes abandoning it safe. */
#include "script/sandbox.h"

#include "base/mem.h"
#include "base/source.h"

#include <lualib.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>

enum { BLOCK_OVERHEAD = 48, GRACE_MICROSECONDS = 100000 };

struct sandbox {
    lua_State *lua;
    arena blocks, *caller;
    size_t used;
    bool just_refused, is_extended;
    void (*on_stop)(lua_State *lua);
};

static sandbox *volatile running;
static sigjmp_buf escape;
static volatile sig_atomic_t shields, alarms;

void sandbox_shield(bool raised) {
    shields += raised ? 1 : -1;
}

static void *allocate(void *context, void *block, size_t old_size, size_t size) {
    sandbox *box = context;
    size_t before = block ? old_size + BLOCK_OVERHEAD : 0;
    size_t after = size ? size + BLOCK_OVERHEAD : 0;
    size_t limit = (size_t)SCRIPT_MEGABYTES * MEGABYTE;
    if (running && after > before && (size > limit || box->used - before + after > limit)) {
        if (box->just_refused || size > limit) /* Lua has collected its garbage and asked again */
            siglongjmp(escape, SANDBOX_OUT_OF_MEMORY);
        box->just_refused = true;
        return NULL;
    }
    box->just_refused &= after <= before;
    box->used = box->used - before + after;
    sandbox_shield(true);
    arena *outer = mem_enter(&box->blocks);
    if (size)
        block = mem_resize(block, size);
    else
        mem_free(block);
    mem_enter(outer);
    sandbox_shield(false);
    return size ? block : NULL;
}

static void stop_at_line(lua_State *lua, lua_Debug *where) {
    (void)where;
    sandbox_shield(true);
    running->on_stop(lua);
    siglongjmp(escape, SANDBOX_OUT_OF_TIME);
}

/* The first alarm asks Lua to stop, which gives a line number. Later ones do not ask. */
static void on_alarm(int signal_number) {
    (void)signal_number;
    if (running && !alarms++)
        lua_sethook(running->lua, stop_at_line, LUA_MASKCOUNT, 1);
    else if (running && !shields)
        siglongjmp(escape, SANDBOX_OUT_OF_TIME);
}

/* The sanitisers slow a script down several times. */
#ifdef __SANITIZE_ADDRESS__
enum { SLOWDOWN = 3 };
#else
enum { SLOWDOWN = 1 };
#endif

static void set_timer(int seconds) {
    seconds *= SLOWDOWN;
    struct itimerval timer = {{0, seconds ? GRACE_MICROSECONDS : 0}, {seconds, 0}};
    setitimer(ITIMER_PROF, &timer, NULL);
}

void sandbox_extend(void) {
    if (!running->is_extended)
        set_timer(EXTENDED_SECONDS);
    running->is_extended = true;
}

static void remove_field(lua_State *lua, const char *library, const char *name) {
    lua_getglobal(lua, library);
    lua_pushnil(lua);
    lua_setfield(lua, -2, name);
    lua_pop(lua, 1);
}

sandbox *sandbox_open(void (*on_stop)(lua_State *lua)) {
    static const luaL_Reg libraries[] = {{"_G", luaopen_base},
                                         {"table", luaopen_table},
                                         {"string", luaopen_string},
                                         {"math", luaopen_math},
                                         {"utf8", luaopen_utf8}};
    static const char *const removed[][2] = {
        {"_G", "dofile"}, {"_G", "loadfile"}, {"_G", "load"},     {"_G", "collectgarbage"},
        {"_G", "warn"},   {"string", "dump"}, {"math", "random"}, {"math", "randomseed"}};
    sandbox *box = NEW(sandbox);
    box->on_stop = on_stop;
    box->lua = lua_newstate(allocate, box);
    lua_gc(box->lua, LUA_GCSTOP);
    for (int i = 0; i < COUNT_OF(libraries); i++) {
        luaL_requiref(box->lua, libraries[i].name, libraries[i].func, 1);
        lua_pop(box->lua, 1);
    }
    for (int i = 0; i < COUNT_OF(removed); i++)
        remove_field(box->lua, removed[i][0], removed[i][1]);
    struct sigaction handler = {.sa_handler = on_alarm, .sa_flags = SA_NODEFER | SA_RESTART};
    sigaction(SIGPROF, &handler, NULL);
    return box;
}

lua_State *sandbox_lua(const sandbox *box) {
    return box->lua;
}

void sandbox_close(sandbox *box) {
    mem_release(&box->blocks);
}

static outcome call_with_limits(sandbox *box, int arguments) {
    shields = alarms = 0;
    running = box;
    box->is_extended = false;
    set_timer(SCRIPT_SECONDS);
    lua_gc(box->lua, LUA_GCRESTART);
    int status = lua_pcall(box->lua, arguments, LUA_MULTRET, 1);
    lua_gc(box->lua, LUA_GCSTOP);
    if (status == LUA_ERRMEM)
        return SANDBOX_OUT_OF_MEMORY;
    return status == LUA_OK ? SANDBOX_DONE : SANDBOX_ERROR;
}

static outcome finish(outcome result) {
    mem_enter(running->caller); /* a limit may have cut off code that had entered another */
    running = NULL;
    set_timer(0);
    return result;
}

outcome sandbox_call(sandbox *box, int arguments) {
    box->caller = mem_current();
    switch (sigsetjmp(escape, 0)) {
    case 0:
        return finish(call_with_limits(box, arguments));
    case SANDBOX_OUT_OF_MEMORY:
        return finish(SANDBOX_OUT_OF_MEMORY);
    default:
        return finish(SANDBOX_OUT_OF_TIME);
    }
}
