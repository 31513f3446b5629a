/* The statements of C, C++, C#, Dart, Rust and Go. */
#include "driver/syntax/outline.h"
#include "driver/syntax/parser.h"

static bool has_bare_conditions(const parser *p) {
    return parser_speaks(p, LANGUAGE_RUST) || parser_speaks(p, LANGUAGE_GO);
}

/* The brace that opens a body in Rust or Go. In []byte{...} it opens a list instead. */
static int find_body(const parser *p) {
    int brace = parser_find(p, p->at, "{");
    while (brace < p->end && brace - 2 >= p->at && code_is(p->code, brace - 2, "]") &&
           code_is_name(p->code, brace - 1))
        brace = parser_find(p, GREATER(brace, p->code->partners[brace]) + 1, "{");
    return brace;
}

parser parser_take_head(parser *p) {
    if (!has_bare_conditions(p))
        return parser_enter(p);
    parser head = parser_within(p, p->at, find_body(p));
    head.stops_at_brace = true;
    p->at = head.end;
    return head;
}

/* A declaration or expressions, to the end of `p`. NULL if it is empty. */
static syntax *parse_simple(parser p) {
    if (p.at >= p.end)
        return NULL;
    int first = p.at;
    int name_at = parser_speaks(&p, LANGUAGE_C) ? find_declared_name(&p) : -1;
    syntax *made = parser_speaks(&p, LANGUAGE_C) ? outline_read_local_type(&p) : NULL;
    if (made)
        return p.has_failed ? parser_unread(p, first) : made;
    if (name_at >= 0) {
        made = parse_c_declaration(&p, name_at);
    } else if (parser_speaks(&p, LANGUAGE_C)) {
        made = parser_node(&p, SYNTAX_BLOCK, first);
        do
            PUSH(made->items, parse_expression(&p));
        while (parser_take(&p, ","));
        if (made->items.count == 1)
            made = made->items.items[0];
    } else {
        made = parse_tuple(&p);
    }
    return !p.has_failed && p.at == p.end ? made : parser_unread(p, first);
}

/* Reads the head up to its next semicolon. */
static syntax *take_clause(parser *head) {
    parser clause = *head;
    clause.end = parser_find(head, head->at, ";");
    head->at = LESSER(clause.end + 1, head->end);
    return parse_simple(clause);
}

static syntax *both(parser *p, syntax *first, syntax *second) {
    if (!first)
        return second;
    syntax *block = parser_node(p, SYNTAX_BLOCK, first->first);
    PUSH(block->items, first);
    PUSH(block->items, second);
    return block;
}

/* if let pattern = value: a match with one case. */
static syntax *parse_if_let(parser *p, parser head, int first) {
    int equals = parser_find(&head, head.at, "=");
    syntax *matching = parser_node(p, SYNTAX_CASE, first);
    PUSH(matching->items, parse_whole_expression(parser_within(p, head.at, equals)));
    head.at = LESSER(equals + 1, head.end);
    syntax *made = parser_node(p, SYNTAX_SWITCH, first);
    made->left = parse_whole_expression(head);
    matching->body = parse_statement(p);
    syntax *otherwise = parser_node(p, SYNTAX_CASE, first);
    otherwise->body =
        parser_take(p, "else") ? parse_statement(p) : parser_node(p, SYNTAX_BLOCK, first);
    PUSH(made->items, matching);
    PUSH(made->items, otherwise);
    return made;
}

static syntax *parse_if(parser *p) {
    int first = p->at - 1;
    parser_take(p, "constexpr");
    parser head = parser_take_head(p);
    if (parser_take(&head, "let"))
        return parse_if_let(p, head, first);
    syntax *before = parser_find(&head, head.at, ";") < head.end ? take_clause(&head) : NULL;
    syntax *made = parser_node(p, SYNTAX_IF, first);
    made->left = parse_whole_expression(head);
    made->body = parse_statement(p);
    if (parser_take(p, "else"))
        made->other = parse_statement(p);
    made->end = p->at;
    return both(p, before, made);
}

