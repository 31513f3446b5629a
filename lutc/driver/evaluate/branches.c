/* if, ?:, && and ||. Where the condition is unknown, see doubt.c. */
#include "driver/evaluate/parts.h"

/* How a way is sure to end, going by its last statement. */
static flow ending_of(const syntax *way) {
    while (way && way->kind == SYNTAX_BLOCK)
        way = way->items.count ? LAST(way->items) : NULL;
    switch (way ? way->kind : SYNTAX_OPAQUE) {
    case SYNTAX_BREAK:
        return FLOW_BREAK;
    case SYNTAX_CONTINUE:
        return FLOW_CONTINUE;
    case SYNTAX_RETURN:
        return FLOW_RETURN;
    case SYNTAX_RAISE:
        return FLOW_RAISE;
    case SYNTAX_GOTO:
        return FLOW_GOTO;
    default:
        return FLOW_ON;
    }
}

static bool is_callers(value asked) {
    return asked.is_argument || asked.blame;
}

/* A wait for the hardware ends at once. Any other way out is not taken unless it is asked for. */
static bool takes_way_out(machine *m, syntax *tree, value asked, flow ending) {
    const loop_run *loop = m->now.loop && m->now.loop->frame == m->now.frame ? m->now.loop : NULL;
    if ((!loop && ending != FLOW_GOTO) || ending == FLOW_CONTINUE)
        return machine_decide(m, tree, 2, is_callers(asked));
    int occurrence = decide_occurrence(m, tree);
    bool only_ends_so = loop && loop->is_endless && !is_callers(asked);
    if ((loop && asked.is_awaited && !is_callers(asked) && ending != FLOW_GOTO) ||
        (only_ends_so && (ending == FLOW_BREAK || occurrence > 1)))
        return true;
    return decide_leaves(m, tree, occurrence, is_callers(asked));
}

static bool decide_way(machine *m, syntax *tree, value asked) {
    if (tree->split == SPLIT_FOR_THE_BYTES)
        machine_demand(m, asked);
    flow first = ending_of(tree->body);
    flow second = ending_of(tree->other);
    bool holds;
    if (first != FLOW_ON && second == FLOW_ON)
        holds = takes_way_out(m, tree, asked, first);
    else if (first == FLOW_ON && second != FLOW_ON)
        holds = !takes_way_out(m, tree, asked, second);
    else
        holds = !machine_decide(m, tree, 2, is_callers(asked));
    decide_note_cause(m, tree, asked);
    decide_assume(m, asked, holds);
    return holds;
}

/* 0 or 1 if only that way is followed; -1 if both are. */
static int way_to_take(machine *m, syntax *tree, value asked) {
    int truth = decide_truth(m, asked);
    if (truth >= 0)
        return truth;
    /* An exception that nothing catches ends the program, so that way is taken not to happen. */
    bool first_raises = ending_of(tree->body) == FLOW_RAISE;
    if (!m->now.tries_deep && (first_raises || ending_of(tree->other) == FLOW_RAISE)) {
        if (!m->now.doubt.number)
            decide_assume(m, asked, !first_raises);
        return !first_raises;
    }
    if (doubt_may_decide(m, tree))
        return decide_way(m, tree, asked);
    /* For a sample of an image, the caller's options such as `invert` are off. */
    bool is_option = asked.is_argument && asked.test < TEST_BELOW && asked.number.whole == 0;
    if (m->now.samples_pixels && is_option && m->now.loop && ending_of(tree->body) == FLOW_ON)
        return asked.test == TEST_EQUAL;
    return -1;
}

/* "if (temperature() > 20) return -1;" is a choice, as a status is only compared with zero. */
static bool compares_amount(const syntax *test) {
    if (!test || test->kind != SYNTAX_BINARY)
        return false;
    bool is_order = test->operation == OPERATION_LESS || test->operation == OPERATION_AT_MOST ||
                    test->operation == OPERATION_MORE || test->operation == OPERATION_AT_LEAST;
    const syntax *limit = test->right->kind == SYNTAX_NUMBER ? test->right : test->left;
    return is_order && limit->kind == SYNTAX_NUMBER && number_truth(limit->number) != 0;
}

