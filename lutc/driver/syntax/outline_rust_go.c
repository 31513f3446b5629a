/* The declarations of Rust and Go. */
#include "driver/syntax/outline.h"

#include <ctype.h>

enum { DEEPEST = 20 };

static void add_variable(outline *all, syntax *declared, type_outline *owner) {
    if (declared->name)
        outline_define(all, declared, owner);
}

/* "type Name = u8;" in Rust, and "type Name uint8" in Go. */
static void read_alias(outline *all, parser *p) {
    if (!parser_sees_name(p, 0))
        return;
    symbol *name = parser_token(p, 0)->symbol;
    p->at++;
    parser_take(p, "=");
    if (parser_sees(p, "struct")) {
        outline_type(all, name, p->at);
        return;
    }
    const declared_type *type = parse_trailing_type(p);
    if (type->number.kind)
        PUSH(meaning_of(all->code, name)->aliases, type);
}

static routine *read_function(outline *all, parser *p, type_outline *owner) {
    if (!parser_sees_name(p, 0))
        return NULL;
    routine *function = outline_add_routine(all, p->at, owner);
    p->at++;
    parser_skip_generics(p);
    p->at = parser_find(p, p->at, "(");
    parse_trailing_parameters(parser_enter(p), function);
    function->is_virtual = true;
    parser result = *p;
    if (parser_take(&result, "->") || (parser_speaks(p, LANGUAGE_GO) && parser_sees_name(p, 0)))
        function->result = parse_trailing_type(&result);
    while (p->at < p->end && !parser_sees(p, "{") && !parser_sees(p, ";"))
        p->at = GREATER(p->at, p->code->partners[p->at]) + 1;
    if (parser_sees(p, "{")) {
        parser body = parser_enter(p);
        function->has_body = true;
        function->body_first = body.at;
        function->body_end = body.end;
    }
    return function;
}

/* Of path::Name<...>, Name; NULL if there is none. */
static symbol *type_named_at(const parser *p, int at) {
    while (code_is_name(p->code, at) && code_is(p->code, at + 1, "::"))
        at += 2;
    return at < p->end && code_is_name(p->code, at) ? p->code->tokens.items[at].symbol : NULL;
}

/* impl<T> Trait for Type<T> where ... { } */
static void read_impl(outline *all, parser *p, int depth) {
    parser_skip_generics(p);
    parser head = parser_within(p, p->at, parser_find(p, p->at, "{"));
    p->at = head.end;
    head.end = parser_find(&head, head.at, "where");
    int for_at = parser_find(&head, head.at, "for");
    symbol *trait = for_at < head.end ? type_named_at(&head, head.at) : NULL;
    int name_at = for_at < head.end ? for_at + 1 : head.at;
    symbol *name = type_named_at(&head, name_at);
    parser body = parser_enter(p);
    if (!name)
        return;
    type_outline *type = outline_type(all, name, name_at);
    if (trait)
        PUSH(type->base_names, trait);
    outline_read_rust(all, body.at, body.end, type, depth + 1);
}

static void read_rust_item(outline *all, parser *p, type_outline *owner, int depth) {
    if (parser_take(p, "fn")) {
        read_function(all, p, owner);
    } else if (parser_take(p, "impl") || parser_take(p, "trait")) {
        read_impl(all, p, depth);
    } else if (parser_sees(p, "enum") && parser_sees_name(p, 1)) {
        type_outline *type = outline_type(all, parser_token(p, 1)->symbol, p->at);
        type->is_scoped_enum = true;
        p->at = parser_find(p, p->at, "{");
        if (p->at < p->end)
            outline_read_enum(all, p->at, type);
    } else if (parser_sees(p, "struct") && parser_sees_name(p, 1)) {
        outline_type(all, parser_token(p, 1)->symbol, p->at);
        p->at += 2;
        parser_skip_generics(p);
    } else if (parser_take(p, "type")) {
        read_alias(all, p);
    } else if ((parser_sees(p, "const") || parser_sees(p, "static")) &&
               !same(parser_peek(p, 1), "fn")) {
        int end = parser_find(p, p->at, ";");
        add_variable(all, parse_let(parser_within(p, p->at + 1, end)), owner);
        p->at = end;
    } else if (parser_sees(p, "mod") && !same(parser_peek(p, 1), "tests") &&
               same(parser_peek(p, 2), "{")) {
        symbol *outer = all->space;
        all->space = parser_token(p, 1)->symbol;
        p->at += 2;
        parser body = parser_enter(p);
        outline_read_rust(all, body.at, body.end, NULL, depth + 1);
        all->space = outer;
    } else {
        p->at = GREATER(p->at, p->code->partners[p->at]) + 1;
    }
}

void outline_read_rust(outline *all, int first, int end, type_outline *owner, int depth) {
    parser p = {.code = all->code, .at = first, .end = end};
    while (p.at < end && depth < DEEPEST && code_spend(all->code, 1, NULL))
        read_rust_item(all, &p, owner, depth);
}

/* In a group of constants, a line without a value repeats the last, and iota counts the lines. */
static void read_go_values(outline *all, parser group) {
    syntax *last_value = NULL;
    for (int line = 0; group.at < group.end && !all->code->gave_up; line++) {
        int end = GREATER(parser_statement_end(&group), group.at + 1);
        syntax *declared = parse_let(parser_within(&group, group.at, end));
        if (!declared->right && !declared->type)
            declared->right = last_value;
        last_value = declared->right;
        declared->place = line;
        add_variable(all, declared, NULL);
        group.at = end;
        parser_take(&group, ";");
    }
}

static void read_go_function(outline *all, parser *p) {
    type_outline *owner = NULL;
    symbol *self = NULL;
    if (parser_sees(p, "(")) {
        parser receiver = parser_enter(p);
        if (receiver.at < receiver.end && code_is_name(p->code, receiver.end - 1)) {
            self = parser_token(&receiver, 0)->symbol;
            owner = outline_type(all, p->code->tokens.items[receiver.end - 1].symbol, receiver.at);
        }
    }
    routine *function = read_function(all, p, owner);
    if (function) {
        function->self = self;
        function->is_private =
            islower((unsigned char)function->name->text[0]) && !same(function->name->text, "main");
    }
}

void outline_read_go(outline *all) {
    parser p = {.code = all->code, .end = all->code->tokens.count};
    while (p.at < p.end && code_spend(all->code, 1, NULL)) {
        if (parser_take(&p, "func")) {
            read_go_function(all, &p);
        } else if (parser_take(&p, "type")) {
            read_alias(all, &p);
        } else if (!parser_take(&p, "const") && !parser_take(&p, "var")) {
            p.at = GREATER(p.at, all->code->partners[p.at]) + 1;
        } else if (parser_sees(&p, "(")) {
            read_go_values(all, parser_enter(&p));
        } else {
            int end = parser_statement_end(&p);
            read_go_values(all, parser_within(&p, p.at, end));
            p.at = end;
        }
    }
}
