/* Making, comparing and measuring values. */
#include "driver/evaluate/value.h"

enum { DEEPEST = 4 };

value value_unknown(const syntax *site) {
    return (value){.kind = VALUE_UNKNOWN, .origin = site};
}

value value_derived(value a, value b, const syntax *site) {
    value made = value_unknown(site);
    const value operands[] = {b, a};
    for (int i = 0; i < COUNT_OF(operands); i++) {
        const value *from = &operands[i];
        if (from->kind != VALUE_UNKNOWN)
            continue;
        made.is_argument |= from->is_argument;
        made.is_awaited |= from->is_awaited;
        made.is_measured |= from->is_measured;
        if (from->origin)
            made.origin = from->origin;
        if (from->blame)
            made.blame = from->blame;
    }
    return made;
}

value value_number(number given, const syntax *site) {
    return (value){.kind = VALUE_NUMBER, .number = given, .origin = site};
}

value value_truth(bool holds) {
    return value_number(number_of_truth(holds), NULL);
}

value value_nothing(void) {
    return (value){.kind = VALUE_NOTHING};
}

value value_text(symbol *spelling) {
    return (value){.kind = VALUE_TEXT, .text = spelling};
}

value value_of_array(array *items) {
    return (value){.kind = items->kind == ARRAY_RECORD ? VALUE_RECORD : VALUE_ARRAY,
                   .array = items,
                   .end = NO_BOUND};
}

bool value_is_whole(value given) {
    return given.kind == VALUE_NUMBER && given.number.type.kind != NUMBER_REAL &&
           !given.number.is_vague;
}

int value_byte(value given) {
    if (given.kind != VALUE_NUMBER || given.number.type.kind == NUMBER_REAL)
        return -1;
    return (uint8_t)given.number.whole;
}

bool value_is_bulk(value given) {
    return given.kind == VALUE_ARRAY && given.array->is_bulk;
}

bool value_holds_cells(value given) {
    return given.kind == VALUE_ARRAY || given.kind == VALUE_RECORD;
}

bool values_are_same(value a, value b) {
    if (a.kind != b.kind)
        return false;
    switch (a.kind) {
    case VALUE_UNKNOWN:
        return a.identity && a.identity == b.identity && !a.test && !b.test;
    case VALUE_NUMBER:
        return a.number.whole == b.number.whole && a.number.type.kind == b.number.type.kind &&
               a.number.is_vague == b.number.is_vague;
    case VALUE_NOTHING:
        return true;
    case VALUE_TEXT:
    case VALUE_LIBRARY:
        return a.text == b.text;
    case VALUE_ARRAY:
    case VALUE_RECORD:
        return a.array == b.array && a.start == b.start && a.end == b.end;
    case VALUE_RANGE:
        return a.start == b.start && a.end == b.end && a.step == b.step;
    case VALUE_FUNCTION:
        return a.closure == b.closure ||
               (a.closure->function == b.closure->function && !a.closure->captured &&
                (a.closure->self.kind == VALUE_UNKNOWN ||
                 values_are_same(a.closure->self, b.closure->self)));
    case VALUE_TYPE:
        return a.type == b.type;
    case VALUE_MODULE:
        return a.file == b.file;
    default:
        return false;
    }
}

int64_t value_length(value whole) {
    if (whole.kind != VALUE_ARRAY || whole.start == NO_BOUND || whole.array->is_open)
        return -1;
    int64_t size = whole.array->is_bulk ? whole.array->bulk_length : whole.array->cells.count;
    if (size < 0)
        return -1;
    if (whole.end != NO_BOUND)
        size = LESSER(size, whole.end);
    return GREATER(size - whole.start, 0);
}

cell *value_cell(value whole, int64_t index) {
    if (!value_holds_cells(whole) || whole.array->is_bulk || whole.start == NO_BOUND)
        return NULL;
    int64_t end = whole.array->cells.count;
    if (whole.end != NO_BOUND)
        end = LESSER(end, whole.end);
    if (index < -whole.start || index >= end - whole.start)
        return NULL;
    return whole.array->cells.items[whole.start + index];
}

static value flat_item(value whole, int64_t index) {
    const cell *item = value_cell(whole, index);
    if (item)
        return item->held;
    if (!whole.array->is_bulk)
        return value_unknown(NULL);
    value last = whole.array->cells.items[0]->held;
    return whole.array->is_mixed ? value_derived(last, last, NULL) : last;
}

/* An empty array gives nothing, so the arrays that are looked into are counted too. */
static void flatten_within(value whole, int most, int depth, int *arrays_left, value_list *out) {
    if (!value_holds_cells(whole) || depth == DEEPEST || --*arrays_left < 0) {
        PUSH(*out, whole);
        return;
    }
    int64_t length = whole.kind == VALUE_RECORD ? whole.array->cells.count : value_length(whole);
    for (int64_t i = 0; (length < 0 || i < length) && out->count < most; i++) {
        value item = flat_item(whole, i);
        if (!item.via)
            item.via = whole.via;
        flatten_within(item, most, depth + 1, arrays_left, out);
    }
}

void value_flatten(value whole, int most, value_list *out) {
    int arrays_left = most + DEEPEST;
    flatten_within(whole, most, 0, &arrays_left, out);
}
