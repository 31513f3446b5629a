/* Types, and the declarations of C and its kin. */
#include "driver/syntax/outline.h"
#include "driver/syntax/parser.h"

static bool is_qualifier(const char *word) {
    return IS_ONE_OF(word, "const", "static", "volatile", "constexpr", "extern", "inline", "struct",
                     "enum", "union", "class", "typename", "typedef", "PROGMEM", "readonly",
                     "final", "late", "register", "mut", "mutable", "private", "public",
                     "protected", "internal", "virtual", "override", "explicit", "dyn", "impl",
                     "DRAM_ATTR", "IRAM_ATTR", "RTC_DATA_ATTR", "ref", "params", "restrict",
                     "__restrict", "auto", "var", "void");
}

bool parser_is_type_name(const source_code *code, int at) {
    if (!code_is_name(code, at))
        return false;
    const symbol *word = code->tokens.items[at].symbol;
    const meaning *known = word->meaning;
    if (known && (known->types.count || known->aliases.count))
        return !known->variables.count;
    return number_type_named(word->text, code->language).kind || ends_with(word->text, "_t") ||
           IS_ONE_OF(word->text, "const", "void", "struct", "enum", "union", "volatile");
}

/* The words of C's types combine in any order, as in "long unsigned int". */
static number_type combined(number_type earlier, const char *word, number_type later) {
    bool is_unsigned = earlier.kind == NUMBER_UNSIGNED || earlier.kind == NUMBER_UNSIGNED_LONG ||
                       same(word, "unsigned");
    bool says_sign_only = IS_ONE_OF(word, "int", "signed", "unsigned");
    number_type type = says_sign_only ? earlier : later;
    if (earlier.kind == NUMBER_REAL || later.kind == NUMBER_REAL) /* long double */
        return (number_type){NUMBER_NONE, 0};
    bool was_long = earlier.kind == NUMBER_LONG || earlier.kind == NUMBER_UNSIGNED_LONG;
    bool is_long = type.kind == NUMBER_LONG || type.kind == NUMBER_UNSIGNED_LONG;
    if (is_long && !(was_long && same(word, "long")))
        type.kind = is_unsigned ? NUMBER_UNSIGNED_LONG : NUMBER_LONG;
    else
        type.kind = is_unsigned ? NUMBER_UNSIGNED : NUMBER_SIGNED;
    return type;
}

static void note_type_word(const parser *p, declared_type *type, symbol *word) {
    type->is_static |= same(word->text, "static");
    type->is_const |= IS_ONE_OF(word->text, "const", "constexpr") && !type->pointers;
    type->is_volatile |= same(word->text, "volatile");
    if (is_qualifier(word->text))
        return;
    /* A driver's own typedef of such a name comes first. */
    number_type named = number_type_named(word->text, p->code->language);
    bool is_own = word->meaning && (word->meaning->aliases.count || word->meaning->types.count);
    if (named.kind && !is_own) {
        bool combines = type->number.kind && IS_ONE_OF(word->text, "int", "signed", "unsigned",
                                                       "long", "short", "char", "double");
        type->number = combines ? combined(type->number, word->text, named) : named;
        type->name = type->number.kind ? NULL : symbol_at_home(p->code, "long double");
    } else if (!type->number.kind &&
               !(type->name && same(word->text, upper_case(word->text)) && !is_own)) {
        type->name = word; /* a later word in capitals is some attribute's macro */
    }
}

/* The [ ] here, as one more dimension. */
static void take_size(parser *p, declared_type *type) {
    parser inside = parser_enter(p);
    PUSH(type->sizes, inside.at < inside.end ? parse_whole_expression(inside) : NULL);
}

