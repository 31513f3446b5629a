/* Types, and the declarations of C and its kin. */
#include "driver/syntax/parser.h"

int type_bytes(const char *name) {
    if (IS_ONE_OF(name, "uint8_t", "int8_t", "char", "byte", "uint8", "int8", "u8", "i8", "UBYTE",
                  "uint8_least_t", "uchar", "sbyte"))
        return 1;
    if (IS_ONE_OF(name, "uint16_t", "int16_t", "short", "ushort", "uint16", "int16", "u16", "i16",
                  "UWORD"))
        return 2;
    if (IS_ONE_OF(name, "uint32_t", "int32_t", "int", "uint", "unsigned", "uint32", "int32", "u32",
                  "i32", "UDOUBLE"))
        return 4;
    if (IS_ONE_OF(name, "long", "size_t", "usize", "uint64_t", "int64_t", "uint64", "int64", "u64",
                  "i64"))
        return 8;
    return 0;
}

static bool is_qualifier(const char *word) {
    return IS_ONE_OF(word, "const", "static", "volatile", "constexpr", "extern", "inline", "struct",
                     "enum", "PROGMEM", "readonly", "final", "late", "register", "mut", "private",
                     "public", "protected", "internal", "dyn", "impl", "DRAM_ATTR", "IRAM_ATTR",
                     "ref", "params");
}

static void note_type_word(declared_type *type, symbol *word) {
    if (same(word->text, "static"))
        type->is_static = true;
    if (IS_ONE_OF(word->text, "const", "constexpr"))
        type->is_const = true;
    if (is_qualifier(word->text))
        return;
    int bytes = type_bytes(word->text);
    bool follows_unsigned = type->name && same(type->name->text, "unsigned");
    if (bytes && !(type->bytes && same(word->text, "int"))) {
        type->bytes = bytes;
        type->is_signed = !follows_unsigned &&
                          (word->text[0] == 'i' || IS_ONE_OF(word->text, "short", "long", "sbyte"));
    }
    if (!type->name || bytes || !type->bytes)
        type->name = word;
}

/* The [ ] here, as one more dimension. */
static void take_size(parser *p, declared_type *type) {
    parser inside = parser_enter(p);
    PUSH(type->sizes, inside.at < inside.end ? parse_whole_expression(inside) : NULL);
}

/* std::array<uint8_t, 42> has a size; any other template is known only to be no integer. */
static void take_generics(parser *p, declared_type *type) {
    int open = p->at;
    if (!parser_skip_generics(p)) {
        p->at++;
        return;
    }
    parser inside = parser_within(p, open + 1, p->at - 1);
    int comma = parser_find(&inside, inside.at, ",");
    if (type->name && same(type->name->text, "array") && comma < inside.end &&
        parser_find(&inside, inside.at, "<") == inside.end)
        PUSH(type->sizes, parse_whole_expression(parser_within(p, comma + 1, inside.end)));
    else
        type->is_pointer = true;
}

declared_type *parse_c_type(parser *p, int end) {
    declared_type *type = NEW(declared_type);
    while (p->at < end && !p->has_failed) {
        if (parser_sees(p, "[")) {
            take_size(p, type);
        } else if (parser_sees(p, "<")) {
            take_generics(p, type);
        } else if (parser_sees(p, "(")) {
            parser_enter(p);
        } else {
            if (parser_sees(p, "*"))
                type->is_pointer = true;
            else if (IS_ONE_OF(parser_peek(p, 0), "&", "ref", "out"))
                type->is_reference = true;
            else if (parser_sees_name(p, 0) && !starts_with(parser_peek(p, 0), "__attr"))
                note_type_word(type, parser_token(p, 0)->symbol);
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
}

declared_type *parse_trailing_type(parser *p) {
    declared_type *type = NEW(declared_type);
    for (;;) {
        if (parser_take(p, "*") || parser_take(p, "&") || parser_take(p, ".")) {
            type->is_pointer = true;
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
            note_type_word(type, parser_token(p, 0)->symbol);
            p->at++;
            if (!parser_take(p, "::") && !parser_take(p, "."))
                break;
        }
        if (!type->bytes && parser_skip_generics(p))
            type->is_pointer = true;
        else if (parser_speaks(p, LANGUAGE_PYTHON) && parser_sees(p, "["))
            parser_enter(p);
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

int find_declared_name(const parser *p) {
    parser scan = *p;
    int names = 0;
    int name_at = -1;
    while (scan.at < scan.end && code_spend(p->code, 1, NULL)) {
        if (starts_with(parser_peek(&scan, 0), "__attr") && same(parser_peek(&scan, 1), "(")) {
            scan.at++;
            parser_enter(&scan);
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
                   parser_sees_name(&scan, 2) && type_bytes(code_text(p->code, name_at))) {
            scan.at += 2; /* byte[] name */
        } else if (!names || !(parser_take(&scan, "*") || parser_take(&scan, "&") ||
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

static syntax *parse_declarator(parser *p, const declared_type *shared) {
    declared_type *type = NEW(declared_type);
    *type = *shared;
    type->sizes = (syntax_list){0};
    EACH(syntax *, size, shared->sizes)
        PUSH(type->sizes, *size);
    while (parser_take(p, "*") || parser_take(p, "&"))
        type->is_pointer = true;
    syntax *made = parser_name(p);
    if (p->has_failed)
        return made;
    made->kind = SYNTAX_DECLARE;
    made->type = type;
    while (parser_sees(p, "["))
        take_size(p, type);
    while (parser_sees_name(p, 0) && !parser_sees(p, "in")) { /* PROGMEM, or an attribute */
        p->at++;
        if (parser_sees(p, "("))
            parser_enter(p);
    }
    if (parser_take(p, "=") || parser_take(p, "=>") || parser_sees(p, "{"))
        made->right = parse_expression(p);
    else if (parser_sees(p, "("))
        made->other = parse_list(p, NULL); /* a constructor's arguments */
    else if (parser_take(p, ":"))
        p->at++; /* the width of a bit field */
    made->end = p->at;
    return made;
}

syntax *parse_c_declaration(parser *p, int name_at) {
    syntax *block = parser_node(p, SYNTAX_BLOCK, p->at);
    block->has_no_scope = true;
    int type_end = name_at;
    while (code_is(p->code, type_end - 1, "::"))
        type_end -= 2;
    declared_type *type = parse_c_type(p, type_end);
    p->at = name_at;
    do {
        PUSH(block->items, parse_declarator(p, type));
        type = mem_copy(type, sizeof *type);
        type->is_pointer = false; /* the star belongs to one name */
    } while (!p->has_failed && parser_take(p, ","));
    block->end = p->at;
    return block;
}