/* What lutc merely failed to work out is no status. */
static bool comes_from_outside(value asked) {
    const syntax *from = asked.origin;
    return asked.is_measured || asked.blame || !from || from->kind == SYNTAX_CALL ||
           from->kind == SYNTAX_NAME || from->kind == SYNTAX_MEMBER;
}

/* As in "if (spi_write(...) != 0) return -1;" and "if (err) goto fail;". */
static bool reports_failure(const machine *m, const syntax *tree, value asked, value returned) {
    if (asked.is_argument || (m->now.flow != FLOW_RETURN && m->now.flow != FLOW_GOTO))
        return false;
    /* In a loop, such a comparison is a time limit. */ if (!comes_from_outside(asked) ||
                                                            (compares_amount(tree->left) &&
                                                             !m->now.loop))
        return false;
    if (m->now.flow == FLOW_GOTO)
        return asked.blame
                   ? asked.blame->kind == SYNTAX_IF
                   : asked.is_measured || (asked.origin && asked.origin->kind == SYNTAX_CALL);
    if (returned.kind == VALUE_UNKNOWN)
        return !returned.is_argument && !asked.is_awaited;
    return value_is_whole(returned) &&
           (returned.number.whole < 0 ||
            (returned.number.type.kind == NUMBER_BOOL && !returned.number.whole));
}

typedef struct {
    value result;
    flow ending;
} way_outcome;

static way_outcome follow_in_doubt(machine *m, syntax *tree, syntax *way, value asked, bool holds) {
    int facts = m->now.facts.count;
    doubt_begin(m, tree);
    decide_assume(m, asked, holds);
    way_outcome outcome = {way ? follow(m, way) : value_nothing(), FLOW_ON};
    m->now.facts.count = LESSER(facts, m->now.facts.count);
    outcome.ending = m->now.flow;
    if (reports_failure(m, tree, asked, m->now.frame->returned)) {
        outcome.ending = FLOW_STOP;
        m->now.flow = FLOW_ON;
    } else if (m->now.flow == FLOW_GOTO) { /* what stands at its label may never be followed */
        value needed = value_unknown(tree);
        needed.blame = m->now.doubt.site;
        machine_demand(m, needed);
        forget_in_body(m, NULL, tree);
    }
    doubt_absorb(m);
    return outcome;
}

static bool goes_nowhere(const machine *m, flow ending) {
    return ending == FLOW_STOP || (ending == FLOW_RAISE && !m->now.tries_deep);
}

static value follow_both_ways(machine *m, syntax *tree, value asked) {
    doubt_mark before = doubt_open(m);
    way_outcome first = follow_in_doubt(m, tree, tree->body, asked, true);
    way_outcome second = follow_in_doubt(m, tree, tree->other, asked, false);
    if (first.ending != FLOW_ON && second.ending != FLOW_ON && m->now.flow == FLOW_ON) {
        m->now.flow = goes_nowhere(m, second.ending) ? first.ending : second.ending;
        if (m->now.flow == FLOW_STOP && m->now.frame->has_result)
            m->now.flow = FLOW_RETURN;
    }
    doubt_close(m, before, 0);
    m->now.referred = NULL;
    if (first.ending != FLOW_ON || second.ending != FLOW_ON)
        return first.ending == FLOW_ON ? first.result : second.result;
    if (tree->kind == SYNTAX_IF && !speaks(m, LANGUAGE_RUST))
        return value_unknown(tree);
    return doubt_join(m, first.result, second.result,
                      doubt_is_split(m, tree) && before.doubt.number ? before.doubt.site : tree);
}