/* for (T x : xs), foreach (var x in xs), for x in xs, and for i, x := range xs. */
static syntax *parse_each(parser *p, parser head, int separator) {
    syntax *made = parser_node(p, SYNTAX_EACH, head.at);
    parser names = parser_within(p, head.at, separator);
    if (parser_speaks(p, LANGUAGE_C)) {
        bool has_several = code_is(p->code, separator - 1, "]"); /* auto &[a, b] */
        parser type = names;
        names.at = GREATER(has_several ? p->code->partners[separator - 1] : separator - 1, head.at);
        made->type = parse_c_type(&type, names.at);
    }
    if (parser_speaks(p, LANGUAGE_GO))
        names.end = GREATER(separator - 1, head.at);
    made->left = parse_tuple(&names);
    head.at = separator + 1;
    made->right = parse_whole_expression(head);
    made->body = parse_statement(p);
    return made;
}

static syntax *parse_for(parser *p) {
    int first = p->at - 1;
    parser head = parser_take_head(p);
    bool has_clauses = parser_find(&head, head.at, ";") < head.end;
    word_list separators = WORDS("in", ":", "range");
    for (int i = 0; separators[i] && !has_clauses; i++)
        if (parser_find(&head, head.at, separators[i]) < head.end)
            return parse_each(p, head, parser_find(&head, head.at, separators[i]));
    syntax *made = parser_node(p, SYNTAX_LOOP, first);
    if (has_clauses)
        made->right = take_clause(&head);
    parser test = parser_within(&head, head.at, parser_find(&head, head.at, ";"));
    made->left = parse_simple(test);
    head.at = LESSER(test.end + 1, head.end);
    made->other = take_clause(&head);
    made->body = parse_statement(p);
    return made;
}

static syntax *parse_while(parser *p) {
    syntax *made = parser_node(p, SYNTAX_LOOP, p->at - 1);
    made->left = parse_whole_expression(parser_take_head(p));
    made->body = parse_statement(p);
    return made;
}

static syntax *parse_do(parser *p) {
    syntax *made = parser_node(p, SYNTAX_LOOP, p->at - 1);
    made->tests_after = true;
    made->body = parse_statement(p);
    if (parser_take(p, "while"))
        made->left = parse_whole_expression(parser_enter(p));
    parser_take(p, ";");
    return made;
}

static syntax *parse_endless(parser *p) {
    syntax *made = parser_node(p, SYNTAX_LOOP, p->at - 1);
    made->body = parse_statement(p);
    return made;
}

static syntax *parse_try(parser *p) {
    syntax *made = parser_node(p, SYNTAX_TRY, p->at - 1);
    made->body = parse_statement(p);
    while (parser_sees(p, "catch") || parser_sees(p, "on")) {
        syntax *handler = parser_node(p, SYNTAX_CASE, p->at);
        if (!same(parser_peek(p, 2), ".")) /* which exceptions it is for is not looked into */
            PUSH(handler->items, parser_node(p, SYNTAX_OPAQUE, p->at));
        p->at = parser_find(p, p->at, "{");
        handler->body = parse_statement(p);
        PUSH(made->items, handler);
    }
    if (parser_take(p, "finally"))
        made->other = parse_statement(p);
    made->end = p->at;
    return made;
}

/* lock (x) {...} and using (x) {...} */
static syntax *parse_guarded(parser *p) {
    syntax *before = parse_simple(parser_enter(p));
    return both(p, before, parse_statement(p));
}

int parser_statement_end(const parser *p) {
    bool is_go = parser_speaks(p, LANGUAGE_GO);
    for (int at = p->at; at < p->end && code_spend(p->code, 1, NULL); at++) {
        const token *here = &p->code->tokens.items[at];
        if (same(here->symbol->text, ";"))
            return at;
        bool may_end = at > p->at && (here[-1].kind != TOKEN_MARK ||
                                      IS_ONE_OF(here[-1].symbol->text, ")", "]", "}", "+", "-"));
        if (is_go && here->starts_line && may_end)
            return at;
        at = GREATER(at, p->code->partners[at]);
    }
    return p->end;
}

