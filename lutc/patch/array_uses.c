/* Goes through every mention of an array's name, and of the names that it is passed on under. */
#include "patch/array_uses.h"

#include "base/escape.h"
#include "driver/bus/hints.h"
#include "driver/syntax/parser.h"
#include "driver/syntax/tokens.h"

#include <string.h>

enum { DEEPEST_ALIAS = 4, LONGEST_QUOTE = 60, FURTHEST_LOOK = 4000 };
enum { MOST_TOKENS_SEARCHED = 50000000 };

/* A name for the array, and the tokens in which it means that. */
typedef struct {
    const symbol *name;
    int declared_at;
    int first, end;
    int depth; /* 0 for the array's own name */
} array_name;

typedef struct {
    const wave_origins *origins;
    source_code *code;
    const char *array;
    rewriting *made;
    long *tokens_left; /* that may still be looked at */
} search;

static void check_name(const search *in, array_name sought);

static bool is_member_mark(const source_code *code, int at) {
    return IS_ONE_OF(code_text(code, at), ".", "->", "::");
}

/* Of self.lut or Panel::lut, the first token. */
static int path_start(const source_code *code, int at) {
    while (is_member_mark(code, at - 1) && code_is_name(code, at - 2))
        at -= 2;
    return at;
}

/* Of lut[3].frames, the token after the last. */
static int path_end(const source_code *code, int at) {
    for (at++;;) {
        if (code_is(code, at, "[") && code->partners[at] > at)
            at = code->partners[at] + 1;
        else if (is_member_mark(code, at) && code_is_name(code, at + 1))
            at += 2;
        else
            return at;
    }
}

static bool is_type_name(const source_code *code, int at) {
    const symbol *name = code->tokens.items[at].symbol;
    return number_type_named(name->text, LANGUAGE_C).kind ||
           IS_ONE_OF(name->text, "const", "void", "auto") || ends_with(name->text, "_t") ||
           (name->meaning && name->meaning->types.count);
}

/* "uint8_t lut" or "uint8_t *lut", but not "frames * lut[3]". */
static bool follows_type(const source_code *code, int at) {
    int start = path_start(code, at);
    int before = start - 1;
    while (code->language == LANGUAGE_C && IS_ONE_OF(code_text(code, before), "*", "&"))
        before--;
    if (code->language == LANGUAGE_PYTHON || !code_is_name(code, before))
        return false;
    if (before < start - 1)
        return is_type_name(code, before);
    return !IS_ONE_OF(code_text(code, before), "return", "else", "do", "in", "sizeof", "range");
}

static bool is_step(const source_code *code, int at) {
    return IS_ONE_OF(code_text(code, at), "+", "-") && code_is(code, at + 1, code_text(code, at)) &&
           !code->tokens.items[at + 1].after_space;
}

static bool is_assignment(const source_code *code, int at) {
    const char *mark = code_text(code, at);
    return IS_ONE_OF(mark, "=", "+=", "-=", "*=", "/=", "|=", "&=", "^=") ||
           (IS_ONE_OF(mark, "<<", ">>", "%", "//") && code_is(code, at + 1, "="));
}

/* Python's lut[0], lut[1] = a, b */
static bool is_among_targets(const source_code *code, int start, int end) {
    if (code->language != LANGUAGE_PYTHON || !code->tokens.items[start].starts_line)
        return false;
    while (code_is(code, end, ",") && code_is_name(code, end + 1))
        end = path_end(code, end + 1);
    return code_is(code, end, "=");
}

/* *p = x, *p++ = x and *(p + 3) = x */
static bool is_written_through_star(const source_code *code, int start, int end) {
    if (code_is(code, start - 1, "(") && code_is(code, start - 2, "*") &&
        code->partners[start - 1] > start)
        return is_assignment(code, code->partners[start - 1] + 1);
    return code_is(code, start - 1, "*") && is_assignment(code, is_step(code, end) ? end + 2 : end);
}

