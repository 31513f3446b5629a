/* The declarations of C, C++, C# and Dart. */
#include "driver/syntax/outline.h"

#include <string.h>

enum { DEEPEST = 20 };

typedef struct {
    outline *all;
    parser p;
    type_outline *owner;
    int depth;
    bool is_private;               /* after "private:" */
    LIST(symbol *) template_names; /* of the declaration that follows */
} scope;

static bool has_word(const parser *p, int end, const char *word) {
    parser before = parser_within(p, p->at, end);
    return parser_find(&before, p->at, word) < end;
}

/* Where Class::name and Class<T>::~name start. */
static int qualified_start(const source_code *code, int name_at) {
    int at = code_is(code, name_at - 1, "~") ? name_at - 1 : name_at;
    if (!code_is(code, at - 1, "::"))
        return at;
    at -= 2;
    if (code_is(code, at, ">")) {
        while (at > 0 && !IS_ONE_OF(code_text(code, at), "<", ";", "}"))
            at--;
        at--;
    }
    return GREATER(at, 0);
}

/* The class in Class::name, or else the one that is being read. */
static type_outline *owner_of(const scope *in, int name_at) {
    const source_code *code = in->all->code;
    int start = qualified_start(code, name_at);
    if (start >= name_at - 1 || !code_is_name(code, start))
        return in->owner;
    return outline_type(in->all, code->tokens.items[start].symbol, name_at);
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
        syntax *given = parse_list(p, NULL);
        if (name->name && given->kind == SYNTAX_LIST)
            PUSH(function->initialisers, parser_pair(p, SYNTAX_CALL, name, given));
    }
}

static void read_function_words(const scope *in, routine *function) {
    const parser *p = &in->p;
    int name_at = function->at;
    bool is_hidden = has_word(p, name_at, "private") || has_word(p, name_at, "protected") ||
                     (!function->owner && has_word(p, name_at, "static"));
    function->is_private = in->is_private || is_hidden;
    function->is_virtual = has_word(p, name_at, "virtual") || p->code->dialect != DIALECT_CPP;
    function->is_destructor = code_is(p->code, name_at - 1, "~");
    function->is_constructor =
        function->owner && function->owner->name == function->name && !function->is_destructor;
    EACH(symbol *, name, in->template_names)
        PUSH(function->template_names, *name);
    parser result = *p;
    function->result = parse_c_type(&result, qualified_start(p->code, name_at));
}

