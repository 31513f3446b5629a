/* Operators on any values. */
#include "driver/evaluate/parts.h"

#include <string.h>

enum { FURTHEST_OFFSET = 1 << 24, DEEPEST_COMPARISON = 8, LARGEST_SHARED_INT = 256 };

static bool holds_bytes(const array *items) {
    return items->kind == ARRAY_BYTES || items->kind == ARRAY_BYTEARRAY;
}

static int equal_within(machine *m, value a, value b, int depth);

/* In Python a list never equals a tuple, but bytes may equal a bytearray. */
static int arrays_equal(machine *m, value a, value b, int depth) {
    if (speaks(m, LANGUAGE_C) && !a.array->is_container && !a.array->can_grow) {
        bool is_placed = a.start != NO_BOUND && b.start != NO_BOUND;
        if (a.array != b.array) /* two pointers to one variable are made apart */
            return value_cell(a, 0) && value_cell(b, 0) ? value_cell(a, 0) == value_cell(b, 0) : -1;
        return is_placed ? a.start == b.start : -1;
    }
    if (a.array->kind >= ARRAY_ITERATOR || b.array->kind >= ARRAY_ITERATOR || a.array->is_bulk ||
        b.array->is_bulk || depth == DEEPEST_COMPARISON || value_length(a) < 0 ||
        value_length(b) < 0)
        return -1;
    bool differ_in_kind = a.array->kind != b.array->kind && speaks(m, LANGUAGE_PYTHON) &&
                          !(holds_bytes(a.array) && holds_bytes(b.array));
    if (differ_in_kind || value_length(a) != value_length(b))
        return 0;
    int outcome = 1;
    for (int i = 0; value_cell(a, i) && outcome && spend(m, 1); i++) {
        int is_equal = equal_within(m, value_cell(a, i)->held, value_cell(b, i)->held, depth + 1);
        if (is_equal < 1)
            outcome = is_equal;
    }
    return outcome;
}

static int equal_within(machine *m, value a, value b, int depth) {
    number result;
    if (a.kind == VALUE_UNKNOWN || b.kind == VALUE_UNKNOWN)
        return -1;
    if (a.kind == VALUE_NUMBER && b.kind == VALUE_NUMBER)
        return number_apply(OPERATION_EQUAL, m->code->language, a.number, b.number, &result)
                   ? (int)result.whole
                   : -1;
    if (speaks(m, LANGUAGE_C) && (a.kind == VALUE_NUMBER || b.kind == VALUE_NUMBER)) {
        int is_set = number_truth(a.kind == VALUE_NUMBER ? a.number : b.number); /* NULL is 0 */
        if (a.kind == VALUE_NOTHING || b.kind == VALUE_NOTHING)
            return is_set < 0 ? -1 : !is_set;
        return is_set == 0 ? 0 : -1;
    }
    if (a.kind == VALUE_ARRAY && b.kind == VALUE_ARRAY)
        return arrays_equal(m, a, b, depth);
    for (int i = 0; i < 2; i++) {
        value one = i ? a : b;
        bool is_compared_whole = one.kind == VALUE_RECORD && !one.is_pointer && !shares_all(m);
        if (is_compared_whole || one.kind == VALUE_RANGE ||
            (one.kind == VALUE_RECORD && one.array->type && one.array->type->has_operators &&
             a.kind != VALUE_NOTHING && b.kind != VALUE_NOTHING) ||
            (speaks(m, LANGUAGE_C) && one.kind == VALUE_RECORD && a.kind != b.kind &&
             value_holds_cells(a) && value_holds_cells(b)))
            return -1;
    }
    return values_are_same(a, b);
}

int values_equal(machine *m, value a, value b) {
    return equal_within(m, a, b, 0);
}

/* Python's "is". Only small numbers are sure to be one object. */
static int values_identical(value a, value b) {
    if (a.kind != VALUE_NUMBER || b.kind != VALUE_NUMBER)
        return a.kind == VALUE_TEXT && b.kind == VALUE_TEXT && a.text == b.text
                   ? -1
                   : values_are_same(a, b);
    if (!values_are_same(a, b))
        return 0;
    return value_is_whole(a) && (uint64_t)a.number.whole <= LARGEST_SHARED_INT ? 1 : -1;
}

static value moved_pointer(value pointer, value places, bool is_backwards, const syntax *site) {
    pointer.is_pointer = true;
    if (pointer.start == NO_BOUND)
        return pointer;
    if (!value_is_whole(places) || places.number.whole > FURTHEST_OFFSET ||
        places.number.whole < -FURTHEST_OFFSET || pointer.start > FURTHEST_OFFSET ||
        pointer.start < -FURTHEST_OFFSET) {
        pointer.start = NO_BOUND;
        pointer.origin = places.kind == VALUE_UNKNOWN ? places.origin : site;
        pointer.blame = places.blame;
        return pointer;
    }
    pointer.start += (int)(is_backwards ? -places.number.whole : places.number.whole);
    return pointer;
}

