/* Turns Lua's errors into diagnostics at the user's line. */
#include "script/host.h"

#include <stdlib.h>
#include <string.h>

/* Chunks are named "#index", so Lua starts its messages with "#index:line: ". */
static const char *take_place(const script *host, const char *message, position *at) {
    char *end;
    long index = message[0] == '#' ? strtol(message + 1, &end, 10) : -1;
    if (index < 0 || index >= host->files.count || *end != ':')
        return message;
    long line = strtol(end + 1, &end, 10);
    if (!starts_with(end, ": ") || line < 0 || line > 1 << 24)
        return message;
    if (!index || !host->files.items[index]->built_in)
        *at = (position){host->files.items[index], (int)line};
    return end + 2;
}

int errors_handle(lua_State *lua) {
    script *host = host_of(lua);
    host->failed_at = host_position(host, host_caller(lua));
    if (lua_type(lua, 1) != LUA_TSTRING)
        lua_pushfstring(lua, "the script raised a %s as an error", luaL_typename(lua, 1));
    return 1;
}

static const char *syntax_hint(const char *message) {
    if (strstr(message, "near 'repeat'"))
        return "'repeat' is a Lua keyword: write times = N, where N is the number of runs";
    if (strstr(message, "'}' expected") && strstr(message, "near <eof>"))
        return "a closing brace is missing";
    if (strstr(message, "'}' expected"))
        return "items inside { } need commas between them: look just before this one";
    if (strstr(message, "malformed number"))
        return "write numbers bare, as 15 or 0x2c, without a unit";
    if (strstr(message, "unexpected symbol near '<\\"))
        return "retype the line: it has a character, such as a curly quote, that Lua does not know";
    if (strstr(message, "attempt to unm a 'string'"))
        return "levels have no sign: the opposite of VSH is VSL";
    if (strstr(message, "overflow") || strstr(message, "too many C levels"))
        return "the script nests or recurses deeper than Lua's limit";
    return NULL;
}

void errors_report(const script *host, outcome how, diagnostics *log) {
    position at = host->failed_at;
    if (how == SANDBOX_OUT_OF_TIME) {
        diag_error(log, "limit", at, "the script ran longer than the limit of %d s",
                   SCRIPT_SECONDS);
        diag_hint(log, "look for a loop that never ends, or a slow string pattern");
        return;
    }
    if (how == SANDBOX_OUT_OF_MEMORY) {
        diag_error(log, "limit", (position){host->files.items[0], 0},
                   "the script used more memory than the limit of %d MB", SCRIPT_MEGABYTES);
        return;
    }
    const char *raised = lua_tostring(sandbox_lua(host->box), -1);
    char *message = format("%.2000s", take_place(host, raised ? raised : "", &at));
    char *hint = strchr(message, '\n'); /* lutc's own errors carry their hint on a second line */
    if (hint)
        *hint++ = '\0';
    diag_error(log, "script", at, "%s", message);
    const char *advice = hint ? hint : syntax_hint(message);
    if (advice)
        diag_hint(log, "%s", advice);
}
