/* Numbers, strings and lists. */
#include "driver/syntax/parser.h"
#include "driver/syntax/tokens.h"

#include <string.h>

/* A list of this many tokens is read only when its value is needed. */
enum { LONG_LIST_TOKENS = 12 };

syntax *parse_number_literal(parser *p) {
    const char *spelling = parser_peek(p, 0);
    p->at++;
    syntax *made = parser_node(p, SYNTAX_NUMBER, p->at - 1);
    if (!number_parse(spelling, p->code->language, &made->number))
        made->kind = SYNTAX_OPAQUE;
    return made;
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
    list->length += bytes.count;
    list->is_bulk = list->length > LONGEST_KEPT_ARRAY;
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
        syntax *character = parser_number(p, characters.items[0], first);
        character->number.is_vague = parser_speaks(p, LANGUAGE_C) && characters.items[0] > INT8_MAX;
        return character;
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
    /* "%" PRIu32 "\n" */
    while (parser_speaks(p, LANGUAGE_C) &&
           (sees_string(p) || starts_with(parser_peek(p, 0), "PRI"))) {
        made->kind = SYNTAX_OPAQUE;
        p->at++;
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
    bool has_point =
        parser_sees(&p, ".") && parser_sees_name(&p, 1) && IS_ONE_OF(parser_peek(&p, 2), "=", "{");
    if (has_point)
        p.at++;
    /* In C, f(x = 1) assigns. */
    bool equals_labels = has_point || is_python || p.code->dialect == DIALECT_C_SHARP;
    if (has_point ||
        (parser_sees_name(&p, 0) && ((equals_labels && same(parser_peek(&p, 1), "=")) ||
                                     (!is_python && same(parser_peek(&p, 1), ":"))))) {
        symbol *label = parser_token(&p, 0)->symbol;
        p.at += same(parser_peek(&p, 1), "{") ? 1 : 2;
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
    bool takes_labels = parser_sees_joined(&p, "*", "*");
    while (is_spread && (parser_take(&p, "*") || parser_take(&p, ".")))
        continue;
    while (parser_speaks(&p, LANGUAGE_GO) && p.end > p.at && code_is(p.code, p.end - 1, ".")) {
        is_spread = true;
        p.end--;
    }
    syntax *value = parse_whole_expression(p);
    if (!is_spread)
        return value;
    syntax *spread = parser_pair(&p, SYNTAX_SPREAD, value, NULL);
    spread->takes_labels = takes_labels;
    return spread;
}

/* The commas of a lambda's parameters, and of std::array<int, 2>{...}, divide no items. */
static int item_end(const parser *p) {
    int from = parser_sees(p, "lambda") ? parser_find(p, p->at, ":") : p->at;
    int comma = parser_find(p, from, ",");
    for (int at = from + 1; at < comma && parser_speaks(p, LANGUAGE_C);
         at = GREATER(at, p->code->partners[at]) + 1) {
        parser ahead = parser_within(p, at, p->end);
        if (code_is_name(p->code, at - 1) && !p->code->tokens.items[at].after_space &&
            parser_skip_generics(&ahead) && ahead.at > comma &&
            IS_ONE_OF(parser_peek(&ahead, 0), "(", "{"))
            comma = parser_find(p, ahead.at, ",");
    }
    return comma;
}

syntax_list parse_items(parser p) {
    syntax_list items = {0};
    while (p.at < p.end && !p.code->gave_up) {
        int comma = item_end(&p);
        if (comma > p.at)
            PUSH(items, parse_item(parser_within(&p, p.at, comma)));
        p.at = comma + 1;
    }
    return items;
}

static void read_list_items(parser inside, syntax *list) {
    list->is_unopened = false;
    for (int at = inside.at; at < inside.end; at = parser_find(&inside, at, ",") + 1)
        list->length++;
    list->is_bulk = list->length > LONGEST_KEPT_ARRAY;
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

static int next_clause(const parser *inside, int from) {
    return LESSER(parser_find(inside, from, "for"), parser_find(inside, from, "if"));
}

/* The clauses from here on, as loops and tests around `innermost`. */
static syntax *parse_clauses(parser *inside, syntax *innermost) {
    if (inside->at >= inside->end || !parser_descend(inside))
        return innermost;
    syntax *made =
        parser_node(inside, parser_sees(inside, "for") ? SYNTAX_EACH : SYNTAX_IF, inside->at);
    parser clause = parser_within(inside, inside->at + 1, next_clause(inside, inside->at + 1));
    inside->at = made->end = clause.end;
    if (made->kind == SYNTAX_EACH) {
        parser names = parser_within(inside, clause.at, parser_find(&clause, clause.at, "in"));
        clause.at = LESSER(names.end + 1, clause.end);
        made->left = parse_tuple(&names);
        made->right = parse_whole_expression(clause);
    } else {
        made->left = parse_whole_expression(clause);
    }
    made->body = parse_clauses(inside, innermost);
    return made;
}

/* [body for name in values if test]. One in braces is a set or a dictionary, and is not read. */
static syntax *parse_collect(parser *p, parser inside, int first) {
    if (code_is(p->code, first, "{"))
        return parser_node(p, SYNTAX_UNREAD, first);
    int for_at = parser_find(&inside, inside.at, "for");
    syntax *item = parse_whole_expression(parser_within(p, inside.at, for_at));
    syntax *made = parser_node(p, SYNTAX_COLLECT, first);
    made->is_tuple = code_is(p->code, first, "(");
    inside.at = for_at;
    made->body = parse_clauses(&inside, parser_pair(p, SYNTAX_GATHER, item, NULL));
    return made;
}

syntax *parse_list(parser *p, const declared_type *type) {
    int first = p->at;
    parser inside = parser_enter(p);
    if (p->has_failed)
        return parser_node(p, SYNTAX_UNREAD, first);
    if (parser_speaks(p, LANGUAGE_PYTHON) && parser_find(&inside, inside.at, "for") < inside.end)
        return parse_collect(p, inside, first);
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
    list->is_tuple = code_is(p->code, first, "(");
    if (inside.end - inside.at < LONG_LIST_TOKENS)
        read_list_items(inside, list);
    return list;
}
