/* Finds the function that a call means, and follows it. */
#include "import/follow/parts.h"

enum { DEEPEST_CALL = 60, MOST_RECURSION = 3, WRONG_TYPE = 30, NO_FIT = -10000 };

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
        int score = (fit - distance * MOST_RECURSION) * 2 + (*item)->is_in_main_file;
        if ((fit > NO_FIT || !machine_speaks(m, LANGUAGE_C)) && (!best || score > best_score)) {
            best = *item;
            best_score = score;
        }
    }
    return best;
}

static int times_active(const machine *m, const routine *function) {
    int times = 0;
    for (const frame *active = m->now.frame; active; active = active->caller)
        if (active->function == function)
            times++;
    return times;
}

/* A call on something unknown, such as a module or a helper object. It cannot be the driver's own
method of that name: spi.write() is not self.write(). */
static routine *find_elsewhere(const machine *m, syntax *callee, const arguments *given) {
    bool is_device = hints_of_syntax(m->code, callee->left) &
                     (HINT_SPI | HINT_PIN | HINT_DC | HINT_RESET | HINT_ELSEWHERE);
    bool is_module = callee->left->kind == SYNTAX_NAME && !machine_speaks(m, LANGUAGE_C);
    bool is_namespace = code_is(m->code, callee->end - 2, "::");
    routine *best = NULL;
    EACH(routine *, item, meaning_of(m->code, callee->name)->routines) {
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
        if (IS_ONE_OF(name->text, "base", "super") && function->owner->bases.count)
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
    symbol *name =
        machine_speaks(m, LANGUAGE_PYTHON) ? symbol_at_home(m->code, python) : type->name;
    routine *constructor = call_find_method(m, type, name, given);
    if (constructor)
        call_routine(m, constructor, self, given);
}

/* What a call goes to. */
typedef struct {
    routine *function; /* NULL if its source is not here */
    type_outline *self, *constructed;
    value receiver;
} callee;

static bool is_call_of_base(const syntax *holder) {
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

static callee find_callee(machine *m, syntax *call, value receiver, arguments *given) {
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
