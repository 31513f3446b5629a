/* Parameters, and functions that are written inside others. */
#include "driver/syntax/outline.h"
#include "driver/syntax/parser.h"

/* The name is the last word, or else the one in (*name) or (&name). */
static int parameter_name(const parser *head) {
    int name_at = -1;
    for (int at = head->at; at < head->end; at = GREATER(at, head->code->partners[at]) + 1) {
        if (code_is(head->code, at, "(") && IS_ONE_OF(code_text(head->code, at + 1), "*", "&"))
            return code_is_name(head->code, at + 2) ? at + 2 : -1;
        if (code_is_name(head->code, at) && !starts_with(code_text(head->code, at), "__attr"))
            name_at = at;
    }
    bool is_only_a_type =
        name_at >= 0 && (IS_ONE_OF(code_text(head->code, head->end - 1), "*", "&") ||
                         IS_ONE_OF(code_text(head->code, name_at), "int", "char", "short", "long",
                                   "double", "const") ||
                         IS_ONE_OF(code_text(head->code, name_at - 1), "struct", "enum", "::") ||
                         (name_at == head->at + 1 && code_is(head->code, head->at, "const") &&
                          head->code->dialect != DIALECT_DART) ||
                         (name_at == head->at && head->code->dialect != DIALECT_DART));
    return is_only_a_type ? -1 : name_at;
}

static syntax *parse_c_parameter(parser p) {
    int equals = parser_find(&p, p.at, "=");
    parser head = parser_within(&p, p.at, equals);
    int name_at = parameter_name(&head);
    syntax *made = parser_node(&p, SYNTAX_DECLARE, p.at);
    made->end = p.end;
    made->is_variadic = parser_find(&head, p.at, ".") < equals || parser_sees(&p, "params");
    bool is_bracketed = name_at - 2 >= p.at && code_is(p.code, name_at - 2, "(");
    declared_type *type = parse_c_type(&head, name_at < 0 ? equals : name_at - 2 * is_bracketed);
    if (name_at >= 0)
        made->name = p.code->tokens.items[name_at].symbol;
    if (is_bracketed && code_is(p.code, name_at - 1, "&") && code_is(p.code, name_at + 2, "[")) {
        head.at = name_at + 2;
        type->is_reference = true;
        PUSH(type->sizes, parse_whole_expression(parser_enter(&head)));
    } else if (is_bracketed) {
        *type = (declared_type){.pointers = 1};
    } else if (name_at >= 0 && code_is(p.code, name_at + 1, "[")) { /* it is a pointer */
        type->pointers++;
        if (code_is(p.code, p.code->partners[name_at + 1] + 1, "["))
            *type = (declared_type){.pointers = 1, .is_const = type->is_const};
    }
    made->type = type;
    if (equals < p.end)
        made->right = parse_whole_expression(parser_within(&p, equals + 1, p.end));
    return made;
}