static value operate_on_pointers(machine *m, syntax *site, operation does, value a, value b) {
    if (a.kind == VALUE_ARRAY && b.kind == VALUE_ARRAY) {
        if (a.array != b.array || a.start == NO_BOUND || b.start == NO_BOUND)
            return value_unknown(site);
        return operate(m, site, does, whole_number(m, a.start), whole_number(m, b.start));
    }
    if (does == OPERATION_ADD && b.kind == VALUE_ARRAY)
        return moved_pointer(b, a, false, site);
    if (a.kind == VALUE_ARRAY && (does == OPERATION_ADD || does == OPERATION_SUBTRACT))
        return moved_pointer(a, b, does == OPERATION_SUBTRACT, site);
    return value_derived(a, b, site);
}

static value operate_on_lists(machine *m, syntax *site, operation does, value a, value b) {
    value list = a.kind == VALUE_ARRAY ? a : b;
    value other = a.kind == VALUE_ARRAY ? b : a;
    if (list.array->kind >= ARRAY_ITERATOR)
        return doubt_may_raise(m, site);
    if (does == OPERATION_MULTIPLY && other.kind != VALUE_ARRAY)
        return array_repeat(m, list, other, site);
    if (does != OPERATION_ADD || (other.kind != VALUE_ARRAY && other.kind != VALUE_UNKNOWN))
        return doubt_may_raise(m, site);
    value joined = array_copy(m, list.array->kind, a, site);
    array_extend(m, joined, b, site);
    return joined;
}

static value compare(machine *m, syntax *site, operation does, value a, value b) {
    int is_equal = does == OPERATION_IS ? values_identical(a, b) : values_equal(m, a, b);
    if (is_equal < 0)
        return value_unknown(site);
    return value_truth(is_equal != (does == OPERATION_UNEQUAL));
}

static value operate_on_numbers(machine *m, syntax *site, operation does, value a, value b) {
    value result = value_number((number){0}, NULL);
    result.is_argument = a.is_argument || b.is_argument;
    if (number_apply(does, m->code->language, a.number, b.number, &result.number))
        return result;
    bool divides = does >= OPERATION_TRUE_DIVIDE && does <= OPERATION_FLOOR_REMAINDER;
    if (divides && number_truth(b.number) == 0)
        return raise_error(m, site, "ZeroDivisionError");
    return doubt_may_raise(m, site);
}

value operate(machine *m, syntax *site, operation does, value a, value b) {
    bool has_unknown = a.kind == VALUE_UNKNOWN || b.kind == VALUE_UNKNOWN;
    if (a.kind == VALUE_NUMBER && b.kind == VALUE_NUMBER && does != OPERATION_IS)
        return operate_on_numbers(m, site, does, a, b);
    if (operation_compares(does) && has_unknown)
        return decide_compare(m, site, does, a, b);
    if (does == OPERATION_EQUAL || does == OPERATION_UNEQUAL || does == OPERATION_IS)
        return compare(m, site, does, a, b);
    if (a.kind == VALUE_RECORD || b.kind == VALUE_RECORD) { /* its class gives this a meaning */
        note_escape(m, a);
        note_escape(m, b);
        return follow_unread(m, site);
    }
    if (a.kind == VALUE_ARRAY || b.kind == VALUE_ARRAY)
        return shares_all(m) ? operate_on_lists(m, site, does, a, b)
                             : operate_on_pointers(m, site, does, a, b);
    if (a.kind == VALUE_TEXT && b.kind == VALUE_TEXT && does == OPERATION_ADD &&
        a.text->cost + b.text->cost < LONGEST_KEPT_ARRAY && spend(m, LONGEST_KEPT_ARRAY))
        return value_text(symbol_at_home(m->code, format("%s%s", a.text->text, b.text->text)));
    if (!has_unknown)
        return doubt_may_raise(m, site);
    if (does >= OPERATION_DIVIDE && !(value_is_whole(b) && b.number.whole))
        doubt_may_raise(m, site);
    return decide_derived(m, site, does, a, b);
}

