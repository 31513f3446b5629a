/* The classes, functions, imports and module-level statements of Python. */
#include "driver/syntax/outline.h"

enum { DEEPEST = 20 };

/* What the decorators before a def say. */
typedef struct {
    bool is_static, is_class_method, is_property, is_setter, is_opaque;
} decoration;

void outline_read_python_signature(parser whole, routine *function, bool takes_self) {
    parse_python_parameters(parser_enter(&whole), function, takes_self);
    function->has_body = true;
    function->body_first = LESSER(parser_find(&whole, whole.at, ":") + 1, whole.end);
    function->body_end = whole.end;
    for (int at = function->body_first; at < whole.end && code_spend(whole.code, 1, NULL); at++)
        function->is_opaque |= code_is(whole.code, at, "yield");
}

static void read_function(outline *all, parser whole, type_outline *owner, decoration worn) {
    routine *function = outline_add_routine(all, whole.at + 1, owner);
    function->is_constructor = same(function->name->text, "__init__");
    function->is_private = function->name->text[0] == '_';
    function->is_virtual = true;
    function->is_class_method = worn.is_class_method;
    function->is_property = worn.is_property;
    function->is_setter = worn.is_setter;
    function->is_opaque = worn.is_opaque;
    whole.at += 2;
    outline_read_python_signature(whole, function, owner && !worn.is_static);
}

static void read_decorator(const parser *line, decoration *worn) {
    const char *name = code_text(line->code, line->end - 1);
    worn->is_static |= same(name, "staticmethod");
    worn->is_class_method |= same(name, "classmethod");
    worn->is_property |= same(name, "property");
    worn->is_setter |= same(name, "setter");
    /* MicroPython's native and viper only make a function quicker. */
    worn->is_opaque |= !IS_ONE_OF(name, "staticmethod", "classmethod", "property", "setter",
                                  "native", "viper", "abstractmethod");
}

static symbol *last_name(const parser *p) {
    return code_is_name(p->code, p->end - 1) && p->end > p->at
               ? p->code->tokens.items[p->end - 1].symbol
               : NULL;
}

/* import a.b as c, d; from a import b as c, d; from . import a; from a import * */
static void read_import(outline *all, parser line) {
    int file = parser_token(&line, 0)->file;
    int import_at = parser_find(&line, line.at, "import");
    parser package = parser_within(&line, line.at + 1, import_at);
    symbol *module = last_name(&package);
    line.at = LESSER(import_at + 1, line.end);
    if (parser_sees(&line, "("))
        line = parser_enter(&line);
    if (parser_sees(&line, "*") && module)
        PUSH(all->imports, (import_line){.file = file, .module = module});
    while (line.at < line.end) {
        parser item = parser_within(&line, line.at, parser_find(&line, line.at, ","));
        parser named = parser_within(&line, line.at, parser_find(&item, line.at, "as"));
        line.at = item.end + 1;
        if (last_name(&item) && last_name(&named))
            PUSH(all->imports, (import_line){.file = file,
                                             .name = last_name(&item),
                                             .module = module ? module : last_name(&named),
                                             .member = module ? last_name(&named) : NULL});
    }
}

/* Wherever they stand, as inside try or a function. */
static void read_imports(outline *all, parser p) {
    for (int at = 0; at < p.end; at++)
        if (p.code->tokens.items[at].starts_line &&
            IS_ONE_OF(code_text(p.code, at), "import", "from"))
            read_import(all, parser_within(&p, at, python_line_end(&p, at)));
}

static bool is_plain_literal(const source_code *code, const syntax *tree) {
    for (int at = tree->first; at < tree->end; at++)
        if (code_is_name(code, at) && !IS_ONE_OF(code_text(code, at), "bytes", "bytearray", "const",
                                                 "fromhex", "True", "False", "None"))
            return false;
    return true;
}

/* A name's first value need not be worked out until it is used, if it is a plain literal. Modules
   are full of fonts and pictures that no waveform needs. */
static bool define_lazily(outline *all, syntax *statement, type_outline *owner) {
    if (statement->kind != SYNTAX_ASSIGN || statement->operation ||
        statement->left->kind != SYNTAX_NAME)
        return false;
    int known = all->variables.count;
    variable *named = outline_variable(all, statement->left->name, owner, statement->first);
    if (all->variables.count == known || !is_plain_literal(all->code, statement->right))
        return false;
    statement->kind = SYNTAX_DECLARE;
    statement->name = named->name;
    named->declared = statement;
    return true;
}

static void read_suite(outline *all, parser p, type_outline *owner, syntax *block, int depth);

static syntax *read_class(outline *all, parser whole, int depth) {
    type_outline *type = outline_type(all, parser_token(&whole, 1)->symbol, whole.at);
    syntax *made = parser_node(&whole, SYNTAX_CLASS, whole.at);
    made->name = type->name;
    type->is_defined = true;
    type->end = whole.end;
    whole.at += 2;
    if (parser_sees(&whole, "(")) {
        syntax_list bases = parse_items(parser_enter(&whole));
        EACH(syntax *, base, bases)
            if ((*base)->name && (*base)->kind != SYNTAX_ENTRY &&
                !same((*base)->name->text, "object"))
                PUSH(type->base_names, (*base)->name);
    }
    if (parser_take(&whole, ":"))
        read_suite(all, whole, type, made, depth + 1);
    return made;
}

/* The statements that do something go into a class's `block`, or else the module's start-up. */
static void read_suite(outline *all, parser p, type_outline *owner, syntax *block, int depth) {
    decoration worn = {0};
    while (p.at < p.end && depth < DEEPEST && !all->code->gave_up) {
        parser whole = parser_within(&p, p.at, python_statement_end(&p, p.at));
        parser_take(&whole, "async");
        syntax *statement = NULL;
        if (parser_sees(&p, "@")) {
            read_decorator(&whole, &worn);
            p.at = whole.end;
            continue;
        }
        if (parser_sees(&whole, "def") && parser_sees_name(&whole, 1)) {
            read_function(all, whole, owner, worn);
            p.at = whole.end;
        } else if (parser_sees(&whole, "class") && parser_sees_name(&whole, 1)) {
            statement = read_class(all, whole, depth);
            p.at = whole.end;
        } else {
            statement = parse_python_statement(&p);
        }
        worn = (decoration){0};
        if (!statement || statement->kind == SYNTAX_TEXT || define_lazily(all, statement, owner) ||
            ((statement->kind == SYNTAX_BLOCK || statement->kind == SYNTAX_CLASS) &&
             !statement->items.count))
            continue;
        for (int at = statement->first; at < p.at && statement->kind != SYNTAX_CLASS; at++)
            if (code_is_name(all->code, at) && !code_is(all->code, at - 1, ".") &&
                IS_ONE_OF(code_text(all->code, at + 1), "=", ",", "in"))
                outline_variable(all, all->code->tokens.items[at].symbol, owner,
                                 at); /* so a later literal is not its first value */
        if (block)
            PUSH(block->items, statement);
        else
            outline_add_start_up(all, statement);
    }
}

void outline_read_python(outline *all) {
    parser p = {.code = all->code, .end = all->code->tokens.count};
    read_imports(all, p);
    read_suite(all, p, NULL, NULL, 0);
}