/* The standard containers are arrays here, and its views and owners are pointers. */
static void take_generics(parser *p, declared_type *type) {
    int open = p->at;
    if (!parser_skip_generics(p) || !parser_descend(p)) {
        p->at = GREATER(p->at, open + 1);
        return;
    }
    const char *name = type->name ? type->name->text : "";
    bool is_view = IS_ONE_OF(name, "span", "Span", "ReadOnlySpan", "initializer_list", "unique_ptr",
                             "shared_ptr");
    if (!is_view && !IS_ONE_OF(name, "array", "vector", "List"))
        return;
    bool is_nested = code_is(p->code, p->at - 1, ">>");
    parser inside = parser_within(p, open + 1, p->at - 1);
    int comma = parser_find(&inside, inside.at, ",");
    if (is_nested || parser_find(&inside, inside.at, "<") < inside.end) {
        type->name = NULL; /* its elements then take their values as they come */
        type->is_container = !is_view;
        return;
    }
    const declared_type *element = parse_c_type(&inside, comma);
    type->name = element->name;
    type->number = element->number;
    type->is_const |= element->is_const;
    type->pointers = element->pointers + is_view;
    type->is_view = is_view;
    type->is_container = !is_view && p->code->dialect == DIALECT_CPP;
    if (!is_view)
        PUSH(type->sizes, comma < inside.end
                              ? parse_whole_expression(parser_within(p, comma + 1, inside.end))
                              : NULL);
}

void parse_type_arguments(parser *p, syntax *named) {
    parser inside = parser_within(p, p->at + 1, p->end);
    parser_skip_generics(p);
    for (inside.end = p->at - 1; inside.at < inside.end;) {
        parser one = parser_within(p, inside.at, parser_find(&inside, inside.at, ","));
        inside.at = one.end + 1;
        declared_type *given = NEW(declared_type);
        if (parser_is_type_name(p->code, one.at))
            given = parse_c_type(&one, one.end);
        else
            PUSH(given->sizes, parse_whole_expression(one));
        PUSH(named->type_arguments, given);
    }
}

declared_type *parse_c_type(parser *p, int end) {
    declared_type *type = NEW(declared_type);
    while (p->at < end && !p->has_failed) {
        if (parser_sees(p, "[")) {
            take_size(p, type);
        } else if (parser_sees(p, "<")) {
            take_generics(p, type);
        } else if (parser_sees(p, "(")) {
            if (IS_ONE_OF(code_text(p->code, p->at - 1), "decltype", "typeof", "__typeof__")) {
                parser inside = parser_enter(p);
                type->name = NULL;
                type->like = parse_whole_expression(inside);
            } else {
                parser_enter(p);
            }
        } else {
            if (parser_sees(p, "*") && type->is_container)
                *type = (declared_type){.pointers = 1};
            else if (parser_sees(p, "*"))
                type->pointers++;
            else if (IS_ONE_OF(parser_peek(p, 0), "&", "&&") ||
                     (p->code->dialect == DIALECT_C_SHARP &&
                      IS_ONE_OF(parser_peek(p, 0), "ref", "out")))
                type->is_reference = true;
            else if (parser_sees(p, "::"))
                type->name = NULL;
            else if (parser_sees_name(p, 0) && !starts_with(parser_peek(p, 0), "__attr"))
                note_type_word(p, type, parser_token(p, 0)->symbol);
            p->at++;
        }
    }
    return type;
}

static void take_rust_array(parser *p, declared_type *type) {
    parser inside = parser_enter(p);
    int semicolon = parser_find(&inside, inside.at, ";");
    syntax *size = NULL;
    if (semicolon < inside.end)
        size = parse_whole_expression(parser_within(p, semicolon + 1, inside.end));
    PUSH(type->sizes, size);
    inside.end = semicolon;
    const declared_type *element = parser_descend(&inside) ? parse_trailing_type(&inside) : type;
    if (element->pointers || element->sizes.count)
        return; /* its elements then take their values as they come */
    type->name = element->name;
    type->number = element->number;
}

