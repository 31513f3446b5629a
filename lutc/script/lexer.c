/* Skips Lua's comments and strings, to find its names and marks. */
#include "script/lexer.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static bool is_name_character(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

/* The end of the [[ ]] or [==[ ]==] that starts at `c`; NULL if none does. */
static const char *long_bracket_end(const char *c) {
    if (*c != '[')
        return NULL;
    size_t level = strspn(c + 1, "=");
    if (c[1 + level] != '[')
        return NULL;
    for (const char *close = c; (close = strchr(close + 1, ']'));)
        if (strspn(close + 1, "=") == level && close[1 + level] == ']')
            return close + level + 2;
    return c + strlen(c);
}

static const char *quoted_end(const char *c) {
    const char *end = c + 1;
    for (; *end && *end != *c; end++)
        if (*end == '\\' && end[1])
            end++;
    return *end ? end + 1 : end;
}

static const char *past_spaces_and_comments(const char *c) {
    for (;;) {
        while (isspace((unsigned char)*c))
            c++;
        if (!starts_with(c, "--"))
            return c;
        const char *end = long_bracket_end(c + 2);
        c = end ? end : c + strcspn(c, "\n");
    }
}

static const char *token_end(const char *c) {
    static const char *const pairs[] = {"==", "~=", "<=", ">=", "//", "/*", "!="};
    if (!*c)
        return c;
    if (*c == '"' || *c == '\'')
        return quoted_end(c);
    const char *end = long_bracket_end(c);
    if (end)
        return end;
    if (is_name_character(*c)) {
        for (end = c; is_name_character(*end);)
            end++;
        return end;
    }
    for (int i = 0; i < COUNT_OF(pairs); i++)
        if (c[0] == pairs[i][0] && c[1] == pairs[i][1])
            return c + 2;
    return c + 1;
}

lua_token lexer_first(const char *at, int line) {
    const char *start = past_spaces_and_comments(at);
    return (lua_token){start, token_end(start), line + count_newlines(at, start)};
}

lua_token lexer_next(lua_token before) {
    return lexer_first(before.end, before.line + count_newlines(before.start, before.end));
}

bool lexer_is(lua_token token, const char *spelling) {
    size_t length = (size_t)(token.end - token.start);
    return strncmp(token.start, spelling, length) == 0 && !spelling[length];
}

bool lexer_is_name(lua_token token) {
    return is_name_character(*token.start) && !lexer_is_number(token);
}

bool lexer_is_number(lua_token token) {
    return isdigit((unsigned char)*token.start);
}

bool lexer_is_quoted(lua_token token) {
    return (*token.start == '"' || *token.start == '\'') && token.end - token.start >= 2;
}
