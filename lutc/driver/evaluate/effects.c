/* What a piece of code might do, from the calls and names in it. */
#include "driver/evaluate/parts.h"

enum { SHORTEST_TABLE_TOKENS = 11, DEEPEST = 2000 };

static bool looks_like_table(const syntax *given) {
    if (!given)
        return false;
    if (given->kind == SYNTAX_LIST)
        return !given->is_bulk &&
               (given->is_bytes || given->end - given->first >= SHORTEST_TABLE_TOKENS);
    if (given->kind == SYNTAX_CALL)
        return given->items.count == 1 && looks_like_table(given->items.items[0]);
    bool is_wrapper =
        given->kind == SYNTAX_ADDRESS || given->kind == SYNTAX_CAST || given->kind == SYNTAX_BINARY;
    return is_wrapper && (looks_like_table(given->left) || looks_like_table(given->right));
}

bool is_table_variable(const variable *global) {
    return global->statements.count && looks_like_table(global->statements.items[0]->right);
}

static unsigned effects_of_name(const machine *m, symbol *name) {
    const meaning *known = meaning_of(m->code, name);
    m->code->work += known->variables.count;
    EACH(variable *, global, known->variables)
        if (is_table_variable(*global))
            return EFFECT_TABLE;
    return hints_of_name(m->code, name) & HINT_TABLE ? EFFECT_TABLE : 0;
}

static unsigned effects_of_role(role played) {
    if (played == ROLE_NONE || played == ROLE_WAIT)
        return 0;
    return played == ROLE_RESET ? EFFECT_PINS : EFFECT_SENDS;
}

static unsigned effects_of_namesakes(machine *m, symbol *name) {
    unsigned effects = 0;
    EACH(routine *, function, meaning_of(m->code, name)->routines)
        if ((*function)->has_body && code_spend(m->code, 1, NULL))
            effects |= effects_of_routine(m, *function);
    return effects & ~(unsigned)EFFECT_SETS_CONSTANT;
}

static unsigned effects_of_call(machine *m, syntax *call) {
    unsigned hints = hints_of_syntax(m->code, call);
    unsigned effects = effects_of_role(role_of_call(m, call));
    if (hints_of_name(m->code, call->left->name) & HINT_SEQUENCE)
        effects = EFFECT_SENDS;
    if (!effects && (hints & (HINT_DC | HINT_RESET)) && !(hints & HINT_READ))
        effects = EFFECT_PINS;
    bool is_elsewhere = call->left->kind == SYNTAX_MEMBER &&
                        (hints_of_syntax(m->code, call->left->left) & HINT_ELSEWHERE);
    if (call->left->name && !is_elsewhere)
        effects |= effects_of_namesakes(m, call->left->name);
    return effects;
}

static unsigned effects_of_tokens(machine *m, const syntax *unread) {
    unsigned effects = 0;
    for (int at = unread->first; at < unread->end && code_spend(m->code, 1, NULL); at++) {
        if (!code_is_name(m->code, at))
            continue;
        symbol *name = m->code->tokens.items[at].symbol;
        if (code_is(m->code, at + 1, "("))
            effects |= effects_of_role(role_of_name(m, name)) | effects_of_namesakes(m, name);
        else if (meaning_of(m->code, name)->variables.count)
            effects |= effects_of_name(m, name);
    }
    return effects;
}

static bool is_constant(const syntax *tree) {
    return tree->kind == SYNTAX_NUMBER || (tree->name && tree->kind != SYNTAX_TEXT &&
                                           same(tree->name->text, upper_case(tree->name->text)));
}

static unsigned own_effects(machine *m, syntax *tree) {
    switch (tree->kind) {
    case SYNTAX_CALL:
        return effects_of_call(m, tree);
    case SYNTAX_NAME:
    case SYNTAX_MEMBER:
        return effects_of_name(m, tree->name);
    case SYNTAX_LIST:
        return looks_like_table(tree) ? EFFECT_TABLE : 0;
    case SYNTAX_UNREAD:
        return effects_of_tokens(m, tree);
    case SYNTAX_ASSIGN:
        if (hints_of_syntax(m->code, tree->left) & (HINT_DC | HINT_RESET))
            return EFFECT_PINS;
        return is_constant(tree->right) && tree->left->name ? EFFECT_SETS_CONSTANT : 0;
    default:
        return 0;
    }
}

unsigned effects_of(machine *m, syntax *tree) {
    if (!tree || tree->has_effects)
        return tree ? tree->effects : 0;
    if (m->effects_depth == DEEPEST || !code_spend(m->code, 1, NULL))
        return EFFECT_SENDS;
    m->effects_depth++;
    unsigned effects = own_effects(m, tree) | effects_of(m, tree->left) |
                       effects_of(m, tree->right) | effects_of(m, tree->body) |
                       effects_of(m, tree->other);
    EACH(syntax *, item, tree->items)
        effects |= effects_of(m, *item);
    m->effects_depth--;
    tree->has_effects = true;
    return tree->effects = effects;
}

/* Overloads call each other, so a name that is met again while it is being worked out may send. */
unsigned effects_of_routine(machine *m, routine *function) {
    if (!function->has_effects) {
        function->has_effects = true;
        function->effects = function->is_in_main_file ? EFFECT_SENDS : 0;
        function->effects = effects_of_role(role_of_name(m, function->name)) |
                            effects_of(m, outline_body(m->all, function));
    }
    return function->effects;
}