declared_type *parse_trailing_type(parser *p) {
    declared_type *type = NEW(declared_type);
    for (;;) {
        if (parser_take(p, "*") || parser_take(p, "&") || parser_take(p, ".")) {
            type->pointers = 1;
        } else if (parser_sees(p, "'")) { /* a lifetime */
            p->at += 2;
        } else if (parser_sees(p, "[") && parser_speaks(p, LANGUAGE_GO)) {
            take_size(p, type);
        } else if (parser_sees_name(p, 0) && is_qualifier(parser_peek(p, 0))) {
            p->at++;
        } else {
            break;
        }
    }
    if (parser_sees(p, "[")) {
        take_rust_array(p, type);
    } else if (parser_sees(p, "(")) {
        parser_enter(p);
    } else {
        while (parser_sees_name(p, 0)) {
            type->name = NULL;
            note_type_word(p, type, parser_token(p, 0)->symbol);
            p->at++;
            if (!parser_take(p, "::") && !parser_take(p, "."))
                break;
        }
        if (!type->number.kind && parser_sees(p, "<") &&
            !(type->name && type->name->meaning && type->name->meaning->types.count))
            type->name = NULL; /* Option<T> and its like hold a T as it is */
        if (!type->number.kind)
            parser_skip_generics(p);
    }
    /* A reference to an array, and a slice, are pointers. */
    if (type->sizes.count && (type->pointers || !type->sizes.items[0])) {
        if (type->sizes.count > 1)
            *type = (declared_type){0};
        type->sizes.count = 0;
        type->pointers = 1;
    }
    p->at = LESSER(p->at, p->end);
    return type;
}

static bool is_statement_word(const char *word) {
    return IS_ONE_OF(word, "return", "else", "new", "delete", "await", "throw", "goto", "case",
                     "sizeof", "in", "as", "is", "do");
}

/* The ? of "int? count", in C# and Dart. */
static bool take_nullable(parser *p) {
    return parser_sees(p, "?") && !parser_token(p, 0)->after_space && parser_sees_name(p, 1) &&
           parser_token(p, 1)->after_space && parser_take(p, "?");
}

/* The (*name) of a pointer to a function or to an array. */
static bool sees_bracketed_name(const parser *p) {
    int closer = parser_closer(p);
    return parser_sees(p, "(") && IS_ONE_OF(parser_peek(p, 1), "*", "&") && closer > 0 &&
           parser_sees_name(p, 2) && IS_ONE_OF(code_text(p->code, closer + 1), "(", "[");
}

int find_declared_name(const parser *p) {
    parser scan = *p;
    int names = 0;
    int name_at = -1;
    while (scan.at < scan.end && code_spend(p->code, 1, NULL)) {
        bool is_type_of = IS_ONE_OF(parser_peek(&scan, 0), "decltype", "typeof", "__typeof__");
        if ((is_type_of || starts_with(parser_peek(&scan, 0), "__attr")) &&
            same(parser_peek(&scan, 1), "(")) {
            names += is_type_of;
            scan.at++;
            parser_enter(&scan);
        } else if (names && sees_bracketed_name(&scan)) {
            return scan.at;
        } else if (parser_sees_name(&scan, 0)) {
            if (is_statement_word(parser_peek(&scan, 0)))
                break;
            bool is_qualified = scan.at > p->at && code_is(p->code, scan.at - 1, "::");
            if (!is_qualified)
                names++;
            if (!IS_ONE_OF(parser_peek(&scan, 0), "PROGMEM", "const"))
                name_at = scan.at;
            scan.at++;
        } else if (names && parser_sees(&scan, "[") && same(parser_peek(&scan, 1), "]") &&
                   parser_sees_name(&scan, 2) && p->code->dialect == DIALECT_C_SHARP) {
            scan.at += 2; /* byte[] name */
        } else if (!names || !(parser_take(&scan, "*") || parser_take(&scan, "&") ||
                               (same(parser_peek(&scan, -1), "auto") && parser_take(&scan, "&&")) ||
                               parser_take(&scan, "::") || take_nullable(&scan) ||
                               parser_skip_generics(&scan))) {
            break;
        }
    }
    bool ends_well = scan.at == scan.end || IS_ONE_OF(parser_peek(&scan, 0), "=", ";", ",", "[",
                                                      "(", "{", ":", "in", "=>");
    bool ends_on_name = scan.at > p->at && code_is_name(p->code, scan.at - 1);
    if (names < 2 || !ends_well || !(ends_on_name || code_is(p->code, scan.at - 1, ")")))
        return -1;
    return name_at;
}

