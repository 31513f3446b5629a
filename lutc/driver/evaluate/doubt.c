/* Code that may or may not run, because it depends on an unknown.

   It is followed under a doubt. A store there leaves in its cell only what the old and the new
   value have in common, which is mostly an unknown that blames the branch. Cells that were made
   under the doubt are stored to as usual: each cell is `born` with the number of the latest doubt.

   Only when something is sent under a doubt, or an unknown that blames a branch is needed, is that
   branch split. The run is then repeated, and from then on takes one way there at a time. */
#include "driver/evaluate/parts.h"

void doubt_begin(machine *m, syntax *site) {
    if (!m->now.doubt.number)
        m->now.doubt = (doubt){.site = site};
    m->now.doubt.number = ++m->now.doubts;
}

void doubt_absorb(machine *m) {
    if (m->now.flow == FLOW_ON || m->code->gave_up)
        return;
    /* An exception that nothing catches ends the program, so that way is taken not to happen. */
    bool is_fatal = m->now.flow == FLOW_STOP || (m->now.flow == FLOW_RAISE && !m->now.tries_deep);
    if (!is_fatal)
        m->now.may_have_left |= m->now.flow;
    m->now.flow = FLOW_ON;
}

doubt_mark doubt_open(machine *m) {
    doubt_mark before = {m->now.doubt, m->now.may_have_left};
    m->now.may_have_left = 0;
    return before;
}

void doubt_close(machine *m, doubt_mark before, unsigned ended) {
    if (m->now.flow & ended)
        m->now.flow = FLOW_ON;
    else if (m->now.may_have_left & ended)
        doubt_absorb(m);
    m->now.may_have_left &= ~ended;
    if (!m->now.may_have_left)
        m->now.doubt = before.doubt;
    else if (!before.doubt.number)
        m->now.doubt.is_past = true;
    m->now.may_have_left |= before.may_have_left;
}

static uint32_t bit_of_call(const machine *m) {
    return (uint32_t)1 << (m->now.call % 32);
}

/* A branch that is split later could decide a mode sooner, and so change what a call's choices
   mean. So for each call only those count that were split before it was first followed, and those
   that it needs itself. */
bool doubt_is_split(const machine *m, const syntax *site) {
    if (!site->split || site->split_number <= m->now.splits_known)
        return site->split;
    for (int i = 0; m->now.taken && i < m->now.taken->count; i++)
        if (m->now.taken->items[i].site == site)
            return true;
    return site->needed_in_series == m->all->series && (site->needed_by & bit_of_call(m));
}

bool doubt_may_decide(const machine *m, const syntax *site) {
    return doubt_is_split(m, site) && !m->now.doubt.number && !m->now.in_remainder &&
           !m->now.is_peeking;
}

void doubt_note_change(machine *m, int born) {
    m->now.oldest_changed = LESSER(m->now.oldest_changed, born);
}

bool doubt_covers(const machine *m, int born) {
    return born < m->now.doubt.number;
}

value doubt_join(machine *m, value a, value b, syntax *site) {
    if (values_are_same(a, b))
        return a;
    note_escape(m, a);
    note_escape(m, b);
    value joined = value_derived(a, b, site);
    /* if (x < 0) x = 0; leaves the caller's x unknown either way, so splitting would not help. */
    bool is_callers = joined.is_argument && !value_holds_cells(a) && !value_holds_cells(b);
    if (!is_callers) {
        joined.blame = site;
        joined.origin = site;
    }
    joined.type_name = a.type_name == b.type_name ? a.type_name : NULL;
    return joined;
}

value doubt_may_raise(machine *m, const syntax *site) {
    syntax *attempt = m->now.try_site;
    if (!m->now.tries_deep || !speaks(m, LANGUAGE_PYTHON) || m->now.flow != FLOW_ON ||
        m->now.is_peeking)
        return value_unknown(site);
    if (!doubt_is_split(m, attempt) || m->now.doubt.number) {
        doubt_begin(m, attempt);
        m->now.may_have_left |= FLOW_RAISE;
    } else if (machine_decide(m, attempt, 2, true)) {
        m->now.flow = FLOW_RAISE;
        m->now.raised = NULL;
    }
    return value_unknown(site);
}

static void split_branch(machine *m, syntax *site, split_reason reason, uint32_t calls) {
    if (site->needed_in_series != m->all->series)
        site->needed_by = 0;
    if (!site->split)
        site->split_number = ++m->all->splits;
    bool is_news = site->split < reason ||
                   (site->split_number > m->now.splits_known && (calls & ~site->needed_by));
    site->split = GREATER(site->split, reason);
    site->needed_in_series = m->all->series;
    site->needed_by |= calls;
    m->now.must_repeat |= is_news;
}

event_standing machine_event(machine *m) {
    doubt *current = &m->now.doubt;
    if (m->now.muted || m->now.flow == FLOW_STOP)
        return EVENT_IGNORED;
    m->now.output.events++;
    m->now.work_at_last_event = m->code->work;
    if (m->now.in_remainder)
        return EVENT_IN_REMAINDER;
    if (!current->number)
        return EVENT_CERTAIN;
    split_branch(m, current->site, current->is_past ? SPLIT_FOR_LEAVING : SPLIT_FOR_THE_BYTES,
                 bit_of_call(m));
    /* This run is of no use any more, but it may still find other branches to split. */
    m->now.must_repeat = true;
    *current = (doubt){0};
    m->now.may_have_left = 0;
    return EVENT_CERTAIN;
}

void machine_demand(machine *m, value needed) {
    syntax *site = needed.kind == VALUE_UNKNOWN ? needed.blame : NULL;
    bool has_ways = site && site->kind != SYNTAX_LOOP && site->kind != SYNTAX_EACH &&
                    site->kind != SYNTAX_UNREAD && site->kind != SYNTAX_CALL;
    /* One that this call has split already must have made the value unknown in an earlier call. */
    if (has_ways && !m->now.in_remainder)
        split_branch(m, site, SPLIT_FOR_THE_BYTES,
                     doubt_is_split(m, site) ? UINT32_MAX : bit_of_call(m));
}

void machine_store(machine *m, cell *target, value stored) {
    bool is_unordered = order_note_write(m, target);
    if (doubt_covers(m, target->born)) {
        stored = doubt_join(m, target->held, stored, m->now.doubt.site);
        if (stored.kind == VALUE_UNKNOWN &&
            (target->held.kind != VALUE_UNKNOWN || decide_knows_of(m, target->held)))
            doubt_note_change(m, target->born);
    }
    if (is_unordered)
        stored = value_unknown(stored.origin);
    if (stored.kind == VALUE_UNKNOWN && !stored.identity && !stored.test)
        stored.identity = ++m->now.identities;
    if (stored.kind == VALUE_UNKNOWN && target->type && !target->type->pointers)
        stored.number.type = target->type->number;
    target->held = stored;
}
