/* Turns Lua's errors into diagnostics at the user's line. */
#include "script/host.h"
#include "script/lexer.h"

#include <stdlib.h>
#include <string.h>

/* Chunks are named "#index", so Lua starts its messages with "#index:line: ". */
static const char *take_place(const script *host, const char *message, position *at) {
    char *end;
    long index = message[0] == '#' ? strtol(message + 1, &end, 10) : -1;
    if (index < 0 || index >= host->files.count || *end != ':')
        return message;
    long line = strtol(end + 1, &end, 10);
    if (!starts_with(end, ": ") || line < 0 || line > 1 << STAMP_LINE_BITS)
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

/* A mark of another language on the line of an error, or at the end of the line before it, where it
   swallows what follows. */
static const char *foreign_mark_hint(position at) {
    if (!at.file || !at.file->text || !at.line)
        return NULL;
    const char *hint = NULL;
    int lines_since = 0;
    int last_line = 0;
    for (lua_token token = lexer_first(script_code(at.file), 1);
         *token.start && token.line <= at.line; token = lexer_next(token)) {
        bool starts_line = token.line != last_line;
        last_line = token.line;
        if (starts_line)
            lines_since++;
        if (lexer_is(token, "//"))
            hint = "a comment starts with -- in Lua; // divides";
        else if (lexer_is(token, "/*") || (lexer_is(token, "#") && token.end[0] == ' '))
            hint = "a comment starts with -- in Lua, or stands between --[[ and ]]";
        else if (lexer_is(token, "!="))
            hint = "Lua writes != as ~=";
        else
            continue;

        lines_since = 0;
    }
    return lines_since <= 1 ? hint : NULL;
}

static const char *advice_for(const char *message, const char *own_hint, position at) {
    const char *usual = own_hint ? own_hint : syntax_hint(message);
    bool may_be_misread = strstr(message, " near ") || starts_with(message, "unknown name") ||
                          strstr(message, "attempt to perform arithmetic") ||
                          strstr(message, "attempt to idiv");
    const char *foreign = may_be_misread ? foreign_mark_hint(at) : NULL;
    if (foreign && usual)
        return format("%s\n%s", foreign, usual);
    return foreign ? foreign : usual;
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
    const char *advice = advice_for(message, hint, at);
    if (advice)
        diag_hint(log, "%s", advice);
}
