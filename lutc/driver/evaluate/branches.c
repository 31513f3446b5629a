/* if, switch, && and ||. Where the condition is unknown and the bus depends on it, each way is
followed in a run of its own. */
#include "driver/evaluate/parts.h"

enum { MOST_BANDS = 16 };
enum { EFFECTS_ON_BUS = EFFECT_SENDS | EFFECT_TABLE };

/* Code that only leaves, as after an error or a timeout. */
static bool is_way_out(machine *m, syntax *branch) {
    if (!branch || (effects_of(m, branch) & EFFECTS_ON_BUS))
        return false;
    const syntax *last = branch;
    while (last->kind == SYNTAX_BLOCK && last->items.count)
        last = LAST(last->items);
    return last->kind == SYNTAX_RETURN || last->kind == SYNTAX_FAIL || last->kind == SYNTAX_BREAK ||
           last->kind == SYNTAX_CONTINUE;
}

/* A test of a flag or a mode, not of a size. */
static bool is_choice(value asked) {
    return asked.identity != 0;
}

static bool gives_constant(const syntax *branch) {
    while (branch && branch->kind == SYNTAX_BLOCK && branch->items.count == 1)
        branch = branch->items.items[0];
    if (branch && branch->kind == SYNTAX_RETURN)
        branch = branch->left;
    return branch && (branch->kind == SYNTAX_NUMBER || branch->kind == SYNTAX_NAME ||
                      branch->kind == SYNTAX_MEMBER);
}

/* Whether to take the first branch; -1 if neither needs following. */
static int choose_branch(machine *m, syntax *tree, value asked) {
    /* In a search through a list, such as of temperature bands, each entry in turn is the first to
     * match. */
    if (m->now.loops_deep && (effects_of(m, tree->left) & EFFECT_TABLE) && !is_choice(asked))
        return decide_occurrence(m, tree) >= decide_option(m, tree, MOST_BANDS);
    unsigned then = effects_of(m, tree->body);
    unsigned both = then | effects_of(m, tree->other);
    bool is_value = gives_constant(tree->body) && gives_constant(tree->other);
    if (is_value && is_choice(asked))
        return !decide_option(m, tree, 2);
    if (!is_value && is_way_out(m, tree->body))
        return false;
    if (!is_value && is_way_out(m, tree->other))
        return true;
    if ((both & EFFECTS_ON_BUS) ||
        ((both & EFFECT_SETS_CONSTANT) && is_choice(asked) && !(both & EFFECT_PINS)))
        return !decide_option(m, tree, 2);
    /* "if there is a reset pin" is taken to hold, and "if this pin is the reset pin" not to. */
    if (both & EFFECT_PINS)
        return (then & EFFECT_PINS) &&
               !(tree->left->operation == operator_find("==") && tree->left->right->name);
    if (m->now.pixel >= 0 && is_choice(asked)) /* options of drawing are off */
        return asked.test == TEST_EQUAL;
    return -1;
}

value follow_if(machine *m, syntax *tree) {
    value asked = follow(m, tree->left);
    int truth = decide_truth(m, asked);
    if (truth < 0) {
        truth = choose_branch(m, tree, asked);
        if (truth < 0) {
            place_forget(m, tree->body);
            place_forget(m, tree->other);
            return value_derived(asked, asked, tree);
        }
        decide_assume(m, asked, truth);
    }
    return follow(m, truth ? tree->body : tree->other);
}

value follow_logic(machine *m, syntax *tree) {
    int settles = tree->kind == SYNTAX_OR;
    value first = follow(m, tree->left);
    int first_truth = decide_truth(m, first);
    if (first_truth == settles)
        return machine_speaks(m, LANGUAGE_C) && first.kind == VALUE_NUMBER
                   ? value_number(settles, NULL)
                   : first;
    value second = follow(m, tree->right);
    int second_truth = decide_truth(m, second);
    if (first_truth >= 0 || second_truth == settles)
        return machine_speaks(m, LANGUAGE_C) && second.kind == VALUE_NUMBER
                   ? value_number(second_truth, NULL)
                   : second;
    if (second_truth >= 0)
        return second.kind == VALUE_NUMBER ? first : second;
    /* Two modes are decided one at a time, so that later tests of each agree. */
    if (is_choice(first) && is_choice(second) && first.test && second.test) {
        bool holds = !decide_option(m, tree, 2);
        decide_assume(m, first, holds);
        return holds == settles ? value_number(settles, NULL) : second;
    }
    return value_derived(first, second, tree);
}

