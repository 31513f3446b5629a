/* Decisions about unknowns. Each is remembered, so that later tests of the same thing agree. */
#include "driver/evaluate/parts.h"

enum { MOST_FACTS = 200, MOST_BRANCHINGS = 400, MOST_DERIVED = 64 };

static bool is_about_name(value test) {
    return test.text != NULL && test.number.type.kind == NUMBER_NONE;
}

static bool compare_alike(value a, value b) {
    return is_about_name(a) || is_about_name(b) ? a.text == b.text
                                                : a.number.whole == b.number.whole;
}

/* What one fact says of a test for TEST_EQUAL or TEST_BELOW: 0, 1, or -1 for nothing. */
static int implied(const fact *known, value test) {
    bool are_numbers = !is_about_name(known->test) && !is_about_name(test);
    int64_t bound = known->test.number.whole;
    int64_t asked = test.number.whole;
    if (known->test.test == TEST_EQUAL && test.test == TEST_EQUAL) {
        if (compare_alike(known->test, test))
            return known->holds;
        return known->holds ? 0 : -1;
    }
    if (!are_numbers)
        return -1;
    if (known->test.test == TEST_EQUAL)
        return known->holds ? bound < asked : -1;
    if (test.test == TEST_EQUAL)
        return (asked < bound) == known->holds ? -1 : 0;
    if (known->holds)
        return bound <= asked ? 1 : -1;
    return bound >= asked ? 0 : -1;
}

/* A bare unknown is the test that it is not zero. */
static value as_test(value given) {
    if (given.test)
        return given;
    given.test = TEST_UNEQUAL;
    given.number = number_of_truth(false);
    given.text = NULL;
    return given;
}

static bool is_negative(value test) {
    return test.test == TEST_UNEQUAL || test.test == TEST_NOT_BELOW;
}

static value positive(value test) {
    if (is_negative(test))
        test.test = test.test == TEST_UNEQUAL ? TEST_EQUAL : TEST_BELOW;
    return test;
}

static int truth_of_test(const machine *m, value test) {
    if (test.test == TEST_BOTH || test.test == TEST_EITHER) {
        int settles = test.test == TEST_EITHER;
        int first = decide_truth(m, test.parts[0]);
        int second = decide_truth(m, test.parts[1]);
        if (first == settles || second == settles)
            return settles;
        return first < 0 || second < 0 ? -1 : !settles;
    }
    EACH(const fact, known, m->now.facts) {
        int truth = known->test.identity == test.identity ? implied(known, positive(test)) : -1;
        if (truth >= 0)
            return truth != is_negative(test);
    }
    return -1;
}

int decide_truth(const machine *m, value given) {
    switch (given.kind) {
    case VALUE_UNKNOWN:
        return truth_of_test(m, as_test(given));
    case VALUE_NUMBER:
        return number_truth(given.number);
    case VALUE_NOTHING:
        return 0;
    case VALUE_TEXT:
        return !speaks(m, LANGUAGE_PYTHON) || *given.text->text;
    case VALUE_ARRAY:
    case VALUE_RANGE:
        if (!speaks(m, LANGUAGE_PYTHON) ||
            (given.kind == VALUE_ARRAY && given.array->kind == ARRAY_ITERATOR))
            return 1;
        return item_count(given) < 0 ? -1 : item_count(given) > 0;
    case VALUE_RECORD: /* a class may say what its objects' truth is */
        return given.array->type && given.array->type->has_operators && !given.is_pointer ? -1 : 1;
    default:
        return 1;
    }
}

bool decide_knows_of(const machine *m, value unknown) {
    EACH(const fact, known, m->now.facts)
        if (known->test.identity == unknown.identity)
            return true;
    return unknown.test >= TEST_BOTH;
}

