/* Keeps declarations under their names. */
#include "driver/syntax/outline.h"

#include "driver/syntax/parser.h"

enum { DEEPEST_INHERITANCE = 8, MOST_BASES = 4 };

meaning *meaning_of(const source_code *code, symbol *name) {
    if (!name->meaning) {
        arena *outer = mem_enter(code->home);
        name->meaning = NEW(meaning);
        mem_enter(outer);
    }
    return name->meaning;
}

bool outline_is_main(const outline *all, int token_index) {
    return token_index < all->code->tokens.count && code_is_main(all->code, token_index);
}

type_outline *outline_type(outline *all, symbol *name, int at) {
    meaning *known = meaning_of(all->code, name);
    if (!known->type) {
        known->type = NEW(type_outline);
        known->type->name = name;
        PUSH(all->types, known->type);
    }
    if (outline_is_main(all, at))
        known->type->is_in_main_file = true;
    return known->type;
}

variable *outline_variable(outline *all, symbol *name, type_outline *owner, int at) {
    meaning *known = meaning_of(all->code, name);
    code_spend(all->code, known->variables.count, NULL);
    EACH(variable *, earlier, known->variables)
        if ((*earlier)->owner == owner &&
            (owner || (*earlier)->is_in_main_file == outline_is_main(all, at)))
            return *earlier;
    variable *made = NEW(variable);
    *made = (variable){.name = name,
                       .owner = owner,
                       .is_field = owner != NULL,
                       .is_in_main_file = outline_is_main(all, at)};
    PUSH(known->variables, made);
    PUSH(all->variables, made);
    return made;
}

routine *outline_add_routine(outline *all, int name_at, type_outline *owner) {
    routine *made = NEW(routine);
    made->name = all->code->tokens.items[name_at].symbol;
    made->owner = owner;
    if (owner)
        owner->has_methods = true;
    made->at = name_at;
    made->is_in_main_file = outline_is_main(all, name_at);
    PUSH(meaning_of(all->code, made->name)->routines, made);
    PUSH(all->routines, made);
    return made;
}

/* A member without a value is one more than the last that has one, for each step from it. */
void outline_read_enum(outline *all, int open, type_outline *owner) {
    parser outer = {.code = all->code, .at = open, .end = all->code->tokens.count};
    parser inside = parser_enter(&outer);
    syntax *last_given = parser_number(&inside, 0, open);
    int steps = 0;
    if (owner)
        owner->is_enum = true;
    for (; inside.at < inside.end && !all->code->gave_up; steps++) {
        parser member = parser_within(&inside, inside.at, parser_find(&inside, inside.at, ","));
        inside.at = member.end + 1;
        while (parser_take(&member, "#") || parser_sees(&member, "["))
            parser_enter(&member);
        syntax *made = parser_name(&member);
        if (made->kind != SYNTAX_NAME)
            continue;
        if (parser_take(&member, "=") || parser_sees(&member, "(")) {
            last_given = parse_whole_expression(member);
            steps = 0;
        }
        made->kind = SYNTAX_DECLARE;
        made->right = last_given;
        if (steps) {
            made->right = parser_pair(&member, SYNTAX_BINARY, last_given,
                                      parser_number(&member, steps, made->first));
            made->right->operation = operator_find("+");
        }
        variable *named = outline_variable(all, made->name, owner, made->first);
        PUSH(named->statements, made);
    }
}

/* C++ gives defaults and access where a method is declared, not where it is defined. */
static void copy_from_prototypes(const outline *all, routine *defined) {
    const routine_list *namesakes = &meaning_of(all->code, defined->name)->routines;
    code_spend(all->code, namesakes->count, NULL);
    EACH(routine *, other, *namesakes) {
        const routine *declared = *other;
        if (declared->has_body || declared->owner != defined->owner ||
            declared->parameters.count != defined->parameters.count)
            continue;
        defined->is_private |= declared->is_private;
        for (int i = 0; i < defined->parameters.count; i++)
            if (!defined->parameters.items[i]->right)
                defined->parameters.items[i]->right = declared->parameters.items[i]->right;
    }
}

/* A patched copy lies beside the original, which the header leads to. */
static void drop_if_redefined(const outline *all, routine *function) {
    const routine_list *namesakes = &meaning_of(all->code, function->name)->routines;
    EACH(routine *, other, *namesakes)
        if ((*other)->is_in_main_file && (*other)->has_body && (*other)->owner == function->owner &&
            (*other)->parameters.count == function->parameters.count)
            function->has_body = false;
}

bool outline_is_redefinition(const outline *all, const variable *named, int at) {
    return !outline_is_main(all, at) && named->statements.count &&
           outline_is_main(all, named->statements.items[0]->first) &&
           named->statements.items[0]->right;
}

outline outline_of(source_code *code) {
    outline all = {.code = code};
    if (code->language == LANGUAGE_PYTHON)
        outline_read_python(&all);
    else if (code->language == LANGUAGE_GO)
        outline_read_go(&all);
    else if (code->language == LANGUAGE_RUST)
        outline_read_rust(&all, 0, code->tokens.count, NULL, 0);
    else
        outline_read_c(&all, 0, code->tokens.count, NULL, 0);
    EACH(routine *, function, all.routines)
        if ((*function)->has_body && !code->gave_up)
            copy_from_prototypes(&all, *function);
    EACH(routine *, function, all.routines)
        if (!(*function)->is_in_main_file && !code->gave_up)
            drop_if_redefined(&all, *function);
    return all;
}

syntax *outline_body(const outline *all, routine *function) {
    if (!function->body) {
        arena *outer = mem_enter(all->code->home);
        function->body = syntax_of_body(all->code, function->body_first, function->body_end);
        mem_enter(outer);
    }
    return function->body;
}

static int distance_within(const type_outline *derived, const type_outline *base, int most) {
    if (derived == base)
        return 0;
    for (int i = 0; derived && most && i < LESSER(derived->bases.count, MOST_BASES); i++) {
        const meaning *known = derived->bases.items[i]->meaning;
        const type_outline *parent = known ? known->type : NULL;
        int further = parent && parent != derived
                          ? distance_within(parent, base, i ? most / 2 : most - 1)
                          : -1;
        if (further >= 0)
            return further + 1;
    }
    return -1;
}

int outline_distance(const type_outline *derived, const type_outline *base) {
    return derived && base ? distance_within(derived, base, DEEPEST_INHERITANCE) : -1;
}
