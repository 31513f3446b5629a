/* Picks among the functions of one name, by class, by file and by the types of the arguments. */
#include "driver/evaluate/parts.h"

/* What an argument costs an overload. */
enum { EXACT = 0, PROMOTED = 1, CONVERTED = 2, FAR_FETCHED = 4, WRONG = 50, NO_FIT = 100000 };
enum { INT_BITS = 32, MOST_ANCESTORS = 64, WEIGHT_OF_COST = 64 };

static int cost_of_number(number_type given, number_type wanted) {
    if (given.kind == wanted.kind && given.bits == wanted.bits)
        return EXACT;
    bool to_int = wanted.kind == NUMBER_SIGNED && wanted.bits == INT_BITS && given.bits < INT_BITS;
    bool to_double = given.kind == NUMBER_REAL && wanted.kind == NUMBER_REAL;
    return to_int || to_double ? PROMOTED : CONVERTED;
}

static int cost_of_pointer(const argument *given, const declared_type *own,
                           const declared_type *wanted) {
    if (!wanted->pointers && !wanted->sizes.count) {
        if (wanted->number.kind)
            return wanted->number.kind == NUMBER_BOOL ? FAR_FETCHED : WRONG;
        return CONVERTED;
    }
    if (given->held.kind == VALUE_ARRAY && given->held.array->element)
        own = given->held.array->element;
    bool is_const = given->held.is_read_only || (own && own->is_const);
    if (is_const && !wanted->is_const)
        return WRONG;
    if (own && (own->number.bits != wanted->number.bits || own->name != wanted->name))
        return FAR_FETCHED;
    return is_const == wanted->is_const && !wanted->is_view && !wanted->is_container ? EXACT
                                                                                     : PROMOTED;
}

static int cost_of_argument(const argument *given, const declared_type *wanted) {
    value held = given->held;
    const declared_type *own = given->cell ? given->cell->type : NULL;
    if (!wanted)
        return EXACT;
    if (held.kind == VALUE_ARRAY || held.kind == VALUE_TEXT || held.kind == VALUE_NOTHING ||
        held.is_pointer || (own && (own->pointers || own->sizes.count)))
        return cost_of_pointer(given, own, wanted);
    if (held.type_name && held.type_name == wanted->name)
        return EXACT;
    number_type type = held.test ? number_of_truth(true).type : held.number.type;
    if (wanted->pointers || wanted->sizes.count) {
        bool is_null = held.kind == VALUE_NUMBER && !own && !held.number.whole;
        return type.kind && !is_null ? WRONG : FAR_FETCHED;
    }
    if (held.kind == VALUE_RECORD)
        return wanted->number.kind ? WRONG : CONVERTED;
    const type_outline *named = outline_find_type(wanted->name, 0);
    if (named && type.kind) /* a number is not turned into an enum or a struct */
        return WRONG;
    return type.kind && wanted->number.kind ? cost_of_number(type, wanted->number) : PROMOTED;
}

static int cost_of_call(machine *m, const routine *function, const argument_list *given) {
    if (!given || !speaks(m, LANGUAGE_C))
        return given ? EXACT : function->parameters.count;
    int cost = EXACT;
    for (int i = 0; i < GREATER(function->parameters.count, given->count); i++) {
        const syntax *parameter =
            i < function->parameters.count ? function->parameters.items[i] : NULL;
        if (parameter && parameter->is_variadic)
            return cost + FAR_FETCHED;
        if (!parameter ||
            (i >= given->count && !parameter->right && m->code->dialect != DIALECT_DART))
            return NO_FIT;
        if (i < given->count && !given->items[i].label)
            cost += cost_of_argument(&given->items[i], type_resolve(m, parameter->type));
    }
    return cost;
}

static void consider(machine *m, overload_choice *choice, routine *function, int score) {
    /* In Python a later definition replaces an earlier one. */
    bool is_better = !choice->best || score > choice->score ||
                     (score == choice->score && speaks(m, LANGUAGE_PYTHON));
    if (is_better)
        *choice = (overload_choice){.best = function, .score = score};
    else if (score == choice->score && m->code->dialect != DIALECT_C && speaks(m, LANGUAGE_C))
        choice->rival = function;
}

/* Left to right and depth first, with a shared base after all that inherit from it. */
static void list_ancestors(const type_outline *type, ancestor_list *found, int *left) {
    if (--*left < 0)
        return;
    int kept = 0;
    for (int i = 0; i < found->count; i++)
        if (found->items[i] != type)
            found->items[kept++] = found->items[i];
    found->count = kept;
    PUSH(*found, type);
    EACH(type_outline *, base, type->bases)
        list_ancestors(*base, found, left);
}

static bool has_definition(const routine *declared) {
    EACH(routine *, other, declared->name->meaning->routines)
        if ((*other)->has_body && (*other)->owner == declared->owner &&
            (*other)->parameters.count == declared->parameters.count)
            return true;
    return false;
}

overload_choice overload_of_method(machine *m, const type_outline *type, const type_outline *after,
                                   const symbol *name, const argument_list *given) {
    overload_choice choice = {0};
    if (!name->meaning || !name->meaning->routines.count)
        return choice;
    ancestor_list ancestors = {0};
    int left = MOST_ANCESTORS;
    list_ancestors(type, &ancestors, &left);
    for (int i = 0; i < ancestors.count && !choice.best; i++) {
        const type_outline *owner = ancestors.items[i];
        m->code->work += name->meaning->routines.count / 4;
        EACH(routine *, function, name->meaning->routines) {
            if (after || (*function)->owner != owner || (*function)->is_setter ||
                (*function)->is_destructor || (!(*function)->has_body && has_definition(*function)))
                continue;
            int cost = cost_of_call(m, *function, given);
            if (cost < NO_FIT)
                consider(m, &choice, *function, -2 * cost + (*function)->is_in_main_file);
        }
        if (owner == after)
            after = NULL;
    }
    mem_free(ancestors.items);
    return choice;
}

overload_choice overload_of_function(machine *m, const symbol *name, const symbol *space,
                                     const argument_list *given) {
    overload_choice choice = {0};
    for (int i = 0; name->meaning && i < name->meaning->routines.count; i++) {
        routine *function = name->meaning->routines.items[i];
        m->code->work++;
        int cost =
            function->owner || !function->has_body ? NO_FIT : cost_of_call(m, function, given);
        /* std::min is not the driver's min. */
        bool is_elsewhere = space && same(space->text, "std");
        if (cost < NO_FIT && !is_elsewhere)
            consider(m, &choice, function,
                     name_nearness(m, function->file, function->space, space) -
                         (cost >= WRONG ? WEIGHT_OF_COST : 1) * cost);
    }
    return choice;
}

routine *callee_method(machine *m, const type_outline *type, const symbol *name,
                       const argument_list *given) {
    routine *best = overload_of_method(m, type, NULL, name, given).best;
    return best && best->has_body ? best : NULL;
}

routine *callee_function(machine *m, const symbol *name, const symbol *space,
                         const argument_list *given) {
    return overload_of_function(m, name, space, given).best;
}

bool callee_is_only_declared(const type_outline *type, const symbol *name) {
    for (int i = 0; name->meaning && i < name->meaning->routines.count; i++) {
        const routine *function = name->meaning->routines.items[i];
        if (function->owner == type && !function->has_body && !function->is_destructor &&
            !has_definition(function))
            return true;
    }
    return false;
}
