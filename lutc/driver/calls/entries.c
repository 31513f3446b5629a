/* Which functions a driver offers its user. */
#include "driver/calls/runner.h"

enum { LONGEST_SETTER_TOKENS = 200 };

typedef bool entry_test(runner *run, routine *function);

/* A function that nothing calls is for a user, even if it is static or protected. */
static bool is_offered(const routine *function) {
    return function->has_body && !function->is_destructor &&
           (!function->is_private || !function->is_called);
}

static bool may_send(runner *run, routine *function) {
    return !bus_is_primitive(run->bus, function) && bus_may_be_reached(run->bus, function);
}

/* A short function for the user, such as set_border(), that may change what others send. */
static bool may_set(runner *run, routine *function) {
    return !bus_is_primitive(run->bus, function) && !function->is_constructor &&
           !function->is_private && !function->is_called &&
           function->body_end - function->body_first <= LONGEST_SETTER_TOKENS;
}

/* In C++ and its kin, a method with other parameters is an overload, and hides nothing. */
static bool is_overridden(const runner *run, const routine *function, const type_outline *type) {
    int distance = outline_distance(type, function->owner);
    EACH(routine *, other, function->name->meaning->routines) {
        int nearer = outline_distance(type, (*other)->owner);
        if (nearer >= 0 && nearer < distance && (*other)->has_body &&
            ((*other)->parameters.count == function->parameters.count ||
             run->code->language != LANGUAGE_C))
            return true;
    }
    /* C++ does not inherit a constructor. */
    return function->is_constructor && distance > 0 && run->code->language == LANGUAGE_C;
}

static outside_calls entries_where(runner *run, const type_outline *only, entry_test *suits) {
    const outline *all = run->m->all;
    outside_calls entries = {0};
    EACH(routine *, item, all->routines) {
        routine *function = *item;
        if (!is_offered(function))
            continue;
        if (!function->owner && !only && function->is_in_main_file && suits(run, function))
            PUSH(entries, (outside_call){.function = function});
        if (!function->owner || !code_spend(run->code, all->types.count, NULL))
            continue;
        EACH(type_outline *, type, all->types)
            if ((only ? *type == only : (*type)->is_in_main_file && !(*type)->is_enum) &&
                outline_distance(*type, function->owner) >= 0 &&
                !is_overridden(run, function, *type) && suits(run, function))
                PUSH(entries, (outside_call){.function = function, .owner = *type});
    }
    return entries;
}

outside_calls entries_that_send(runner *run, const type_outline *only) {
    outside_calls entries = entries_where(run, only, may_send);
    /* A script may send its tables outside any function. */
    if (run->code->language == LANGUAGE_PYTHON && !only)
        PUSH(entries, (outside_call){.function = &run->top_level});
    return entries;
}

outside_calls entries_that_set(runner *run, const type_outline *only) {
    return entries_where(run, only, may_set);
}
