/* What any program pays to start Lua and libxml2: the yardstick for a compile. */
#include <lauxlib.h>
#include <libxml/parser.h>
#include <lualib.h>

int main(void) {
    lua_State *lua = luaL_newstate();
    luaL_openlibs(lua);
    xmlInitParser();
    lua_close(lua);
    return 0;
}
