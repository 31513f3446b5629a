/* Follows a call into its function. One that is not here may change whatever it is given. */
#include "driver/evaluate/parts.h"

#include <ctype.h>

enum { DEEPEST_CALL = 60, DEEPEST_RECURSION = 12, DEEPEST_DOUBTFUL_RECURSION = 2 };

static bool recurses_too_deeply(const machine *m, const routine *function) {
    int times = 0;
    for (const frame *active = m->now.frame->caller; active; active = active->caller)
        times += active->function == function;
    return times >= (m->now.doubt.number ? DEEPEST_DOUBTFUL_RECURSION : DEEPEST_RECURSION);
}

static value follow_body(machine *m, routine *function, syntax *site) {
    frame *here = m->now.frame;
    if (function->is_opaque || recurses_too_deeply(m, function)) {
        forget_in_body(m, function, site ? site : outline_body(m->all, function));
        return value_unknown(site);
    }
    function->was_followed = true;
    function->was_reached |= site || function->is_destructor;
    doubt_mark before = doubt_open(m);
    if (function->is_constructor)
        object_run_initialisers(m, function);
    value last = follow(m, outline_body(m->all, function));
    if (m->now.flow == FLOW_ON && (speaks(m, LANGUAGE_RUST) || shares_all(m)))
        note_result(m, speaks(m, LANGUAGE_RUST) ? last : value_nothing());
    if (m->now.flow == FLOW_GOTO) /* its label stands in an inner block */
        forget_in_body(m, function, site ? site : outline_body(m->all, function));
    doubt_close(m, before, FLOW_RETURN | FLOW_GOTO | FLOW_BREAK | FLOW_CONTINUE);
    const declared_type *type = type_resolve(m, function->result);
    if (!here->has_result)
        return value_unknown(site);
    value result = type_convert(m, here->result, type, site);
    bool is_copy = type && !type->is_reference && !type->pointers && type->name && !shares_all(m);
    return is_copy && speaks(m, LANGUAGE_C) ? copy_deeply(m, result) : result;
}

static value call_closure(machine *m, const closure *called, const argument_list *given,
                          syntax *site) {
    routine *function = called->function;
    if (m->now.calls_deep == DEEPEST_CALL)
        machine_give_up(m, format("calls nest deeper than the limit of %d", DEEPEST_CALL));
    if (m->now.flow != FLOW_ON)
        return value_unknown(site);
    value_list template_arguments = parameters_of_template(m, site);
    argument_list rest = *given;
    frame inside = {.caller = m->now.frame,
                    .function = function,
                    .owner = called->owner,
                    .self = called->self,
                    .scope = machine_alloc(m, sizeof(scope)),
                    .file = function->file,
                    .at = function->at,
                    .born = m->now.doubts};
    if (function->self && !called->is_bound && rest.count && !rest.items[0].label) {
        inside.self = rest.items++->held;
        rest.count--;
    }
    if (inside.self.kind == VALUE_RECORD) {
        inside.self.is_pointer = true;
        inside.self.via = NULL;
        if (inside.owner && speaks(m, LANGUAGE_C))
            inside.self.type_name = inside.owner->name;
    }
    inside.scope->outer = called->captured;
    void *entered =
        m->observer.enter ? m->observer.enter(m->observer.context, function, &rest) : NULL;
    m->now.frame = &inside;
    m->now.calls_deep++;
    if (function->self)
        name_declare(m, function->self, cell_new(m, inside.self, NULL));
    parameters_bind_template(m, function, &template_arguments, &rest);
    parameters_bind(m, called, &rest);
    value result = follow_body(m, function, site);
    m->now.calls_deep--;
    m->now.frame = inside.caller;
    m->now.referred = inside.result_cell;
    if (entered)
        m->observer.leave(m->observer.context, entered, site, &result);
    return result;
}

value call_method(machine *m, routine *function, value self, const argument_list *given,
                  syntax *site) {
    closure called = {
        .function = function, .self = self, .owner = function->owner, .is_bound = true};
    return call_closure(m, &called, given, site);
}

/* It may be called any number of times, now or later, with anything. */
static void follow_callback(machine *m, const closure *called, syntax *site) {
    argument anything = {.held = value_unknown(site), .is_open = true};
    doubt_mark before = doubt_open(m);
    m->now.in_remainder++;
    for (int round = 0; round < 2; round++) {
        doubt_begin(m, site);
        call_closure(m, called, &(argument_list){&anything, 1, 1}, site);
        doubt_absorb(m);
    }
    m->now.in_remainder--;
    doubt_close(m, before, FLOW_RAISE);
}

/* A macro, and any function in C++, may assign to a variable that it is given. */
static bool may_take_references(const machine *m, const symbol *name) {
    if (!speaks(m, LANGUAGE_C) || m->code->dialect == DIALECT_CPP)
        return speaks(m, LANGUAGE_C);
    for (const char *c = name ? name->text : "a"; *c; c++)
        if (islower((unsigned char)*c))
            return false;
    return true;
}