value decide_resolved(const machine *m, value given) {
    if (given.kind != VALUE_UNKNOWN || !given.identity || given.test)
        return given;
    EACH(const fact, known, m->now.facts) {
        value test = known->test;
        /* What tests false may be 0, None or empty. */
        if (test.identity != given.identity || test.test != TEST_EQUAL || !known->holds ||
            is_about_name(test) ||
            (test.number.type.kind == NUMBER_BOOL && !given.number.type.kind))
            continue;
        value settled = value_number(test.number, NULL);
        settled.type_name = given.type_name;
        return number_convert(&settled.number, given.number.type) ? settled : given;
    }
    return given;
}

value decide_not(machine *m, value given) {
    given = as_test(given);
    switch (given.test) {
    case TEST_BOTH:
    case TEST_EITHER:
        return decide_joined(m, given.test == TEST_BOTH ? TEST_EITHER : TEST_BOTH,
                             decide_not(m, given.parts[0]), decide_not(m, given.parts[1]),
                             given.origin);
    case TEST_EQUAL:
        given.test = TEST_UNEQUAL;
        return given;
    case TEST_BELOW:
        given.test = TEST_NOT_BELOW;
        return given;
    default:
        return positive(given);
    }
}

value decide_joined(machine *m, test_kind how, value a, value b, const syntax *site) {
    enum { MOST_PARTS = 16 };
    value joined = value_derived(a, b, site);
    joined.end = GREATER(a.test >= TEST_BOTH ? a.end : 1, 1) + (b.test >= TEST_BOTH ? b.end : 1);
    if (a.kind != VALUE_UNKNOWN || b.kind != VALUE_UNKNOWN || joined.end > MOST_PARTS)
        return value_derived(a, b, site);
    value *parts = machine_alloc(m, 2 * sizeof *parts);
    parts[0] = a;
    parts[1] = b;
    joined.test = (uint8_t)how;
    joined.parts = parts;
    return joined;
}

/* A constant from a header that is not here, such as MODE_FAST. */
static bool is_named_constant(value given) {
    return given.kind == VALUE_UNKNOWN && !given.is_argument && !given.test && !given.blame &&
           given.origin &&
           (given.origin->kind == SYNTAX_NAME || given.origin->kind == SYNTAX_MEMBER) &&
           given.origin->name->text[0] >= 'A' && given.origin->name->text[0] <= 'Z';
}

static operation mirrored(operation does) {
    switch (does) {
    case OPERATION_LESS:
        return OPERATION_MORE;
    case OPERATION_MORE:
        return OPERATION_LESS;
    case OPERATION_AT_MOST:
        return OPERATION_AT_LEAST;
    case OPERATION_AT_LEAST:
        return OPERATION_AT_MOST;
    default:
        return does;
    }
}

/* False if no test can stand for it. */
static bool set_comparison(machine *m, value *test, operation does, value compared) {
    bool is_order = does != OPERATION_EQUAL && does != OPERATION_UNEQUAL && does != OPERATION_IS;
    test->test = does == OPERATION_UNEQUAL ? TEST_UNEQUAL : TEST_EQUAL;
    if (value_is_whole(compared) && compared.number.whole < INT64_MAX) {
        test->number = compared.number;
        test->via = compared.via;
        if (is_order)
            test->test =
                does == OPERATION_LESS || does == OPERATION_AT_MOST ? TEST_BELOW : TEST_NOT_BELOW;
        if (does == OPERATION_AT_MOST || does == OPERATION_MORE)
            test->number.whole++;
        return true;
    }
    if (compared.kind == VALUE_NOTHING && speaks(m, LANGUAGE_C))
        test->number = number_of_truth(false);
    else if (compared.kind == VALUE_NOTHING)
        test->text = symbol_at_home(m->code, "None");
    else if (compared.kind == VALUE_TEXT)
        test->text = compared.text;
    else if (is_named_constant(compared))
        test->text = compared.origin->name;
    else
        return false;
    return !is_order;
}

