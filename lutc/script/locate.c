#include "script/locate.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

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

static bool is_name_character(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

/* The end of the comment, string, name or single character at `c`. */
static const char *token_end(const char *c) {
    bool comment = starts_with(c, "--");
    if (starts_with(c + (comment ? 2 : 0), "[[")) {
        const char *close = strstr(c, "]]");
        return close ? close + 2 : c + strlen(c);
    }
    if (comment)
        return c + strcspn(c, "\n");
    const char *end = c + 1;
    if (*c == '"' || *c == '\'') {
        while (*end && *end != *c)
            end += *end == '\\' && end[1] ? 2 : 1;
        return end + (*end != 0);
    }
    while (is_name_character(*c) && is_name_character(*end))
        end++;
    return end;
}

static bool token_is(const char *token, const char *end, const char *word) {
    return (size_t)(end - token) == strlen(word) && starts_with(token, word);
}

/* key =, ["key"] = and [0x2c] =, where a numeric key is given in decimal. */
static bool is_key(const char *token, const char *end, const char *key) {
    const char *after = end + strspn(end, " \t]");
    if (after[0] != '=' || after[1] == '=')
        return false;
    if (*token == '"' || *token == '\'')
        return token_is(token + 1, end - 1, key);
    if (isdigit((unsigned char)*token) && isdigit((unsigned char)*key))
        return strtol(token, NULL, 0) == strtol(key, NULL, 10);
    return token_is(token, end, key);
}

position locate_key(line_index *index, position at, const char *owner, const char *key) {
    if (!at.file || at.line < 1 || index->work > MOST_WORK)
        return at;
    const char *c = line_start(index, at);
    int line = at.line, depth = 0;
    for (bool owned = false; *c && (owned || line == at.line) && index->work <= MOST_WORK;) {
        const char *end = token_end(c);
        if (owned && depth == 1 && is_key(c, end, key))
            return (position){at.file, line};
        depth += owned && *c == '{';
        if (owned && ((*c == '}' && --depth <= 0) || (!depth && strchr(",)", *c))))
            break;
        owned |= token_is(c, end, owner) || is_key(c, end, owner);
        index->work += end - c;
        for (; c < end; c++)
            line += *c == '\n';
    }
    return at;
}
