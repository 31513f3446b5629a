/* One operand of an expression: a name, a literal or a bracket, with its prefixes and suffixes. */
#include "driver/syntax/parser.h"

#include <ctype.h>
#include <string.h>

static syntax *cast_of(parser *p, const declared_type *type, syntax *inner, int first) {
    if (inner->kind == SYNTAX_LIST && !inner->type &&
        code_is(p->code, inner->first, "{")) { /* a compound literal */
        inner->type = type;
        return inner;
    }
    syntax *made = parser_wrap(p, SYNTAX_CAST, inner, first);
    made->type = type;
    return made;
}

/* Whether the ( here starts (uint8_t)x, (const T *)x or (uint8_t[]){...}. */
static bool sees_c_cast(const parser *p) {
    int closer = parser_closer(p);
    if (closer < 0 || closer + 1 >= p->end || !parser_sees_name(p, 1))
        return false;
    bool is_surely_a_type = false;
    for (int at = p->at + 1; at < closer; at++) {
        const char *word = code_text(p->code, at);
        if (same(word, "[") && is_surely_a_type)
            at = GREATER(at, p->code->partners[at]);
        else if (same(word, "*") && (at + 1 == closer || is_surely_a_type))
            is_surely_a_type = true;
        else if (!code_is_name(p->code, at) && !same(word, "::"))
            return false;
        if (parser_is_type_name(p->code, at) && !code_is(p->code, at + 1, "::"))
            is_surely_a_type = true;
    }
    const token *next = &p->code->tokens.items[closer + 1];
    if (next->kind != TOKEN_MARK)
        return !IS_ONE_OF(next->symbol->text, "as", "is");
    return is_surely_a_type &&
           IS_ONE_OF(next->symbol->text, "(", "{", "-", "+", "~", "!", "&", "*");
}

static syntax *parse_bracket(parser *p) {
    int first = p->at;
    if (parser_speaks(p, LANGUAGE_C) && sees_c_cast(p)) {
        parser inside = parser_enter(p);
        declared_type *type = parse_c_type(&inside, inside.end);
        return cast_of(p, type, parse_operand(p), first);
    }
    parser ahead = *p;
    parser inside = parser_enter(&ahead);
    int items_at =
        parser_sees(&inside, "lambda") ? parser_find(&inside, inside.at, ":") : inside.at;
    bool is_tuple = inside.at == inside.end || parser_find(&inside, items_at, ",") < inside.end ||
                    parser_find(&inside, inside.at, "for") < inside.end;
    if (is_tuple && !parser_speaks(p, LANGUAGE_C))
        return parse_list(p, NULL);
    inside = parser_enter(p);
    if (parser_speaks(p, LANGUAGE_C) && parser_sees(&inside, "{")) /* GNU C's ({ ... }) */
        return parse_statements(parser_enter(&inside));
    if (!is_tuple)
        return parse_whole_expression(inside);
    syntax *steps = parser_node(p, SYNTAX_BLOCK, first); /* C's comma operator */
    steps->items = parse_items(inside);
    return steps;
}

/* []byte{...}, [30]uint8{...} and []byte(x). */
static syntax *parse_go_array(parser *p) {
    int first = p->at;
    declared_type *type = parse_trailing_type(p);
    if (parser_sees(p, "{"))
        return parse_list(p, type);
    if (parser_sees(p, "("))
        return parse_whole_expression(parser_enter(p));
    return parser_node(p, SYNTAX_OPAQUE, first); /* the type alone, as make() takes it */
}

/* new byte[30], new byte[] {...} and new Thing(...). */
static syntax *parse_new(parser *p) {
    int first = p->at++;
    int end = p->at;
    while (end < p->end &&
           (code_is_name(p->code, end) || IS_ONE_OF(code_text(p->code, end), ".", "::")))
        end++;
    declared_type *type = parse_c_type(p, end);
    parser_skip_generics(p);
    while (parser_sees(p, "[")) {
        parser inside = parser_enter(p);
        PUSH(type->sizes, inside.at < inside.end ? parse_whole_expression(inside) : NULL);
    }
    syntax *given = parser_sees(p, "(") ? parse_list(p, NULL) : NULL;
    if (parser_sees(p, "{"))
        given = parse_list(p, NULL);
    syntax *made = parser_node(p, SYNTAX_NEW, first);
    made->type = type;
    made->right = given;
    return made;
}

