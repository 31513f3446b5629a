/* Starts a series of calls from outside, and keeps it within its limits. */
#include "driver/evaluate/parts.h"

enum {
    MOST_CELLS = 1000000,
    STEPS_FOR_A_CELL = 2,
    MOST_TABLES_OFFERED = 32,
    SHORTEST_SSD_TABLE = 29,
    SHORTEST_UC_SET = 150
};

bool machine_speaks(const machine *m, language spoken) {
    return m->code->language == spoken;
}

void machine_give_up(machine *m, const char *reason) {
    code_give_up(m->code, m->now.frame ? &m->code->tokens.items[m->now.frame->at] : NULL, reason);
    m->now.flow = FLOW_STOP;
}

bool machine_spend_cells(machine *m, int64_t count) {
    m->now.cells += count;
    if (m->now.cells > MOST_CELLS)
        machine_give_up(
            m, format("the code makes arrays of more than the limit of %d items", MOST_CELLS));
    return code_spend(m->code, count * STEPS_FOR_A_CELL, NULL);
}

static void begin_run(machine *m, frame *outside, int pixel) {
    m->all->run++;
    m->now = (machine_state){.frame = outside,
                             .pixel = pixel,
                             .dc = -1,
                             .command = -1,
                             .work_at_last_step = m->code->work};
}

/* One table of a UC chip is no waveform, so there only whole sets are offered. */
static void find_tables(machine *m) {
    bool takes_sets = m->part && chip_has_table_per_row(m->part);
    EACH(variable *, global, m->all->variables) {
        if (!is_table_variable(*global) ||
            !(hints_of_name(m->code, (*global)->name) & HINT_TABLE) ||
            m->tables.count == MOST_TABLES_OFFERED)
            continue;
        int64_t size = value_size(*place_of_variable(m, *global));
        if (size < (takes_sets ? SHORTEST_UC_SET : SHORTEST_SSD_TABLE) || size > LONGEST_KEPT_ARRAY)
            continue;
        arena *outer = mem_enter(m->code->home);
        PUSH(m->tables, *global);
        mem_enter(outer);
    }
}

machine *machine_new(outline *all, const chip *part) {
    machine *m = NEW(machine);
    m->code = all->code;
    m->all = all;
    m->part = part;
    arena scratch = {0};
    arena *outer = mem_enter(&scratch);
    frame outside = {0};
    begin_run(m, &outside, -1);
    roles_survey(m);
    find_tables(m);
    m->now = (machine_state){0};
    mem_enter(outer);
    mem_release(&scratch);
    return m;
}

static value outside_argument(machine *m, const outside_call *call, const syntax *parameter) {
    bool is_number = parameter->type && parameter->type->bytes && !parameter->type->is_pointer;
    bool wants_table =
        call->offers_tables && !is_number && (hints_of_name(m->code, parameter->name) & HINT_TABLE);
    if (wants_table && m->tables.count && !m->now.made.took_table) {
        variable *offered = m->tables.items[decide_option(m, parameter, m->tables.count)];
        m->now.made.took_table = true;
        m->now.made.label = offered->name;
        return *place_of_variable(m, offered);
    }
    /* A default is tried first, and then any other value. */
    bool has_default = parameter->right && parameter->right->kind != SYNTAX_NOTHING &&
                       !machine_speaks(m, LANGUAGE_C);
    if (has_default && decide_option(m, parameter->right, 2) == 0)
        return follow(m, parameter->right);
    return decide_fresh(m, parameter, true);
}

static void call_from_outside(machine *m, const outside_call *call) {
    arguments *given = NEW(arguments);
    m->now.call = call;
    m->now.occurrences.count = 0;
    m->now.first_image = NULL;
    m->now.frame->owner = call->owner;
    EACH(syntax *, parameter, call->function->parameters)
        if (given->count < MOST_ARGUMENTS)
            given->values[given->count++] = outside_argument(m, call, *parameter);
    call_routine(m, call->function, call->owner, given);
    mem_free(given);
    if (m->now.flow == FLOW_STOP)
        m->now.made.has_failed = true;
    m->now.flow = FLOW_ON;
}