static bool writes_item(const source_code *code, int at) {
    int start = path_start(code, at);
    int end = path_end(code, at);
    if (is_written_through_star(code, start, end) || code_is(code, start - 1, "del"))
        return true;
    if (end == at + 1)
        return code->language == LANGUAGE_PYTHON && IS_ONE_OF(code_text(code, end), "+=", "*=");
    if (code_is(code, end, "("))
        return IS_ONE_OF(code_text(code, end - 1), "append", "extend", "insert", "pop", "reverse",
                         "sort", "clear", "remove", "fill", "swap", "copy_from_slice", "iter_mut");
    return is_assignment(code, end) || is_step(code, end) || is_step(code, start - 2) ||
           is_among_targets(code, start, end);
}

/* The innermost bracket that is open at a token; -1 if there is none near. */
static int opener_around(const source_code *code, int at) {
    for (int looked = 0; --at >= 0 && looked < FURTHEST_LOOK; looked++) {
        if (code->partners[at] > at)
            return at;
        if (code->partners[at] >= 0)
            at = code->partners[at];
    }
    return -1;
}

/* The ( of the call that a token is an argument of, through any plain brackets; or -1. */
static int call_around(const source_code *code, int at) {
    int open = opener_around(code, at);
    while (code_is(code, open, "(") && !code_is_name(code, open - 1))
        open = opener_around(code, open);
    bool is_statement = IS_ONE_OF(code_text(code, open - 1), "if", "for", "while", "switch",
                                  "return", "in", "elif");
    return code_is(code, open, "(") && !is_statement ? open : -1;
}

static int argument_number(const source_code *code, int open, int at) {
    int index = 0;
    for (int i = open + 1; i < at; i = GREATER(i, code->partners[i]) + 1)
        if (code_is(code, i, ","))
            index++;
    return index;
}

static bool is_measured(const source_code *code, int at) {
    int call = call_around(code, at);
    int end = path_end(code, at);
    return code_is(code, path_start(code, at) - 1, "sizeof") ||
           IS_ONE_OF(code_text(code, call - 1), "sizeof", "len", "ARRAY_SIZE", "countof", "size") ||
           (end > at + 1 && IS_ONE_OF(code_text(code, end - 1), "len", "size", "length", "Length"));
}

static bool is_compared(const source_code *code, int at) {
    word_list marks = WORDS("==", "!=", "is");
    return path_end(code, at) == at + 1 &&
           (word_index(marks, code_text(code, at + 1)) >= 0 ||
            word_index(marks, code_text(code, path_start(code, at) - 1)) >= 0);
}

/* A variable that a function declares means the array only inside that function. */
static array_name name_at(const search *in, int at, int depth) {
    const source_code *code = in->code;
    array_name found = {.name = code->tokens.items[at].symbol,
                        .declared_at = at,
                        .end = code->tokens.count,
                        .depth = depth};
    const routine *function = origins_function_at(in->origins, at);
    if (!function || path_start(code, at) != at)
        return found;
    bool is_local = code->language == LANGUAGE_PYTHON;
    for (int i = function->at; i <= at; i++)
        is_local |= code->tokens.items[i].symbol == found.name && follows_type(code, i);
    if (is_local) {
        found.first = function->body_first;
        found.end = function->body_end;
    }
    return found;
}

/* The name before the = of the statement that holds a token; -1 if it assigns to none. */
static int assigned_name(const source_code *code, int at) {
    for (int looked = 0; at > 0 && looked < FURTHEST_LOOK; looked++) {
        bool starts_statement = code->language == LANGUAGE_PYTHON &&
                                code->tokens.items[at].starts_line && opener_around(code, at) < 0;
        at--;
        if (starts_statement || code_is(code, at, ";"))
            return -1;
        if (code->partners[at] >= 0 && code->partners[at] < at)
            at = code->partners[at];
        if (!IS_ONE_OF(code_text(code, at), "=", ":="))
            continue;
        at--;
        while (code_is(code, at, "PROGMEM") || code_is(code, at, "]"))
            at = code_is(code, at, "]") ? code->partners[at] - 1 : at - 1;
        return code_is_name(code, at) ? at : -1;
    }
    return -1;
}

