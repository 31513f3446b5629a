/* Binary operators, conditions and assignments, by precedence. */
#include "driver/syntax/parser.h"

/* A higher level binds more tightly. */
enum { LEVEL_OF_OR = 1, LEVEL_OF_AND = 2, LEVEL_OF_COMPARISONS = 3 };

/* clang-format off */
static const struct {
    const char *mark;
    operation does;
    int in_c, in_python_and_rust, in_go;
} operators[] = {
    {"|",  OPERATION_BIT_OR,        3, 4, 4},
    {"^",  OPERATION_BIT_XOR,       4, 5, 4},
    {"&",  OPERATION_BIT_AND,       5, 6, 5},
    {"==", OPERATION_EQUAL,         6, 3, 3},
    {"!=", OPERATION_UNEQUAL,       6, 3, 3},
    {"<",  OPERATION_LESS,          7, 3, 3},
    {">",  OPERATION_MORE,          7, 3, 3},
    {"<=", OPERATION_AT_MOST,       7, 3, 3},
    {">=", OPERATION_AT_LEAST,      7, 3, 3},
    {"<<", OPERATION_SHIFT_LEFT,    8, 7, 5},
    {">>", OPERATION_SHIFT_RIGHT,   8, 7, 5},
    {"+",  OPERATION_ADD,           9, 8, 4},
    {"-",  OPERATION_SUBTRACT,      9, 8, 4},
    {"*",  OPERATION_MULTIPLY,     10, 9, 5},
    {"/",  OPERATION_DIVIDE,       10, 9, 5},
    {"//", OPERATION_FLOOR_DIVIDE, 10, 9, 5},
    {"%",  OPERATION_REMAINDER,    10, 9, 5},
};
/* clang-format on */

typedef struct {
    syntax_kind kind;
    operation operation;
    int level, tokens; /* a level of 0 means that there is no operator here */
    bool is_negated;
} infix;

static infix operator_of(const parser *p, const char *mark) {
    infix found = {.kind = SYNTAX_BINARY, .tokens = 1};
    for (int i = 0; i < COUNT_OF(operators); i++) {
        if (*mark != *operators[i].mark || !same(mark, operators[i].mark))
            continue;
        found.operation = operators[i].does;
        found.level = operators[i].in_python_and_rust;
        if (parser_speaks(p, LANGUAGE_C))
            found.level = operators[i].in_c;
        else if (parser_speaks(p, LANGUAGE_GO))
            found.level = operators[i].in_go;
    }
    bool divides_exactly = parser_speaks(p, LANGUAGE_PYTHON) || p->code->dialect == DIALECT_DART;
    if (divides_exactly && found.operation == OPERATION_DIVIDE)
        found.operation = OPERATION_TRUE_DIVIDE;
    if (divides_exactly && found.operation == OPERATION_REMAINDER)
        found.operation = OPERATION_FLOOR_REMAINDER;
    return found;
}

static infix python_infix(const parser *p) {
    if (parser_sees(p, "or"))
        return (infix){.kind = SYNTAX_OR, .level = LEVEL_OF_OR, .tokens = 1};
    if (parser_sees(p, "and"))
        return (infix){.kind = SYNTAX_AND, .level = LEVEL_OF_AND, .tokens = 1};
    infix found = {.kind = SYNTAX_IS_IN, .level = LEVEL_OF_COMPARISONS};
    if (parser_sees(p, "is")) {
        found.kind = SYNTAX_BINARY;
        found.operation = OPERATION_IS;
        found.is_negated = same(parser_peek(p, 1), "not");
    } else if (parser_sees(p, "not") && same(parser_peek(p, 1), "in")) {
        found.is_negated = true;
    } else if (!parser_sees(p, "in")) {
        return (infix){0};
    }
    found.tokens = found.is_negated ? 2 : 1;
    return found;
}

static infix infix_here(const parser *p) {
    const token *next = parser_token(p, 0);
    if (!next || (parser_speaks(p, LANGUAGE_GO) && next->starts_line))
        return (infix){0};
    if (next->kind != TOKEN_MARK)
        return parser_speaks(p, LANGUAGE_PYTHON) ? python_infix(p) : (infix){0};
    const char *mark = next->symbol->text;
    if (IS_ONE_OF(mark, "&&", "||"))
        return *mark == '&' ? (infix){.kind = SYNTAX_AND, .level = LEVEL_OF_AND, .tokens = 1}
                            : (infix){.kind = SYNTAX_OR, .level = LEVEL_OF_OR, .tokens = 1};
    if (parser_sees_joined(p, "~", "/")) { /* Dart's division of integers */
        infix found = operator_of(p, "/");
        found.operation = OPERATION_DIVIDE;
        found.tokens = 2;
        return found;
    }
    bool is_assignment = parser_sees_joined(p, mark, "=") || parser_sees_joined(p, "*", "*=");
    if (is_assignment)
        return (infix){0};
    return operator_of(p, mark);
}

/* Python's a < b < c is a < b and b < c, where b is worked out once. */
static syntax *chain(parser *p, syntax *earlier, syntax *comparison) {
    bool can_repeat = syntax_is_pure(p->code, comparison->left);
    syntax *both = parser_pair(p, SYNTAX_AND, earlier, comparison);
    return can_repeat ? both : parser_node(p, SYNTAX_UNREAD, earlier->first);
}

