/* Passes arguments to a function and follows it, or stands in for one that is not here. */
#include "driver/evaluate/parts.h"

enum { DEEPEST_CALL = 60, MOST_RECURSION = 3 };

static value bound_value(machine *m, const syntax *parameter, const arguments *given, int *next) {
    for (int i = 0; i < given->count; i++)
        if (given->labels[i] && given->labels[i] == parameter->name)
            return given->values[i];
    if (parameter->is_variadic) {
        value rest = value_new_array();
        for (; *next < given->count && machine_spend_cells(m, 1); ++*next)
            PUSH(rest.array->items, given->values[*next]);
        m->now.frame->spare = rest.array->items;
        /* C# passes an array for "params" as it is. */
        bool is_whole = parameter->name && rest.array->items.count == 1 &&
                        rest.array->items.items[0].kind == VALUE_ARRAY &&
                        machine_speaks(m, LANGUAGE_C);
        return is_whole ? rest.array->items.items[0] : rest;
    }
    if (*next < given->count && !given->labels[*next])
        return given->values[(*next)++];
    return follow(m, parameter->right);
}

static void gather(machine *m, const syntax_list *written, arguments *given) {
    given->count = 0;
    EACH(syntax *, item, *written) {
        value passed = follow(m, *item);
        bool is_spread = (*item)->kind == SYNTAX_SPREAD && value_length(passed) >= 0 &&
                         value_length(passed) < MOST_ARGUMENTS - given->count;
        for (int i = 0; i < (is_spread ? value_length(passed) : 1); i++) {
            if (given->count == MOST_ARGUMENTS) {
                bus_add(m, BUS_STEP_UNREAD, value_unknown(*item));
                return;
            }
            given->written[given->count] = *item;
            given->labels[given->count] = (*item)->kind == SYNTAX_ENTRY ? (*item)->name : NULL;
            given->values[given->count++] =
                is_spread && value_item(passed, i) ? *value_item(passed, i) : passed;
        }
    }
}

static void run_initialisers(machine *m, const routine *function) {
    arguments *given = function->initialisers.count ? NEW(arguments) : NULL;
    EACH(syntax *, item, function->initialisers) {
        if ((*item)->kind != SYNTAX_CALL) {
            follow(m, *item);
            continue;
        }
        symbol *name = (*item)->left->name;
        type_outline *base = meaning_of(m->code, name)->type;
        if (IS_ONE_OF(name->text, "base", "super") && function->owner &&
            function->owner->bases.count)
            base = meaning_of(m->code, function->owner->bases.items[0])->type;
        gather(m, &(*item)->items, given);
        if (base)
            call_constructor(m, base, m->now.frame->self, given);
        else if (given->count == 1)
            value_store(place_of_field(m, function->owner, name), given->values[0]);
    }
    mem_free(given);
}

/* What each parameter that refers to the caller's number now holds; nothing for the others. */
static value_list changed_references(const machine *m, const routine *function,
                                     const frame *called) {
    value_list changed = {0};
    for (int i = 0; i < function->parameters.count && called->first_local + i < MOST_LOCALS; i++) {
        const declared_type *type = function->parameters.items[i]->type;
        value held = m->locals[called->first_local + i].held;
        if (!type || !type->is_reference || type->is_const ||
            (held.kind != VALUE_NUMBER && (held.kind != VALUE_UNKNOWN || !held.width)))
            continue;
        while (changed.count < i)
            PUSH(changed, (value){.kind = VALUE_NOTHING});
        PUSH(changed, held);
    }
    return changed;
}

value call_routine(machine *m, routine *function, type_outline *self, const arguments *given) {
    if (m->now.calls_deep == DEEPEST_CALL)
        machine_give_up(m, format("calls nest deeper than the limit of %d", DEEPEST_CALL));
    if (m->now.flow == FLOW_STOP)
        return value_unknown(NULL);
    if (times_active(m, function) >= MOST_RECURSION) {
        if (effects_of_routine(m, function) & EFFECT_SENDS)
            bus_add(m, BUS_STEP_UNREAD, value_unknown(NULL));
        return value_unknown(NULL);
    }
    frame called = {m->now.frame,
                    function,
                    function->owner,
                    self ? self : function->owner,
                    m->now.local_count,
                    function->at,
                    0,
                    {0}};
    m->now.frame = &called;
    m->now.calls_deep++;
    int next = 0;
    EACH(syntax *, parameter, function->parameters) {
        value bound = value_as_type(bound_value(m, *parameter, given, &next), (*parameter)->type);
        bool is_copy = (*parameter)->type && !(*parameter)->type->is_reference &&
                       !(*parameter)->type->is_pointer;
        bound.is_address |= !is_copy && bound.kind == VALUE_ARRAY && (*parameter)->type &&
                            (*parameter)->type->is_pointer;
        place_declare(m, (*parameter)->name, is_copy ? list_copy_struct(m, bound) : bound);
    }
    run_initialisers(m, function);
    value result = follow(m, outline_body(m->all, function));
    if (m->now.flow == FLOW_RETURN)
        result = m->now.returned;
    if (m->now.flow != FLOW_STOP)
        m->now.flow = FLOW_ON;
    m->now.calls_deep--;
    value_list changed = changed_references(m, function, &called);
    m->now.local_count = called.first_local;
    m->now.frame = called.caller;
    for (int i = 0; i < LESSER(changed.count, given->count); i++)
        if (changed.items[i].kind != VALUE_NOTHING && given->written[i] &&
            given->written[i]->kind != SYNTAX_LIST)
            place_assign(m, given->written[i], changed.items[i], false);
    mem_free(changed.items);
    return result;
}

