/* Defines and expands macros, with arguments and pasting. */
#include "driver/syntax/macros.h"

#include <string.h>

enum { DEEPEST = 200 };

typedef struct {
    const token *first, *end;
} span;

typedef LIST(span) span_list;

static bool is(const token *item, const char *spelling) {
    return same(item->symbol->text, spelling);
}

void macro_define(source_code *code, const token *first, const token *end) {
    if (first == end || first->kind != TOKEN_NAME)
        return;
    macro *made = NEW(macro);
    const token *at = first + 1;
    made->takes_arguments = at < end && is(at, "(") && !at->after_space;
    for (; made->takes_arguments && at < end && !is(at, ")"); at++) {
        if (at->kind == TOKEN_NAME)
            PUSH(made->parameters, at->symbol);
        if (is(at, ".") && !made->is_variadic && at[-1].kind != TOKEN_NAME)
            PUSH(made->parameters, code_symbol(code, "__VA_ARGS__", strlen("__VA_ARGS__")));
        made->is_variadic |= is(at, ".");
    }
    made->body = made->takes_arguments && at < end ? at + 1 : at;
    made->body_end = end;
    first->symbol->macro = made;
}

bool macro_is_defined(const symbol *name) {
    if (name->macro)
        name->macro->was_consulted = true;
    return name->macro != NULL;
}

/* Returns the token after the closing bracket, or NULL if there is none. */
static const token *read_arguments(source_code *code, const macro *called, const token *open,
                                   const token *end, span_list *arguments) {
    int depth = 0;
    const token *start = open + 1;
    for (const token *at = open; at < end && code_spend(code, 1, at); at++) {
        depth += is(at, "(") - is(at, ")");
        bool takes_the_rest =
            called->is_variadic && arguments->count + 1 >= called->parameters.count;
        if (!depth || (depth == 1 && is(at, ",") && !takes_the_rest)) {
            PUSH(*arguments, (span){start, at});
            start = at + 1;
        }
        if (!depth)
            return at + 1;
    }
    return NULL;
}

static void append(source_code *code, token item, token_list *out) {
    if (out->count >= MOST_TOKENS)
        code_give_up(
            code, &item,
            format("macros and includes make more than the limit of %d tokens", MOST_TOKENS));
    if (code_spend(code, item.symbol->cost, &item))
        PUSH(*out, item);
}

static void paste(source_code *code, token_list *list, int right) {
    if (right < 1 || right >= list->count)
        return;
    token *left = &list->items[right - 1];
    char *joined = format("%.200s%.200s", left->symbol->text, left[1].symbol->text);
    if (code_spend(code, 400, left) && left->kind != TOKEN_STRING)
        left->symbol = code_symbol(code, joined, strlen(joined));
    mem_free(joined);
    memmove(left + 1, left + 2, sizeof(token) * (size_t)(--list->count - right));
}

/* A token of a macro's body, as it stands where the macro is used. */
static token placed_at(token item, const token *call) {
    item.line = call->line;
    item.file = call->file;
    item.starts_line = false;
    item.use = call->use ? call->use : call;
    return item;
}

static void expand(source_code *code, span input, int depth, token_list *out);

static token_list substitute(source_code *code, const macro *called, const span_list *arguments,
                             const token *call, int depth) {
    token_list body = {0};
    for (const token *at = called->body;
         at < called->body_end && code_spend(code, 1 + called->parameters.count, call); at++) {
        if (is(at, "#") && called->takes_arguments && at + 1 < called->body_end) {
            token quoted =
                placed_at(*at++, call); /* only logs use it, so its text does not matter */
            quoted.kind = TOKEN_STRING;
            quoted.symbol = code_symbol(code, "\"#\"", strlen("\"#\""));
            append(code, quoted, &body);
            continue;
        }
        bool pastes_left = at > called->body && is(at - 1, "##"),
             pastes_right = at + 1 < called->body_end && is(at + 1, "##");
        int index = 0;
        int start = body.count;
        while (index < called->parameters.count && called->parameters.items[index] != at->symbol)
            index++;
        span argument = index < arguments->count ? arguments->items[index] : (span){at, at};
        if (index == called->parameters.count && !is(at, "##"))
            append(code, placed_at(*at, call), &body);
        else if (index < called->parameters.count && !pastes_left && !pastes_right)
            expand(code, argument, depth + 1, &body);
        else if (index < called->parameters.count)
            for (const token *raw = argument.first; raw < argument.end; raw++)
                append(code, *raw, &body);
        /* In ", ##__VA_ARGS__" nothing is pasted, and the comma goes if nothing follows. */
        bool follows_comma = pastes_left && start > 0 && is(&body.items[start - 1], ",");
        if (follows_comma && body.count == start)
            body.count--;
        else if (pastes_left && !follows_comma)
            paste(code, &body, start);
    }
    return body;
}

/* As in C, a macro is not replaced inside itself. */
static void expand(source_code *code, span input, int depth, token_list *out) {
    if (depth > DEEPEST)
        code_give_up(code, input.first < input.end ? input.first : NULL,
                     format("macros nest deeper than the limit of %d", DEEPEST));
    for (const token *at = input.first; at < input.end && !code->gave_up;) {
        macro *called = at->kind == TOKEN_NAME ? at->symbol->macro : NULL;
        span_list arguments = {0};
        const token *after = called && !called->is_expanding ? at + 1 : NULL;
        if (after && called->takes_arguments) {
            if (after < input.end && is(after, "("))
                after = read_arguments(code, called, after, input.end, &arguments);
            else
                after = NULL;
        }
        if (!after) {
            append(code, *at++, out);
            continue;
        }
        /* The tokens of a body are freed, so a use that stands in one is copied. */
        const token *call = depth > 0 && !at->use ? mem_copy(at, sizeof *at) : at;
        token_list body = substitute(code, called, &arguments, call, depth);
        called->is_expanding = called->was_consulted = true;
        if (code_spend(code, 4, at) && body.count)
            expand(code, (span){body.items, body.items + body.count}, depth + 1, out);
        called->is_expanding = false;
        mem_free(body.items);
        mem_free(arguments.items);
        at = after;
    }
}

void macros_expand(source_code *code, const token *first, const token *end, token_list *out) {
    expand(code, (span){first, end}, 0, out);
}