static void read_function(scope *in, int name_at, int open) {
    parser *p = &in->p;
    routine *function = outline_add_routine(in->all, name_at, owner_of(in, name_at));
    read_function_words(in, function);
    p->at = open;
    parse_c_parameters(parser_enter(p), function);
    int tail = p->at;
    while (p->at < p->end && !IS_ONE_OF(parser_peek(p, 0), "{", ";", "=>", ":", "=")) {
        function->is_virtual |= IS_ONE_OF(parser_peek(p, 0), "override", "final");
        p->at = GREATER(p->at, p->code->partners[p->at]) + 1;
    }
    parser result = parser_within(p, tail, LESSER(p->at, p->end));
    result.at = parser_find(&result, tail, "->");
    if (parser_take(&result, "->"))
        function->result = parse_c_type(&result, result.end);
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

static void add_alias(outline *all, symbol *name, const declared_type *type) {
    if (type->name != name) /* typedef struct a a; */
        PUSH(meaning_of(all->code, name)->aliases, type);
}

/* What a constructor or a call does to other variables must be done before they are read. */
static bool must_start_up(const outline *all, syntax *declared) {
    const type_outline *type = outline_find_type(declared->type->name, 0);
    bool is_object = type && type->has_methods && !declared->type->pointers;
    return all->code->dialect == DIALECT_CPP && outline_is_main(all, declared->first) &&
           (is_object || (declared->right && declared->right->kind != SYNTAX_LIST &&
                          !syntax_is_pure(all->code, declared->right)));
}

static void add_declared(scope *in, const syntax *block, bool is_typedef, bool is_extern) {
    EACH(syntax *, item, block->items) {
        syntax *declared = *item;
        if (declared->kind != SYNTAX_DECLARE) {
            if (in->owner)
                in->owner->has_gaps = true;
            continue;
        }
        bool is_shared = declared->type->is_static ||
                         (declared->type->is_const && in->all->code->dialect == DIALECT_C_SHARP);
        if (is_typedef)
            add_alias(in->all, declared->name, declared->type);
        else if (in->owner && !is_shared)
            PUSH(in->owner->fields, declared);
        else if (is_extern && !declared->right)
            outline_variable(in->all, declared->name, owner_of(in, declared->first),
                             declared->first);
        else
            outline_define(in->all, declared, owner_of(in, declared->first));
        if (!is_typedef && !in->owner && !is_extern && must_start_up(in->all, declared))
            outline_add_start_up(in->all, declared);
    }
}

static int skip_attributes(const source_code *code, int at) {
    while (at + 1 < code->tokens.count && (starts_with(code_text(code, at), "__attr") ||
                                           IS_ONE_OF(code_text(code, at), "__packed", "PACKED")))
        at = code_is(code, at + 1, "(") ? GREATER(at, code->partners[at + 1]) + 1 : at + 1;
    return at;
}

/* A compiler may make an enum unsigned unless a member is negative. Either way, an unsigned long
   gives the same result or none. */
static number_type number_of_enum(parser head, int close) {
    head.at = parser_find(&head, head.at, ":");
    if (parser_take(&head, ":"))
        return parse_c_type(&head, head.end)->number;
    for (int at = head.end; at < close; at++)
        if (code_is(head.code, at, "-"))
            return (number_type){NUMBER_SIGNED, 32};
    return (number_type){NUMBER_UNSIGNED_LONG, 64};
}

static void read_base_names(type_outline *type, parser head) {
    while (head.at < head.end) {
        if (parser_sees_name(&head, 0) && !same(parser_peek(&head, 1), "::") &&
            !IS_ONE_OF(parser_peek(&head, 0), "public", "private", "protected", "virtual", "final",
                       "extends", "implements", "with"))
            PUSH(type->base_names, parser_token(&head, 0)->symbol);
        head.at++;
        parser_skip_generics(&head);
    }
}

/* class, struct, union or enum with a body. */
static type_outline *read_type(outline *all, parser *p, int keyword_at, int open, int depth) {
    source_code *code = p->code;
    int close = code->partners[open];
    bool is_scoped = IS_ONE_OF(code_text(code, keyword_at + 1), "class", "struct");
    int name_at = skip_attributes(code, keyword_at + 1 + is_scoped);
    int alias_at = skip_attributes(code, close + 1);
    bool has_name = code_is_name(code, name_at);
    symbol *name = symbol_at_home(code, format("(%d)", open));
    if (has_name)
        name = code->tokens.items[name_at].symbol;
    else if (has_word(p, keyword_at, "typedef") && code_is_name(code, alias_at) &&
             code_is(code, alias_at + 1, ";"))
        name = code->tokens.items[alias_at].symbol;
    type_outline *type = outline_type(all, name, keyword_at);
    p->at = LESSER(alias_at, p->end);
    if (type->is_defined && type->at != keyword_at) { /* another type of the same name */
        type->has_gaps = type->has_namesake = true;
        if (!type->is_enum)
            return type;
    }
    type->is_defined = true;
    type->at = keyword_at;
    type->end = close;
    type->is_union = code_is(code, keyword_at, "union");
    parser head = parser_within(p, name_at + has_name, open);
    if (code_is(code, keyword_at, "enum")) {
        type->is_scoped_enum = is_scoped || code->dialect > DIALECT_CPP;
        type->number = number_of_enum(head, close);
        outline_read_enum(all, open, type);
    } else {
        read_base_names(type, head);
        outline_read_c(all, open + 1, close, type, depth + 1);
    }
    return type;
}

/* The first mark that shows what kind of declaration this is. */
static int find_telling_mark(const parser *p) {
    parser scan = *p;
    while (scan.at < scan.end && code_spend(p->code, 1, NULL)) {
        bool is_attribute = starts_with(code_text(p->code, scan.at - 1), "__attr");
        if (IS_ONE_OF(parser_peek(&scan, 0), ";", "{", "=", "=>", "operator") ||
            (parser_sees(&scan, "(") && !is_attribute))
            break;
        if (!parser_skip_generics(&scan))
            scan.at = GREATER(scan.at, p->code->partners[scan.at]) + 1;
    }
    return LESSER(scan.at, scan.end);
}

/* Where a type with a body starts in this declaration; -1 if there is none. */
static int find_type_keyword(const parser *p, int mark) {
    if (mark >= p->end || !code_is(p->code, mark, "{") || p->code->partners[mark] < mark)
        return -1;
    for (int at = p->at; at < mark; at++)
        if (IS_ONE_OF(code_text(p->code, at), "class", "struct", "union", "enum", "interface",
                      "mixin"))
            return at;
    return -1;
}

/* The variables or aliases after a type's body, which may be none. */
static syntax *read_type_and_names(outline *all, parser *p, int keyword_at, int open, int depth) {
    parser before = *p;
    declared_type *shared = parse_c_type(&before, keyword_at);
    type_outline *type = read_type(all, p, keyword_at, open, depth);
    shared->name = type->name;
    shared->number = (number_type){0};
    parser names = parser_within(p, p->at, parser_find(p, p->at, ";"));
    if (names.at == names.end || p->code->dialect > DIALECT_CPP)
        return parser_node(p, SYNTAX_BLOCK, keyword_at);
    p->at = names.end;
    return parse_c_declarators(&names, shared);
}

/* using name = type; */
static bool read_using(outline *all, parser *p) {
    if (!parser_sees(p, "using") || !parser_sees_name(p, 1) || !same(parser_peek(p, 2), "="))
        return false;
    parser type = parser_within(p, p->at + 3, parser_find(p, p->at, ";"));
    add_alias(all, parser_token(p, 1)->symbol, parse_c_type(&type, type.end));
    p->at = type.end;
    return true;
}

syntax *outline_read_local_type(parser *p) {
    outline *all = p->code->outline;
    int first = p->at;
    if (!all || !IS_ONE_OF(parser_peek(p, 0), "typedef", "using", "struct", "enum", "union",
                           "class", "static", "const", "constexpr"))
        return NULL;
    if (read_using(all, p))
        return parser_node(p, SYNTAX_BLOCK, first);
    bool is_typedef = parser_sees(p, "typedef");
    int mark = find_telling_mark(p);
    int keyword_at = find_type_keyword(p, mark);
    int name_at = keyword_at < 0 && is_typedef ? find_declared_name(p) : -1;
    if (keyword_at < 0 && name_at < 0)
        return NULL;
    syntax *block = name_at >= 0 ? parse_c_declaration(p, name_at)
                                 : read_type_and_names(all, p, keyword_at, mark, 0);
    if (!is_typedef)
        return block;
    add_declared(&(scope){.all = all}, block, true, false);
    return parser_node(p, SYNTAX_BLOCK, first);
}

/* template <typename T, int N> */
static void read_template_names(scope *in) {
    parser *p = &in->p;
    int open = p->at;
    parser_skip_generics(p);
    for (int at = open + 1; at + 1 < p->at; at++) {
        if (!code_is_name(p->code, at) || !IS_ONE_OF(code_text(p->code, at + 1), ",", ">", "=") ||
            code_is(p->code, at - 1, "="))
            continue;
        PUSH(in->template_names, p->code->tokens.items[at].symbol);
        meaning_of(p->code, LAST(in->template_names))->is_template_name = true;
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
        read_template_names(in);
    } else if (parser_sees(p, "[")) {
        parser_enter(p);
    } else if (parser_take(p, "@")) {
        p->at++;
    } else if (!parser_sees_name(p, 0) && !parser_sees(p, "~")) {
        p->at = GREATER(p->at, p->code->partners[p->at]) + 1;
    } else {
        return read_using(in->all, p);
    }
    return true;
}

/* Of "int f<2>(", the f; -1 if the mark does not follow such a name. */
static int specialised_name(const parser *p, int mark) {
    if (!code_is(p->code, mark, "(") || !code_is(p->code, mark - 1, ">") ||
        p->code->dialect != DIALECT_CPP)
        return -1;
    for (int at = mark - 2; at > p->at + 1; at--)
        if (code_is(p->code, at, "<"))
            return code_is_name(p->code, at - 1) &&
                           code_is(p->code, p->code->partners[mark] + 1, "{")
                       ? at - 1
                       : -1;
    return -1;
}

static void read_namespace(scope *in, int open) {
    source_code *code = in->p.code;
    symbol *outer = in->all->space;
    if (code_is_name(code, open - 1) && !code_is(code, open - 1, "namespace"))
        in->all->space = code->tokens.items[open - 1].symbol;
    outline_read_c(in->all, open + 1, code->partners[open], in->owner, in->depth + 1);
    in->all->space = outer;
    in->p.at = code->partners[open] + 1;
}

/* The members of a union or a struct without a name belong to what holds it. */
static void read_inner_type(scope *in, int keyword_at, int open) {
    parser *p = &in->p;
    bool is_typedef = has_word(p, keyword_at, "typedef");
    syntax *block = read_type_and_names(in->all, p, keyword_at, open, in->depth);
    add_declared(in, block, is_typedef, false);
    if (!in->owner || block->items.count || open != keyword_at + 1 ||
        code_is(p->code, keyword_at, "enum"))
        return;
    in->owner->has_gaps = true;
    const type_outline *inner = outline_find_type(symbol_at_home(p->code, format("(%d)", open)), 0);
    for (int i = 0; inner && i < inner->fields.count; i++) {
        declared_type *type = mem_copy(inner->fields.items[i]->type, sizeof *type);
        type->is_overlaid |= inner->is_union;
        inner->fields.items[i]->type = type;
        PUSH(in->owner->fields, inner->fields.items[i]);
    }
}

/* "Panel panel(1, 2);" makes an object, where "Panel make(int a);" announces a function. */
static bool constructs_object(const scope *in, int open) {
    const source_code *code = in->p.code;
    const type_outline *type =
        open >= 2 ? outline_find_type(code->tokens.items[open - 2].symbol, 0) : NULL;
    bool has_parameters = code_is(code, open + 1, ")") || code_is_name(code, open + 2) ||
                          (parser_is_type_name(code, open + 1) && !code_is(code, open + 2, "("));
    return type && !in->owner && !has_parameters && code_is(code, code->partners[open] + 1, ";");
}

static void read_variables(scope *in, int mark) {
    parser *p = &in->p;
    bool is_property =
        code_is(p->code, mark, "{") && IS_ONE_OF(code_text(p->code, mark + 1), "get", "set");
    int end = is_property ? GREATER(p->code->partners[mark], mark) + 1 : parser_find(p, mark, ";");
    parser statement = parser_within(p, p->at, LESSER(end, p->end));
    int name_at = is_property || IS_ONE_OF(parser_peek(p, 0), "using", "friend")
                      ? -1
                      : find_declared_name(&statement);
    bool only_announces =
        IS_ONE_OF(parser_peek(p, 0), "class", "struct", "enum") && end == p->at + 2;
    if (name_at >= 0 && !only_announces)
        add_declared(in, parse_c_declaration(&statement, name_at), has_word(p, mark, "typedef"),
                     has_word(p, mark, "extern"));
    else if (in->owner && !only_announces && !IS_ONE_OF(parser_peek(p, 0), "using", "friend"))
        in->owner->has_gaps = true;
    p->at = GREATER(end, p->at + 1);
}

static void read_declaration(scope *in) {
    parser *p = &in->p;
    source_code *code = p->code;
    int mark = find_telling_mark(p);
    bool opens_body = mark < p->end && code_is(code, mark, "{") && code->partners[mark] > mark;
    int keyword_at = find_type_keyword(p, mark);
    bool follows_name = code_is(code, mark, "(") && code_is_name(code, mark - 1);
    bool points_at_function = follows_name && code_is(code, mark + 1, "*");
    if (opens_body &&
        (has_word(p, mark, "namespace") || code->tokens.items[mark - 1].kind == TOKEN_STRING)) {
        read_namespace(in, mark);
    } else if (keyword_at >= 0) {
        read_inner_type(in, keyword_at, mark);
    } else if (specialised_name(p, mark) >= 0) {
        read_function(in, specialised_name(p, mark), mark);
    } else if (code_is(code, mark, "operator")) {
        read_function(in, mark, parser_find(p, LESSER(mark + 2, p->end), "("));
    } else if (follows_name && mark == p->at + 1 && code->partners[mark] > mark &&
               code_is_name(code, code->partners[mark] + 1) && !in->owner) {
        p->at = code->partners[mark] + 1; /* a macro from a missing header, without a semicolon */
    } else if (follows_name && !points_at_function && !has_word(p, mark, "typedef") &&
               !constructs_object(in, mark)) {
        read_function(in, mark - 1, mark);
    } else {
        read_variables(in, mark);
    }
    in->template_names.count = 0;
}

void outline_read_c(outline *all, int first, int end, type_outline *owner, int depth) {
    scope in = {.all = all,
                .p = {.code = all->code, .at = first, .end = end},
                .owner = owner,
                .depth = depth};
    in.is_private =
        owner && all->code->dialect == DIALECT_CPP && code_is(all->code, owner->at, "class");
    while (in.p.at < end && depth < DEEPEST && code_spend(all->code, 1, NULL))
        if (!skip_decoration(&in))
            read_declaration(&in);
}
