/* Finds the function that a call means, among overloads, base classes and modules. */
#include "driver/evaluate/parts.h"

enum { WRONG_TYPE = 30, FURTHER_BASE = 3, NO_FIT = -10000 };

static bool takes_array(const syntax *parameter) {
    return parameter->type && parameter->type->is_pointer;
}

static bool takes_number(const syntax *parameter) {
    const declared_type *type = parameter->type;
    return type && !type->is_pointer &&
           (type->bytes || (type->name && same(type->name->text, "bool")));
}

/* How well the arguments suit one of several overloads. */
static int fit_of(const routine *function, const arguments *given) {
    if (!given)
        return -function->parameters.count;
    int fit = 0;
    for (int i = 0; i < GREATER(function->parameters.count, given->count); i++) {
        const syntax *parameter =
            i < function->parameters.count ? function->parameters.items[i] : NULL;
        if (parameter && parameter->is_variadic)
            break;
        if (!parameter || (i >= given->count && !parameter->right))
            return NO_FIT;
        if (i >= given->count)
            continue;
        value passed = given->values[i];
        const syntax *from =
            passed.kind == VALUE_UNKNOWN && passed.origin && passed.origin->kind == SYNTAX_DECLARE
                ? passed.origin
                : NULL;
        bool is_array =
            passed.kind == VALUE_ARRAY || (from && passed.identity && takes_array(from));
        bool is_number = (passed.kind == VALUE_NUMBER && (passed.number || passed.width)) ||
                         (passed.kind == VALUE_UNKNOWN && passed.width);
        if ((is_array && takes_number(parameter)) || (is_number && takes_array(parameter)))
            fit -= WRONG_TYPE;
        else if (passed.kind != VALUE_ARRAY && !is_array && takes_array(parameter))
            fit--;
    }
    return fit;
}

routine *call_find_method(const machine *m, const type_outline *type, symbol *name,
                          const arguments *given) {
    routine *best = NULL;
    int best_score = 0;
    const routine_list *namesakes = &meaning_of(m->code, name)->routines;
    m->code->work += namesakes->count;
    EACH(routine *, item, *namesakes) {
        int distance = type ? outline_distance(type, (*item)->owner) : -((*item)->owner != NULL);
        if (distance < 0 || !(*item)->has_body)
            continue;
        int fit = fit_of(*item, given);
        int score = (fit - distance * FURTHER_BASE) * 2 + (*item)->is_in_main_file;
        if ((fit > NO_FIT || !machine_speaks(m, LANGUAGE_C)) && (!best || score > best_score)) {
            best = *item;
            best_score = score;
        }
    }
    return best;
}

int times_active(const machine *m, const routine *function) {
    int times = 0;
    for (const frame *active = m->now.frame; active; active = active->caller)
        if (active->function == function)
            times++;
    return times;
}

/* A call on something unknown, such as a module or a helper object. It cannot be the driver's own
method of that name: spi.write() is not self.write(). */
static routine *find_elsewhere(const machine *m, syntax *member, const arguments *given) {
    bool is_device = hints_of_syntax(m->code, member->left) &
                     (HINT_SPI | HINT_PIN | HINT_DC | HINT_RESET | HINT_ELSEWHERE);
    bool is_module = member->left->kind == SYNTAX_NAME && !machine_speaks(m, LANGUAGE_C);
    bool is_namespace = code_is(m->code, member->end - 2, "::");
    routine *best = NULL;
    EACH(routine *, item, meaning_of(m->code, member->name)->routines) {
        routine *other = *item;
        bool is_reachable = is_namespace || (is_module && !other->is_in_main_file);
        if (other->owner)
            is_reachable = outline_distance(m->now.frame->self, other->owner) < 0;
        if (other->has_body && is_reachable && !(is_device && other->is_in_main_file) &&
            !times_active(m, other) && fit_of(other, given) > (best ? fit_of(best, given) : NO_FIT))
            best = other;
    }
    return best;
}

bool is_call_of_base(const syntax *holder) {
    if (holder->kind == SYNTAX_CALL)
        holder = holder->left;
    return holder->kind == SYNTAX_NAME && IS_ONE_OF(holder->name->text, "super", "base");
}

static void drop_first(arguments *given) {
    given->count--;
    for (int i = 0; i < given->count; i++) {
        given->written[i] = given->written[i + 1];
        given->labels[i] = given->labels[i + 1];
        given->values[i] = given->values[i + 1];
    }
}

static callee find_member_callee(machine *m, syntax *member, value receiver, arguments *given) {
    const frame *here = m->now.frame;
    callee found = {.receiver = receiver};
    if (is_call_of_base(member->left) && here->owner) {
        found.self = here->self;
        EACH(symbol *, base, here->owner->bases)
            if (!found.function && meaning_of(m->code, *base)->type)
                found.function =
                    call_find_method(m, meaning_of(m->code, *base)->type, member->name, given);
    } else if (receiver.kind == VALUE_OBJECT) {
        /* Base::method() and Base.method(self) keep the object. */
        bool names_class = member->left->name == receiver.type->name;
        if (names_class && machine_speaks(m, LANGUAGE_PYTHON) && given->count &&
            given->values[0].kind == VALUE_OBJECT)
            drop_first(given);
        found.self = outline_distance(here->self, receiver.type) >= 0 ? here->self : receiver.type;
        found.function = call_find_method(m, receiver.type, member->name, given);
    } else if (receiver.kind == VALUE_UNKNOWN) {
        found.function = find_elsewhere(m, member, given);
    }
    return found;
}

callee find_callee(machine *m, syntax *call, value receiver, arguments *given) {
    syntax *named = call->left;
    callee found = {.receiver = receiver, .self = m->now.frame->self};
    if (named->kind == SYNTAX_MEMBER) {
        found = find_member_callee(m, named, receiver, given);
    } else if (named->kind == SYNTAX_NAME) {
        if (machine_speaks(m, LANGUAGE_C) && found.self)
            found.function = call_find_method(m, found.self, named->name, given);
        if (!found.function)
            found.function = call_find_method(m, NULL, named->name, given);
    }
    if (found.function || (named->kind == SYNTAX_MEMBER &&
                           (receiver.kind == VALUE_NUMBER || is_call_of_base(named->left) ||
                            named->left->kind == SYNTAX_CALL)))
        return found;
    value held = follow(m, named); /* a class, or a variable that holds a function */
    if (held.kind == VALUE_FUNCTION && held.function->has_body &&
        held.function->name != named->name)
        found.function = held.function;
    else if (held.kind == VALUE_OBJECT && held.type->name == named->name)
        found.constructed = held.type;
    return found;
}
