/* In f(i++, i) and a[i] = i++, C leaves the order open. Each cell notes when it was last read and
   written, which shows whether one operand touches what another changes. */
#include "driver/evaluate/parts.h"

void order_begin(machine *m, operands *group, bool may_matter) {
    *group = (operands){.outer = m->now.operands};
    if (!may_matter || !speaks(m, LANGUAGE_C) || m->code->dialect > DIALECT_CPP)
        return;
    group->first = group->current = ++m->now.clock;
    m->now.operands = group;
}

void order_next(machine *m, operands *group) {
    group->current = ++m->now.clock;
}

bool order_end(machine *m, const operands *group) {
    m->now.operands = group->outer;
    return group->clash;
}

static bool is_in_earlier_operand(const operands *group, uint32_t time) {
    return time >= group->first && time < group->current;
}

void order_note_read(machine *m, cell *target) {
    bool was_read = false;
    for (operands *group = m->now.operands; group; group = group->outer) {
        group->clash |= is_in_earlier_operand(group, target->written_at);
        was_read |= is_in_earlier_operand(group, target->read_at);
    }
    if (!was_read)
        target->read_at = m->now.clock;
}

bool order_note_write(machine *m, cell *target) {
    bool clashes = false;
    for (operands *group = m->now.operands; group; group = group->outer) {
        if (!is_in_earlier_operand(group, target->written_at) &&
            !is_in_earlier_operand(group, target->read_at))
            continue;
        group->clash = true;
        clashes = true;
    }
    target->written_at = ++m->now.clock;
    return clashes;
}
