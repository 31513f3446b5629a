/* Finds, stores and compares registers and their bit fields. */
#include "model/regset.h"

#include <string.h>

reg *regset_find(const regset *set, int code) {
    EACH(reg, item, *set)
        if (item->code == code)
            return item;
    return NULL;
}

reg *regset_put(regset *set, int code, const uint8_t *bytes, int length) {
    reg *item = regset_find(set, code);
    if (!item) {
        PUSH(*set, (reg){.code = (uint8_t)code});
        item = &LAST(*set);
    }
    item->bytes = bytes ? mem_copy(bytes, (size_t)length) : mem_alloc((size_t)length);
    item->length = length;
    return item;
}

regset regset_copy(const regset *set) {
    regset copy = {0};
    EACH(const reg, item, *set)
        regset_put(&copy, item->code, item->bytes, item->length)->at = item->at;
    return copy;
}

bool reg_equal(const reg *a, const reg *b) {
    return a && b && a->length == b->length && !memcmp(a->bytes, b->bytes, (size_t)a->length);
}

bool regset_equal(const regset *a, const regset *b) {
    EACH(const reg, item, *a)
        if (!reg_equal(item, regset_find(b, item->code)))
            return false;
    return a->count == b->count;
}

bool reg_is_zero(const reg *value) {
    for (int i = 0; i < value->length; i++)
        if (value->bytes[i])
            return false;
    return true;
}

static uint8_t *byte_of(const regset *set, bit_field field) {
    const reg *item = field.mask ? regset_find(set, field.code) : NULL;
    return item && field.byte < item->length ? &item->bytes[field.byte] : NULL;
}

bool regset_has(const regset *set, bit_field field) {
    return byte_of(set, field) != NULL;
}

unsigned regset_get(const regset *set, bit_field field) {
    const uint8_t *byte = byte_of(set, field);
    return byte ? (unsigned)(*byte & field.mask) >> __builtin_ctz(field.mask) : 0;
}

void regset_set(const regset *set, bit_field field, unsigned value) {
    uint8_t *byte = byte_of(set, field);
    if (byte)
        *byte =
            (uint8_t)((*byte & ~field.mask) | (value << __builtin_ctz(field.mask) & field.mask));
}

unsigned bit_field_max(bit_field field) {
    return field.mask ? (unsigned)field.mask >> __builtin_ctz(field.mask) : 0;
}
