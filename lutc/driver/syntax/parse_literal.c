/* Numbers, strings and lists. */
#include "driver/syntax/expression.h"
#include "driver/syntax/parser.h"
#include "driver/syntax/tokens.h"

#include <string.h>

/* A list of this many tokens is read only when its value is needed. */
enum { LONG_LIST_TOKENS = 12 };

syntax *parse_number_literal(parser *p) {
    int first = p->at;
    const token *digits = parser_token(p, 0);
    p->at++;
    bool has_point =
        parser_sees(p, ".") && !parser_sees_joined(p, ".", ".") && !parser_sees_name(p, 1);
    if (has_point) {
        p->at++;
        if (parser_token(p, 0) && parser_token(p, 0)->kind == TOKEN_NUMBER)
            p->at++;
        return parser_node(p, SYNTAX_FRACTION, first);
    }
    evaluated result = evaluate(p->code, digits, digits + 1, false);
    if (result.fault)
        return parser_node(p, SYNTAX_UNREAD, first);
    return parser_number(p, result.value, first);
}

static bool sees_string(const parser *p) {
    return parser_token(p, 0) && parser_token(p, 0)->kind == TOKEN_STRING;
}

static bool holds_bytes(const parser *p, const char *spelling) {
    if (*spelling == 'b' || *spelling == 'B')
        return true;
    return strstr(spelling, "\\x") != NULL ||
           (!parser_speaks(p, LANGUAGE_PYTHON) && strstr(spelling, "\\0"));
}

/* Each byte knows its string's token, and has its place in that string as `end`. */
static void add_string_bytes(parser *p, syntax *list) {
    byte_list bytes = token_string_bytes(parser_token(p, 0));
    list->number += bytes.count;
    list->is_bulk = list->number > LONGEST_KEPT_ARRAY;
    for (int i = 0; i < bytes.count && !list->is_bulk; i++) {
        syntax *byte = parser_number(p, bytes.items[i], p->at);
        byte->end = i;
        byte->list = list;
        byte->place = list->items.count;
        PUSH(list->items, byte);
    }
    mem_free(bytes.items);
}

syntax *parse_strings(parser *p) {
    int first = p->at;
    const char *spelling = parser_peek(p, 0);
    byte_list characters = token_string_bytes(parser_token(p, 0));
    if (!parser_speaks(p, LANGUAGE_PYTHON) && ends_with(spelling, "'") && characters.count == 1) {
        p->at++;
        return parser_number(p, characters.items[0], first);
    }
    syntax *made = parser_node(p, SYNTAX_TEXT, first);
    if (holds_bytes(p, spelling)) {
        made->kind = SYNTAX_LIST;
        made->is_bytes = true;
        for (; sees_string(p); p->at++)
            add_string_bytes(p, made);
    } else {
        text joined = {0};
        for (; sees_string(p); p->at++) {
            characters = token_string_bytes(parser_token(p, 0));
            text_append(&joined, characters.items, (size_t)characters.count);
        }
        made->name = code_symbol(p->code, text_string(&joined), strlen(text_string(&joined)));
    }
    made->end = p->at;
    return made;
}

static syntax *entry_of(parser *p, symbol *label, syntax *key, int first) {
    syntax *value = parse_whole_expression(*p);
    p->at = p->end;
    syntax *made = parser_node(p, SYNTAX_ENTRY, first);
    made->name = label;
    made->left = key;
    made->right = value;
    return made;
}

static bool sees_spread(const parser *p) {
    if (parser_speaks(p, LANGUAGE_PYTHON))
        return parser_sees(p, "*");
    return !parser_speaks(p, LANGUAGE_RUST) && parser_sees_joined(p, ".", ".");
}