static syntax *parse_named_cast(parser *p) {
    int first = p->at++;
    int open = p->at;
    if (!parser_skip_generics(p))
        return parser_fail(p);
    parser inside = parser_within(p, open + 1, p->at - 1);
    declared_type *type = parse_c_type(&inside, inside.end);
    return cast_of(p, type, parse_whole_expression(parser_enter(p)), first);
}

static word_list words_for_nothing(const source_code *code) {
    static const char *const in_python_and_rust[] = {"None", NULL};
    static const char *const in_go[] = {"nil", NULL};
    static const char *const in_c[] = {"NULL", "nullptr", "null", NULL};
    if (code->language == LANGUAGE_C)
        return in_c;
    return code->language == LANGUAGE_GO ? in_go : in_python_and_rust;
}

static syntax *parse_word(parser *p) {
    int first = p->at;
    const char *word = parser_peek(p, 0);
    int truth = word_index(
        parser_speaks(p, LANGUAGE_PYTHON) ? WORDS("False", "True") : WORDS("false", "true"), word);
    if (truth >= 0) {
        p->at++;
        syntax *made = parser_node(p, SYNTAX_NUMBER, first);
        made->number = number_of_truth(truth);
        return made;
    }
    if (word_index(words_for_nothing(p->code), word) >= 0) {
        p->at++;
        return parser_node(p, SYNTAX_NOTHING, first);
    }
    if (parser_speaks(p, LANGUAGE_PYTHON) && same(word, "yield"))
        return parser_fail(p);
    if (p->code->dialect != DIALECT_C && IS_ONE_OF(word, "new", "stackalloc"))
        return parse_new(p);
    if (IS_ONE_OF(word, "static_cast", "reinterpret_cast", "const_cast"))
        return parse_named_cast(p);
    if (parser_speaks(p, LANGUAGE_RUST) && IS_ONE_OF(word, "if", "match", "return", "unsafe"))
        return parse_statement(p);
    if (parser_token(p, 1) && parser_token(p, 1)->kind == TOKEN_STRING &&
        !parser_token(p, 1)->after_space) { /* a prefix such as f or r changes the text */
        p->at++;
        parse_strings(p);
        return parser_node(p, SYNTAX_OPAQUE, first);
    }
    return parser_name(p);
}

static syntax *parse_primary(parser *p) {
    const token *next = parser_token(p, 0);
    if (!next)
        return parser_fail(p);
    if (next->kind == TOKEN_NUMBER)
        return parse_number_literal(p);
    if (next->kind == TOKEN_STRING)
        return parse_strings(p);
    syntax *lambda = parse_lambda(p);
    if (lambda)
        return lambda;
    if (next->kind == TOKEN_NAME)
        return parse_word(p);
    if (parser_sees(p, "("))
        return parse_bracket(p);
    if (parser_sees(p, "[") && parser_speaks(p, LANGUAGE_GO))
        return parse_go_array(p);
    if (parser_sees(p, "{") && parser_speaks(p, LANGUAGE_RUST))
        return parse_statements(parser_enter(p));
    parser_skip_generics(p); /* Dart's <int>[...] */
    if (parser_sees(p, "[") || parser_sees(p, "{"))
        return parse_list(p, NULL);
    /* ::name is a member of nothing. */
    int first = p->at;
    if (!parser_take(p, "::") || !parser_sees_name(p, 0))
        return parser_fail(p);
    syntax *global = parser_name(p);
    global->kind = SYNTAX_MEMBER;
    global->left = parser_node(p, SYNTAX_OPAQUE, first);
    return global;
}