static routine *constructor_of(const machine *m, const type_outline *type) {
    if (machine_speaks(m, LANGUAGE_GO))
        return call_find_method(m, NULL, symbol_at_home(m->code, "New"), NULL);
    if (machine_speaks(m, LANGUAGE_C))
        return call_find_method(m, type, type->name, NULL);
    return call_find_method(
        m, type, symbol_at_home(m->code, machine_speaks(m, LANGUAGE_RUST) ? "new" : "__init__"),
        NULL);
}

/* What the caller can set at any time is unknown, whatever it starts as. */
static void construct(machine *m, const outside_calls *calls) {
    const outside_call *first = &calls->items[0];
    branching_list taken = {0};
    EACH(const outside_call, call, *calls)
        EACH(const branching, one, call->taken)
            PUSH(taken, *one);
    routine *constructor = first->owner ? constructor_of(m, first->owner) : NULL;
    if (constructor && constructor != first->function)
        call_from_outside(
            m, mem_copy(&(outside_call){constructor, first->owner, taken, false}, sizeof *first));
    m->now.made.has_failed = false;
    EACH(variable *, global, m->all->settable) {
        value *cell = place_of_variable(m, *global);
        if (cell->kind == VALUE_NUMBER || cell->kind == VALUE_TEXT || cell->kind == VALUE_NOTHING)
            *cell = decide_fresh(m, NULL, true);
    }
}

traffic machine_follow(machine *m, const outside_calls *calls, int pixel) {
    arena scratch = {0};
    arena *outer = mem_enter(&scratch);
    frame outside = {0};
    begin_run(m, &outside, pixel);
    m->now.call_number = -1;
    construct(m, calls);
    for (int i = 0; i < calls->count && !m->code->gave_up; i++) {
        m->now.call_number = i;
        call_from_outside(m, &calls->items[i]);
    }
    mem_enter(outer);
    traffic made = m->now.made;
    made.steps.items = mem_copy(made.steps.items, sizeof(bus_step) * (size_t)made.steps.count);
    made.steps.capacity = made.steps.count;
    made.met.items = mem_copy(made.met.items, sizeof(branching) * (size_t)made.met.count);
    made.met.capacity = made.met.count;
    m->now = (machine_state){0};
    mem_release(&scratch);
    return made;
}

int64_t machine_constant(machine *m, variable *global) {
    frame outside = {0};
    begin_run(m, &outside, -1);
    value held = *place_of_variable(m, global);
    m->now = (machine_state){0};
    return held.kind == VALUE_NUMBER ? held.number : -1;
}

static bool is_entry(machine *m, routine *function) {
    role played = role_of_name(m, function->name);
    bool is_primitive = played != ROLE_NONE && played != ROLE_RESET && function->is_called;
    /* A function that nothing calls is for a caller, even if it is static or protected. */
    bool is_offered = !function->is_private || !function->is_called;
    return function->has_body && is_offered && !is_primitive &&
           (effects_of_routine(m, function) & (EFFECT_SENDS | EFFECT_PINS));
}

static bool is_overridden(const machine *m, const routine *function, const type_outline *type) {
    int distance = outline_distance(type, function->owner);
    EACH(routine *, other, meaning_of(m->code, function->name)->routines) {
        int nearer = outline_distance(type, (*other)->owner);
        if (nearer >= 0 && nearer < distance && (*other)->has_body &&
            ((*other)->parameters.count == function->parameters.count ||
             !machine_speaks(m, LANGUAGE_C)))
            return true;
    }
    return false;
}

outside_calls machine_entries(machine *m) {
    outside_calls entries = {0};
    EACH(routine *, item, m->all->routines) {
        routine *function = *item;
        if (!function->owner && function->is_in_main_file && is_entry(m, function))
            PUSH(entries, (outside_call){function, NULL, {0}, !function->is_called});
        if (!function->owner || !code_spend(m->code, m->all->types.count, NULL))
            continue;
        EACH(type_outline *, type, m->all->types)
            if ((*type)->is_in_main_file && outline_distance(*type, function->owner) >= 0 &&
                !is_overridden(m, function, *type) && is_entry(m, function))
                PUSH(entries, (outside_call){function, *type, {0}, !function->is_called});
    }
    return entries;
}
