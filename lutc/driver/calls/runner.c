/* Makes the driver's object, gives each call its arguments, and repeats a run until no branch in it
   needs to be split. */
#include "driver/calls/runner.h"

enum {
    MOST_TABLES_OFFERED = 32,
    SHORTEST_SSD_TABLE = 29,
    SHORTEST_UC_SET = 150,
    MOST_REPEATS = 200
};

/* One table of a UC chip is no waveform, so there only whole sets are offered. */
static void find_tables(runner *run, const chip *part) {
    int shortest = part && chip_has_table_per_row(part) ? SHORTEST_UC_SET : SHORTEST_SSD_TABLE;
    for (int i = 0; i < run->m->all->variables.count && run->tables.count < MOST_TABLES_OFFERED;
         i++) {
        variable *global = run->m->all->variables.items[i];
        if (!global->declared || !global->declared->right ||
            !(hints_of_name(run->code, global->name) & HINT_TABLE))
            continue;
        machine_begin(run->m);
        bus_begin(run->bus, PIXELS_UNKNOWN);
        value held = machine_variable(run->m, global);
        value_list items = {0};
        if (!value_is_bulk(held))
            value_flatten(held, LONGEST_KEPT_ARRAY, &items);
        machine_end(run->m);
        if (items.count >= shortest)
            PUSH(run->tables, global);
    }
}

runner *runner_new(outline *all, const chip *part) {
    runner *run = NEW(runner);
    run->bus = bus_new(all, part);
    run->m = bus_machine(run->bus);
    run->code = all->code;
    run->top_level = (routine){.name = symbol_at_home(all->code, "the top level"),
                               .is_called = true,
                               .is_in_main_file = true};
    find_tables(run, part);
    return run;
}

typedef struct {
    runner *run;
    value object;
    const syntax *takes_table; /* of the call at hand */
    traffic made;
} attempt;

static value argument_for(attempt *now, routine *function, syntax *parameter) {
    runner *run = now->run;
    machine *m = run->m;
    if (parameter == now->takes_table) {
        variable *offered =
            run->tables.items[machine_decide(m, parameter, run->tables.count, true)];
        now->made.label = offered->name;
        return machine_variable(m, offered);
    }
    /* A default is tried first, and then any other value. None stands for "not given", and C++'s
           refresh(bool partial = false) is best named after each value of its flag. */
    bool has_default = parameter->right && parameter->right->kind != SYNTAX_NOTHING &&
                       (run->code->language != LANGUAGE_C || function->is_constructor);
    if (!has_default || machine_decide(m, parameter->right, 2, true))
        return machine_fresh(m, parameter, true);
    return machine_default(m, function, parameter);
}

static argument_list arguments_for(attempt *now, routine *function) {
    argument_list given = {0};
    EACH(syntax *, parameter, function->parameters) {
        if ((*parameter)->takes_labels)
            continue;
        argument one = {.held = argument_for(now, function, *parameter),
                        .is_open = (*parameter)->is_variadic};
        if (given.count && LAST(given).is_open)
            one.label = (*parameter)->name;
        PUSH(given, one);
    }
    return given;
}

static void finish_call(attempt *now) {
    machine *m = now->run->m;
    now->made.has_failed |= m->now.flow != FLOW_ON;
    m->now.flow = m->code->gave_up ? FLOW_STOP : FLOW_ON;
    m->now.doubt = (doubt){0};
    m->now.may_have_left = 0;
}

/* Of several, the one that asks for least. NULL if there is none. */
static routine *constructor_of(const runner *run, const type_outline *type) {
    const char *names[] = {[LANGUAGE_C] = type->name->text,
                           [LANGUAGE_DEVICETREE] = "",
                           [LANGUAGE_PYTHON] = "__init__",
                           [LANGUAGE_RUST] = "new",
                           [LANGUAGE_GO] = "New"};
    bool is_go = run->code->language == LANGUAGE_GO;
    routine *best = NULL;
    EACH(routine *, item,
         meaning_of(run->code, symbol_at_home(run->code, names[run->code->language]))->routines) {
        routine *function = *item;
        int distance = is_go ? -(function->owner != NULL) : outline_distance(type, function->owner);
        if (distance < 0 || !function->has_body || function->is_destructor)
            continue;
        int best_distance = best && !is_go ? outline_distance(type, best->owner) : 0;
        if (!best || distance < best_distance ||
            (distance == best_distance && function->parameters.count < best->parameters.count))
            best = function;
    }
    return best;
}

static void construct(attempt *now, type_outline *type, routine *constructor) {
    argument_list given = constructor ? arguments_for(now, constructor) : (argument_list){0};
    now->object = machine_construct(now->run->m, type, constructor, &given);
    finish_call(now);
}

static void call_function(attempt *now, routine *function) {
    argument_list given = arguments_for(now, function);
    machine_call(now->run->m, function, now->object, &given);
    finish_call(now);
}

