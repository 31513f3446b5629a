/* The classes, functions and module-level assignments of Python. */
#include "driver/syntax/outline.h"
#include "driver/syntax/parser.h"

#include <string.h>

enum { DEEPEST = 20 };

static void read_parameters(parser list, routine *function, bool takes_self) {
    while (list.at < list.end && !list.code->gave_up) {
        parser one = parser_within(&list, list.at, parser_find(&list, list.at, ","));
        list.at = one.end + 1;
        syntax *made = parser_node(&one, SYNTAX_DECLARE, one.at);
        made->is_variadic = parser_take(&one, "*");
        if (!parser_sees_name(&one, 0)) /* a lone star, or **options */
            continue;
        made->name = parser_token(&one, 0)->symbol;
        one.at = parser_find(&one, one.at, "=");
        if (parser_take(&one, "="))
            made->right = parse_whole_expression(one);
        if (takes_self && !function->self)
            function->self = made->name;
        else
            PUSH(function->parameters, made);
    }
}

static void read_function(outline *all, parser whole, type_outline *owner, const char *decorator) {
    routine *function = outline_add_routine(all, whole.at + 1, owner);
    function->is_constructor = same(function->name->text, "__init__");
    function->is_private = function->name->text[0] == '_';
    function->is_property = same(decorator, "property");
    whole.at += 2;
    read_parameters(parser_enter(&whole), function, owner && !same(decorator, "staticmethod"));
    function->has_body = true;
    function->body_first = LESSER(parser_find(&whole, whole.at, ":") + 1, whole.end);
    function->body_end = whole.end;
}

static const syntax *root_of(const syntax *assigned) {
    while (assigned->kind == SYNTAX_INDEX || assigned->kind == SYNTAX_MEMBER ||
           assigned->kind == SYNTAX_CALL)
        assigned = assigned->left;
    return assigned;
}

/* Files the statement under each name that it assigns or changes. False if there is none. */
static bool file_under_names(outline *all, const syntax *part, syntax *statement,
                             type_outline *owner) {
    bool is_filed = false;
    if (!part)
        return false;
    if (part->kind == SYNTAX_BLOCK || part->kind == SYNTAX_LIST) {
        EACH(syntax *, item, part->items)
            is_filed |= file_under_names(all, *item, statement, owner);
    } else if (part->kind == SYNTAX_IF || part->kind == SYNTAX_EACH) {
        is_filed |= file_under_names(all, part->body, statement, owner);
        is_filed |= file_under_names(all, part->other, statement, owner);
    } else if (part->kind == SYNTAX_ASSIGN && part->left->kind == SYNTAX_LIST) {
        EACH(syntax *, item, part->left->items)
            is_filed |= file_under_names(all, &(syntax){.kind = SYNTAX_ASSIGN, .left = *item},
                                         statement, owner);
    } else if (part->kind == SYNTAX_ASSIGN ||
               (part->kind == SYNTAX_CALL && part->left->name &&
                IS_ONE_OF(part->left->name->text, "append", "extend"))) {
        const syntax *root = root_of(part->left);
        if (root->kind != SYNTAX_NAME)
            return false;
        variable *named = outline_variable(all, root->name, owner, root->first);
        if (outline_is_redefinition(all, named, root->first))
            return true;
        if (!named->statements.count || LAST(named->statements) != statement)
            PUSH(named->statements, statement);
        is_filed = true;
        if (part->right && part->right->kind == SYNTAX_ASSIGN)
            file_under_names(all, part->right, statement, owner);
    }
    return is_filed;
}

static void read_suite(outline *all, parser p, type_outline *owner, syntax *script, int depth);

static void read_class(outline *all, parser whole, int depth) {
    type_outline *type = outline_type(all, parser_token(&whole, 1)->symbol, whole.at);
    whole.at += 2;
    if (parser_sees(&whole, "(")) {
        syntax_list bases = parse_items(parser_enter(&whole));
        EACH(syntax *, base, bases)
            if ((*base)->name)
                PUSH(type->bases, (*base)->name);
    }
    if (parser_take(&whole, ":"))
        read_suite(all, whole, type, NULL, depth + 1);
}

/* `script` gathers the statements that do something, and may be NULL. */
static void read_suite(outline *all, parser p, type_outline *owner, syntax *script, int depth) {
    const char *decorator = NULL;
    while (p.at < p.end && depth < DEEPEST && !all->code->gave_up) {
        parser whole = parser_within(&p, p.at, python_statement_end(&p, p.at));
        parser_take(&whole, "async");
        if (parser_sees(&p, "@")) {
            decorator = parser_peek(&p, 1);
            p.at = whole.end;
            continue;
        }
        if (parser_sees(&whole, "def") && parser_sees_name(&whole, 1)) {
            read_function(all, whole, owner, decorator);
            p.at = whole.end;
        } else if (parser_sees(&whole, "class") && parser_sees_name(&whole, 1)) {
            read_class(all, whole, depth);
            p.at = whole.end;
        } else {
            bool is_main = outline_is_main(all, p.at);
            syntax *statement = parse_python_statement(&p);
            if (!file_under_names(all, statement, statement, owner) && script && is_main)
                PUSH(script->items, statement);
        }
        decorator = NULL;
    }
}

/* What a module does as it is imported counts as one more function. */
void outline_read_python(outline *all) {
    parser p = {.code = all->code, .end = all->code->tokens.count};
    syntax *script = parser_node(&p, SYNTAX_BLOCK, 0);
    read_suite(all, p, NULL, script, 0);
    if (!script->items.count)
        return;
    routine *top = NEW(routine);
    *top = (routine){.name = code_symbol(all->code, "the top level", strlen("the top level")),
                     .at = script->items.items[0]->first,
                     .body = script,
                     .has_body = true,
                     .is_in_main_file = true};
    PUSH(all->routines, top);
}
