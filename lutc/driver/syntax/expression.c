/* A precedence parser that evaluates as it goes. */
#include "driver/syntax/expression.h"

#include "driver/syntax/operators.h"
#include "driver/syntax/tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST = 200, STEPS_TO_PARSE_A_TOKEN = 16 };

struct constant {
    const token *first, *end;
    bool is_ambiguous;
};

typedef struct {
    source_code *code;
    const token *at, *end;
    bool in_condition;
    int depth;
    const token *fault;
} parser;

void define_constant(source_code *code, symbol *name, const token *first, const token *end) {
    struct constant *known = name->constant;
    if (!known) {
        name->constant = NEW(struct constant);
        *name->constant = (struct constant){first, end, false};
        return;
    }
    known->is_ambiguous |= end - first != known->end - known->first;
    for (int i = 0; !known->is_ambiguous && first + i < end && code_spend(code, 1, first); i++)
        known->is_ambiguous = first[i].symbol != known->first[i].symbol;
}

const symbol *constant_alias(const symbol *name) {
    const struct constant *known = name->constant;
    return known && known->first + 1 == known->end ? known->first->symbol : NULL;
}

static const char *peek(const parser *p, int ahead) {
    return p->end - p->at > ahead ? p->at[ahead].symbol->text : "";
}

static bool take(parser *p, const char *spelling) {
    bool found = same(peek(p, 0), spelling);
    p->at += found;
    return found;
}

static uint64_t fail(parser *p) {
    if (!p->fault)
        p->fault = p->at < p->end ? p->at : p->end - 1;
    p->at = p->end;
    return 0;
}

static uint64_t parse_number_token(parser *p) {
    char digits[80];
    size_t length = 0;
    for (const char *c = peek(p, 0); *c && length < sizeof digits - 1; c++)
        if (*c != '_' && *c != '\'')
            digits[length++] = (char)tolower((unsigned char)*c);
    digits[length] = '\0';
    bool has_octal = p->code->language != LANGUAGE_RUST && p->code->language != LANGUAGE_PYTHON;
    int base;
    if (starts_with(digits, "0x"))
        base = 16;
    else if (starts_with(digits, "0b"))
        base = 2;
    else if (starts_with(digits, "0o"))
        base = 8;
    else
        base = 0;
    char *start = digits + (base ? 2 : 0);
    char *suffix;
    uint64_t value = strtoull(start, &suffix, base ? base : has_octal ? 0 : 10);
    if (suffix == start || (*suffix && !IS_ONE_OF(suffix, "u", "l", "ul", "lu", "ll", "ull", "u8",
                                                  "u16", "u32", "usize", "i8", "i16", "i32")))
        return fail(p);
    p->at++;
    return value;
}

static bool is_type(const char *name) {
    return IS_ONE_OF(name, "uint8_t", "uint16_t", "uint32_t", "int8_t", "int", "unsigned", "char",
                     "byte", "uint8", "u8", "u16", "usize", "UBYTE", "const", "static_cast");
}

static uint64_t narrowed(const char *type, uint64_t value) {
    if (IS_ONE_OF(type, "uint8_t", "char", "byte", "uint8", "u8", "UBYTE"))
        return (uint8_t)value;
    if (IS_ONE_OF(type, "uint16_t", "u16"))
        return (uint16_t)value;
    if (IS_ONE_OF(type, "uint32_t", "unsigned"))
        return (uint32_t)value;
    if (same(type, "int8_t"))
        return (uint64_t)(int64_t)(int8_t)value;
    return value;
}

static uint64_t parse_conditional(parser *p);
static uint64_t parse_unary(parser *p);

/* A constant is parsed again at each use, and constants made of others multiply those uses. */
static bool spend_on_constant(source_code *code, const struct constant *known) {
    long steps = 0;
    for (const token *at = known->first; at < known->end; at++)
        steps += STEPS_TO_PARSE_A_TOKEN + at->symbol->cost;
    return code_spend(code, steps, NULL);
}