static void make_call(attempt *now, const outside_call *call) {
    machine *m = now->run->m;
    m->now.taken = &call->taken;
    m->now.splits_known = call->splits_known;
    m->now.call++;
    now->takes_table = call->takes_table;
    m->now.counters_are_unknown = call->counters_are_unknown;
    if (call->setter)
        call_function(now, call->setter);
    machine_forget_uses(m);
    if (call->function == &now->run->top_level)
        machine_start_up(m, true);
    else if (call->owner && call->function == constructor_of(now->run, call->owner))
        construct(now, call->owner, call->function);
    else
        call_function(now, call->function);
}

/* "mode == FAST" is named after FAST, and a flag that is set after itself. */
static symbol *label_of_fact(const source_code *code, const fact *known) {
    value test = known->test;
    if (!test.is_argument || test.test != TEST_EQUAL)
        return NULL;
    if (test.number.type.kind == NUMBER_BOOL) {
        symbol *flag = test.origin ? test.origin->name : NULL;
        bool is_set = known->holds == (test.number.whole != 0);
        return is_set && (hints_of_name(code, flag) & HINTS_OF_KIND) ? flag : NULL;
    }
    if (!known->holds)
        return NULL;
    if (!test.number.type.kind)
        return same(test.text->text, "None") ? NULL : test.text;
    return test.via ? name_as_written(code, test.via) : NULL;
}

static void choose_label(attempt *now) {
    const source_code *code = now->run->code;
    EACH(const fact, known, now->run->m->now.facts) {
        symbol *label = label_of_fact(code, known);
        bool says_more = (hints_of_name(code, label) & HINTS_OF_KIND) &&
                         !(hints_of_name(code, now->made.label) & HINTS_OF_KIND);
        if (label && (!now->made.label || says_more))
            now->made.label = label;
    }
}

static void make_calls(attempt *now, const outside_calls *calls) {
    machine *m = now->run->m;
    const outside_call *first = &calls->items[0];
    branching_list all_taken = {0};
    EACH(const outside_call, call, *calls) {
        EACH(const branching, one, call->taken)
            PUSH(all_taken, *one);
        if (call->offered)
            m->now.offered = call->offered;
    }
    m->now.taken = &all_taken;
    m->now.splits_known = first->splits_known;
    if (first->function != &now->run->top_level)
        machine_start_up(m, false);
    routine *constructor = first->owner ? constructor_of(now->run, first->owner) : NULL;
    if (first->owner && constructor != first->function)
        construct(now, first->owner, constructor);
    now->made.has_failed = false;
    for (int i = 0; i < calls->count && !m->code->gave_up; i++) {
        bus_begin_call(now->run->bus, i);
        make_call(now, &calls->items[i]);
    }
    m->now.taken = NULL;
    now->made.label = m->now.offered ? m->now.offered->name : now->made.label;
    choose_label(now);
}

#define COPY_LIST(to, from)                                                                        \
    do {                                                                                           \
        (to).items = mem_copy((from).items, sizeof *(from).items * (size_t)(from).count);          \
        (to).count = (to).capacity = (from).count;                                                 \
    } while (0)

static void keep_results(attempt *now) {
    machine *m = now->run->m;
    const bus_steps *steps = bus_finish(now->run->bus);
    arena *scratch = mem_enter(m->outer);
    COPY_LIST(now->made.steps, *steps);
    COPY_LIST(now->made.met, m->now.met);
    COPY_LIST(now->made.read, m->now.read);
    COPY_LIST(now->made.written, m->now.written);
    EACH(const value, outsider, m->now.outsiders)
        if (outsider->type_name)
            PUSH(now->made.wanted, symbol_at_home(m->code, outsider->type_name->text));
    mem_enter(scratch);
}

traffic runner_follow(runner *run, const outside_calls *calls, int pixel) {
    run->m->all->series++;
    for (int repeats = 0;; repeats++) {
        attempt now = {.run = run};
        machine_begin(run->m);
        bus_begin(run->bus, pixel);
        make_calls(&now, calls);
        if (run->m->now.must_repeat && repeats == MOST_REPEATS)
            machine_give_up(run->m,
                            format("more than the limit of %d branches decide what one call sends",
                                   MOST_REPEATS));
        bool is_done = !run->m->now.must_repeat || run->code->gave_up;
        if (is_done)
            keep_results(&now);
        machine_end(run->m);
        if (is_done)
            return now.made;
    }
}

int64_t runner_constant(runner *run, variable *global) {
    machine_begin(run->m);
    bus_begin(run->bus, PIXELS_UNKNOWN);
    machine_start_up(run->m, false);
    value held = machine_variable(run->m, global);
    machine_end(run->m);
    return value_is_whole(held) ? held.number.whole : -1;
}