value decide_compare(machine *m, const syntax *site, operation does, value a, value b) {
    if (a.kind != VALUE_UNKNOWN ||
        (is_named_constant(a) && b.kind == VALUE_UNKNOWN && !is_named_constant(b)))
        return decide_compare(m, site, mirrored(does), b, a);
    bool is_equality = does == OPERATION_EQUAL || does == OPERATION_UNEQUAL;
    if (a.test && is_equality && value_is_whole(b) && (uint64_t)b.number.whole <= 1)
        return (b.number.whole == 1) == (does == OPERATION_EQUAL) ? a : decide_not(m, a);
    if (is_equality && is_named_constant(a) && is_named_constant(b) &&
        a.origin->name == b.origin->name)
        return value_truth(does == OPERATION_EQUAL);
    value test = value_derived(a, b, site);
    if (!a.identity || a.test || !set_comparison(m, &test, does, b))
        return value_derived(a, b, site);
    test.identity = a.identity;
    /* The name that stands in the source says more than the number does. */
    if (!test.via && site && site->kind == SYNTAX_BINARY && !test.text)
        test.via = site->right;
    int truth = truth_of_test(m, test);
    return truth < 0 ? test : value_truth(truth);
}

value decide_derived(machine *m, const syntax *site, operation does, value a, value b) {
    value made = value_derived(a, b, site);
    if (a.kind != VALUE_UNKNOWN || !a.identity || a.test || !value_is_whole(b) ||
        m->now.doubt.number)
        return made;
    /* Each entry keeps the operands' identity and number, and the operation as its step. */
    EACH(const value, earlier, m->now.derived)
        if (earlier->start == a.identity && earlier->step == (int)does &&
            earlier->number.whole == b.number.whole)
            made.identity = earlier->identity;
    if (!made.identity && m->now.derived.count < MOST_DERIVED) {
        made.identity = ++m->now.identities;
        PUSH(m->now.derived, (value){.identity = made.identity,
                                     .start = a.identity,
                                     .step = (int)does,
                                     .number = b.number});
    }
    return made;
}

void decide_assume(machine *m, value asked, bool holds) {
    if (asked.kind != VALUE_UNKNOWN)
        return;
    value test = as_test(asked);
    if (test.test == (holds ? TEST_BOTH : TEST_EITHER)) {
        decide_assume(m, test.parts[0], holds);
        decide_assume(m, test.parts[1], holds);
    } else if (test.test < TEST_BOTH && test.identity && m->now.facts.count < MOST_FACTS) {
        PUSH(m->now.facts, (fact){positive(test), holds != is_negative(test)});
    }
}

int machine_decide(machine *m, const syntax *site, int options, bool is_callers) {
    for (int i = 0; m->now.taken && i < m->now.taken->count; i++)
        if (m->now.taken->items[i].site == site)
            return LESSER(m->now.taken->items[i].option, options - 1);
    EACH(const branching, met, m->now.met)
        if (met->site == site)
            return 0;
    if (options > 1 && m->now.met.count == MOST_BRANCHINGS)
        machine_give_up(m, format("the code has more than the limit of %d branches that decide "
                                  "what it sends",
                                  MOST_BRANCHINGS));
    else if (options > 1)
        PUSH(m->now.met, (branching){.site = site, .options = options, .is_callers = is_callers});
    return 0;
}

void decide_note_cause(machine *m, const syntax *site, value asked) {
    const syntax *from = asked.origin;
    if (asked.is_argument || asked.is_measured || asked.blame || !from ||
        (from->kind != SYNTAX_CALL && from->kind != SYNTAX_UNREAD && from->kind != SYNTAX_BINARY))
        return;
    EACH(branching, met, m->now.met)
        if (met->site == site)
            met->unfollowed = from;
}

int decide_occurrence(machine *m, const syntax *site) {
    EACH(branching, seen, m->now.occurrences)
        if (seen->site == site)
            return ++seen->option;
    PUSH(m->now.occurrences, (branching){.site = site});
    return 0;
}

bool decide_leaves(machine *m, const syntax *site, int occurrence, bool is_callers) {
    enum { MOST_OCCURRENCES = 16 };
    int option = machine_decide(m, site, MOST_OCCURRENCES + 1, is_callers);
    EACH(branching, met, m->now.met)
        if (met->site == site)
            met->options = LESSER(occurrence + 1, MOST_OCCURRENCES) + 1;
    return option == occurrence + 1;
}