/* a[i], a[i:j] and a[i..j]. */
static syntax *parse_index(parser *p, syntax *array) {
    parser inside = parser_enter(p);
    int colon = LESSER(parser_find(&inside, inside.at, ":"), parser_find(&inside, inside.at, "::"));
    if (colon == inside.end || parser_speaks(p, LANGUAGE_C) || parser_speaks(p, LANGUAGE_RUST))
        return parser_pair(p, SYNTAX_INDEX, array, parse_whole_expression(inside));
    syntax *range = parser_node(p, SYNTAX_RANGE, inside.at);
    syntax **parts[] = {&range->left, &range->right, &range->other};
    for (int i = 0; i < COUNT_OF(parts) && inside.at < inside.end; i++) {
        int end =
            LESSER(parser_find(&inside, inside.at, ":"), parser_find(&inside, inside.at, "::"));
        if (end > inside.at)
            *parts[i] = parse_whole_expression(parser_within(p, inside.at, end));
        if (code_is(p->code, end, "::"))
            i++;
        inside.at = end + 1;
    }
    return parser_pair(p, SYNTAX_INDEX, array, range);
}

static syntax *parse_call(parser *p, syntax *callee) {
    parser ahead = *p;
    parser inside = parser_enter(&ahead);
    syntax_list arguments = {0};
    if (parser_speaks(p, LANGUAGE_PYTHON) && parser_find(&inside, inside.at, "for") < inside.end)
        PUSH(arguments, parse_list(p, NULL));
    else
        arguments = parse_items(parser_enter(p));
    syntax *call = parser_pair(p, SYNTAX_CALL, callee, NULL);
    call->items = arguments;
    return call;
}

static syntax *parse_member(parser *p, syntax *owner) {
    p->at++;
    parser_skip_generics(p);
    if (parser_sees(p, "(") || parser_take(p, "await"))
        return owner;
    if (parser_token(p, 0) && parser_token(p, 0)->kind == TOKEN_NUMBER)
        return parser_pair(p, SYNTAX_INDEX, owner, parse_number_literal(p));
    syntax *member = parser_name(p);
    if (member->kind == SYNTAX_NAME) {
        member->kind = SYNTAX_MEMBER;
        member->left = owner;
        member->first = owner->first;
    }
    return member;
}

static syntax *step_of(parser *p, syntax *assigned, const char *mark) {
    syntax *step = parser_pair(p, SYNTAX_ASSIGN, assigned, parser_number(p, 1, assigned->first));
    step->operation = same(mark, "+") ? OPERATION_ADD : OPERATION_SUBTRACT;
    return step;
}

static bool sees_step(const parser *p) {
    bool has_steps = parser_speaks(p, LANGUAGE_C) || parser_speaks(p, LANGUAGE_GO);
    return has_steps && (parser_sees_joined(p, "+", "+") || parser_sees_joined(p, "-", "-"));
}

/* Thing { field: 1 } */
static bool sees_record(const parser *p, const syntax *before) {
    if (!parser_sees(p, "{") || p->stops_at_brace || !before->name ||
        parser_speaks(p, LANGUAGE_PYTHON))
        return false;
    return !parser_speaks(p, LANGUAGE_RUST) || isupper((unsigned char)before->name->text[0]);
}

/* name<T>(...), which is no comparison. */
static bool take_type_arguments(parser *p, syntax *before) {
    parser ahead = *p;
    if (!parser_speaks(p, LANGUAGE_C) || !before->name || !parser_sees(p, "<") ||
        parser_token(p, 0)->after_space || !parser_skip_generics(&ahead) ||
        !IS_ONE_OF(parser_peek(&ahead, 0), "(", "{", "::", "."))
        return false;
    parse_type_arguments(p, before);
    return true;
}