static syntax *parse_binary(parser *p, int least) {
    int depth = p->depth;
    int first = p->at;
    syntax *left;
    if (parser_speaks(p, LANGUAGE_PYTHON) && parser_take(p, "not") && parser_descend(p))
        left = parser_wrap(p, SYNTAX_NOT, parse_binary(p, LEVEL_OF_COMPARISONS), first);
    else
        left = parse_operand(p);
    syntax *compared = NULL; /* the right side of the comparison before */
    for (infix next = infix_here(p); next.level >= least && parser_descend(p);
         next = infix_here(p)) {
        p->at += next.tokens;
        bool compares = parser_speaks(p, LANGUAGE_PYTHON) && next.level == LEVEL_OF_COMPARISONS;
        bool is_chained = compares && compared;
        syntax *right = parse_binary(p, next.level + 1);
        syntax *made = parser_pair(p, next.kind, is_chained ? compared : left, right);
        made->operation = next.operation;
        if (next.is_negated)
            made = parser_pair(p, SYNTAX_NOT, made, NULL);
        left = is_chained ? chain(p, left, made) : made;
        left->first = first;
        compared = compares ? right : NULL;
    }
    p->depth = depth;
    return left;
}

/* Rust's a..b, a..=b, ..b and a.. */
static syntax *parse_range(parser *p) {
    int first = p->at;
    bool has_ranges = parser_speaks(p, LANGUAGE_RUST);
    syntax *from =
        has_ranges && parser_sees_joined(p, ".", ".") ? NULL : parse_binary(p, LEVEL_OF_OR);
    if (!has_ranges || !parser_sees_joined(p, ".", "."))
        return from;
    p->at += 2;
    bool includes_end = parser_take(p, "=");
    syntax *to = p->at < p->end && !parser_sees(p, "{") ? parse_binary(p, LEVEL_OF_OR) : NULL;
    syntax *range = parser_node(p, SYNTAX_RANGE, first);
    range->left = from;
    range->right = to;
    range->is_inclusive = includes_end;
    return range;
}

static syntax *parse_choice(parser *p) {
    syntax *first = parse_range(p);
    syntax *test = first;
    syntax *chosen = first;
    if (parser_speaks(p, LANGUAGE_PYTHON) && parser_take(p, "if")) {
        test = parse_binary(p, LEVEL_OF_OR);
        if (!parser_take(p, "else"))
            return parser_fail(p);
    } else if (parser_speaks(p, LANGUAGE_C) && parser_take(p, "?")) {
        chosen = parse_expression(p);
        if (!parser_take(p, ":"))
            return parser_fail(p);
    } else {
        return first;
    }
    syntax *otherwise = parser_descend(p) ? parse_choice(p) : parser_fail(p);
    syntax *made = parser_node(p, SYNTAX_CHOICE, first->first);
    made->left = test;
    made->body = chosen;
    made->other = otherwise;
    return made;
}

/* Takes =, := or an operator with =. */
static bool take_assignment(parser *p, operation *does) {
    const char *mark = parser_peek(p, 0);
    *does = OPERATION_NONE;
    if (parser_take(p, "=") || parser_take(p, ":="))
        return true;
    if (IS_ONE_OF(mark, "+=", "-=", "*=", "/=", "|=", "&=", "^=")) {
        *does = operator_of(p, (char[]){mark[0], '\0'}).operation;
        p->at++;
        return true;
    }
    if (parser_sees_joined(p, "*", "*="))
        *does = OPERATION_POWER;
    else if (parser_sees_joined(p, mark, "="))
        *does = operator_of(p, mark).operation;
    if (*does)
        p->at += 2;
    return *does != OPERATION_NONE;
}

typedef syntax *part_reader(parser *p);

static syntax *parse_assignment(parser *p, part_reader *read_target, part_reader *read_value) {
    int depth = p->depth;
    syntax *made = parser_descend(p) ? read_target(p) : parser_fail(p);
    bool declares = parser_sees(p, ":=") && parser_speaks(p, LANGUAGE_GO);
    operation does;
    if (!p->has_failed && take_assignment(p, &does)) {
        made = parser_pair(p, declares ? SYNTAX_DECLARE : SYNTAX_ASSIGN, made, read_value(p));
        made->operation = does;
    }
    p->depth = depth;
    return made;
}

syntax *parse_expression(parser *p) {
    return parse_assignment(p, parse_choice, parse_expression);
}

/* Python may have a star before one of them. */
static syntax *parse_member_of_tuple(parser *p) {
    int first = p->at;
    if (parser_speaks(p, LANGUAGE_PYTHON) && parser_take(p, "*"))
        return parser_wrap(p, SYNTAX_SPREAD, parse_choice(p), first);
    return parse_choice(p);
}

static syntax *parse_commas(parser *p) {
    syntax *first = parse_member_of_tuple(p);
    if (!parser_sees(p, ","))
        return first;
    syntax *list = parser_node(p, SYNTAX_LIST, first->first);
    PUSH(list->items, first);
    while (parser_take(p, ",") && p->at < p->end && !parser_sees(p, "="))
        PUSH(list->items, parse_member_of_tuple(p));
    list->is_tuple = true;
    list->length = list->items.count;
    list->end = p->at;
    return list;
}

syntax *parse_tuple(parser *p) {
    return parse_assignment(p, parse_commas, parse_tuple);
}

syntax *parse_whole_expression(parser p) {
    int first = p.at;
    syntax *made = parse_expression(&p);
    return !p.has_failed && p.at == p.end ? made : parser_unread(p, first);
}
