#include "import/tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WORK = 60000000, LONGEST_USUAL_TOKEN = 64 };

unit unit_new(const import_job *job, language spoken) {
    return (unit){.job = job, .language = spoken, .symbols = NEW_ARRAY(symbol *, SYMBOL_BUCKETS)};
}

symbol *unit_symbol(unit *code, const char *start, size_t length) {
    uint32_t hash = 2166136261u;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (uint8_t)start[i]) * 16777619u;
    symbol **bucket = &code->symbols[(hash ^ hash >> 16) % SYMBOL_BUCKETS];
    for (symbol *known = *bucket; known; known = known->next, code->work++)
        if (!strncmp(known->text, start, length) && !known->text[length])
            return known;
    symbol *made = mem_alloc(sizeof *made + length + 1);
    *made = (symbol){.text = memcpy(made + 1, start, length),
                     .next = *bucket,
                     .cost = length > LONGEST_USUAL_TOKEN ? (int)length : 1};
    return *bucket = made;
}

position unit_position(const unit *code, const token *at) {
    return at ? (position){code->files.items[at->file], at->line} : (position){code->job->file, 0};
}

void unit_give_up(unit *code, const token *at, const char *reason) {
    position where = unit_position(code, at);
    if (!code->gave_up)
        diag_error(code->job->log, "limit",
                   where.file == code->job->file ? where : unit_position(code, NULL), "%s", reason);
    code->gave_up = true;
}

bool unit_spend(unit *code, long steps, const token *at) {
    code->work += steps;
    if (code->work > MOST_WORK)
        unit_give_up(code, at,
                     "the source, with its macros and includes, is over the limit of work");
    return !code->gave_up;
}

void unit_match_brackets(unit *code) {
    LIST(int) open = {0};
    code->partners = NEW_ARRAY(int, code->tokens.count + 1);
    for (int i = 0; i < code->tokens.count; i++) {
        char c = code->tokens.items[i].kind == TOKEN_MARK ? *unit_text(code, i) : 'x';
        code->partners[i] = -1;
        if (strchr("([{", c))
            PUSH(open, i);
        if (!strchr(")]}", c) || !open.count)
            continue;
        int opener = open.items[--open.count];
        code->partners[opener] = i;
        code->partners[i] = opener;
    }
}

const char *unit_text(const unit *code, int index) {
    return index >= 0 && index < code->tokens.count ? code->tokens.items[index].symbol->text : "";
}

bool unit_is(const unit *code, int index, const char *spelling) {
    return same(unit_text(code, index), spelling);
}

bool unit_is_name(const unit *code, int index) {
    return index >= 0 && index < code->tokens.count && code->tokens.items[index].kind == TOKEN_NAME;
}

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

static const char *token_end(const char *c, language spoken, token_kind *kind) {
    static const char pairs[] = "<< >> <= >= == != && || :: := ## // -> += -= |= &= *= /= ^= =>";
    const char *quote = c + ((*c == 'b' || *c == 'B') && spoken >= LANGUAGE_PYTHON);
    bool is_lifetime = spoken == LANGUAGE_RUST && *quote == '\'' && quote[1] && quote[1] != '\\' &&
                       quote[2] != '\'';
    *kind = TOKEN_STRING;
    if (*quote && strchr("\"'`", *quote) && !is_lifetime)
        return string_end(quote, spoken);
    *kind = isdigit((unsigned char)*c) ? TOKEN_NUMBER
            : is_word_character(*c)    ? TOKEN_NAME
                                       : TOKEN_MARK;
    if (*kind == TOKEN_MARK)
        return c + (c[1] && c[1] != ' ' && index_in(pairs, (char[]){c[0], c[1], 0}) >= 0 ? 2 : 1);
    while (is_word_character(*c) || (*kind == TOKEN_NUMBER && spoken == LANGUAGE_C && *c == '\'' &&
                                     isxdigit((unsigned char)c[1])))
        c++;
    return c;
}

token_list tokenize(unit *code, const source *file) {
    token_list list = {0};
    token next = {.line = 1, .file = (uint16_t)code->files.count, .starts_line = true};
    PUSH(code->files, file);
    for (const char *c = file->text, *end; *c && unit_spend(code, 1, NULL); c = end) {
        end = gap_end(c, code->language);
        if (end > c) {
            next.after_space = true;
            next.starts_line |= *c == '\n';
        } else if (list.count == MOST_TOKENS) {
            unit_give_up(code, &next,
                         format("the source has more than the limit of %d tokens", MOST_TOKENS));
        } else {
            token_kind kind;
            end = token_end(c, code->language, &kind);
            next.kind = (uint8_t)kind;
            next.symbol = unit_symbol(code, c, (size_t)(end - c));
            PUSH(list, next);
            next.starts_line = next.after_space = false;
        }
        for (; c < end; c++)
            next.line += *c == '\n';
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
    size_t quotes = c[1] == c[0] && c[2] == c[0] ? 3 : 1, length = strlen(c);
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
