/* Keeps a script's Lua state, and runs it once for each call. */
#include "script/host.h"

#include <stdlib.h>
#include <string.h>

script *host_of(lua_State *lua) {
    return *(script **)lua_getextraspace(lua);
}

lua_Integer host_caller(lua_State *lua) {
    const script *host = host_of(lua);
    lua_Debug frame;
    for (int level = 0; level < 200 && lua_getstack(lua, level, &frame); level++) {
        lua_getinfo(lua, "Sl", &frame);
        long index = frame.currentline > 0 ? strtol(frame.source + 2, NULL, 10) : -1;
        if (index == 0 || (index > 0 && !host->files.items[index]->built_in))
            return (lua_Integer)index << STAMP_LINE_BITS | frame.currentline;
    }
    return 0;
}

position host_position(const script *host, lua_Integer packed) {
    lua_Integer index = (packed & ((1LL << STAMP_PLACE_BITS) - 1)) >> STAMP_LINE_BITS;
    if (index >= host->files.count)
        return (position){host->files.items[0], 0};
    return (position){host->files.items[index], (int)(packed & ((1 << STAMP_LINE_BITS) - 1))};
}

const char *script_code(const source *file) {
    const char *code = file->text;
    return code[0] == '#' ? code + strcspn(code, "\n") : code;
}

static void note_line(lua_State *lua) {
    host_of(lua)->failed_at = host_position(host_of(lua), host_caller(lua));
}

script *script_open(const source *file, file_set *files, const string_list *include_folders) {
    script *host = NEW(script);
    host->home = mem_current();
    host->access = files;
    host->include_folders = include_folders;
    PUSH(host->files, file);
    return host;
}

bool script_hit_a_limit(const script *host) {
    return !host->box;
}

void script_close(script *host) {
    if (host->box)
        sandbox_close(host->box);
    host->box = NULL;
}

static lua_State *state_of(script *host) {
    if (!host->box) {
        arena *outer = mem_enter(host->home);
        host->box = sandbox_open(note_line);
        mem_enter(outer);
        *(script **)lua_getextraspace(sandbox_lua(host->box)) = host;
        globals_install(sandbox_lua(host->box));
    }
    return sandbox_lua(host->box);
}

static int run_main_chunk(lua_State *lua) {
    globals_begin_run(lua);
    modules_push_chunk(lua, 0);
    lua_call(lua, 0, LUA_MULTRET);
    return lua_gettop(lua);
}

static void report_repeated_keys(script *host, diagnostics *log) {
    arena *outer = mem_enter(host->home);
    for (; host->files_scanned < host->files.count; host->files_scanned++) {
        const source *file = host->files.items[host->files_scanned];
        if (!file->built_in)
            repeated_keys_report(file, &host->text_findings);
    }
    mem_enter(outer);
    diag_take(log, &host->text_findings, SEVERITY_NOTE);
}

bool script_run(script *host, script_inputs inputs, script_result *result, diagnostics *log) {
    int first = log->list.count;
    *result = (script_result){0};
    host->inputs = inputs;
    host->result = result;
    host->log = log;
    host->made = (made_list){0};
    host->target_calls = 0;
    host->failed_at = (position){host->files.items[0], 0};
    lua_State *lua = state_of(host);
    lua_settop(lua, 0);
    lua_pushcfunction(lua, errors_handle);
    lua_pushcfunction(lua, run_main_chunk);
    outcome how = sandbox_call(host->box, 0);
    if (how == SANDBOX_DONE) {
        read_results(host, lua, log);
        if (!diag_failed_since(log, first))
            usage_report(&host->made, log);
        report_repeated_keys(host, log);
    } else {
        errors_report(host, how, log);
        if (how != SANDBOX_ERROR)
            script_close(host);
    }
    return !diag_failed_since(log, first);
}