static uint64_t parse_name(parser *p) {
    while ((same(peek(p, 1), "::") || same(peek(p, 1), ".")) && *peek(p, 2))
        p->at += 2;
    const symbol *name = p->at->symbol;
    const struct constant *known = p->in_condition ? NULL : name->constant;
    bool is_arduino_binary =
        name->text[0] == 'B' && name->text[1] && !name->text[1 + strspn(name->text + 1, "01")];
    if (known && !known->is_ambiguous && known->first < known->end) {
        if (!spend_on_constant(p->code, known))
            return fail(p);
        parser inner = {p->code, known->first, known->end, false, p->depth + 1, NULL};
        uint64_t value = parse_conditional(&inner);
        if (inner.fault || inner.at < inner.end)
            return fail(p);
        p->at++;
        return value;
    }
    if (!is_arduino_binary && !p->in_condition)
        return fail(p);
    p->at++;
    if (p->in_condition && take(p, "(")) /* such as __has_include(...) */
        for (int open = 1; open && p->at < p->end; p->at++)
            open += same(peek(p, 0), "(") - same(peek(p, 0), ")");
    return is_arduino_binary ? strtoull(name->text + 1, NULL, 2) : same(name->text, "true");
}

/* (uint8_t)x, (unsigned char)x, byte(x) and static_cast<uint8_t>(x). */
static uint64_t parse_cast(parser *p) {
    bool in_brackets = take(p, "(");
    const char *type = "";
    while (is_type(peek(p, 0)) || same(peek(p, 0), "<") || same(peek(p, 0), ">")) {
        bool qualifies_another =
            same(peek(p, 0), "const") || (same(type, "unsigned") && same(peek(p, 0), "int"));
        if (is_type(peek(p, 0)) && !qualifies_another)
            type = peek(p, 0);
        p->at++;
    }
    return in_brackets && !take(p, ")") ? fail(p) : narrowed(type, parse_unary(p));
}

static uint64_t parse_primary(parser *p) {
    if (p->at >= p->end)
        return fail(p);
    if (p->at->kind == TOKEN_NUMBER)
        return parse_number_token(p);
    if (is_type(peek(p, 0)) ||
        (same(peek(p, 0), "(") && is_type(peek(p, 1)) && !same(peek(p, 2), "(")))
        return parse_cast(p);
    if (p->at->kind == TOKEN_NAME)
        return parse_name(p);
    if (p->at->kind == TOKEN_STRING && p->code->language != LANGUAGE_PYTHON &&
        ends_with(peek(p, 0), "'")) {
        byte_list bytes = token_string_bytes(p->at);
        return bytes.count == 1 && p->at++ ? bytes.items[0] : fail(p);
    }
    uint64_t value = take(p, "(") ? parse_conditional(p) : fail(p);
    return take(p, ")") ? value : fail(p);
}

static uint64_t parse_unary(parser *p) {
    if (++p->depth > DEEPEST || !code_spend(p->code, 1, NULL))
        return fail(p);
    uint64_t value;
    if (take(p, "-"))
        value = 0 - parse_unary(p);
    else if (take(p, "+"))
        value = parse_unary(p);
    else if (take(p, "~"))
        value = ~parse_unary(p);
    else if (take(p, "!"))
        value = p->code->language == LANGUAGE_RUST ? ~parse_unary(p) & 0xff : !parse_unary(p);
    else
        value = parse_primary(p);
    for (; same(peek(p, 0), "as") && is_type(peek(p, 1)); p->at += 2)
        value = narrowed(peek(p, 1), value);
    p->depth--;
    return value;
}

/* How tightly an operator binds; 0 if `mark` is none. */
static int precedence(const parser *p, const char *mark) {
    const operator_kind *found = operator_find(mark);
    return found ? operator_precedence(found, p->code->language) : 0;
}

static uint64_t apply(parser *p, const char *mark, uint64_t a, uint64_t b) {
    int64_t result;
    if (!operator_apply(operator_find(mark), p->code->language, (int64_t)a, (int64_t)b, &result))
        return fail(p);
    return (uint64_t)result;
}

static uint64_t parse_binary(parser *p, int least) {
    uint64_t value = parse_unary(p);
    for (int level; (level = precedence(p, peek(p, 0))) >= least;) {
        const char *mark = p->at++->symbol->text;
        uint64_t right = parse_binary(p, level + 1);
        value = apply(p, mark, value, right);
    }
    return value;
}

static uint64_t parse_conditional(parser *p) {
    uint64_t test = parse_binary(p, 1);
    if (!take(p, "?"))
        return test;
    p->depth++;
    uint64_t if_true = parse_conditional(p);
    uint64_t if_false = take(p, ":") ? parse_conditional(p) : fail(p);
    p->depth--;
    return test ? if_true : if_false;
}

evaluated evaluate(source_code *code, const token *first, const token *end, bool in_condition) {
    parser p = {code, first, end, in_condition, 0, NULL};
    uint64_t value = parse_conditional(&p);
    if (p.at < end)
        fail(&p);
    return (evaluated){(int64_t)value, p.fault};
}
