/* Begins and ends runs, and keeps them within their limits. */
#include "driver/evaluate/parts.h"

enum { ROOM_BYTES = 32 * 1024, MOST_RUN_BYTES = 200 * 1000 * 1000, BYTES_FOR_A_STEP = 64 };

bool speaks(const machine *m, language spoken) {
    return m->code->language == spoken;
}

bool shares_all(const machine *m) {
    return speaks(m, LANGUAGE_PYTHON) || m->code->dialect > DIALECT_CPP;
}

value whole_number(const machine *m, int64_t whole) {
    return value_number(number_of(whole, m->code->language), NULL);
}

void machine_give_up(machine *m, const char *reason) {
    code_give_up(m->code, &m->code->tokens.items[m->now.frame->at], reason);
    m->now.flow = FLOW_STOP;
}

bool spend(machine *m, long steps) {
    if (!code_spend(m->code, steps, NULL))
        m->now.flow = FLOW_STOP;
    return !m->code->gave_up;
}

void *machine_alloc(machine *m, size_t size) {
    size = (size + sizeof(max_align_t) - 1) / sizeof(max_align_t) * sizeof(max_align_t);
    if (size > m->now.room_left) {
        m->now.room_left = GREATER(size, (size_t)ROOM_BYTES);
        m->now.room = mem_alloc(m->now.room_left);
        m->now.bytes_taken += (long)m->now.room_left;
        spend(m, (long)m->now.room_left / BYTES_FOR_A_STEP);
        if (m->now.bytes_taken > MOST_RUN_BYTES)
            machine_give_up(m, format("the code's variables are over the limit of %d MB",
                                      MOST_RUN_BYTES / 1000 / 1000));
    }
    m->now.room_left -= size;
    return m->now.room + m->now.room_left;
}

machine *machine_new(outline *all, observer watching) {
    machine *m = NEW(machine);
    m->code = all->code;
    m->all = all;
    m->observer = watching;
    return m;
}

void machine_begin(machine *m) {
    m->all->run++;
    m->outer = mem_enter(&m->scratch);
    m->now = (machine_state){
        .frame = &m->outside, .work_at_last_event = m->code->work, .work_at_call = m->code->work};
    m->outside = (frame){.scope = machine_alloc(m, sizeof(scope))};
}

void machine_end(machine *m) {
    mem_enter(m->outer);
    mem_release(&m->scratch);
    m->now = (machine_state){0};
}

void interlude_begin(machine *m, interlude *saved, int file, type_outline *owner) {
    *saved = (interlude){.frame = {.caller = m->now.frame,
                                   .owner = owner,
                                   .scope = machine_alloc(m, sizeof(scope)),
                                   .file = file,
                                   .at = m->now.frame->at},
                         .doubt = m->now.doubt,
                         .flow = m->now.flow,
                         .may_have_left = m->now.may_have_left,
                         .tries_deep = m->now.tries_deep,
                         .in_remainder = m->now.in_remainder,
                         .operands = m->now.operands};
    m->now.frame = &saved->frame;
    m->now.doubt = (doubt){0};
    m->now.flow = m->code->gave_up ? FLOW_STOP : FLOW_ON;
    m->now.may_have_left = 0;
    m->now.tries_deep = m->now.in_remainder = 0;
    m->now.operands = NULL;
    m->now.before_all++;
}

void interlude_end(machine *m, const interlude *saved) {
    m->now.before_all--;
    m->now.frame = saved->frame.caller;
    m->now.doubt = saved->doubt;
    m->now.flow = m->code->gave_up ? FLOW_STOP : saved->flow;
    m->now.may_have_left = saved->may_have_left;
    m->now.tries_deep = saved->tries_deep;
    m->now.in_remainder = saved->in_remainder;
    m->now.operands = saved->operands;
}

static void run_statements(machine *m, start_up *module) {
    module->run = m->all->run;
    interlude saved;
    interlude_begin(m, &saved, module->file, NULL);
    EACH(syntax *, statement, module->statements) {
        m->now.frame->at = (*statement)->first;
        if ((*statement)->kind == SYNTAX_DECLARE && !speaks(m, LANGUAGE_PYTHON))
            name_cell(m, (*statement)->name, *statement);
        else
            follow(m, *statement);
    }
    interlude_end(m, &saved);
}

void run_start_up(machine *m, int file) {
    m->now.muted++;
    EACH(start_up, module, m->all->start_ups)
        if (module->file == file && module->run != m->all->run)
            run_statements(m, module);
    m->now.muted--;
}

void machine_start_up(machine *m, bool is_program) {
    m->now.is_program = is_program;
    EACH(start_up, module, m->all->start_ups)
        if (is_program && module->file == 0)
            run_statements(m, module);
    run_start_up(m, 0);
}

value machine_call(machine *m, routine *function, value self, const argument_list *given) {
    m->now.occurrences.count = 0;
    m->now.work_at_call = m->code->work;
    return call_method(m, function, self, given, NULL);
}

value machine_variable(machine *m, variable *global) {
    return name_variable(m, global)->held;
}

value machine_fresh(machine *m, const syntax *site, bool is_argument) {
    value made = value_unknown(site);
    made.identity = ++m->now.identities;
    made.is_argument = is_argument;
    return made;
}