/* A parser for the rest of a statement, which `p` then leaves behind. */
static parser take_rest(parser *p) {
    parser rest = parser_within(p, p->at, parser_statement_end(p));
    p->at = rest.end;
    parser_take(p, ";");
    return rest;
}

syntax *parse_let(parser p) {
    parser_take(&p, "mut");
    int first = p.at;
    parser names = p;
    names.end = LESSER(parser_find(&p, p.at, ":"), parser_find(&p, p.at, "="));
    if (parser_speaks(&p, LANGUAGE_GO)) {
        for (names.end = LESSER(p.at + 1, p.end);
             names.end + 1 < p.end && code_is(p.code, names.end, ",");)
            names.end += 2;
    }
    syntax *made = parser_node(&p, SYNTAX_DECLARE, first);
    made->left = parse_tuple(&names);
    made->name = made->left->kind == SYNTAX_NAME ? made->left->name : NULL;
    p.at = names.end;
    if (parser_take(&p, ":") || (p.at < p.end && !parser_sees(&p, "=")))
        made->type = parse_trailing_type(&p);
    p.at = parser_find(&p, p.at, "=");
    if (parser_take(&p, "=")) {
        int value_first = p.at;
        made->right = parse_tuple(&p);
        if (p.has_failed || p.at < p.end) {
            p.at = p.end;
            made->right = parser_node(&p, SYNTAX_UNREAD, value_first);
        }
    }
    made->end = p.end;
    return made;
}

static syntax *parse_leaving(parser *p, syntax_kind kind) {
    int first = p->at;
    parser rest = take_rest(p);
    rest.at++;
    syntax *made = parser_node(p, kind, first);
    if (kind == SYNTAX_GOTO)
        made->name = parser_name(&rest)->name;
    else if (kind == SYNTAX_RETURN && parser_sees(&rest, "{") && parser_speaks(p, LANGUAGE_C))
        made->left = parse_whole_expression(rest);
    else if (kind == SYNTAX_RETURN)
        made->left = parse_simple(rest);
    /* A break with a label leaves more than one loop. */
    bool has_label = (kind == SYNTAX_BREAK || kind == SYNTAX_CONTINUE) && rest.at < rest.end;
    if (has_label || (kind == SYNTAX_GOTO && !made->name))
        made->kind = SYNTAX_UNREAD;
    return made;
}

/* NULL if the word here starts no statement of its own kind. */
static syntax *parse_by_keyword(parser *p) {
    static const struct {
        const char *word;
        syntax *(*read)(parser *p);
    } readers[] = {{"if", parse_if},       {"for", parse_for}, {"foreach", parse_for},
                   {"while", parse_while}, {"do", parse_do},   {"switch", parse_switch},
                   {"try", parse_try}};
    for (int i = 0; i < COUNT_OF(readers) && !same(parser_peek(p, 1), "="); i++)
        if (parser_take(p, readers[i].word))
            return readers[i].read(p);
    const char *word = parser_peek(p, 0);
    if (parser_speaks(p, LANGUAGE_RUST)) {
        if (parser_take(p, "match"))
            return parse_switch(p);
        if (parser_take(p, "loop"))
            return parse_endless(p);
        if (parser_take(p, "unsafe"))
            return parse_statement(p);
    }
    if (has_bare_conditions(p) && IS_ONE_OF(word, "let", "var", "const", "static")) {
        p->at++;
        return parse_let(take_rest(p));
    }
    if (IS_ONE_OF(word, "lock", "using", "fixed") && parser_speaks(p, LANGUAGE_C) &&
        same(parser_peek(p, 1), "(")) {
        p->at++;
        return parse_guarded(p);
    }
    if (IS_ONE_OF(word, "return", "goto"))
        return parse_leaving(p, same(word, "goto") ? SYNTAX_GOTO : SYNTAX_RETURN);
    if (p->code->dialect == DIALECT_CPP &&
        (same(word, "delete") || (same(word, "using") && same(parser_peek(p, 1), "namespace")))) {
        take_rest(p);
        return parser_node(p, SYNTAX_BLOCK, p->at - 1);
    }
    if (same(word, "break"))
        return parse_leaving(p, SYNTAX_BREAK);
    if (same(word, "continue"))
        return parse_leaving(p, SYNTAX_CONTINUE);
    bool is_rust_stop =
        parser_speaks(p, LANGUAGE_RUST) && IS_ONE_OF(word, "unreachable", "unimplemented", "todo");
    if (same(word, "throw") || (has_bare_conditions(p) && same(word, "panic")) || is_rust_stop)
        return parse_leaving(p, SYNTAX_RAISE);
    return NULL;
}

