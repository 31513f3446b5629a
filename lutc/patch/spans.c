/* From tokens back to text. */
#include "patch/spans.h"

#include "driver/syntax/macros.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

size_t line_start(const char *content, size_t at) {
    while (at > 0 && content[at - 1] != '\n')
        at--;
    return at;
}

size_t line_end(const char *content, size_t at) {
    return at + strcspn(content + at, "\n");
}

const char *indent_at(const char *content, size_t at) {
    const char *line = content + line_start(content, at);
    return mem_copy(line, strspn(line, " \t"));
}

/* Empty for a token that was pasted together or made up. */
static text_span spelling_of(const source_code *code, const token *item) {
    const source *file = code->files.items[item->spelt_in];
    size_t length = strlen(item->symbol->text);
    bool is_there = file->bytes && !strncmp(file->text + item->offset, item->symbol->text, length);
    return is_there ? (text_span){file, item->offset, item->offset + length} : (text_span){0};
}

/* With its arguments, if it has any. */
static text_span span_of_use(const source_code *code, const token *use) {
    text_span span = spelling_of(code, use);
    if (!span.file || !use->symbol->macro || !use->symbol->macro->takes_arguments)
        return span;
    const char *c = span.file->text + span.to;
    for (int open = 0; *c; c++) {
        if (*c == '(')
            open++;
        else if (*c == ')' && --open == 0)
            break;
    }
    span.to = (size_t)(c - span.file->text) + (*c != '\0');
    return span;
}

text_span span_of_token(const source_code *code, int index) {
    const token *item = &code->tokens.items[index];
    return item->use ? span_of_use(code, item->use) : spelling_of(code, item);
}

static size_t length_of_character(const char *c) {
    if (*c != '\\')
        return 1;
    if (c[1] == 'x')
        return 2 + LESSER(strspn(c + 2, "0123456789abcdefABCDEF"), 2);
    return 1 + GREATER(LESSER(strspn(c + 1, "01234567"), 3), 1);
}

static const char *skip_continuations(const char *c) {
    while (starts_with(c, "\\\n"))
        c += 2 + strspn(c + 2, " \t");
    return c;
}

static text_span span_in_string(const source_code *code, const syntax *byte) {
    text_span span = spelling_of(code, &code->tokens.items[byte->first]);
    if (!span.file)
        return span;
    const char *c = span.file->text + span.from;
    c += strcspn(c, "\"'`");
    c += c[1] == c[0] && c[2] == c[0] ? 3 : 1;
    for (int i = 0; i < byte->end; i++)
        c = skip_continuations(c) + length_of_character(skip_continuations(c));
    c = skip_continuations(c);
    span.from = (size_t)(c - span.file->text);
    span.to = span.from + length_of_character(c);
    return span;
}

static bool is_in_string(const syntax *literal) {
    return literal->list && literal->list->is_bytes;
}

static bool share_a_macro(const source_code *code, int a, int b) {
    return b >= 0 && b < code->tokens.count && code->tokens.items[a].use &&
           code->tokens.items[a].use == code->tokens.items[b].use;
}

text_span span_of_literal(const source_code *code, const syntax *literal) {
    if (is_in_string(literal))
        return span_in_string(code, literal);
    if (literal->kind == SYNTAX_PADDING || literal->end <= literal->first ||
        (literal->kind == SYNTAX_CALL && !literal->list))
        return (text_span){0};
    int first = literal->first;
    int last = literal->end - 1;
    /* The parser leaves out the brackets round a whole value, and those that an expression starts
     * with. */
    for (int at = first; at <= last; at++)
        if (code->partners[at] >= 0)
            first = LESSER(first, code->partners[at]);
    while (code_is(code, first - 1, "(") && code->partners[first - 1] == last + 1 &&
           code->tokens.items[first - 1].use) {
        first--;
        last++;
    }
    if (share_a_macro(code, first, first - 1) || share_a_macro(code, last, last + 1))
        return literal->end == literal->first + 1
                   ? spelling_of(code, &code->tokens.items[literal->first])
                   : (text_span){0};
    text_span from = span_of_token(code, first);
    text_span to = span_of_token(code, last);
    return from.file && from.file == to.file && from.from < to.to
               ? (text_span){from.file, from.from, to.to}
               : (text_span){0};
}

/* By the nearest hex digits that are letters: in the list, or else after it. */
static bool writes_capitals(const source_code *code, const syntax *literal) {
    for (int at = literal->list ? literal->list->first : literal->first; at < code->tokens.count;
         at++) {
        const char *spelling = code_text(code, at);
        for (const char *c = spelling; *c; c++) {
            bool starts_hex =
                tolower((unsigned char)c[1]) == 'x' && ((*c == '0' && c == spelling) || *c == '\\');
            for (size_t i = 2; starts_hex && i < 4 && isxdigit((unsigned char)c[i]); i++)
                if (isalpha((unsigned char)c[i]))
                    return isupper((unsigned char)c[i]);
        }
    }
    return false;
}

/* The literal itself if it is a plain number, or else the first such in its list. */
static const char *model_for(const source_code *code, const syntax *literal) {
    const token *own = &code->tokens.items[literal->first];
    if (own->kind == TOKEN_NUMBER && literal->end == literal->first + 1)
        return own->symbol->text;
    for (int at = literal->list ? literal->list->first : 0;
         literal->list && at < literal->list->end; at++)
        if (code->tokens.items[at].kind == TOKEN_NUMBER && !code->tokens.items[at].use)
            return code_text(code, at);
    return "0x00";
}

const char *spell_like(const source_code *code, const syntax *literal, int byte) {
    if (is_in_string(literal))
        return format(writes_capitals(code, literal) ? "\\x%02X" : "\\x%02x", byte);
    const char *model = model_for(code, literal);
    int base = model[0] == '0' ? tolower((unsigned char)model[1]) : 0;
    if (base == 'x') {
        int digits = (int)strspn(model + 2, "0123456789abcdefABCDEF");
        return format(writes_capitals(code, literal) ? "%.2s%0*X%s" : "%.2s%0*x%s", model, digits,
                      byte, model + 2 + digits);
    }
    if (base != 'b')
        return format("%d%s", byte, model + strspn(model, "0123456789"));
    text bits = {0};
    text_append(&bits, model, 2);
    for (int bit = CHAR_BIT - 1; bit >= 0; bit--)
        text_char(&bits, (byte >> bit) & 1 ? '1' : '0');
    return bits.bytes;
}

const syntax *outermost_list(const syntax *literal) {
    const syntax *list = literal ? literal->list : NULL;
    while (list && list->list)
        list = list->list;
    return list;
}

int list_name_token(const source_code *code, const syntax *list) {
    enum { FURTHEST = 24 };
    for (int at = list->first - 1; list->name && at >= GREATER(list->first - FURTHEST, 0); at--)
        if (code->tokens.items[at].symbol == list->name)
            return at;
    return -1;
}

const routine *origins_function_at(const wave_origins *origins, int at) {
    for (int i = 0; origins->functions && i < origins->functions->routines.count; i++) {
        const routine *function = origins->functions->routines.items[i];
        if (function->body_first <= at && at < function->body_end)
            return function;
    }
    return NULL;
}
