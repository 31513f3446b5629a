/* Scans from a call's line to the key inside its table. */
#include "script/locate.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "script/lexer.h"

/* Characters scanned in one run; past this, positions stay at the line of the call. */
enum { MOST_WORK = 20000000 };

static const char *line_start(line_index *index, position at) {
    if (index->file != at.file) {
        index->file = at.file;
        index->lines.count = 0;
        PUSH(index->lines, at.file->text);
        for (const char *c = at.file->text; (c = strchr(c, '\n'));)
            PUSH(index->lines, ++c);
        index->work += (long)at.file->size;
    }
    return at.line <= index->lines.count ? index->lines.items[at.line - 1] : "";
}

/* key =, ["key"] = and [0x2c] =, where a numeric key is given in decimal. */
static bool is_key(lua_token token, const char *key) {
    const char *after = token.end + strspn(token.end, " \t]");
    if (after[0] != '=' || after[1] == '=')
        return false;
    if (lexer_is_quoted(token))
        return lexer_is((lua_token){token.start + 1, token.end - 1, token.line}, key);
    if (lexer_is_number(token) && isdigit((unsigned char)*key))
        return strtol(token.start, NULL, 0) == strtol(key, NULL, 10);
    return lexer_is(token, key);
}

static lua_token advance(line_index *index, lua_token token) {
    lua_token next = lexer_next(token);
    index->work += next.end - token.end;
    return next;
}

position locate_key(line_index *index, position at, const char *owner, const char *key) {
    if (!at.file || at.line < 1 || index->work > MOST_WORK)
        return at;
    lua_token token = lexer_first(line_start(index, at), at.line);
    while (!lexer_is(token, owner) && !is_key(token, owner)) {
        if (!*token.start || token.line != at.line || index->work > MOST_WORK)
            return at;
        token = advance(index, token);
    }
    for (int depth = 0; *token.start && index->work <= MOST_WORK; token = advance(index, token)) {
        if (depth == 1 && is_key(token, key))
            return (position){at.file, token.line};
        if (lexer_is(token, "{"))
            depth++;
        else if (lexer_is(token, "}"))
            depth--;
        bool ends_a_value = lexer_is(token, "}") || lexer_is(token, ",") || lexer_is(token, ")");
        if (depth <= 0 && ends_a_value)
            break;
    }
    return at;
}
