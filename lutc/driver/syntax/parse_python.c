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
    parser ignored;
    if (parser_sees(p, "else") &&
        parser_token(p, 0)->column == p->code->tokens.items[made->first].column)
        made->completed = take_clause(p, &ignored);
    made->end = p->at;
    if (made->kind == SYNTAX_LOOP) {
        made->left = parse_whole_expression(head);
        return made;
    }
    parser names = parser_within(p, head.at, parser_find(&head, head.at, "in"));
    made->left = parse_tuple(&names);
    head.at = LESSER(names.end + 1, head.end);
    int first = head.at;
    made->right = parse_tuple(&head);
    if (head.has_failed || head.at < head.end)
        made->right = parser_unread(head, first);
    return made;
}

static syntax *parse_python_try(parser *p) {
    syntax *made = parser_node(p, SYNTAX_TRY, p->at);
    parser head;
    made->body = take_clause(p, &head);
    while (parser_sees(p, "except")) {
        syntax *handler = parser_node(p, SYNTAX_CASE, p->at);
        handler->body = take_clause(p, &head);
        head.end = parser_find(&head, head.at, "as");
        handler->items = parse_items(parser_sees(&head, "(") ? parser_enter(&head) : head);
        PUSH(made->items, handler);
    }
    if (parser_sees(p, "else"))
        made->right = take_clause(p, &head);
    if (parser_sees(p, "finally"))
        made->other = take_clause(p, &head);
    made->end = p->at;
    return made;
}

/* with a as b, c: is one inside the other. */
static syntax *parse_with_items(parser head, syntax *body) {
    if (head.at >= head.end || !parser_descend(&head))
        return body;
    parser item = parser_within(&head, head.at, parser_find(&head, head.at, ","));
    int as_at = parser_find(&item, item.at, "as");
    syntax *made = parser_node(&head, SYNTAX_WITH, head.at);
    made->end = body->end;
    made->right = parse_whole_expression(parser_within(&head, item.at, as_at));
    if (as_at < item.end)
        made->left = parse_whole_expression(parser_within(&head, as_at + 1, item.end));
    head.at = item.end + 1;
    made->body = parse_with_items(head, body);
    return made;
}

static syntax *parse_python_with(parser *p) {
    parser head;
    syntax *body = take_clause(p, &head);
    return parse_with_items(head, body);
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
    made->end = line.end;
    if (IS_ONE_OF(word, "pass", "import", "from", "assert"))
        return made;
    if (IS_ONE_OF(word, "global", "nonlocal")) {
        made->kind = SYNTAX_OUTER;
        made->items = parse_items(parser_within(&line, first + 1, line.end));
        return made;
    }
    if (IS_ONE_OF(word, "break", "continue")) {
        made->kind = same(word, "break") ? SYNTAX_BREAK : SYNTAX_CONTINUE;
        return made;
    }
    if (parser_take(&line, "return") || parser_take(&line, "raise")) {
        made->kind = same(word, "return") ? SYNTAX_RETURN : SYNTAX_RAISE;
        if (line.at < line.end)
            made->left = parse_tuple(&line);
        if (line.has_failed || line.at < line.end)
            made->left = parser_unread(line, first + 1);
        return made;
    }
    made = parse_tuple(&line);
    if (parser_take(&line, ":"))
        made = parse_annotated(&line, made);
    return !line.has_failed && line.at == line.end ? made : parser_unread(line, first);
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
    if (same(word, "def") && parser_sees_name(p, 1)) {
        p->at = python_statement_end(p, first);
        return parse_inner_def(parser_within(p, first, p->at));
    }
    bool is_decorator = same(word, "@") && line_end < p->end;
    if (is_decorator || code_is(p->code, line_end - 1, ":")) { /* an inner class, or a match */
        p->at = python_statement_end(p, is_decorator ? line_end : first);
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
