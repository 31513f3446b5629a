/* Binary operators, conditions and assignments, by precedence. */
#include "driver/syntax/parser.h"

/* Python's words stand among the precedences of operators.c. */
enum { LEVEL_OF_OR = 1, LEVEL_OF_AND = 2, LEVEL_OF_COMPARISONS = 3, LEVEL_OF_POWER = 11 };

typedef struct {
    syntax_kind kind;
    const operator_kind *operation;
    int level, tokens; /* a level of 0 means that there is no operator here */
    bool is_negated;
} infix;

static infix python_infix(const parser *p) {
    if (parser_sees(p, "or"))
        return (infix){SYNTAX_OR, NULL, LEVEL_OF_OR, 1, false};
    if (parser_sees(p, "and"))
        return (infix){SYNTAX_AND, NULL, LEVEL_OF_AND, 1, false};
    if (parser_sees(p, "in"))
        return (infix){SYNTAX_IS_IN, NULL, LEVEL_OF_COMPARISONS, 1, false};
    if (parser_sees(p, "not") && same(parser_peek(p, 1), "in"))
        return (infix){SYNTAX_IS_IN, NULL, LEVEL_OF_COMPARISONS, 2, true};
    if (parser_sees(p, "is") && same(parser_peek(p, 1), "not"))
        return (infix){SYNTAX_BINARY, operator_find("!="), LEVEL_OF_COMPARISONS, 2, false};
    if (parser_sees(p, "is"))
        return (infix){SYNTAX_BINARY, operator_find("=="), LEVEL_OF_COMPARISONS, 1, false};
    if (parser_sees_joined(p, "*", "*"))
        return (infix){SYNTAX_BINARY, NULL, LEVEL_OF_POWER, 2, false};
    return (infix){0};
}

static infix infix_here(const parser *p) {
    const token *next = parser_token(p, 0);
    if (!next || (parser_speaks(p, LANGUAGE_GO) && next->starts_line))
        return (infix){0};
    if (parser_speaks(p, LANGUAGE_PYTHON) && python_infix(p).level)
        return python_infix(p);
    if (parser_sees_joined(p, "?", "?"))
        return (infix){SYNTAX_OR, NULL, LEVEL_OF_OR, 2, false};
    if (parser_sees_joined(p, "~", "/")) /* Dart's division of integers */
        return (infix){SYNTAX_BINARY, operator_find("/"),
                       operator_precedence(operator_find("/"), LANGUAGE_C), 2, false};
    const char *mark = next->symbol->text;
    const operator_kind *operation = next->kind == TOKEN_MARK ? operator_find(mark) : NULL;
    if (!operation || parser_sees_joined(p, mark, "="))
        return (infix){0};
    infix found = {SYNTAX_BINARY, operation, operator_precedence(operation, p->code->language), 1,
                   false};
    if (same(mark, "&&"))
        found.kind = SYNTAX_AND;
    else if (same(mark, "||"))
        found.kind = SYNTAX_OR;
    return found;
}

static syntax *parse_binary(parser *p, int least) {
    int depth = p->depth;
    syntax *left;
    if (parser_speaks(p, LANGUAGE_PYTHON) && parser_take(p, "not") && parser_descend(p))
        left = parser_pair(p, SYNTAX_NOT, parse_binary(p, LEVEL_OF_COMPARISONS), NULL);
    else
        left = parse_operand(p);
    for (infix next = infix_here(p); next.level >= least && parser_descend(p);
         next = infix_here(p)) {
        p->at += next.tokens;
        left = parser_pair(p, next.kind, left, parse_binary(p, next.level + 1));
        left->operation = next.operation;
        if (next.is_negated)
            left = parser_pair(p, SYNTAX_NOT, left, NULL);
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
    range->number = includes_end;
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
    syntax *otherwise = parse_expression(p);
    syntax *made = parser_node(p, SYNTAX_IF, first->first);
    made->left = test;
    made->body = chosen;
    made->other = otherwise;
    return made;
}

/* Takes =, := or an operator with =. */
static bool take_assignment(parser *p, const operator_kind **operation) {
    const char *mark = parser_peek(p, 0);
    *operation = NULL;
    if (parser_take(p, "=") || parser_take(p, ":="))
        return true;
    if (IS_ONE_OF(mark, "+=", "-=", "*=", "/=", "|=", "&=", "^=")) {
        *operation = operator_find((char[]){mark[0], '\0'});
        p->at++;
        return true;
    }
    if (!operator_find(mark) || !parser_sees_joined(p, mark, "="))
        return false;
    *operation = operator_find(mark);
    p->at += 2;
    return true;
}

typedef syntax *part_reader(parser *p);

static syntax *parse_assignment(parser *p, part_reader *read_target, part_reader *read_value) {
    int depth = p->depth;
    syntax *made = parser_descend(p) ? read_target(p) : parser_fail(p);
    bool declares = parser_sees(p, ":=");
    const operator_kind *operation;
    if (!p->has_failed && take_assignment(p, &operation)) {
        made = parser_pair(p, declares ? SYNTAX_DECLARE : SYNTAX_ASSIGN, made, read_value(p));
        made->operation = operation;
    }
    p->depth = depth;
    return made;
}

syntax *parse_expression(parser *p) {
    return parse_assignment(p, parse_choice, parse_expression);
}

static syntax *parse_commas(parser *p) {
    syntax *first = parse_choice(p);
    if (!parser_sees(p, ","))
        return first;
    syntax *list = parser_node(p, SYNTAX_LIST, first->first);
    PUSH(list->items, first);
    while (parser_take(p, ",") && p->at < p->end && !parser_sees(p, "="))
        PUSH(list->items, parse_choice(p));
    list->end = p->at;
    return list;
}

syntax *parse_tuple(parser *p) {
    return parse_assignment(p, parse_commas, parse_tuple);
}

syntax *parse_whole_expression(parser p) {
    int first = p.at;
    syntax *made = parse_expression(&p);
    if (!p.has_failed && p.at == p.end)
        return made;
    p.at = p.end;
    return parser_node(&p, SYNTAX_UNREAD, first);
}