/* (*name)(...), (*name[2])(...), (*name)[42] and (&name)[42]. What it points at is not kept. */
static syntax *parse_bracketed_name(parser *p, declared_type *type) {
    parser inside = parser_enter(p);
    *type =
        (declared_type){.is_static = type->is_static, .is_reference = parser_sees(&inside, "&")};
    type->pointers = !type->is_reference;
    inside.at++;
    parser_take(&inside, "const");
    syntax *made = parser_name(&inside);
    while (parser_sees(&inside, "["))
        take_size(&inside, type);
    while (parser_sees(p, "(") || parser_sees(p, "["))
        parser_enter(p);
    p->has_failed |= inside.has_failed;
    return made;
}

static syntax *parse_declared_name(parser *p, declared_type *type) {
    syntax_list inner_sizes = type->sizes;
    type->sizes = (syntax_list){0};
    for (; IS_ONE_OF(parser_peek(p, 0), "*", "&", "const"); p->at++) {
        type->pointers += parser_sees(p, "*");
        type->is_reference |= parser_sees(p, "&");
    }
    if (sees_bracketed_name(p))
        return parse_bracketed_name(p, type);
    syntax *made = parser_name(p);
    while (parser_sees(p, "["))
        take_size(p, type);
    EACH(syntax *, size, inner_sizes)
        PUSH(type->sizes, *size);
    return made;
}

static void take_bit_width(parser *p, declared_type *type) {
    syntax *width = parse_operand(p);
    bool is_plain = width->kind == SYNTAX_NUMBER && width->number.whole > 0 &&
                    width->number.whole <= type->number.bits &&
                    (type->number.kind == NUMBER_SIGNED || type->number.kind == NUMBER_UNSIGNED);
    if (is_plain)
        type->number.bits = (uint8_t)width->number.whole;
    type->is_overlaid |= !is_plain && type->number.kind != NUMBER_BOOL;
    type->is_bit_field = true;
}

static syntax *parse_declarator(parser *p, const declared_type *shared) {
    declared_type *type = mem_copy(shared, sizeof *shared);
    syntax *made = parse_declared_name(p, type);
    if (p->has_failed)
        return made;
    made->kind = SYNTAX_DECLARE;
    made->type = type;
    while (parser_sees_name(p, 0) && !parser_sees(p, "in")) { /* PROGMEM, or an attribute */
        p->at++;
        if (parser_sees(p, "("))
            parser_enter(p);
    }
    if (parser_take(p, ":"))
        take_bit_width(p, type);
    if (parser_take(p, "=") || parser_take(p, "=>") || parser_sees(p, "{"))
        made->right = parse_expression(p);
    else if (parser_sees(p, "("))
        made->other = parse_list(p, NULL); /* a constructor's arguments */
    made->end = p->at;
    if (made->right && (p->has_failed || (p->at < p->end && !parser_sees(p, ",")))) {
        made->right = parser_unread(*p, made->right->first);
        p->at = p->end;
        p->has_failed = false;
    }
    return made;
}

syntax *parse_c_declarators(parser *p, const declared_type *shared) {
    syntax *block = parser_node(p, SYNTAX_BLOCK, p->at);
    block->has_no_scope = true;
    declared_type type = *shared;
    do {
        PUSH(block->items, parse_declarator(p, &type));
        type.pointers = 0; /* a star belongs to one name */
        type.is_reference = false;
    } while (!p->has_failed && parser_take(p, ","));
    block->end = p->at;
    return block;
}

syntax *parse_c_declaration(parser *p, int name_at) {
    int first = p->at;
    int type_end = name_at;
    while (code_is(p->code, type_end - 1, "::"))
        type_end -= 2;
    declared_type *type = parse_c_type(p, type_end);
    p->at = name_at;
    syntax *block = parse_c_declarators(p, type);
    block->first = first;
    return block;
}

/* Types are made on the heap, and this note is all that changes once they are parsed. */
void type_remember(const declared_type *type, const declared_type *resolved) {
    union {
        const declared_type *kept;
        declared_type *made;
    } same_type = {.kept = type};
    same_type.made->resolved = resolved;
}