/* A value, perhaps after .field =, field:, key= or [index] =. */
static syntax *parse_item(parser p) {
    int first = p.at;
    bool is_python = parser_speaks(&p, LANGUAGE_PYTHON);
    if (parser_sees(&p, ".") && parser_sees_name(&p, 1) && same(parser_peek(&p, 2), "="))
        p.at++;
    if (parser_sees_name(&p, 0) &&
        (same(parser_peek(&p, 1), "=") || (!is_python && same(parser_peek(&p, 1), ":")))) {
        symbol *label = parser_token(&p, 0)->symbol;
        p.at += 2;
        return entry_of(&p, label, NULL, first);
    }
    if (parser_sees(&p, "[") && parser_closer(&p) > 0 &&
        code_is(p.code, parser_closer(&p) + 1, "=")) {
        syntax *index = parse_whole_expression(parser_enter(&p));
        p.at++;
        return entry_of(&p, NULL, index, first);
    }
    int colon = parser_find(&p, p.at, ":");
    if (colon < p.end && parser_find(&p, p.at, "?") > colon && !parser_sees(&p, "lambda")) {
        syntax *key = parse_whole_expression(parser_within(&p, p.at, colon));
        p.at = colon + 1;
        return entry_of(&p, NULL, key, first);
    }
    bool is_spread = sees_spread(&p);
    while (is_spread && (parser_take(&p, "*") || parser_take(&p, ".")))
        continue;
    while (parser_speaks(&p, LANGUAGE_GO) && p.end > p.at && code_is(p.code, p.end - 1, ".")) {
        is_spread = true;
        p.end--;
    }
    syntax *value = parse_whole_expression(p);
    return is_spread ? parser_pair(&p, SYNTAX_SPREAD, value, NULL) : value;
}

syntax_list parse_items(parser p) {
    syntax_list items = {0};
    while (p.at < p.end && !p.code->gave_up) {
        int comma = parser_find(&p, p.at, ",");
        if (comma > p.at)
            PUSH(items, parse_item(parser_within(&p, p.at, comma)));
        p.at = comma + 1;
    }
    return items;
}

static void read_list_items(parser inside, syntax *list) {
    list->is_unopened = false;
    for (int at = inside.at; at < inside.end; at = parser_find(&inside, at, ",") + 1)
        list->number++;
    list->is_bulk = list->number > LONGEST_KEPT_ARRAY;
    if (list->is_bulk)
        return;
    list->items = parse_items(inside);
    for (int i = 0; i < list->items.count; i++) {
        syntax *item = list->items.items[i];
        if (item->kind == SYNTAX_ENTRY)
            item = item->right;
        item->list = list;
        item->place = i;
    }
}

void syntax_open_list(source_code *code, syntax *list) {
    if (!list->is_unopened)
        return;
    arena *outer = mem_enter(code->home);
    read_list_items((parser){.code = code, .at = list->first + 1, .end = list->end - 1}, list);
    mem_enter(outer);
}

/* [body for name in values if test] */
static syntax *parse_collect(parser *inside, int first) {
    int for_at = parser_find(inside, inside->at, "for");
    int in_at = parser_find(inside, for_at, "in");
    int if_at = parser_find(inside, in_at, "if");
    syntax *made = parser_node(inside, SYNTAX_COLLECT, first);
    made->end = inside->end;
    if (in_at == inside->end) {
        made->kind = SYNTAX_UNREAD;
        return made;
    }
    made->body = parse_whole_expression(parser_within(inside, inside->at, for_at));
    parser names = parser_within(inside, for_at + 1, in_at);
    made->left = parse_tuple(&names);
    made->right = parse_whole_expression(parser_within(inside, in_at + 1, if_at));
    if (if_at < inside->end)
        made->other = parse_whole_expression(parser_within(inside, if_at + 1, inside->end));
    return made;
}

syntax *parse_list(parser *p, const declared_type *type) {
    int first = p->at;
    parser inside = parser_enter(p);
    if (p->has_failed)
        return parser_node(p, SYNTAX_UNREAD, first);
    if (parser_speaks(p, LANGUAGE_PYTHON) && parser_find(&inside, inside.at, "for") < inside.end)
        return parse_collect(&inside, first);
    int semicolon = parser_find(&inside, inside.at, ";");
    if (semicolon < inside.end) {
        syntax *repeat =
            parser_node(p, parser_speaks(p, LANGUAGE_RUST) ? SYNTAX_REPEAT : SYNTAX_UNREAD, first);
        repeat->left = parse_whole_expression(parser_within(p, inside.at, semicolon));
        repeat->right = parse_whole_expression(parser_within(p, semicolon + 1, inside.end));
        return repeat;
    }
    syntax *list = parser_node(p, SYNTAX_LIST, first);
    list->type = type;
    list->is_unopened = true;
    if (inside.end - inside.at < LONG_LIST_TOKENS)
        read_list_items(inside, list);
    return list;
}