/* Padding and the width of a pointer differ between processors, but not sizeof a / sizeof a[0]. */
static value size_of(machine *m, syntax *tree, bool is_for_ratio) {
    value measured;
    const declared_type *type = type_resolve(m, tree->type);
    if (type) {
        measured = initialise_blank(m, type, whole_number(m, 0));
        measured.is_pointer |= type->pointers && !type->sizes.count;
    } else if (syntax_is_pure(m->code, tree->left)) {
        bool was_peeking = m->now.is_peeking;
        m->now.is_peeking = true;
        argument found = follow_referable(m, tree->left);
        m->now.is_peeking = was_peeking;
        measured = found.held;
        type = found.cell ? found.cell->type : NULL;
        measured.is_pointer |= type && type->pointers && !type->sizes.count;
    } else {
        return value_unknown(tree);
    }
    /* A comparison gives an int in C and a bool in C++, and 'a' differs likewise. */
    bool is_dialects_own = !type && measured.kind == VALUE_NUMBER &&
                           (measured.number.type.kind == NUMBER_BOOL ||
                            m->code->tokens.items[tree->left->first].kind == TOKEN_STRING);
    bool is_unseen = type && type->name && !type->number.kind && !value_holds_cells(measured);
    int64_t size = is_dialects_own || (is_unseen && !is_for_ratio)
                       ? -1
                       : type_size_of_value(m, measured, is_for_ratio);
    if (is_unseen && is_for_ratio && !measured.is_pointer)
        size = 1;
    if (measured.kind == VALUE_TEXT && tree->left && tree->left->kind == SYNTAX_TEXT)
        size = (int64_t)strlen(measured.text->text) + 1;
    if (size < 0)
        return value_derived(measured, measured, tree);
    value result = whole_number(m, size);
    number_convert(&result.number, number_type_named("size_t", LANGUAGE_C));
    return result;
}

value follow_size_of(machine *m, syntax *tree) {
    return size_of(m, tree, false);
}

static bool counts_items(machine *m, syntax *tree, value *count) {
    if (tree->operation != OPERATION_DIVIDE || tree->left->kind != SYNTAX_SIZE_OF ||
        tree->right->kind != SYNTAX_SIZE_OF || !tree->left->left ||
        !syntax_is_pure(m->code, tree->left->left))
        return false;
    value whole = follow(m, tree->left->left);
    if (whole.kind != VALUE_ARRAY || whole.is_pointer || value_length(whole) <= 0)
        return false;
    value total = size_of(m, tree->left, true);
    value each = size_of(m, tree->right, true);
    *count = operate(m, tree, OPERATION_DIVIDE, total, each);
    return value_is_whole(*count) && count->number.whole == value_length(whole);
}

value follow_binary(machine *m, syntax *tree) {
    value left;
    if (counts_items(m, tree, &left))
        return left;
    operands group;
    order_begin(m, &group, !syntax_is_pure(m->code, tree));
    left = follow(m, tree->left);
    order_next(m, &group);
    value right = follow(m, tree->right);
    if (order_end(m, &group) || m->now.flow != FLOW_ON)
        return value_unknown(tree);
    return operate(m, tree, tree->operation, left, right);
}

value follow_unary(machine *m, syntax *tree) {
    value inner = follow(m, tree->left);
    language spoken = m->code->language;
    /* Rust's ! inverts the bits of anything but a bool. */
    bool is_integer =
        inner.number.type.kind && inner.number.type.kind != NUMBER_BOOL && !inner.test;
    if (tree->kind == SYNTAX_NOT && !(spoken == LANGUAGE_RUST && is_integer)) {
        int truth = decide_truth(m, inner);
        if (truth >= 0)
            return value_truth(!truth);
        return inner.kind == VALUE_UNKNOWN ? decide_not(m, inner) : value_unknown(tree);
    }
    if (inner.kind == VALUE_RECORD)
        return follow_unread(m, tree);
    if (inner.kind != VALUE_NUMBER)
        return value_derived(inner, inner, tree);
    value result = value_number(inner.number, NULL);
    result.is_argument = inner.is_argument;
    bool has_result = tree->kind == SYNTAX_NEGATE ? number_negate(spoken, &result.number)
                                                  : number_invert(spoken, &result.number);
    return has_result ? result : value_unknown(tree);
}

value follow_is_in(machine *m, syntax *tree) {
    value sought = follow(m, tree->left);
    value among = follow(m, tree->right);
    bool is_set = among.kind == VALUE_ARRAY && among.array->kind == ARRAY_SET;
    int64_t count = is_set ? value_length(among) : item_count(among);
    if (count < 0 || count > LONGEST_KEPT_ARRAY ||
        (among.kind == VALUE_ARRAY && (among.array->kind == ARRAY_ITERATOR ||
                                       (holds_bytes(among.array) && sought.kind == VALUE_ARRAY)))) {
        if (among.kind == VALUE_ARRAY)
            among.array->is_spent = among.array->kind == ARRAY_ITERATOR;
        return value_derived(sought, among, tree);
    }
    value outcome = value_truth(false);
    for (int64_t i = 0; i < count && spend(m, 1); i++) {
        value item = is_set ? value_cell(among, i)->held : item_in_turn(m, tree, among, i);
        value is_equal = operate(m, tree, OPERATION_EQUAL, sought, item);
        if (decide_truth(m, is_equal) > 0)
            return is_equal;
        if (decide_truth(m, is_equal) < 0)
            outcome = outcome.kind == VALUE_UNKNOWN
                          ? decide_joined(m, TEST_EITHER, outcome, is_equal, tree)
                          : is_equal;
    }
    return outcome;
}
