#include "import/source/code.h"

#include <string.h>

enum { MOST_WORK = 60000000, LONGEST_USUAL_TOKEN = 64 };

unit unit_new(const import_job *job, language spoken) {
    return (unit){.job = job, .language = spoken, .symbols = NEW_ARRAY(symbol *, SYMBOL_BUCKETS)};
}

symbol *unit_symbol(unit *code, const char *start, size_t length) {
    uint32_t hash = hash_bytes(start, length);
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

position unit_position_of(const unit *code, int index) {
    return unit_position(code, &code->tokens.items[index]);
}

position unit_position_of_value(const unit *code, int index) {
    enum { FURTHEST_BACK = 8 };
    const token *tokens = code->tokens.items;
    int at = index;
    while (at > 0 && index - at < FURTHEST_BACK && tokens[at].kind == TOKEN_MARK &&
           IS_ONE_OF(unit_text(code, at), "{", "[", "(", "=", "&") &&
           tokens[at - 1].file == tokens[at].file)
        at--;
    bool is_element = unit_is(code, at, ",");
    return unit_position_of(code, is_element ? index : at);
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
