/* switch, and Rust's match. */
#include "driver/evaluate/parts.h"

#include <ctype.h>

static bool binds_name(const machine *m, const syntax *pattern) {
    return speaks(m, LANGUAGE_RUST) && pattern->kind == SYNTAX_NAME &&
           !isupper((unsigned char)pattern->name->text[0]);
}

static value joined(machine *m, test_kind how, value a, value b, const syntax *site) {
    int settles = how == TEST_EITHER;
    if (decide_truth(m, a) == settles || decide_truth(m, b) == !settles)
        return a;
    if (decide_truth(m, b) == settles || decide_truth(m, a) == !settles)
        return b;
    return decide_joined(m, how, a, b, site);
}

static value matches(machine *m, syntax *pattern, value subject);

/* Some(x) and Ok(x) are x itself here, and nothing fails with Err. */
static value matches_variant(machine *m, syntax *pattern, value subject) {
    const char *variant = pattern->left->name ? pattern->left->name->text : "";
    if (same(variant, "Err"))
        return value_truth(false);
    if (pattern->items.count != 1 || !IS_ONE_OF(variant, "Some", "Ok"))
        return value_derived(subject, subject, pattern);
    value is_there = same(variant, "Ok")
                         ? value_truth(true)
                         : operate(m, pattern, OPERATION_UNEQUAL, subject, value_nothing());
    return joined(m, TEST_BOTH, is_there, matches(m, pattern->items.items[0], subject), pattern);
}

static value matches(machine *m, syntax *pattern, value subject) {
    if (binds_name(m, pattern))
        return value_truth(true);
    if (pattern->kind == SYNTAX_CALL && speaks(m, LANGUAGE_RUST))
        return matches_variant(m, pattern, subject);
    value outcome = value_truth(true);
    if (pattern->kind == SYNTAX_LIST && pattern->is_tuple) {
        syntax_open_list(m->code, pattern);
        for (int i = 0; i < pattern->items.count; i++) {
            value part = item_in_turn(m, pattern, subject, i);
            outcome =
                joined(m, TEST_BOTH, outcome, matches(m, pattern->items.items[i], part), pattern);
        }
        return outcome;
    }
    if (pattern->kind == SYNTAX_UNREAD)
        return value_derived(subject, subject, pattern);
    if (pattern->kind != SYNTAX_RANGE) {
        value is_equal = operate(m, pattern, OPERATION_EQUAL, subject, follow(m, pattern));
        if (is_equal.kind == VALUE_UNKNOWN && is_equal.test)
            is_equal.via = pattern;
        return is_equal;
    }
    if (pattern->left)
        outcome = operate(m, pattern, OPERATION_AT_LEAST, subject, follow(m, pattern->left));
    if (!pattern->right)
        return outcome;
    value is_below = operate(m, pattern, pattern->is_inclusive ? OPERATION_AT_MOST : OPERATION_LESS,
                             subject, follow(m, pattern->right));
    return joined(m, TEST_BOTH, outcome, is_below, pattern);
}

/* A case that may be the one, by its place; past the last case if none is. */
typedef struct {
    int place;
    value test;
} candidate;

typedef LIST(candidate) candidate_list;

/* The last is the one that is taken if none before it is. */
static candidate_list candidates_of(machine *m, syntax *tree, value subject) {
    candidate_list found = {0};
    int otherwise = tree->items.count;
    for (int i = 0; i < tree->items.count && m->now.flow == FLOW_ON; i++) {
        const syntax *option = tree->items.items[i];
        value test = value_truth(false);
        if (!option->items.count)
            otherwise = LESSER(otherwise, i);
        EACH(syntax *, pattern, option->items)
            test = joined(m, TEST_EITHER, test, matches(m, *pattern, subject), *pattern);
        if (decide_truth(m, test) > 0) {
            otherwise = i;
            break;
        }
        if (decide_truth(m, test) < 0)
            PUSH(found, (candidate){i, test});
    }
    /* Rust makes sure that some case matches. */
    if (otherwise < tree->items.count || !speaks(m, LANGUAGE_RUST) || !found.count)
        PUSH(found, (candidate){otherwise, value_truth(true)});
    return found;
}

static void bind_names(machine *m, syntax *pattern, value subject) {
    if (binds_name(m, pattern))
        place_assign(m, pattern, subject, true);
    bool is_wrapper = pattern->kind == SYNTAX_CALL && pattern->left->name &&
                      IS_ONE_OF(pattern->left->name->text, "Some", "Ok");
    for (int i = 0; i < pattern->items.count && speaks(m, LANGUAGE_RUST); i++) {
        value part = pattern->is_tuple ? item_in_turn(m, pattern, subject, i)
                                       : value_derived(subject, subject, pattern);
        bind_names(m, pattern->items.items[i], is_wrapper ? subject : part);
    }
}

static value follow_from(machine *m, syntax *tree, int first, value subject) {
    value result = value_nothing();
    local *outer = m->now.frame->scope->latest;
    doubt_mark before = doubt_open(m);
    for (int i = first; i < tree->items.count && m->now.flow == FLOW_ON; i++) {
        syntax *option = tree->items.items[i];
        EACH(syntax *, pattern, option->items)
            bind_names(m, *pattern, subject);
        result = follow(m, option->body);
        if (!tree->falls_through && !code_is(m->code, option->body->end - 1, "fallthrough"))
            break;
    }
    doubt_close(m, before, speaks(m, LANGUAGE_RUST) ? 0 : FLOW_BREAK);
    leave_scope(m, outer);
    return result;
}

static value follow_all(machine *m, syntax *tree, const candidate_list *options, value subject) {
    doubt_mark before = doubt_open(m);
    syntax *blamed = doubt_is_split(m, tree) && before.doubt.number ? before.doubt.site : tree;
    value result = value_unknown(tree);
    bool any_goes_on = false;
    bool all_return = true;
    EACH(const candidate, option, *options) {
        doubt_begin(m, tree);
        value one = follow_from(m, tree, option->place, subject);
        if (m->now.flow == FLOW_ON)
            result = any_goes_on ? doubt_join(m, result, one, blamed) : one;
        any_goes_on |= m->now.flow == FLOW_ON;
        all_return &= m->now.flow == FLOW_RETURN || m->now.flow == FLOW_RAISE;
        if (m->now.flow == FLOW_GOTO)
            forget_in_body(m, NULL, tree);
        doubt_absorb(m);
    }
    if (all_return && m->now.flow == FLOW_ON)
        m->now.flow = FLOW_RETURN;
    doubt_close(m, before, 0);
    return result;
}

value follow_switch(machine *m, syntax *tree) {
    value subject = follow(m, tree->left);
    if (subject.kind == VALUE_UNKNOWN && !subject.identity && !subject.test)
        subject.identity = ++m->now.identities;
    candidate_list options = candidates_of(m, tree, subject);
    if (m->now.flow != FLOW_ON)
        return value_unknown(tree);
    if (options.count > 1 && !doubt_may_decide(m, tree))
        return follow_all(m, tree, &options, subject);
    int taken = 0;
    if (options.count > 1) {
        machine_demand(m, subject);
        taken = machine_decide(m, tree, options.count, subject.is_argument || subject.blame);
        decide_note_cause(m, tree, subject);
        for (int i = 0; i < options.count && m->now.met.count && LAST(m->now.met).site == tree; i++)
            LAST(m->now.met).cases |= (uint64_t)1 << (options.items[i].place % 64);
    }
    for (int i = 0; i <= taken && options.count > 1; i++)
        decide_assume(m, options.items[i].test, i == taken);
    return follow_from(m, tree, options.items[taken].place, subject);
}
