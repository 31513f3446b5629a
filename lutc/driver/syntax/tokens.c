/* Finds where each comment, string, name and mark ends. */
#include "driver/syntax/tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { TAB_WIDTH = 8 };

static bool is_word_character(char c) {
    return isalnum((unsigned char)c) || c == '_' || (c & 0x80);
}

/* The end of the white space or comment at `c`, or `c` itself. */
static const char *gap_end(const char *c, language spoken) {
    bool is_python = spoken == LANGUAGE_PYTHON;
    if (starts_with(c, "\\\n"))
        return c + 2;
    if (is_python ? *c == '#' : starts_with(c, "//")) {
        while (*c && (*c != '\n' || (spoken == LANGUAGE_C && c[-1] == '\\')))
            c++;
        return c;
    }
    if (!is_python && starts_with(c, "/*")) {
        const char *close = strstr(c + 2, "*/");
        return close ? close + 2 : c + strlen(c);
    }
    return isspace((unsigned char)*c) ? c + 1 : c;
}

static const char *string_end(const char *c, language spoken) {
    char quote = *c;
    bool is_triple = spoken == LANGUAGE_PYTHON && c[1] == quote && c[2] == quote;
    bool spans_lines = is_triple || quote == '`' || (spoken == LANGUAGE_RUST && quote == '"');
    for (c += is_triple ? 3 : 1; *c && (spans_lines || *c != '\n'); c++) {
        if (*c == '\\' && c[1] && quote != '`')
            c++;
        else if (*c == quote && (!is_triple || (c[1] == quote && c[2] == quote)))
            return c + (is_triple ? 3 : 1);
    }
    return c;
}

static const char *word_end(const char *c) {
    while (is_word_character(*c))
        c++;
    return c;
}

/* With its point and its exponent; but 0..9 is a range, and 1.max(2) a call. */
static const char *number_end(const char *start, language spoken) {
    const char *c = word_end(start);
    while (spoken == LANGUAGE_C && *c == '\'' && isxdigit((unsigned char)c[1]))
        c = word_end(c + 1);
    if (spoken == LANGUAGE_DEVICETREE || tolower((unsigned char)start[1]) == 'x')
        return c;
    bool may_be_method = spoken == LANGUAGE_RUST && *c == '.' && isalpha((unsigned char)c[1]);
    if (*c == '.' && c[1] != '.' && !may_be_method)
        c = word_end(c + 1);
    if (tolower((unsigned char)c[-1]) == 'e' && (*c == '+' || *c == '-'))
        c = word_end(c + 1);
    return c;
}

static const char *token_end(const char *c, language spoken, token_kind *kind) {
    static const char *const pairs[] = {
        "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "::", ":=", "##",
        "//", "->", "+=", "-=", "|=", "&=", "*=", "/=", "^=", "=>", NULL};
    const char *quote = c + ((*c == 'b' || *c == 'B') && spoken >= LANGUAGE_PYTHON);
    bool is_lifetime = spoken == LANGUAGE_RUST && *quote == '\'' && quote[1] && quote[1] != '\\' &&
                       quote[2] != '\'';
    *kind = TOKEN_STRING;
    if (*quote && strchr("\"'`", *quote) && !is_lifetime)
        return string_end(quote, spoken);
    *kind = TOKEN_NUMBER;
    bool starts_with_point = *c == '.' && isdigit((unsigned char)c[1]) && spoken != LANGUAGE_RUST &&
                             spoken != LANGUAGE_DEVICETREE;
    if (isdigit((unsigned char)*c) || starts_with_point)
        return number_end(c, spoken);
    *kind = TOKEN_NAME;
    if (is_word_character(*c))
        return word_end(c);
    *kind = TOKEN_MARK;
    return c + (c[1] && c[1] != ' ' && word_index(pairs, (char[]){c[0], c[1], 0}) >= 0 ? 2 : 1);
}

token_list tokenize(source_code *code, const source *file) {
    token_list list = {0};
    token next = {.line = 1, .file = (uint16_t)code->files.count, .starts_line = true};
    next.spelt_in = next.file;
    long column = 0; /* right for the first token of a line, which is all that Python needs */
    PUSH(code->files, file);
    for (const char *c = file->text, *end; *c && code_spend(code, 1, NULL); c = end) {
        end = gap_end(c, code->language);
        if (end > c) {
            next.after_space = true;
            next.starts_line |= *c == '\n';
        } else if (list.count == MOST_TOKENS) {
            code_give_up(code, &next,
                         format("the source has more than the limit of %d tokens", MOST_TOKENS));
        } else {
            token_kind kind;
            end = token_end(c, code->language, &kind);
            if (kind == TOKEN_MARK && c > file->text && (*c == '+' || *c == '-') && c[-1] == *c)
                end = c + 1; /* the end of ++ in *p++=0 */
            next.kind = (uint8_t)kind;
            next.offset = (uint32_t)(c - file->text);
            next.column = (uint16_t)LESSER(column, UINT16_MAX);
            next.symbol = code_symbol(code, c, (size_t)(end - c));
            PUSH(list, next);
            next.starts_line = next.after_space = false;
        }
        next.line += count_newlines(c, end);
        if (*c == '\n')
            column = 0;
        else if (*c == '\t')
            column += TAB_WIDTH - column % TAB_WIDTH;
        else
            column += end - c;
    }
    return list;
}

static const char *read_escape(const char *c, byte_list *bytes) {
    static const char letters[] = "abtnvfr";
    bool is_hex = *c == 'x';
    size_t digits = is_hex ? strspn(c + 1, "0123456789abcdefABCDEF") : strspn(c, "01234567");
    if (digits) {
        char number[4] = {0};
        digits = LESSER(digits, is_hex ? 2u : 3u);
        PUSH(*bytes, (uint8_t)strtol(memcpy(number, c + is_hex, digits), NULL, is_hex ? 16 : 8));
        return c + is_hex + digits;
    }
    if (*c == '\n')
        return c + 1 + strspn(c + 1, " \t");
    const char *letter = strchr(letters, *c);
    PUSH(*bytes, (uint8_t)(letter ? '\a' + (letter - letters) : *c));
    return c + 1;
}

byte_list token_string_bytes(const token *literal) {
    const char *c = literal->symbol->text;
    c += strcspn(c, "\"'`");
    size_t quotes = c[1] == c[0] && c[2] == c[0] ? 3 : 1;
    size_t length = strlen(c);
    const char *end = c + (length >= 2 * quotes ? length - quotes : length);
    byte_list bytes = {0};
    for (c += quotes; c < end;) {
        if (*c == '\\' && c[1])
            c = read_escape(c + 1, &bytes);
        else
            PUSH(bytes, (uint8_t)*c++);
    }
    return bytes;
}
