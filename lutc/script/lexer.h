/* Cuts Lua source into tokens, for what Lua itself does not tell: where keys stand, and which
   are repeated. */
#ifndef LUTC_SCRIPT_LEXER_H
#define LUTC_SCRIPT_LEXER_H

#include <stdbool.h>

typedef struct {
    const char *start, *end; /* equal at the end of the text */
    int line;
} lua_token;

/* The first name, number, string or mark at or after `at`, which is on `line`. */
lua_token lexer_first(const char *at, int line);
lua_token lexer_next(lua_token before);
bool lexer_is(lua_token token, const char *spelling);
bool lexer_is_name(lua_token token);
bool lexer_is_number(lua_token token);
bool lexer_is_quoted(lua_token token);

#endif
