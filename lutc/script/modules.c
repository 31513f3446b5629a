/* require: the built-in library, the script's folder and the -I folders, as source text only. */
#include "base/source.h"
#include "script/host.h"

#include <string.h>

enum { MOST_FILES = 200 };

/* Each chunk is compiled once and bound to the globals of the current run. */
void modules_push_chunk(lua_State *lua, int index) {
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, "lutc.chunks");
    if (lua_rawgeti(lua, -1, index) == LUA_TNIL) {
        const char *code = script_code(host_of(lua)->files.items[index]);
        lua_pop(lua, 1);
        const char *name = lua_pushfstring(lua, "=#%d", index);
        if (luaL_loadbufferx(lua, code, strlen(code), name, "t") != LUA_OK)
            lua_error(lua);
        lua_remove(lua, -2);
        lua_pushvalue(lua, -1);
        lua_rawseti(lua, -3, index);
    }
    lua_remove(lua, -2);
    lua_getfield(lua, LUA_REGISTRYINDEX, "lutc.environment");
    lua_setupvalue(lua, -2, 1);
}

static const source *open_module(const script *host, const char *name, diagnostics *log) {
    char *stem = string_copy(name);
    for (char *c = stem; *c; c++)
        if (*c == '.')
            *c = '/';
    const char *relative = format("%s.lua", stem);
    const source *file = source_built_in(format("lua/%s", relative));
    if (!file && starts_with(relative, "waveforms/"))
        file = source_built_in(relative);
    const char *path;
    if (file)
        path = NULL;
    else
        path =
            files_find(host->access, host->files.items[0]->name, host->include_folders, relative);
    if (path)
        file = files_read(host->access, path, SOURCE_SIZE_LIMIT, log);
    return file && source_require_text(file, log) ? file : NULL;
}

/* Returns the module's index among the host's files, or raises an error. */
static int find_module(lua_State *lua, const char *name) {
    script *host = host_of(lua);
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, "lutc.files");
    if (lua_getfield(lua, -1, name) == LUA_TNUMBER)
        return (int)lua_tointeger(lua, -1);
    if (host->files.count == MOST_FILES)
        luaL_error(lua, "a script can require at most %d files", MOST_FILES);
    diagnostics problems = {0};
    sandbox_shield(true);
    arena *outer = mem_enter(host->home);
    const source *file = open_module(host, name, &problems);
    if (file)
        PUSH(host->files, file);
    mem_enter(outer);
    sandbox_shield(false);
    if (problems.list.count)
        luaL_error(lua, "module '%s': %s", name, problems.list.items[0].message);
    if (!file)
        luaL_error(lua,
                   "no module '%s'\n"
                   "require looks for NAME.lua in the built-in library (lutc.recipes, "
                   "lutc.transforms, waveforms.NAME), the script's folder and -I folders",
                   name);
    lua_pushinteger(lua, host->files.count - 1);
    lua_setfield(lua, -3, name);
    return host->files.count - 1;
}

int modules_require(lua_State *lua) {
    size_t length;
    const char *name = luaL_checklstring(lua, 1, &length);
    if (length > 200 || length != strlen(name) || strchr("./", name[0]) || strstr(name, ".."))
        return luaL_error(lua,
                          "'%s' is not a module name\n"
                          "require stays inside the script's folder: reach others with -I",
                          name);
    lua_settop(lua, 1);
    lua_getfield(lua, LUA_REGISTRYINDEX, "lutc.loaded");
    int type = lua_getfield(lua, 2, name);
    if (type == LUA_TLIGHTUSERDATA)
        return luaL_error(lua, "module '%s' requires itself", name);
    if (type != LUA_TNIL)
        return 1;
    int index = find_module(lua, name);
    modules_push_chunk(lua, index);
    lua_pushlightuserdata(lua, NULL);
    lua_setfield(lua, 2, name);
    lua_call(lua, 0, 1);
    usage_mark_exports(lua, -1);
    if (host_of(lua)->files.items[index]->built_in && starts_with(name, "lutc") &&
        lua_istable(lua, -1))
        host_make_strict(lua, name);
    if (lua_isnil(lua, -1))
        lua_pushboolean(lua, true);
    lua_pushvalue(lua, -1);
    lua_setfield(lua, 2, name);
    return 1;
}
