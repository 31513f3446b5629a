/* Python's statements, which end with their line and nest by indentation. */
#include "driver/syntax/parser.h"

int python_line_end(const parser *p, int from) {
    int at = from;
    do
        at = GREATER(at, p->code->partners[at]) + 1;
    while (at < p->end && !p->code->tokens.items[at].starts_line && code_spend(p->code, 1, NULL));
    return LESSER(at, p->end);
}

int python_statement_end(const parser *p, int from) {
    const token *tokens = p->code->tokens.items;
    int at = python_line_end(p, from);
    while (at < p->end && tokens[at].column > tokens[from].column)
        at = python_line_end(p, at);
    return at;
}

/* Takes a line that ends with a colon, and what is indented under it. `head` is what stands
   between the first word and the colon. */
static syntax *take_clause(parser *p, parser *head) {
    int end = python_statement_end(p, p->at);
    parser whole = parser_within(p, p->at, end);
    *head = parser_within(p, p->at + 1, GREATER(parser_find(&whole, p->at, ":"), p->at + 1));
    p->at = end;
    return parse_python_block(parser_within(p, LESSER(head->end + 1, end), end));
}

static syntax *parse_python_if(parser *p) {
    syntax *made = parser_node(p, SYNTAX_IF, p->at);
    parser head;
    made->body = take_clause(p, &head);
    made->left = parse_whole_expression(head);
    if (parser_sees(p, "elif"))
        made->other = parse_python_statement(p);
    else if (parser_sees(p, "else"))
        made->other = take_clause(p, &head);
    made->end = p->at;
    return made;
}

static syntax *parse_python_loop(parser *p) {
    syntax *made = parser_node(p, parser_sees(p, "for") ? SYNTAX_EACH : SYNTAX_LOOP, p->at);
    parser head;
    made->body = take_clause(p, &head);
    made->end = p->at;
    if (made->kind == SYNTAX_LOOP) {
        made->left = parse_whole_expression(head);
        return made;
    }
    parser names = parser_within(p, head.at, parser_find(&head, head.at, "in"));
    made->left = parse_tuple(&names);
    head.at = LESSER(names.end + 1, head.end);
    made->right = parse_tuple(&head);
    return made;
}

/* Nothing is taken to be raised, so the handlers are left out. */
static syntax *parse_python_try(parser *p) {
    syntax *made = parser_node(p, SYNTAX_BLOCK, p->at);
    made->has_no_scope = true;
    parser head;
    PUSH(made->items, take_clause(p, &head));
    while (IS_ONE_OF(parser_peek(p, 0), "except", "else", "finally")) {
        bool runs = !parser_sees(p, "except");
        syntax *body = take_clause(p, &head);
        if (runs)
            PUSH(made->items, body);
    }
    return made;
}

/* with a as b: runs its body with b = a. */
static syntax *parse_python_with(parser *p) {
    parser head;
    syntax *body = take_clause(p, &head);
    parser name = parser_within(p, parser_find(&head, head.at, "as"), head.end);
    if (!parser_take(&name, "as"))
        return body;
    syntax *opened = parse_whole_expression(parser_within(p, head.at, name.at - 1));
    syntax *made = parser_node(p, SYNTAX_BLOCK, head.at);
    made->has_no_scope = true;
    PUSH(made->items, parser_pair(p, SYNTAX_ASSIGN, parser_name(&name), opened));
    PUSH(made->items, body);
    return made;
}

/* name: type = value */
static syntax *parse_annotated(parser *line, syntax *assigned) {
    line->at = parser_find(line, line->at, "=");
    if (!parser_take(line, "="))
        return parser_node(line, SYNTAX_BLOCK, assigned->first);
    return parser_pair(line, SYNTAX_ASSIGN, assigned, parse_tuple(line));
}

static syntax *parse_python_line(parser line) {
    int first = line.at;
    const char *word = parser_peek(&line, 0);
    syntax *made = parser_node(&line, SYNTAX_BLOCK, first);
    if (IS_ONE_OF(word, "pass", "import", "from", "global", "nonlocal", "assert", "del", "@"))
        return made;
    if (IS_ONE_OF(word, "break", "continue", "raise", "return")) {
        static const syntax_kind kinds[] = {SYNTAX_BREAK, SYNTAX_CONTINUE, SYNTAX_FAIL,
                                            SYNTAX_RETURN};
        made->kind = kinds[word_index(WORDS("break", "continue", "raise", "return"), word)];
        line.at++;
        if (made->kind == SYNTAX_RETURN && line.at < line.end)
            made->left = parse_tuple(&line);
        return made;
    }
    made = parse_tuple(&line);
    if (parser_take(&line, ":"))
        made = parse_annotated(&line, made);
    if (!line.has_failed && line.at == line.end)
        return made;
    line.at = line.end;
    return parser_node(&line, SYNTAX_UNREAD, first);
}

static syntax *parse_any(parser *p) {
    parser_take(p, "async");
    if (p->at >= p->end)
        return parser_fail(p);
    const char *word = parser_peek(p, 0);
    if (IS_ONE_OF(word, "if", "elif"))
        return parse_python_if(p);
    if (IS_ONE_OF(word, "for", "while"))
        return parse_python_loop(p);
    if (same(word, "try"))
        return parse_python_try(p);
    if (same(word, "with"))
        return parse_python_with(p);
    int first = p->at;
    int line_end = python_line_end(p, first);
    if (code_is(p->code, line_end - 1, ":")) { /* an inner function, a match, or a loop's else */
        p->at = python_statement_end(p, first);
        return parser_node(p, SYNTAX_UNREAD, first);
    }
    parser line = parser_within(p, first, line_end);
    line.end = parser_find(&line, first, ";");
    p->at = LESSER(line.end + 1, line_end);
    return parse_python_line(line);
}

syntax *parse_python_statement(parser *p) {
    int depth = p->depth;
    syntax *made = parser_descend(p) ? parse_any(p) : parser_fail(p);
    p->depth = depth;
    return made;
}

syntax *parse_python_block(parser p) {
    syntax *block = parser_node(&p, SYNTAX_BLOCK, p.at);
    block->has_no_scope = true;
    block->end = p.end;
    while (p.at < p.end && !p.code->gave_up)
        PUSH(block->items, parse_python_statement(&p));
    return block;
}