static void check_parameters(const search *in, const array_name *passed, int call, int at) {
    const meaning *known = in->code->tokens.items[call - 1].symbol->meaning;
    int index = argument_number(in->code, call, at);
    for (int i = 0; known && i < known->routines.count; i++) {
        const routine *called = known->routines.items[i];
        if (called->has_body && index < called->parameters.count)
            check_name(in, (array_name){.name = called->parameters.items[index]->name,
                                        .declared_at = -1,
                                        .first = called->body_first,
                                        .end = called->body_end,
                                        .depth = passed->depth + 1});
    }
}

/* Checks the names that this mention gives the array. False if it gives it to no variable. */
static bool check_aliases(const search *in, const array_name *sought, int at) {
    const source_code *code = in->code;
    int call = call_around(code, at);
    const char *called = code_text(code, call - 1);
    if (starts_with(called, "memcpy") && code_is_name(code, call + 1) &&
        argument_number(code, call, at) == 1)
        check_name(in, name_at(in, call + 1, sought->depth + 1));
    else if (call >= 0)
        check_parameters(in, sought, call, at);
    bool only_wraps =
        call < 0 || IS_ONE_OF(called, "bytes", "bytearray", "list", "tuple", "memoryview", "Some");
    int assigned = only_wraps ? assigned_name(code, at) : -1;
    if (assigned >= 0 && code->tokens.items[assigned].symbol != sought->name)
        check_name(in, name_at(in, assigned, sought->depth + 1));
    return assigned >= 0;
}

static void refuse(const search *in, int at, const char *why) {
    rewriting_refuse(in->made, code_position_of(in->code, at), why);
}

static const char *quoted_path(const source_code *code, int at) {
    text out = {0};
    for (int i = path_start(code, at); i < path_end(code, at) && out.length < LONGEST_QUOTE; i++)
        text_printf(&out, "%.*s", LONGEST_QUOTE, code_text(code, i));
    return escape_line(out.bytes);
}

/* Where no code was followed, only its name can show that a call sends. */
static bool is_sent(const search *in, int at) {
    if (in->origins->is_from_log &&
        !in->origins->functions) /* which shows that it arrives as it is */
        return true;
    if (in->origins->functions)
        return in->code->tokens.items[at].is_sent_from;
    int call = call_around(in->code, at);
    hint_set sending = HINT_WRITE | HINT_DATA | HINT_COMMAND | HINT_SEQUENCE;
    return call >= 0 &&
           (hints_of_name(in->code, in->code->tokens.items[call - 1].symbol) & sending);
}

/* In an import, an export, a test of it, or a value that a function returns whole. */
static bool only_names_it(const source_code *code, int at) {
    return path_end(code, at) == at + 1 && call_around(code, at) < 0 && !code_is(code, at + 1, "=");
}

static void check_mention(const search *in, const array_name *sought, int at) {
    const source_code *code = in->code;
    if (follows_type(code, at) || (code_is(code, at + 1, "[") && code_is(code, at + 2, "]")))
        return; /* a declaration */
    if (writes_item(code, at)) {
        refuse(in, at,
               format("this line writes to %s, which would mean something else in the new table",
                      quoted_path(code, at)));
        return;
    }
    if (is_measured(code, at) || is_compared(code, at))
        return;
    bool is_whole = path_end(code, at) == at + 1;
    bool is_address = code_is(code, path_start(code, at) - 1, "&");
    bool is_kept =
        (is_whole || is_address || code_is(code, at + 1, ".")) && check_aliases(in, sought, at);
    if (sought->depth > 0 || is_kept || is_sent(in, at) || only_names_it(code, at))
        return;
    int call = call_around(code, at);
    /* Another class has a table of the same name. */
    bool is_definition = in->origins->functions && !origins_function_at(in->origins, at) &&
                         path_start(code, at) == at;
    if (is_whole && code_is(code, at + 1, "=") && is_definition)
        return;
    if (is_whole && code_is(code, at + 1, "="))
        refuse(in, at, format("this line gives %s another value", in->array));
    else if (call >= 0 && (is_whole || is_address))
        refuse(in, at,
               format("this line hands %s to %.*s(), and lutc did not see that send it", in->array,
                      LONGEST_QUOTE, code_text(code, call - 1)));
    else
        refuse(in, at,
               format("this line reads %s, and lutc did not see it sent", quoted_path(code, at)));
}

