/* Stores each spelling once, and counts the work done. */
#include "driver/syntax/code.h"

#include <string.h>

#include "base/path.h"

enum { MOST_WORK = 60000000, LONGEST_USUAL_TOKEN = 64 };

/* A header may be either, and what is true of C++ is nearly always true of C. */
static dialect dialect_of(const source *file) {
    const char *extension = path_extension(file->name);
    if (same(extension, ".c"))
        return DIALECT_C;
    if (same(extension, ".cs"))
        return DIALECT_C_SHARP;
    return same(extension, ".dart") ? DIALECT_DART : DIALECT_CPP;
}

source_code code_new(source_request asked, language spoken) {
    return (source_code){.asked = asked,
                         .language = spoken,
                         .dialect = spoken == LANGUAGE_C ? dialect_of(asked.file) : DIALECT_C,
                         .home = mem_current(),
                         .symbols = NEW_ARRAY(symbol *, SYMBOL_BUCKETS)};
}

symbol *code_symbol(source_code *code, const char *start, size_t length) {
    uint32_t hash = hash_bytes(start, length);
    symbol **bucket = &code->symbols[hash % SYMBOL_BUCKETS];
    for (symbol *known = *bucket; known; known = known->next, code->work++)
        if (!strncmp(known->text, start, length) && !known->text[length])
            return known;
    symbol *made = mem_alloc(sizeof *made + length + 1);
    *made = (symbol){.text = memcpy(made + 1, start, length),
                     .next = *bucket,
                     .cost = length > LONGEST_USUAL_TOKEN ? (int)length : 1};
    return *bucket = made;
}

position code_position(const source_code *code, const token *at) {
    return at ? (position){code->files.items[at->file], at->line} : (position){code->asked.file, 0};
}

position code_position_of(const source_code *code, int index) {
    return code_position(code, &code->tokens.items[index]);
}

position code_position_of_value(const source_code *code, int index) {
    enum { FURTHEST_BACK = 8 };
    const token *tokens = code->tokens.items;
    int at = index;
    while (at > 0 && index - at < FURTHEST_BACK && tokens[at].kind == TOKEN_MARK &&
           IS_ONE_OF(code_text(code, at), "{", "[", "(", "=", "&") &&
           tokens[at - 1].file == tokens[at].file)
        at--;
    bool is_element = code_is(code, at, ",");
    return code_position_of(code, is_element ? index : at);
}

void code_give_up(source_code *code, const token *at, const char *reason) {
    position where = code_position(code, at);
    arena *outer = mem_enter(code->home); /* the current one may be about to go */
    if (!code->gave_up)
        diag_error(code->asked.log, "limit",
                   where.file == code->asked.file ? where : code_position(code, NULL), "%s",
                   reason);
    mem_enter(outer);
    code->gave_up = true;
}

bool code_spend(source_code *code, long steps, const token *at) {
    code->work += steps;
    if (code->work > MOST_WORK)
        code_give_up(code, at,
                     "the source, with its macros, includes and calls, is over the limit of work");
    return !code->gave_up;
}

void code_match_brackets(source_code *code) {
    LIST(int) open = {0};
    code->partners = NEW_ARRAY(int, code->tokens.count + 1);
    for (int i = 0; i < code->tokens.count; i++) {
        char c = code->tokens.items[i].kind == TOKEN_MARK ? *code_text(code, i) : 'x';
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

const char *code_text(const source_code *code, int index) {
    return index >= 0 && index < code->tokens.count ? code->tokens.items[index].symbol->text : "";
}

bool code_is(const source_code *code, int index, const char *spelling) {
    return same(code_text(code, index), spelling);
}

bool code_is_name(const source_code *code, int index) {
    return index >= 0 && index < code->tokens.count && code->tokens.items[index].kind == TOKEN_NAME;
}

bool code_is_main(const source_code *code, int index) {
    int file = code->tokens.items[index].file;
    return file == 0 || file == code->twin;
}

symbol *symbol_at_home(source_code *code, const char *spelling) {
    arena *outer = mem_enter(code->home);
    symbol *found = code_symbol(code, spelling, strlen(spelling));
    mem_enter(outer);
    return found;
}

string_list code_own_texts(const source_code *code) {
    string_list texts = {0};
    PUSH(texts, path_base(code->asked.file->name));
    EACH(const source *, file, code->files)
        if (same(path_stem((*file)->name), path_stem(code->asked.file->name)))
            PUSH(texts, (*file)->text);
    return texts;
}
