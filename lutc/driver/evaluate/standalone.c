/* Works out an expression by itself, without following the function that it stands in. */
#include "driver/evaluate/parts.h"

enum { TOKENS_FOR_A_STEP = 8, DEEPEST = 20 };

static bool is_written_at(const source_code *code, int at) {
    const char *next = code_text(code, at + 1);
    bool is_stepped = IS_ONE_OF(next, "+", "-") && code_is(code, at + 2, next);
    bool is_updated = IS_ONE_OF(next, "<<", ">>", "%", "//") && code_is(code, at + 2, "=");
    return is_stepped || is_updated ||
           IS_ONE_OF(code_text(code, at - 1), "for", "let", "mut", "as") ||
           IS_ONE_OF(next, "=", ":=", "+=", "-=", "*=", "/=", "|=", "&=", "^=", "in") ||
           (code_is(code, at - 1, "&") && IS_ONE_OF(code_text(code, at - 2), "(", ",", "="));
}

/* Where the function gives a name its one value; -1 if it gives none, and 0 if that is not plain.
 */
static int only_assignment(machine *m, const routine *function, const symbol *name) {
    int found = -1;
    EACH(syntax *, parameter, function->parameters)
        if ((*parameter)->name == name)
            return 0;
    spend(m, (function->body_end - function->body_first) / TOKENS_FOR_A_STEP);
    for (int at = function->body_first; at < function->body_end && found; at++)
        if (m->code->tokens.items[at].symbol == name &&
            !IS_ONE_OF(code_text(m->code, at - 1), ".", "->") && is_written_at(m->code, at))
            found = found < 0 && code_is(m->code, at + 1, "=") ? at : 0;
    return found;
}

static syntax *value_written_at(machine *m, const routine *function, int name_at) {
    arena *outer = mem_enter(m->code->home);
    parser p = {.code = m->code, .at = name_at + 2, .end = function->body_end};
    p.end = speaks(m, LANGUAGE_PYTHON) ? python_line_end(&p, name_at) : parser_statement_end(&p);
    syntax *written = parse_whole_expression(p);
    mem_enter(outer);
    return written;
}

/* Whether some function may have changed a global by the time that the expression is reached. */
static bool is_changed_global(machine *m, symbol *name) {
    const cell *global =
        name->meaning && name->meaning->variables.count ? name_cell(m, name, NULL) : NULL;
    if (!global || global->is_constant || global->held.kind != VALUE_NUMBER ||
        !spend(m, m->code->tokens.count / TOKENS_FOR_A_STEP))
        return false;
    int writes = 0;
    for (int at = 0; at < m->code->tokens.count; at++)
        writes += m->code->tokens.items[at].symbol == name && is_written_at(m->code, at);
    return writes > 1;
}

/* A local that is assigned once has that value. Any other is unknown, and hides a global. */
static void declare_locals(machine *m, const routine *function, const syntax *tree, int depth) {
    for (int at = tree->first; at < tree->end && spend(m, 1); at++) {
        symbol *name = m->code->tokens.items[at].symbol;
        int name_at = code_is_name(m->code, at) && !name_local(m, name)
                          ? only_assignment(m, function, name)
                          : -1;
        if (name_at < 0 && !name_local(m, name) && is_changed_global(m, name))
            name_at = 0;
        if (name_at < 0)
            continue;
        cell *local_cell = name_declare(m, name, cell_new(m, value_unknown(NULL), NULL))->cell;
        syntax *written =
            name_at && depth < DEEPEST ? value_written_at(m, function, name_at) : NULL;
        if (!written || written->kind == SYNTAX_UNREAD || written->end > tree->first)
            continue;
        declare_locals(m, function, written, depth + 1);
        local_cell->held = follow(m, written);
        if (local_cell->held.kind == VALUE_NUMBER &&
            (uint64_t)local_cell->held.number.whole > INT8_MAX &&
            speaks(m, LANGUAGE_C)) /* its type is not looked into */
            local_cell->held.number.is_vague = (uint64_t)local_cell->held.number.whole > UINT8_MAX;
    }
}

value machine_expression(machine *m, syntax *tree, const declared_type *type) {
    const routine *function = outline_function_at(m->all, tree->first);
    type_outline *owner = function ? function->owner : NULL;
    EACH(type_outline *, outer, m->all->types)
        if (!function && (*outer)->at < tree->first && tree->first < (*outer)->end)
            owner = *outer;
    spend(m, m->all->types.count / TOKENS_FOR_A_STEP);
    interlude saved;
    interlude_begin(m, &saved, m->code->tokens.items[tree->first].file, owner);
    saved.frame.at = tree->first;
    m->now.muted++;
    if (function && function->self && owner) /* which gives the constants of its class */
        name_declare(m, function->self,
                     cell_new(m, (value){.kind = VALUE_TYPE, .type = owner}, NULL));
    if (function)
        declare_locals(m, function, tree, 0);
    value result = initialise_as(m, type, tree, false)->held;
    m->now.muted--;
    interlude_end(m, &saved);
    return result;
}