/* In C, "c ? -1 : 1u" is unsigned whichever way it goes. */
static value balanced_with(machine *m, value chosen, syntax *other) {
    if (chosen.kind != VALUE_NUMBER)
        return chosen;
    value passed_over = value_unknown(NULL);
    if (syntax_is_pure(m->code, other)) {
        bool was_peeking = m->now.is_peeking;
        m->now.is_peeking = true;
        passed_over = follow(m, other);
        m->now.is_peeking = was_peeking;
    }
    number example = passed_over.number;
    if (passed_over.kind == VALUE_UNKNOWN) {
        example = number_of(0, LANGUAGE_C);
        if (passed_over.test || !passed_over.number.type.kind ||
            !number_convert(&example, passed_over.number.type)) {
            chosen.number.is_vague |= value_is_whole(chosen) && chosen.number.whole < 0;
            return chosen;
        }
    } else if (passed_over.kind != VALUE_NUMBER) {
        return chosen;
    }
    bool is_alike = example.type.kind == chosen.number.type.kind &&
                    example.type.bits == chosen.number.type.bits;
    return is_alike || number_balance(LANGUAGE_C, &chosen.number, &example) ? chosen
                                                                            : value_unknown(other);
}

value follow_if(machine *m, syntax *tree) {
    value asked = follow_condition(m, tree->left);
    if (m->now.flow != FLOW_ON)
        return asked;
    int way = way_to_take(m, tree, asked);
    if (way < 0)
        return follow_both_ways(m, tree, asked);
    syntax *taken = way ? tree->body : tree->other;
    if (tree->kind == SYNTAX_CHOICE && speaks(m, LANGUAGE_C)) {
        argument chosen = follow_referable(m, taken);
        chosen.held = balanced_with(m, chosen.held, way ? tree->other : tree->body);
        m->now.referred = chosen.cell;
        return chosen.held;
    }
    if (taken && taken->kind != SYNTAX_BLOCK && tree->kind == SYNTAX_IF)
        m->now.frame->at = taken->first;
    return taken ? follow(m, taken) : value_nothing();
}

static value as_truth(machine *m, value given, const syntax *site) {
    int truth = decide_truth(m, given);
    if (truth >= 0)
        return value_truth(truth);
    return given.kind == VALUE_UNKNOWN ? decide_not(m, decide_not(m, given)) : value_unknown(site);
}

/* Python's "and" and "or" give one of their operands, unless only the truth is wanted. */
static value logic_of(machine *m, syntax *tree, bool is_condition) {
    bool settles = tree->kind == SYNTAX_OR;
    value left = is_condition ? follow_condition(m, tree->left) : follow(m, tree->left);
    int truth = decide_truth(m, left);
    if (truth < 0 && doubt_may_decide(m, tree)) {
        machine_demand(m, left);
        truth = machine_decide(m, tree, 2, is_callers(left)) ? settles : !settles;
        decide_note_cause(m, tree, left);
        decide_assume(m, left, truth);
    }
    if (truth == settles)
        return is_condition ? value_truth(settles) : left;
    doubt_mark before = doubt_open(m);
    if (truth < 0)
        doubt_begin(m, tree);
    value right = is_condition ? follow_condition(m, tree->right) : follow(m, tree->right);
    if (truth < 0)
        doubt_absorb(m);
    doubt_close(m, before, 0);
    if (truth >= 0)
        return is_condition ? as_truth(m, right, tree) : right;
    if (!is_condition && !(left.test && (right.test || right.number.type.kind == NUMBER_BOOL))) {
        note_escape(m, right);
        value either = value_derived(left, right, tree);
        either.blame = tree;
        return either;
    }
    if (decide_truth(m, right) >= 0)
        return decide_truth(m, right) == settles ? value_truth(settles) : as_truth(m, left, tree);
    return decide_joined(m, settles ? TEST_EITHER : TEST_BOTH, left, right, tree);
}

value follow_logic(machine *m, syntax *tree) {
    return logic_of(m, tree, !speaks(m, LANGUAGE_PYTHON));
}

value follow_condition(machine *m, syntax *tree) {
    bool is_logic = tree && (tree->kind == SYNTAX_AND || tree->kind == SYNTAX_OR);
    if (!is_logic || m->now.flow != FLOW_ON || !speaks(m, LANGUAGE_PYTHON))
        return follow(m, tree);
    return logic_of(m, tree, true);
}
