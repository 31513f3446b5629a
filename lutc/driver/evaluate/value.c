/* Making, storing and measuring values. */
#include "driver/evaluate/value.h"

#include <math.h>

enum { DEEPEST = 4, BYTE_BITS = 8, WIDEST = 8, MOST_FIELDS_MEASURED = 32 };

value value_unknown(const syntax *site) {
    return (value){.kind = VALUE_UNKNOWN, .origin = site};
}

value value_derived(value a, value b, const syntax *site) {
    value made = value_unknown(site);
    made.is_argument = a.is_argument || b.is_argument;
    if (a.kind == VALUE_UNKNOWN && a.origin)
        made.origin = a.origin;
    else if (b.kind == VALUE_UNKNOWN && b.origin)
        made.origin = b.origin;
    return made;
}

value value_number(int64_t number, const syntax *site) {
    return (value){.kind = VALUE_NUMBER, .number = number, .origin = site};
}

value value_real(double number, const syntax *site) {
    if (!(fabs(number) < INT32_MAX))
        return value_unknown(site);
    if (number == floor(number))
        return value_number((int64_t)number, NULL);
    return (value){.kind = VALUE_FRACTION, .fraction = number};
}

bool value_is_real(value given, double *number) {
    *number = given.kind == VALUE_FRACTION ? given.fraction : (double)given.number;
    return given.kind == VALUE_FRACTION || given.kind == VALUE_NUMBER;
}

value value_text(symbol *spelling) {
    return (value){.kind = VALUE_TEXT, .text = spelling};
}

value value_of_array(array *items) {
    return (value){.kind = VALUE_ARRAY, .array = items, .end = -1};
}

value value_new_array(void) {
    return value_of_array(NEW(array));
}

value value_new_image(int64_t size, value fill) {
    value made = value_new_array();
    made.array->is_image = true;
    made.array->image_size = size;
    PUSH(made.array->items, fill);
    return made;
}

bool value_is_image(value whole) {
    return whole.kind == VALUE_ARRAY && whole.array->is_image;
}

/* Such as a width and a height. */
static bool are_equal_pairs(value a, value b) {
    if (value_length(a) != 2 || value_length(b) != 2)
        return false;
    for (int i = 0; i < 2; i++) {
        const value *first = value_item(a, i);
        const value *second = value_item(b, i);
        if (!first || !second || first->kind != VALUE_NUMBER || !values_are_equal(*first, *second))
            return false;
    }
    return true;
}

bool values_are_equal(value a, value b) {
    if (a.kind == VALUE_NOTHING || b.kind == VALUE_NOTHING) /* NULL is 0 */
        return a.kind == b.kind || (a.kind == VALUE_NUMBER && !a.number) ||
               (b.kind == VALUE_NUMBER && !b.number);
    if (a.kind != b.kind)
        return false;
    switch (a.kind) {
    case VALUE_NUMBER:
        return a.number == b.number;
    case VALUE_TEXT:
        return a.text == b.text;
    case VALUE_ARRAY:
        return a.array == b.array ? a.number == b.number : are_equal_pairs(a, b);
    case VALUE_OBJECT:
        return a.type == b.type;
    case VALUE_FUNCTION:
        return a.function == b.function;
    default:
        return false;
    }
}

static value narrowed(value given, int width, bool is_signed) {
    given.width = (uint8_t)width;
    given.is_signed = is_signed;
    if (given.kind != VALUE_NUMBER || width == 0 || width >= WIDEST)
        return given;
    int64_t span = (int64_t)1 << (width * BYTE_BITS);
    given.number &= span - 1;
    if (is_signed && given.number >= span / 2)
        given.number -= span;
    return given;
}

void value_store(value *cell, value stored) {
    *cell = narrowed(stored, cell->width, cell->is_signed);
}

value value_as_type(value given, const declared_type *type) {
    if (!type || type->is_pointer || type->sizes.count)
        return narrowed(given, 0, false);
    return narrowed(given, type->bytes, type->is_signed);
}

int64_t value_length(value whole) {
    if (whole.kind != VALUE_ARRAY)
        return -1;
    int64_t size = whole.array->is_image ? whole.array->image_size : whole.array->items.count;
    if (size < 0)
        return -1;
    if (whole.end >= 0)
        size = LESSER(size, whole.end);
    return GREATER(size - whole.number, 0);
}

value *value_item(value whole, int64_t index) {
    if (whole.kind != VALUE_ARRAY)
        return NULL;
    if (whole.array->is_image)
        return &whole.array->items.items[0];
    if (index < -whole.number || index >= whole.array->items.count - whole.number)
        return NULL;
    return &whole.array->items.items[whole.number + index];
}

value *value_under_key(value whole, value key) {
    for (int i = 0; i < whole.array->keys.count; i++)
        if (values_are_equal(whole.array->keys.items[i], key))
            return &whole.array->items.items[i];
    return NULL;
}

/* An empty array gives nothing, so the arrays that are looked into are counted too. */
static void flatten_within(value whole, int most, int depth, int *arrays_left, value_list *out) {
    if (whole.kind != VALUE_ARRAY || depth == DEEPEST || --*arrays_left < 0) {
        PUSH(*out, whole);
        return;
    }
    int64_t length = value_length(whole);
    if (length < 0)
        length = most;
    for (int64_t i = 0; i < length && out->count < most; i++) {
        value item = value_item(whole, i) ? *value_item(whole, i) : value_unknown(NULL);
        if (!item.via)
            item.via = whole.via;
        flatten_within(item, most, depth + 1, arrays_left, out);
    }
}

void value_flatten(value whole, int most, value_list *out) {
    int arrays_left = most + DEEPEST;
    flatten_within(whole, most, 0, &arrays_left, out);
}

static int64_t size_within(value whole, int depth) {
    if (whole.kind != VALUE_ARRAY)
        return depth || whole.width ? GREATER(whole.width, 1) : -1;
    int64_t length = value_length(whole);
    if (length <= 0 || whole.array->is_image || depth == DEEPEST - 1)
        return length;
    if (!whole.array->is_record)
        return length * size_within(whole.array->items.items[0], depth + 1);
    int64_t size = 0;
    for (int i = 0; i < LESSER(whole.array->items.count, MOST_FIELDS_MEASURED); i++)
        size += size_within(whole.array->items.items[i], depth + 1);
    return size;
}

int64_t value_size(value whole) {
    return whole.kind == VALUE_NUMBER ? GREATER(whole.width, 1) : size_within(whole, 0);
}
