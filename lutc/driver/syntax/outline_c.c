/* The declarations of C, C++, C# and Dart. */
#include "driver/syntax/outline.h"
#include "driver/syntax/parser.h"

#include <string.h>

enum { DEEPEST = 20 };

typedef struct {
    outline *all;
    parser p;
    type_outline *owner;
    bool is_private; /* after "private:" */
} scope;

static syntax *read_parameter(parser p) {
    int equals = parser_find(&p, p.at, "=");
    parser head = parser_within(&p, p.at, equals);
    int name_at = -1;
    for (int at = head.at; at < head.end; at = GREATER(at, p.code->partners[at]) + 1)
        if (code_is_name(p.code, at))
            name_at = at;
    syntax *made = parser_node(&p, SYNTAX_DECLARE, p.at);
    made->is_variadic = parser_sees(&p, ".") || parser_sees(&p, "params");
    declared_type *type = parse_c_type(&head, GREATER(name_at, p.at));
    if (name_at >= 0)
        made->name = p.code->tokens.items[name_at].symbol;
    if (code_is(p.code, name_at + 1, "[") || type->sizes.count)
        type->is_pointer = true;
    type->sizes.count = 0;
    made->type = type;
    if (equals < p.end)
        made->right = parse_whole_expression(parser_within(&p, equals + 1, p.end));
    return made;
}

static void read_parameters(parser list, routine *function) {
    while (list.at < list.end && !list.code->gave_up) {
        if ((parser_sees(&list, "{") || parser_sees(&list, "[")) &&
            parser_descend(&list)) { /* Dart's optional ones */
            read_parameters(parser_enter(&list), function);
            continue;
        }
        int comma = list.at;
        while (comma < list.end && !code_is(list.code, comma, ",")) {
            parser ahead = parser_within(&list, comma, list.end);
            comma = parser_skip_generics(&ahead) ? ahead.at
                                                 : GREATER(comma, list.code->partners[comma]) + 1;
        }
        comma = LESSER(comma, list.end);
        if (comma > list.at && !(comma == list.at + 1 && parser_sees(&list, "void")))
            PUSH(function->parameters, read_parameter(parser_within(&list, list.at, comma)));
        list.at = comma + 1;
    }
}

/* The class in Class::name, or else the one that is being read. */
static type_outline *owner_of(const scope *in, int name_at) {
    const source_code *code = in->all->code;
    if (code_is(code, name_at - 1, "::") && code_is_name(code, name_at - 2))
        return outline_type(in->all, code->tokens.items[name_at - 2].symbol, name_at);
    return in->owner;
}

static bool has_word(const parser *p, int end, const char *word) {
    parser before = parser_within(p, p->at, end);
    return parser_find(&before, p->at, word) < end;
}

/* ": base(a), field(b)", up to the body. */
static void read_initialisers(parser *p, routine *function) {
    while (parser_take(p, ":") || parser_take(p, ",")) {
        syntax *name = parser_name(p);
        while (parser_take(p, "::"))
            name = parser_name(p);
        if (parser_take(p, "=")) { /* Dart */
            p->stops_at_brace = true;
            PUSH(function->initialisers, parser_pair(p, SYNTAX_ASSIGN, name, parse_expression(p)));
            p->stops_at_brace = false;
            continue;
        }
        parser_skip_generics(p);
        syntax *call = parser_pair(p, SYNTAX_CALL, name, NULL);
        call->items = parse_items(parser_enter(p));
        if (name->name)
            PUSH(function->initialisers, call);
    }
}