static void forget_arguments(machine *m, syntax *call, const callee *found,
                             const argument_list *given) {
    value reason = value_unknown(call);
    bool takes_references = may_take_references(m, found->name);
    EACH(const argument, passed, *given) {
        bool is_copy = passed->held.kind == VALUE_RECORD && !passed->held.is_pointer &&
                       !shares_all(m) && !takes_references;
        if (passed->held.kind == VALUE_FUNCTION)
            follow_callback(m, passed->held.closure, call);
        else if (takes_references && passed->cell && passed->held.kind == VALUE_NUMBER)
            forget_cell(m, passed->cell, reason);
        else if (passed->held.kind == VALUE_UNKNOWN && passed->held.blame &&
                 !passed->held.number.type.kind)
            forget_through(m, passed->held, call);
        else if (!is_copy)
            forget_contents(m, passed->held, reason);
    }
    syntax *holder = found->is_method ? call->left->left : NULL;
    bool is_place = holder && (holder->kind == SYNTAX_NAME || holder->kind == SYNTAX_MEMBER ||
                               holder->kind == SYNTAX_INDEX);
    if (is_place && found->receiver.kind == VALUE_NUMBER && speaks(m, LANGUAGE_RUST) &&
        syntax_is_pure(m->code, holder) && !found->receiver.type_name &&
        !isupper((unsigned char)*code_text(m->code, holder->end - 1)))
        place_assign(m, holder, reason, false); /* flags.set_bit(3, true) */
    /* A base class that is not here is taken to leave its subclass's own fields alone. */
    if (found->is_method && !found->is_inherited)
        forget_contents(m, found->receiver, reason);
}

static value call_outside(machine *m, syntax *call, const callee *found,
                          const argument_list *given) {
    value result = value_unknown(call);
    result.is_argument =
        found->is_method && found->receiver.kind == VALUE_UNKNOWN && found->receiver.is_argument;
    EACH(const argument, passed, *given)
        result.is_argument |= passed->held.is_argument;
    bodiless_call made = {.site = call,
                          .name = found->name,
                          .receiver = found->receiver,
                          .given = given,
                          .is_drivers_own = found->is_drivers_own};
    if (!m->observer.bodiless_call ||
        !m->observer.bodiless_call(m->observer.context, &made, &result))
        forget_arguments(m, call, found, given);
    return result;
}

static value construct(machine *m, syntax *call, type_outline *type, const argument_list *given) {
    if (!type->is_enum && speaks(m, LANGUAGE_RUST)) { /* struct Vcom(u8); */
        value fields = array_new(m, ARRAY_TUPLE);
        EACH(const argument, passed, *given)
            array_push(m, fields, passed->held);
        fields.type_name = type->name;
        return fields;
    }
    if (!type->is_enum)
        return object_new(m, type, given, call);
    value member = given->count == 1 ? given->items[0].held : value_unknown(call);
    member.type_name = type->name;
    return member;
}

value follow_call(machine *m, syntax *call) {
    value receiver = callee_receiver(m, call);
    argument_list given = call_arguments(m, &call->items);
    if (m->now.flow != FLOW_ON)
        return value_unknown(call);
    callee found = callee_find(m, call, receiver, &given);
    if (found.closure)
        return call_closure(m, found.closure, &given, call);
    value result;
    if (found.constructed)
        result = construct(m, call, found.constructed, &given);
    else if (!library_run(m, call, &found, &given, &result))
        result = call_outside(m, call, &found, &given);
    m->now.referred = NULL;
    return result;
}

/* Whether a C++ lambda's [captures] take that name by value. */
static bool is_captured_by_value(const source_code *code, const routine *lambda,
                                 const symbol *name) {
    for (int at = lambda->at + 1; at < code->partners[lambda->at]; at++)
        if (code->tokens.items[at].symbol == name)
            return !code_is(code, at - 1, "&");
    return code_is(code, lambda->at + 1, "=");
}

static void capture(machine *m, const routine *lambda, const scope *from, scope *into) {
    local **last = &into->latest;
    for (; from; from = from->outer) {
        for (const local *one = from->latest; one && spend(m, 1); one = one->earlier) {
            *last = machine_alloc(m, sizeof(local));
            **last = (local){.name = one->name, .cell = one->cell};
            if (m->code->dialect == DIALECT_CPP && !one->cell->is_lasting &&
                is_captured_by_value(m->code, lambda, one->name))
                (*last)->cell = cell_new(m, copy_deeply(m, one->cell->held), one->cell->type);
            last = &(*last)->earlier;
        }
    }
}

value follow_function(machine *m, syntax *tree) {
    const frame *here = m->now.frame;
    routine *lambda = tree->function;
    closure *made = machine_alloc(m, sizeof *made);
    value *defaults = machine_alloc(m, sizeof *defaults * (size_t)lambda->parameters.count);
    for (int i = 0; i < lambda->parameters.count; i++)
        defaults[i] = follow(m, lambda->parameters.items[i]->right);
    *made = (closure){.function = lambda,
                      .self = here->self,
                      .owner = here->owner,
                      .captured = here->scope,
                      .defaults = defaults};
    if (!speaks(m, LANGUAGE_PYTHON)) { /* which looks a name up only as it is used */
        scope *kept = machine_alloc(m, sizeof *kept);
        capture(m, lambda, here->scope, kept);
        made->captured = kept;
    }
    return (value){.kind = VALUE_FUNCTION, .closure = made};
}
