/* Decisions about unknowns. Each is remembered, so that later tests of the same thing agree. */
#include "driver/evaluate/parts.h"

enum { MOST_FACTS = 200, MOST_BRANCHINGS = 200 };

value decide_fresh(machine *m, const syntax *site, bool is_argument) {
    value made = value_unknown(site);
    made.identity = ++m->now.identities;
    made.is_argument = is_argument;
    return made;
}

/* Whether the unknown equals `compared`: 0, 1, or -1 if nothing has settled that. */
static int known_to_equal(const machine *m, int identity, value compared) {
    EACH(const fact, known, m->now.facts) {
        if (known->identity != identity)
            continue;
        if (known->is_equal)
            return values_are_equal(known->compared, compared);
        if (values_are_equal(known->compared, compared))
            return 0;
    }
    return -1;
}

value decide_resolved(const machine *m, value given) {
    if (given.kind != VALUE_UNKNOWN || !given.identity || given.test)
        return given;
    EACH(const fact, known, m->now.facts)
        if (known->identity == given.identity && known->is_equal)
            return known->compared;
    return given;
}

/* A test keeps a text, or a constant that has only a name, as the address of its spelling. */
static value compared_in(value test) {
    if (test.end)
        return value_text(test.text);
    return value_number(test.number, NULL);
}

value decide_equal(machine *m, const syntax *site, value a, value b) {
    if (a.kind != VALUE_UNKNOWN && b.kind != VALUE_UNKNOWN)
        return value_number(values_are_equal(a, b), NULL);
    const syntax *constant = site->kind == SYNTAX_BINARY ? site->right : site;
    if (a.kind == VALUE_TEXT && !b.is_argument && constant->kind == SYNTAX_MEMBER &&
        machine_speaks(m, LANGUAGE_RUST))
        return value_number(a.text == constant->name, NULL); /* an enum whose source is not here */
    if (a.kind != VALUE_UNKNOWN || (!a.identity && b.identity)) {
        value unknown = b;
        b = a;
        a = unknown;
        constant = site->kind == SYNTAX_BINARY ? site->left : site;
    }
    value test = value_derived(a, b, site);
    if (a.test && b.kind == VALUE_NUMBER)
        return b.number ? a : decide_not(a);
    bool has_only_name = b.kind == VALUE_UNKNOWN && !b.is_argument && constant->name;
    if (!a.identity || !(b.kind == VALUE_NUMBER || b.kind == VALUE_NOTHING ||
                         b.kind == VALUE_TEXT || has_only_name))
        return test;
    test.identity = a.identity;
    test.test = TEST_EQUAL;
    test.number = b.kind == VALUE_NUMBER ? b.number : 0;
    test.end = b.kind == VALUE_TEXT || has_only_name;
    test.text = b.kind == VALUE_TEXT ? b.text : name_as_written(m->code, constant);
    int truth = decide_truth(m, test);
    return truth < 0 ? test : value_number(truth, NULL);
}

/* A bare unknown is the test that it is not zero. */
static value as_test(value given) {
    if (!given.test) {
        given.test = TEST_UNEQUAL;
        given.number = given.end = 0;
        given.text = NULL;
    }
    return given;
}

value decide_not(value given) {
    given = as_test(given);
    given.test = given.test == TEST_EQUAL ? TEST_UNEQUAL : TEST_EQUAL;
    return given;
}

int decide_truth(const machine *m, value given) {
    switch (given.kind) {
    case VALUE_NUMBER:
        return given.number != 0;
    case VALUE_NOTHING:
        return 0;
    case VALUE_ARRAY:
        return !machine_speaks(m, LANGUAGE_PYTHON) || value_length(given) != 0;
    case VALUE_UNKNOWN:
        break;
    default:
        return 1;
    }
    value test = as_test(given);
    int is_equal = test.identity ? known_to_equal(m, test.identity, compared_in(test)) : -1;
    return is_equal < 0 ? -1 : is_equal == (test.test == TEST_EQUAL);
}

/* "mode == FAST" is named after FAST, and a flag that is set after itself. */
static void note_label(machine *m, value test, bool is_equal) {
    symbol *label = NULL;
    if (is_equal)
        label = test.text;
    else if (!test.text && !test.number && test.origin &&
             (hints_of_name(m->code, test.origin->name) & HINTS_OF_KIND))
        label = test.origin->name;
    bool says_more = (hints_of_name(m->code, label) & HINTS_OF_KIND) &&
                     !(hints_of_name(m->code, m->now.made.label) & HINTS_OF_KIND);
    if (label && test.is_argument && (!m->now.made.label || says_more))
        m->now.made.label = label;
}

void decide_assume(machine *m, value asked, bool holds) {
    m->now.guesses++;
    if (asked.kind != VALUE_UNKNOWN || !asked.identity || m->now.facts.count == MOST_FACTS)
        return;
    value test = as_test(asked);
    bool is_equal = holds == (test.test == TEST_EQUAL);
    PUSH(m->now.facts, (fact){test.identity, is_equal, compared_in(test)});
    note_label(m, test, is_equal);
}

int decide_option(machine *m, const syntax *site, int options) {
    m->now.guesses++;
    if (!m->now.call)
        return 0;
    EACH(const branching, asked, m->now.call->taken)
        if (asked->site == site)
            return LESSER(asked->option, options - 1);
    EACH(const branching, met, m->now.made.met)
        if (met->site == site)
            return 0;
    if (options > 1 && m->now.made.met.count < MOST_BRANCHINGS)
        PUSH(m->now.made.met, (branching){site, 0, options});
    return 0;
}

int decide_occurrence(machine *m, const syntax *site) {
    EACH(branching, seen, m->now.occurrences)
        if (seen->site == site)
            return ++seen->option;
    if (m->now.occurrences.count < MOST_BRANCHINGS)
        PUSH(m->now.occurrences, (branching){site, 0, 0});
    return 0;
}