static void read_function(scope *in, int name_at) {
    parser *p = &in->p;
    routine *function = outline_add_routine(in->all, name_at, owner_of(in, name_at));
    bool is_hidden = has_word(p, name_at, "private") || has_word(p, name_at, "protected") ||
                     (!function->owner && has_word(p, name_at, "static"));
    function->is_private = in->is_private || is_hidden || function->name->text[0] == '_';
    function->is_constructor = function->owner && function->owner->name == function->name &&
                               !code_is(p->code, name_at - 1, "~");
    p->at = name_at + 1;
    read_parameters(parser_enter(p), function);
    while (p->at < p->end && !IS_ONE_OF(parser_peek(p, 0), "{", ";", "=>", ":", "="))
        p->at = GREATER(p->at, p->code->partners[p->at]) + 1;
    if (function->is_constructor)
        read_initialisers(p, function);
    parser body = *p;
    if (parser_sees(p, "{")) {
        body = parser_enter(p);
    } else {
        body.end = parser_find(p, p->at, ";");
        p->at = body.end;
        if (!parser_take(&body, "=>"))
            return;
    }
    function->has_body = true;
    function->body_first = body.at;
    function->body_end = body.end;
}

static void read_variables(scope *in, int name_at, int end) {
    parser statement = parser_within(&in->p, in->p.at, end);
    type_outline *owner = owner_of(in, name_at);
    syntax *block = parse_c_declaration(&statement, name_at);
    EACH(syntax *, declared, block->items) {
        if ((*declared)->kind != SYNTAX_DECLARE)
            continue;
        if (in->owner && !(*declared)->type->is_static)
            PUSH(in->owner->fields, *declared);
        variable *made = outline_variable(in->all, (*declared)->name, owner, name_at);
        bool only_announces = has_word(&in->p, name_at, "extern") && !(*declared)->right;
        if (!only_announces && !outline_is_redefinition(in->all, made, name_at) &&
            ((*declared)->right || !made->statements.count)) {
            made->statements.count = 0;
            PUSH(made->statements, *declared);
        }
    }
    in->p.at = end;
}

/* class, struct or enum with a body. The name of a typedef stands after that. */
static void read_type(scope *in, int keyword_at, int open, int depth) {
    parser *p = &in->p;
    source_code *code = p->code;
    int close = code->partners[open];
    bool is_enum = code_is(code, keyword_at, "enum");
    int name_at = keyword_at + 1;
    if (is_enum && IS_ONE_OF(code_text(code, name_at), "class", "struct"))
        name_at++;
    int alias_at = close + 1;
    while (starts_with(code_text(code, alias_at), "__attr"))
        alias_at =
            GREATER(alias_at + 1, code->partners[LESSER(alias_at + 1, code->tokens.count)]) + 1;
    bool has_alias = has_word(p, keyword_at, "typedef") && code_is_name(code, alias_at);
    bool has_name = code_is_name(code, name_at) && !starts_with(code_text(code, name_at), "__attr");
    symbol *name = code_symbol(code, format("(%d)", open), strlen(format("(%d)", open)));
    if (has_name || has_alias)
        name = code->tokens.items[has_name ? name_at : alias_at].symbol;
    type_outline *type = outline_type(in->all, name, keyword_at);
    if (has_alias)
        meaning_of(code, code->tokens.items[alias_at].symbol)->type = type;
    for (int at = name_at + 1; at < open && !is_enum; at++)
        if (code_is_name(code, at) &&
            !IS_ONE_OF(code_text(code, at), "public", "private", "protected", "virtual", "final",
                       "extends", "implements", "with"))
            PUSH(type->bases, code->tokens.items[at].symbol);
    if (is_enum)
        outline_read_enum(in->all, open, type);
    else
        outline_read_c(in->all, open + 1, close, type, depth + 1);
    type->is_struct = code_is(code, keyword_at, "struct");
    for (int at = open; at < close && !is_enum && code_spend(code, 1, NULL); at++) {
        bool is_bit_field = code_is(code, at + 1, ":") &&
                            code->tokens.items[LESSER(at + 2, close)].kind == TOKEN_NUMBER;
        if (code_is_name(code, at) && (code_is(code, keyword_at, "union") || is_bit_field))
            meaning_of(code, code->tokens.items[at].symbol)->is_overlaid = true;
    }
    p->at = close + 1;
    if (has_alias) {
        p->at = parser_find(p, p->at, ";");
    } else if (parser_sees_name(p, 0) &&
               IS_ONE_OF(parser_peek(p, 1), "[", "=")) { /* struct {...} table[] = */
        int first_field = in->all->variables.count;
        read_variables(in, p->at, parser_find(p, p->at, ";"));
        for (int i = first_field; i < in->all->variables.count; i++)
            EACH(syntax *, declared, in->all->variables.items[i]->statements) {
                declared_type *named = mem_copy((*declared)->type, sizeof *named);
                named->name = name;
                (*declared)->type = named;
            }
    }
}

