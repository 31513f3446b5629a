/* A set of controller registers, in the order they are sent. */
#ifndef LUTC_MODEL_REGSET_H
#define LUTC_MODEL_REGSET_H

#include "base/diag.h"

typedef struct {
    uint8_t code;
    int length;
    uint8_t *bytes;
    position at;
} reg;

typedef LIST(reg) regset;

/* Some bits of one register byte. A mask of 0 means that the chip has no such field. */
typedef struct {
    uint8_t code, byte, mask;
} bit_field;

reg *regset_find(const regset *set, int code);
/* Stores a copy of `bytes` (zeros if NULL), replacing an earlier value in its place. */
reg *regset_put(regset *set, int code, const uint8_t *bytes, int length);
regset regset_copy(const regset *set);
bool reg_equal(const reg *a, const reg *b); /* false when either is NULL */
bool regset_equal(const regset *a, const regset *b);
bool reg_is_zero(const reg *value);

bool regset_has(const regset *set, bit_field field);
/* The field's value, shifted down; 0 when the set lacks it. */
unsigned regset_get(const regset *set, bit_field field);
void regset_set(const regset *set, bit_field field, unsigned value);
unsigned bit_field_max(bit_field field);

#endif