void call_constructor(machine *m, type_outline *type, type_outline *self, const arguments *given) {
    const char *python = "__init__";
    symbol *name = type->name;
    if (machine_speaks(m, LANGUAGE_PYTHON))
        name = symbol_at_home(m->code, python);
    routine *constructor = call_find_method(m, type, name, given);
    if (constructor)
        call_routine(m, constructor, self, given);
}

/* The body is believed where it shows what is sent. Where it does not, as when it hands the bytes
to DMA or clocks them out bit by bit, the function's role stands in for it. */
static value call_in_role(machine *m, callee found, role played, const arguments *given) {
    machine_state before = m->now;
    value result = call_routine(m, found.function, found.self, given);
    /* One function may send either, as an argument tells it. */
    unsigned hints = hints_of_name(m->code, found.function->name);
    bool sends_either = (hints & HINT_COMMAND) && (hints & HINT_DC) &&
                        m->now.made.steps.count > before.made.steps.count;
    if (played == ROLE_NONE || sends_either || m->now.flow == FLOW_STOP ||
        bus_shows_role(m, played, given, before.made.steps.count))
        return result;
    m->now.made.steps.count = before.made.steps.count;
    m->now.commands = before.commands;
    m->now.command = before.command;
    m->now.command_step = before.command_step;
    m->now.data_count = before.data_count;
    m->now.is_in_image = before.is_in_image;
    m->now.loops_cut = before.loops_cut;
    bus_play_role(m, played, given, hints);
    return result;
}

/* A function that is not here may fill the arrays that it is given. */
static value call_unknown(machine *m, syntax *call, value receiver, const arguments *given) {
    role played = role_of_call(m, call);
    value result = value_unknown(call);
    unsigned hints = hints_of_name(m->code, call->left->name);
    if (!(hints & HINT_SEQUENCE))
        bus_play_role(m, played, given, hints);
    else if (given->count && !bus_play_sequence(m, given))
        bus_add(m, BUS_STEP_UNREAD, result);
    bool may_write =
        played == ROLE_NONE && !(hints_of_syntax(m->code, call->left) &
                                 (HINT_ELSEWHERE | HINT_SEQUENCE | HINT_WRITE | HINT_SPI));
    if (may_write && receiver.kind == VALUE_ARRAY && !receiver.array->is_constant &&
        !receiver.array->is_record &&
        !IS_ONE_OF(call->left->name->text, "index", "count", "hex", "end", "keys", "values"))
        place_forget_items(m, receiver, result);
    for (int i = 0; i < given->count; i++) {
        value passed = given->values[i];
        result.is_argument |= passed.is_argument;
        if (may_write && passed.kind == VALUE_ARRAY && !passed.array->is_constant &&
            !passed.array->is_record)
            place_forget_items(m, passed, value_unknown(call));
    }
    return result;
}

static value make_call(machine *m, syntax *call, arguments *given) {
    value receiver = value_unknown(NULL);
    if (call->left->kind == SYNTAX_MEMBER && !is_call_of_base(call->left->left))
        receiver = follow(m, call->left->left);
    gather(m, &call->items, given);
    callee found = find_callee(m, call, receiver, given);
    value result = value_unknown(call);
    if (m->now.flow != FLOW_ON)
        return result;
    if (found.constructed && found.constructed->is_enum)
        return given->count ? given->values[0] : result;
    if (found.constructed) {
        call_constructor(m, found.constructed, found.constructed, given);
        return (value){.kind = VALUE_OBJECT, .type = found.constructed};
    }
    bool sends = found.function && (effects_of_routine(m, found.function) & EFFECT_SENDS);
    if (!sends && bus_call_sets_pin(m, call, given))
        return result;
    if (!sends && (hints_of_name(m->code, call->left->name) & HINT_PIN) && given->count &&
        (hints_of_syntax(m->code, given->written[0]) & (HINT_ELSEWHERE | HINT_BUSY)))
        return result; /* another pin */
    if (found.function)
        return call_in_role(m, found, role_of_name(m, found.function->name), given);
    if (call_is_builtin(m, call, receiver, given, &result))
        return result;
    return call_unknown(m, call, receiver, given);
}

value follow_call(machine *m, syntax *call) {
    /* The arguments are too large for the stack, so each depth of calls keeps one set. */
    if (m->now.arguments_in_use == m->argument_sets.count) {
        arena *outer = mem_enter(m->code->home);
        PUSH(m->argument_sets, NEW(arguments));
        mem_enter(outer);
    }
    value result = make_call(m, call, m->argument_sets.items[m->now.arguments_in_use++]);
    m->now.arguments_in_use--;
    return result;
}
