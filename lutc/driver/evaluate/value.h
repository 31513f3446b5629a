/* The values of a driver, as far as they can be known without running it. */
#ifndef LUTC_DRIVER_EVALUATE_VALUE_H
#define LUTC_DRIVER_EVALUATE_VALUE_H

#include "driver/syntax/outline.h"

typedef enum {
    VALUE_UNKNOWN,
    VALUE_NUMBER,
    VALUE_FRACTION, /* what Python's / gives */
    VALUE_NOTHING,
    VALUE_TEXT,
    VALUE_ARRAY, /* also a pointer, a slice, a struct and a dictionary */
    VALUE_RANGE,
    VALUE_OBJECT, /* a class, or its one object */
    VALUE_FUNCTION
} value_kind;

typedef struct value {
    value_kind kind;
    uint8_t width; /* in bytes, of the variable that holds it; 0 if that has no limit */
    bool is_signed;
    bool is_address;  /* of a struct, which is then not copied when it is stored */
    bool is_argument; /* an unknown that comes from the driver's caller */
    enum {
        TEST_NONE,
        TEST_EQUAL,
        TEST_UNEQUAL
    } test;               /* an unknown that compares `identity` with `number` */
    int identity;         /* of an unknown that decisions can tell something about, or 0 */
    int end;              /* of a slice or a range; -1 for all that is left */
    int64_t number;       /* also where a pointer, a slice or a range starts */
    const syntax *origin; /* the literal that a number is a copy of, or where an unknown arose */
    const syntax *via; /* the name by which the code last reached the global array that holds it */
    union {
        struct array *array;
        symbol *text; /* also the name of what a test compares with */
        type_outline *type;
        routine *function;
        int step;
        double fraction;
    };
} value;
typedef LIST(value) value_list;

typedef struct array {
    value_list items;
    value_list keys; /* of a struct or a dictionary, one for each item */
    bool is_record;
    bool is_constant; /* so a function that is not here cannot change it */
    bool is_borrowed; /* its one item is a variable, so it cannot grow */
    /* An image keeps one item, the last that was stored, for all its bytes. */
    bool is_image;
    int64_t image_size; /* -1 if it is not known */
} array;

value value_unknown(const syntax *site);
/* An unknown that was worked out from these two. */
value value_derived(value a, value b, const syntax *site);
value value_number(int64_t number, const syntax *site);
value value_real(double number, const syntax *site); /* a number if it is whole */
bool value_is_real(value given, double *number);
value value_text(symbol *spelling);
value value_of_array(array *items);
value value_new_array(void);
value value_new_image(int64_t size, value fill);
bool value_is_image(value whole);
bool values_are_equal(value a, value b); /* false for unknowns */

/* Stores it as the cell's type would hold it. */
void value_store(value *cell, value stored);
value value_as_type(value given, const declared_type *type); /* which may be NULL */

/* The items from a pointer or slice to its end; -1 if that is not known. */
int64_t value_length(value whole);
value *value_item(value whole, int64_t index);  /* NULL outside the array */
value *value_under_key(value whole, value key); /* NULL if there is none */
/* Adds the numbers in it, however deeply they nest, until `out` holds `most`. */
void value_flatten(value whole, int most, value_list *out);
int64_t value_size(value whole); /* as sizeof gives it; -1 if it is not known */

#endif
