/* Moving over tokens, and making nodes. */
#include "driver/syntax/parser.h"

enum { DEEPEST = 200, STEPS_FOR_A_NODE = 60, LONGEST_GENERICS = 60 };

parser parser_within(const parser *outer, int first, int end) {
    return (parser){.code = outer->code, .at = first, .end = end, .depth = outer->depth};
}

const token *parser_token(const parser *p, int ahead) {
    return p->at + ahead < p->end ? &p->code->tokens.items[p->at + ahead] : NULL;
}

const char *parser_peek(const parser *p, int ahead) {
    const token *found = parser_token(p, ahead);
    return found ? found->symbol->text : "";
}

bool parser_sees(const parser *p, const char *spelling) {
    return same(parser_peek(p, 0), spelling);
}

bool parser_sees_name(const parser *p, int ahead) {
    const token *found = parser_token(p, ahead);
    return found && found->kind == TOKEN_NAME;
}

bool parser_sees_joined(const parser *p, const char *first, const char *second) {
    return parser_sees(p, first) && same(parser_peek(p, 1), second) &&
           !parser_token(p, 1)->after_space;
}

bool parser_take(parser *p, const char *spelling) {
    if (!parser_sees(p, spelling))
        return false;
    p->at++;
    return true;
}

bool parser_speaks(const parser *p, language spoken) {
    return p->code->language == spoken;
}

int parser_closer(const parser *p) {
    if (p->at >= p->end)
        return -1;
    int closer = p->code->partners[p->at];
    return closer > p->at && closer < p->end ? closer : -1;
}

int parser_find(const parser *p, int from, const char *spelling) {
    for (int at = from; at < p->end && code_spend(p->code, 1, NULL); at++) {
        if (code_is(p->code, at, spelling))
            return at;
        at = GREATER(at, p->code->partners[at]);
    }
    return p->end;
}

parser parser_enter(parser *p) {
    int closer = parser_closer(p);
    if (closer < 0) {
        parser_fail(p);
        return parser_within(p, p->end, p->end);
    }
    parser inside = parser_within(p, p->at + 1, closer);
    p->at = closer + 1;
    return inside;
}

bool parser_skip_generics(parser *p) {
    if (!parser_sees(p, "<"))
        return false;
    int open = 0;
    for (int ahead = 0; ahead < LONGEST_GENERICS && parser_token(p, ahead); ahead++) {
        const char *spelling = parser_peek(p, ahead);
        if (same(spelling, "<"))
            open++;
        else if (same(spelling, ">"))
            open--;
        else if (same(spelling, ">>"))
            open -= 2;
        else if (IS_ONE_OF(spelling, ";", "{", "}", "&&", "||", "==", "<=", ">=", "<<", ")", "]"))
            return false;
        else if (p->code->partners[p->at + ahead] > p->at + ahead)
            ahead = p->code->partners[p->at + ahead] - p->at;

        if (open <= 0) {
            p->at += ahead + 1;
            return true;
        }
    }
    return false;
}

bool parser_descend(parser *p) {
    if (++p->depth > DEEPEST)
        code_give_up(p->code, parser_token(p, 0),
                     format("the code nests deeper than the limit of %d", DEEPEST));
    return !p->code->gave_up;
}

syntax *parser_node(parser *p, syntax_kind kind, int first) {
    code_spend(p->code, STEPS_FOR_A_NODE, NULL);
    syntax *made = NEW(syntax);
    made->kind = kind;
    made->first = GREATER(LESSER(first, p->code->tokens.count - 1), 0);
    made->end = p->at;
    return made;
}

syntax *parser_pair(parser *p, syntax_kind kind, syntax *left, syntax *right) {
    syntax *made = parser_node(p, kind, left->first);
    made->left = left;
    made->right = right;
    return made;
}

syntax *parser_wrap(parser *p, syntax_kind kind, syntax *inner, int first) {
    syntax *made = parser_node(p, kind, first);
    made->left = inner;
    return made;
}

syntax *parser_number(parser *p, int64_t whole, int first) {
    syntax *made = parser_node(p, SYNTAX_NUMBER, first);
    made->number = number_of(whole, p->code->language);
    return made;
}

syntax *parser_unread(parser p, int first) {
    p.at = p.end;
    return parser_node(&p, SYNTAX_UNREAD, first);
}

syntax *parser_name(parser *p) {
    if (!parser_sees_name(p, 0))
        return parser_fail(p);
    symbol *name = parser_token(p, 0)->symbol;
    p->at++;
    syntax *made = parser_node(p, SYNTAX_NAME, p->at - 1);
    made->name = name;
    return made;
}

syntax *parser_fail(parser *p) {
    int first = p->at;
    p->has_failed = true;
    p->at = p->end;
    return parser_node(p, SYNTAX_UNREAD, first);
}

syntax *syntax_of_body(source_code *code, int first, int end) {
    parser whole = {.code = code, .at = first, .end = end};
    return code->language == LANGUAGE_PYTHON ? parse_python_block(whole) : parse_statements(whole);
}

static bool may_act(const source_code *code, int at) {
    const char *word = code_text(code, at);
    bool is_step = IS_ONE_OF(word, "+", "-") && code_is(code, at + 1, word);
    bool is_call = same(word, "(") && (code_is_name(code, at - 1) ||
                                       IS_ONE_OF(code_text(code, at - 1), ")", "]", ">"));
    bool is_assignment = ends_with(word, "=") && !IS_ONE_OF(word, "==", "!=", "<=", ">=");
    return code->tokens.items[at].kind == TOKEN_MARK && (is_step || is_call || is_assignment);
}

bool syntax_is_pure(const source_code *code, syntax *tree) {
    if (!tree || tree->purity)
        return !tree || tree->purity > 0;
    bool is_pure = tree->kind != SYNTAX_CALL && tree->kind != SYNTAX_ASSIGN &&
                   tree->kind != SYNTAX_UNREAD && tree->kind != SYNTAX_DECLARE &&
                   tree->kind != SYNTAX_NEW;
    for (int at = tree->first; tree->is_unopened && at < tree->end; at++)
        is_pure = is_pure && !may_act(code, at);
    is_pure = is_pure && syntax_is_pure(code, tree->left) && syntax_is_pure(code, tree->right) &&
              syntax_is_pure(code, tree->body) && syntax_is_pure(code, tree->other);
    EACH(syntax *, item, tree->items)
        is_pure = is_pure && syntax_is_pure(code, *item);
    tree->purity = is_pure ? 1 : -1;
    return is_pure;
}