/* NULL if there is none. */
static syntax *parse_suffix(parser *p, syntax *inner) {
    if (!parser_token(p, 0) || (parser_speaks(p, LANGUAGE_GO) && parser_token(p, 0)->starts_line))
        return NULL;
    bool is_rust = parser_speaks(p, LANGUAGE_RUST);
    if (parser_sees(p, "("))
        return parse_call(p, inner);
    if (parser_sees(p, "["))
        return parse_index(p, inner);
    if (IS_ONE_OF(parser_peek(p, 0), ".", "->", "::") && !parser_sees_joined(p, ".", "."))
        return parse_member(p, inner);
    if (sees_step(p)) {
        const char *mark = parser_peek(p, 0);
        p->at += 2;
        syntax *after = step_of(p, inner, mark);
        after->gives_earlier = true;
        return after;
    }
    if (is_rust && parser_sees_joined(p, "!", "[")) { /* vec![...] */
        p->at++;
        return parse_list(p, NULL);
    }
    bool changes_nothing = (is_rust && parser_sees(p, "?")) || parser_sees_joined(p, "?", ".") ||
                           parser_sees_joined(p, "!", ".") ||
                           (is_rust && parser_sees_joined(p, "!", "("));
    if (changes_nothing) {
        p->at++;
        return inner;
    }
    if (sees_record(p, inner)) {
        parser named = parser_within(p, inner->first, p->at);
        return parse_list(p, parse_c_type(&named, named.end));
    }
    return take_type_arguments(p, inner) ? inner : NULL;
}

static syntax *parse_prefixed(parser *p);

static bool take_idle_prefix(parser *p) {
    if (parser_take(p, "+"))
        return true;
    if (parser_speaks(p, LANGUAGE_RUST))
        return parser_take(p, "mut");
    bool has_await = parser_speaks(p, LANGUAGE_PYTHON) || p->code->dialect >= DIALECT_C_SHARP;
    return (has_await && parser_take(p, "await")) ||
           (p->code->dialect == DIALECT_DART && parser_take(p, "const"));
}

static syntax *parse_size_of(parser *p, int first) {
    if (!parser_sees(p, "(") || !parser_is_type_name(p->code, p->at + 1))
        return parser_wrap(p, SYNTAX_SIZE_OF, parse_operand(p), first);
    parser inside = parser_enter(p);
    syntax *made = parser_node(p, SYNTAX_SIZE_OF, first);
    made->type = parse_c_type(&inside, inside.end);
    return made;
}

static syntax *parse_unary(parser *p) {
    return parser_descend(p) ? parse_prefixed(p) : parser_fail(p);
}

static syntax *parse_prefixed(parser *p) {
    static const struct {
        const char *mark;
        syntax_kind kind;
    } prefixes[] = {{"-", SYNTAX_NEGATE}, {"~", SYNTAX_INVERT},  {"^", SYNTAX_INVERT},
                    {"!", SYNTAX_NOT},    {"&", SYNTAX_ADDRESS}, {"*", SYNTAX_CONTENT}};
    int first = p->at;
    if (sees_step(p)) {
        const char *mark = parser_peek(p, 0);
        p->at += 2;
        return step_of(p, parse_operand(p), mark);
    }
    if (take_idle_prefix(p))
        return parse_operand(p);
    if (parser_speaks(p, LANGUAGE_C) && parser_take(p, "sizeof"))
        return parse_size_of(p, first);
    for (int i = 0; i < COUNT_OF(prefixes); i++) {
        if (!parser_take(p, prefixes[i].mark))
            continue;
        return parser_wrap(p, prefixes[i].kind, parse_unary(p), first);
    }
    syntax *inner = parse_primary(p);
    while (!p->has_failed && parser_descend(p)) { /* a chain nests too */
        syntax *longer = parse_suffix(p, inner);
        if (!longer)
            break;
        inner = longer;
    }
    /* Python's ** binds more tightly than a sign before it, and less than one after it. */
    if (parser_speaks(p, LANGUAGE_PYTHON) && parser_sees_joined(p, "*", "*")) {
        p->at += 2;
        inner = parser_pair(p, SYNTAX_BINARY, inner, parse_operand(p));
        inner->operation = OPERATION_POWER;
    }
    return inner;
}

syntax *parse_operand(parser *p) {
    int depth = p->depth;
    int first = p->at;
    syntax *inner = parse_unary(p);
    while (!parser_speaks(p, LANGUAGE_PYTHON) && parser_take(p, "as") && parser_descend(p))
        inner = cast_of(p, parse_trailing_type(p), inner, first);
    p->depth = depth;
    return inner;
}