/* Another function's variable or parameter may have the same name. */
static bool is_namesake(const search *in, const array_name *sought, int at) {
    const source_code *code = in->code;
    const routine *function = origins_function_at(in->origins, at);
    if (!function || sought->first == function->body_first || path_start(code, at) != at)
        return false;
    EACH(syntax *, parameter, function->parameters)
        if ((*parameter)->name == sought->name)
            return true;
    for (int i = function->body_first; i <= at; i++)
        if (code->tokens.items[i].symbol == sought->name && follows_type(code, i))
            return true;
    return false;
}

static void check_name(const search *in, array_name sought) {
    const source_code *code = in->code;
    *in->tokens_left -= sought.end - sought.first + FURTHEST_LOOK;
    if (sought.depth > DEEPEST_ALIAS || *in->tokens_left < 0)
        return;
    for (int at = sought.first; at < sought.end && !in->made->obstacle; at++)
        if (code->tokens.items[at].symbol == sought.name && at != sought.declared_at &&
            !is_namesake(in, &sought, at))
            check_mention(in, &sought, at);
}

static bool is_built(const source_code *code, const token *written, int file) {
    EACH(const token, built, code->tokens)
        if (built->spelt_in == file && built->offset == written->offset)
            return true;
    return false;
}

/* A write in a macro that nothing here uses, or behind an #if, is in no token that was followed. */
static void check_unbuilt_code(const search *in, int name_at) {
    const token *name = &in->code->tokens.items[name_at];
    token_list written = tokenize(in->code, in->code->files.items[name->file]);
    for (int at = 1; at + 1 < written.count; at++) {
        const token *before = &written.items[at - 1];
        if (written.items[at].symbol != name->symbol ||
            !same(written.items[at + 1].symbol->text, "[") ||
            !IS_ONE_OF(before->symbol->text, "{", "}", ";", "(", ")", "else", "\\"))
            continue;
        int end = at;
        while (end + 1 < LESSER(written.count, at + LONGEST_QUOTE) &&
               !same(written.items[end].symbol->text, "]"))
            end++;
        if (end + 1 < written.count && !in->made->obstacle &&
            IS_ONE_OF(written.items[end + 1].symbol->text, "=", "+=", "-=", "|=", "&=") &&
            !is_built(in->code, &written.items[at], name->file))
            rewriting_refuse(in->made,
                             (position){in->code->files.items[name->file], written.items[at].line},
                             format("this line writes to %s where it is built, which would mean "
                                    "something else in the new table",
                                    in->array));
    }
}

void array_uses_check(const wave_origins *origins, const syntax *list, rewriting *made) {
    source_code *code = origins->code;
    int at = list_name_token(code, list);
    if (at < 0)
        at = assigned_name(code, list->first);
    if (at < 0 || origins_function_at(origins, at) != origins_function_at(origins, list->first))
        return; /* it is written where it is sent, so nothing else can reach it */
    long tokens_left = MOST_TOKENS_SEARCHED;
    search in = {.tokens_left = &tokens_left,
                 .origins = origins,
                 .code = code,
                 .array = escape_line(format("%.*s", LONGEST_QUOTE, code_text(code, at))),
                 .made = made};
    check_name(&in, name_at(&in, at, 0));
    if (code->language == LANGUAGE_C && !origins_function_at(origins, at))
        check_unbuilt_code(&in, at);
    if (tokens_left < 0)
        refuse(&in, at, format("%s is passed on in more ways than lutc looks into", in.array));
}