void parse_c_parameters(parser list, routine *function) {
    while (list.at < list.end && !list.code->gave_up) {
        if ((parser_sees(&list, "{") || parser_sees(&list, "[")) &&
            parser_descend(&list)) { /* Dart's optional ones */
            parse_c_parameters(parser_enter(&list), function);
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
            PUSH(function->parameters, parse_c_parameter(parser_within(&list, list.at, comma)));
        list.at = comma + 1;
    }
}

void parse_python_parameters(parser list, routine *function, bool takes_self) {
    while (list.at < list.end && !list.code->gave_up) {
        parser one = parser_within(&list, list.at, parser_find(&list, list.at, ","));
        list.at = one.end + 1;
        syntax *made = parser_node(&one, SYNTAX_DECLARE, one.at);
        made->end = one.end;
        made->is_variadic = parser_take(&one, "*");
        made->takes_labels = parser_take(&one, "*");
        if (!parser_sees_name(&one, 0)) /* a lone star or slash */
            continue;
        made->name = parser_token(&one, 0)->symbol;
        one.at = parser_find(&one, one.at, "=");
        if (parser_take(&one, "="))
            made->right = parse_whole_expression(one);
        if (takes_self && !function->self && !made->is_variadic)
            function->self = made->name;
        else
            PUSH(function->parameters, made);
    }
}

/* "name: type" or "name type", with commas between. In Go's "a, b int" both have that type. */
void parse_trailing_parameters(parser list, routine *function) {
    while (list.at < list.end && !list.code->gave_up) {
        while (parser_take(&list, "&") || parser_take(&list, "mut"))
            continue;
        syntax *made = parser_node(&list, SYNTAX_DECLARE, list.at);
        made->name = parser_sees_name(&list, 0) ? parser_token(&list, 0)->symbol : NULL;
        made->end = ++list.at;
        parser_take(&list, ":");
        made->is_variadic = parser_sees(&list, ".");
        if (list.at < list.end && !parser_sees(&list, ","))
            made->type = parse_trailing_type(&list);
        for (int i = function->parameters.count - 1;
             parser_speaks(&list, LANGUAGE_GO) && i >= 0 && !function->parameters.items[i]->type &&
             made->type;
             i--)
            function->parameters.items[i]->type = made->type;
        if (made->name && same(made->name->text, "self"))
            function->self = made->name;
        else
            PUSH(function->parameters, made);
        list.at = parser_find(&list, list.at, ",") + 1;
    }
}

static routine *new_lambda(parser *p) {
    routine *function = NEW(routine);
    *function = (routine){.name = symbol_at_home(p->code, "a lambda"),
                          .at = p->at,
                          .file = parser_token(p, 0)->file,
                          .has_body = true,
                          .is_in_main_file = code_is_main(p->code, p->at),
                          .is_called = true};
    return function;
}

static syntax *lambda_node(parser *p, routine *function) {
    syntax *made = parser_node(p, SYNTAX_FUNCTION, function->at);
    made->function = function;
    return made;
}

static syntax *with_value_as_body(parser *p, routine *function) {
    function->body_first = p->at;
    function->body = parser_wrap(p, SYNTAX_RETURN, parse_expression(p), function->body_first);
    function->body_end = p->at;
    return lambda_node(p, function);
}

/* [captures](parameters) mutable -> type { body } */
static syntax *parse_cpp_lambda(parser *p) {
    parser ahead = *p;
    parser captures = parser_enter(&ahead);
    parser parameters = parser_sees(&ahead, "(") ? parser_enter(&ahead) : parser_within(p, 0, 0);
    parser_take(&ahead, "mutable");
    int result_at = parser_take(&ahead, "->") ? ahead.at : -1;
    if (result_at >= 0)
        ahead.at = parser_find(&ahead, ahead.at, "{");
    if (!parser_sees(&ahead, "{") || ahead.has_failed)
        return NULL;
    routine *function = new_lambda(p);
    parse_c_parameters(parameters, function);
    parser result = parser_within(p, result_at, ahead.at);
    if (result_at >= 0)
        function->result = parse_c_type(&result, result.end);
    p->at = ahead.at;
    parser body = parser_enter(p);
    function->body_first = body.at;
    function->body_end = body.end;
    function->is_opaque = parser_find(&captures, captures.at + 1, "=") < captures.end;
    return lambda_node(p, function);
}

syntax *parse_lambda(parser *p) {
    if (p->code->dialect == DIALECT_CPP && parser_sees(p, "["))
        return parse_cpp_lambda(p);
    bool is_python = parser_speaks(p, LANGUAGE_PYTHON) && parser_sees(p, "lambda");
    bool is_rust = parser_speaks(p, LANGUAGE_RUST) && IS_ONE_OF(parser_peek(p, 0), "|", "||");
    if (!is_python && !is_rust)
        return NULL;
    routine *function = new_lambda(p);
    if (parser_take(p, "||"))
        return with_value_as_body(p, function);
    parser list = parser_within(p, p->at + 1, parser_find(p, p->at + 1, is_python ? ":" : "|"));
    if (is_python)
        parse_python_parameters(list, function, false);
    else
        parse_trailing_parameters(list, function);
    p->at = LESSER(list.end + 1, p->end);
    return with_value_as_body(p, function);
}

syntax *parse_inner_def(parser whole) {
    whole.at++;
    routine *function = new_lambda(&whole);
    syntax *name = parser_name(&whole);
    function->name = name->name;
    outline_read_python_signature(whole, function, false);
    whole.at = whole.end;
    return parser_pair(&whole, SYNTAX_ASSIGN, name, lambda_node(&whole, function));
}