/* Whether Rust's #[cfg(...)] holds depends on the build. */
static syntax *parse_attributed(parser *p) {
    int first = p->at - 1;
    parser attribute = parser_enter(p);
    syntax *statement = parse_statement(p);
    if (!parser_sees(&attribute, "cfg"))
        return statement;
    syntax *made = parser_wrap(p, SYNTAX_IF, parser_node(p, SYNTAX_OPAQUE, first), first);
    made->body = statement;
    return made;
}

static syntax *parse_label(parser *p) {
    syntax *made = parser_name(p);
    made->kind = SYNTAX_LABEL;
    p->at++;
    return made;
}

/* A macro from a missing header may stand alone on its line. */
static bool sees_lone_macro(const parser *p) {
    if (!parser_speaks(p, LANGUAGE_C) || !parser_sees_name(p, 0))
        return false;
    int after = 1;
    if (same(parser_peek(p, 1), "("))
        after = GREATER(p->code->partners[p->at + 1] + 1 - p->at, 1);
    const token *next = parser_token(p, after);
    bool is_in_capitals = same(upper_case(parser_peek(p, 0)), parser_peek(p, 0));
    return is_in_capitals && next && next->kind == TOKEN_NAME && next->line > next[-1].line;
}

static syntax *parse_any_statement(parser *p) {
    if (parser_sees_name(p, 0) && same(parser_peek(p, 1), ":"))
        return parse_label(p);
    if (parser_take(p, "#"))
        return parse_attributed(p);
    if (parser_token(p, 0) && parser_token(p, 0)->kind == TOKEN_MISSING_FILE) {
        p->at++;
        return parser_node(p, SYNTAX_UNREAD, p->at - 1);
    }
    if (parser_sees_joined(p, "[", "[") && parser_speaks(p, LANGUAGE_C)) /* [[fallthrough]] */
        parser_enter(p);
    if (p->at >= p->end || parser_take(p, ";"))
        return parser_node(p, SYNTAX_BLOCK, p->at - 1);
    if (parser_sees(p, "{"))
        return parse_statements(parser_enter(p));
    if (parser_sees_name(p, 0)) {
        syntax *made = parse_by_keyword(p);
        if (made)
            return made;
    }
    if (sees_lone_macro(p))
        return parse_operand(p);
    return parse_simple(take_rest(p));
}

syntax *parse_statement(parser *p) {
    int depth = p->depth;
    syntax *made = parser_descend(p) ? parse_any_statement(p) : NULL;
    p->depth = depth;
    if (made && (made->kind == SYNTAX_LOOP || made->kind == SYNTAX_EACH))
        made->end = p->at;
    return made ? made : parser_fail(p);
}

syntax *parse_statements(parser p) {
    syntax *block = parser_node(&p, SYNTAX_BLOCK, p.at);
    block->end = p.end;
    while (p.at < p.end && !p.code->gave_up) {
        if (!parser_take(&p, ";"))
            PUSH(block->items, parse_statement(&p));
    }
    return block;
}