/* Some(x) matches what x does. */
static syntax *inside_wrappers(syntax *pattern) {
    while (pattern->kind == SYNTAX_CALL && pattern->items.count == 1)
        pattern = pattern->items.items[0];
    return pattern;
}

/* A bare lower-case name in a Rust pattern takes the value. */
static bool binds_name(const machine *m, const syntax *pattern) {
    return machine_speaks(m, LANGUAGE_RUST) && pattern->kind == SYNTAX_NAME &&
           pattern->name->text[0] >= '_';
}

static value test_of_pattern(machine *m, syntax *written, value subject) {
    syntax *pattern = inside_wrappers(written);
    if (binds_name(m, pattern))
        return value_number(subject.kind != VALUE_NOTHING || pattern == written, NULL);
    value wanted = follow(m, pattern);
    if (wanted.kind == VALUE_RANGE && subject.kind == VALUE_NUMBER)
        return value_number(subject.number >= wanted.number && subject.number < wanted.end, NULL);
    if (wanted.kind == VALUE_RANGE || wanted.kind == VALUE_ARRAY)
        return value_unknown(pattern);
    return decide_equal(m, pattern, subject, wanted);
}

/* One way through a switch. */
typedef struct {
    int number; /* of the case; past the last if none matches */
    value test;
    syntax *pattern;
} way;
typedef LIST(way) way_list;

/* The cases that may match, up to the first that must. */
static way_list open_ways(machine *m, syntax *tree, value subject) {
    way_list ways = {0};
    int otherwise = tree->items.count;
    for (int i = 0; i < tree->items.count; i++) {
        const syntax *item = tree->items.items[i];
        if (!item->items.count)
            otherwise = i;
        EACH(syntax *, pattern, item->items) {
            value test = test_of_pattern(m, *pattern, subject);
            int truth = decide_truth(m, test);
            if (truth != 0)
                PUSH(ways, (way){i, test, inside_wrappers(*pattern)});
            if (truth == 1)
                return ways;
        }
    }
    /* A mode is taken to be one of those that are listed. */
    if (otherwise < tree->items.count || !ways.count)
        PUSH(ways, (way){otherwise, value_number(1, NULL), NULL});
    return ways;
}

value follow_switch(machine *m, syntax *tree) {
    value subject = follow(m, tree->left);
    way_list ways = open_ways(m, tree, subject);
    bool matters = (effects_of(m, tree) & (EFFECTS_ON_BUS | EFFECT_PINS)) || is_choice(subject);
    if (ways.count > 1 && !matters) {
        mem_free(ways.items);
        place_forget(m, tree);
        return value_derived(subject, subject, tree);
    }
    int option = ways.count > 1 ? decide_option(m, tree, ways.count) : 0;
    way taken = ways.items[option];
    for (int i = 0; i <= option && ways.count > 1; i++)
        decide_assume(m, ways.items[i].test, i == option);
    mem_free(ways.items);
    int locals = m->now.local_count;
    if (taken.pattern && binds_name(m, taken.pattern))
        place_declare(m, taken.pattern->name, subject);
    value result = value_unknown(tree);
    for (int i = taken.number; i < tree->items.count && m->now.flow == FLOW_ON; i++) {
        result = follow(m, tree->items.items[i]->body);
        if (!tree->falls_through)
            break;
    }
    m->now.local_count = locals;
    if (m->now.flow == FLOW_BREAK && !machine_speaks(m, LANGUAGE_RUST))
        m->now.flow = FLOW_ON;
    return result;
}