/* True if it passed over something that declares nothing. */
static bool skip_decoration(scope *in) {
    parser *p = &in->p;
    if (same(parser_peek(p, 1), ":") &&
        IS_ONE_OF(parser_peek(p, 0), "public", "private", "protected")) {
        in->is_private = !parser_sees(p, "public");
        p->at += 2;
    } else if (parser_take(p, "template")) {
        parser_skip_generics(p);
    } else if (parser_sees(p, "[")) {
        parser_enter(p);
    } else if (parser_take(p, "@")) {
        p->at++;
    } else if (!parser_sees_name(p, 0) && !parser_sees(p, "~")) {
        p->at = GREATER(p->at, p->code->partners[p->at]) + 1;
    } else {
        return false;
    }
    return true;
}

/* The first mark that shows what kind of declaration this is. */
static int find_telling_mark(const parser *p) {
    parser scan = *p;
    while (scan.at < scan.end && code_spend(p->code, 1, NULL)) {
        bool is_attribute = starts_with(code_text(p->code, scan.at - 1), "__attr");
        if (IS_ONE_OF(parser_peek(&scan, 0), ";", "{", "=", "=>") ||
            (parser_sees(&scan, "(") && !is_attribute))
            break;
        if (!parser_skip_generics(&scan))
            scan.at = GREATER(scan.at, p->code->partners[scan.at]) + 1;
    }
    return LESSER(scan.at, scan.end);
}

static int find_type_keyword(const parser *p, int end) {
    for (int at = p->at; at < end; at++)
        if (IS_ONE_OF(code_text(p->code, at), "class", "struct", "union", "enum", "interface",
                      "mixin"))
            return at;
    return -1;
}

static void read_declaration(scope *in, int depth) {
    parser *p = &in->p;
    int mark = find_telling_mark(p);
    bool opens_body =
        mark < p->end && code_is(p->code, mark, "{") && p->code->partners[mark] > mark;
    int keyword_at = opens_body ? find_type_keyword(p, mark) : -1;
    if (opens_body &&
        (has_word(p, mark, "namespace") || p->code->tokens.items[mark - 1].kind == TOKEN_STRING)) {
        outline_read_c(in->all, mark + 1, p->code->partners[mark], in->owner, depth + 1);
        p->at = p->code->partners[mark] + 1;
    } else if (keyword_at >= 0) {
        read_type(in, keyword_at, mark, depth);
    } else if (code_is(p->code, mark, "(") && code_is_name(p->code, mark - 1)) {
        int after = p->code->partners[mark] + 1;
        bool is_lone_macro =
            mark == p->at + 1 && after > mark && code_is_name(p->code, after) && !in->owner;
        if (is_lone_macro)
            p->at = after;
        else
            read_function(in, mark - 1);
    } else {
        int name_at = has_word(p, mark, "typedef") ? -1 : find_declared_name(p);
        bool is_property = opens_body && code_is_name(p->code, mark + 1) &&
                           IS_ONE_OF(code_text(p->code, mark + 1), "get", "set");
        int end = is_property ? p->code->partners[mark] + 1 : parser_find(p, mark, ";");
        if (name_at >= 0 && !is_property)
            read_variables(in, name_at, end);
        p->at = GREATER(end, p->at + 1);
    }
}

void outline_read_c(outline *all, int first, int end, type_outline *owner, int depth) {
    scope in = {all, {.code = all->code, .at = first, .end = end}, owner, false};
    while (in.p.at < end && depth < DEEPEST && code_spend(all->code, 1, NULL))
        if (!skip_decoration(&in))
            read_declaration(&in, depth);
}
