/* The values of a driver. Each is what the language would have, or else unknown. */
#ifndef LUTC_DRIVER_EVALUATE_VALUE_H
#define LUTC_DRIVER_EVALUATE_VALUE_H

#include "driver/syntax/outline.h"

typedef enum {
    VALUE_UNKNOWN,
    VALUE_NUMBER,
    VALUE_NOTHING,
    VALUE_TEXT,
    VALUE_ARRAY,  /* also a pointer into one, a slice and a dictionary */
    VALUE_RECORD, /* a struct or an object, or a pointer to one */
    VALUE_RANGE,
    VALUE_FUNCTION,
    VALUE_TYPE,    /* a class or an enum of the driver's */
    VALUE_ALIAS,   /* what a template's parameter stands for */
    VALUE_LIBRARY, /* a function or a type of the language's own, by its name */
    VALUE_MODULE
} value_kind;

/* An unknown may be the outcome of a test of another unknown, which a decision then settles. */
typedef enum {
    TEST_NONE,
    TEST_EQUAL, /* these four compare the unknown `identity` with `number`, or with `text` */
    TEST_UNEQUAL,
    TEST_BELOW,
    TEST_NOT_BELOW,
    TEST_BOTH, /* these two join the tests in `parts` */
    TEST_EITHER
} test_kind;

enum { NO_BOUND = INT32_MIN }; /* a start or an end that is not given, or not known */

typedef struct value {
    uint8_t kind, test;
    bool is_argument;     /* it comes from the driver's caller; a known one is from a default */
    bool is_awaited;      /* an unknown that a loop waits for */
    bool is_measured;     /* an unknown that the hardware answers with */
    bool is_pointer;      /* it refers to its array or record, which is not copied with it */
    bool is_read_only;    /* a pointer to const */
    int identity;         /* of an unknown, so that two tests of it agree; or 0 */
    int start, end;       /* of a pointer, a slice or a range */
    number number;        /* of a pointer and of an unknown, only the type counts */
    const syntax *origin; /* the literal that a number is a copy of, or where an unknown arose */
    const syntax *via;    /* the name by which the code reached it, or the array that holds it */
    syntax *blame;        /* the branch that made it unknown; splitting that would make it known */
    const symbol *type_name; /* the struct, class or enum that the code takes it for, or NULL */
    union {
        struct array *array;
        symbol *text;
        type_outline *type;
        const declared_type *alias;
        const struct closure *closure;
        const struct value *parts;
        int step, file;
    };
} value;

typedef LIST(value) value_list;

/* A place that holds a value. It never moves, so pointers and references can share it. */
typedef struct cell {
    value held;
    const declared_type *type; /* NULL if it takes any value as it is */
    int born;                  /* see doubt.c */
    uint32_t read_at, written_at;
    bool is_constant;
    bool is_lasting; /* a static local, or a global that a local name stands for */
} cell;

typedef enum {
    ARRAY_LIST, /* Python's list, and the arrays of every other language */
    ARRAY_TUPLE,
    ARRAY_BYTES,
    ARRAY_BYTEARRAY,
    ARRAY_ITERATOR,
    ARRAY_SET,
    ARRAY_DICTIONARY,
    ARRAY_RECORD
} array_kind;

typedef struct array {
    array_kind kind;
    LIST(cell *) cells;
    value_list keys;    /* of a dictionary or a record; a field's `type_name` is its class */
    type_outline *type; /* of a record, or NULL */
    const declared_type *element;
    int born;
    bool is_constant, has_escaped, can_grow;
    bool is_container; /* a std::array, which unlike an array of C is copied */
    bool is_reference; /* its one cell is a variable that is pointed at */
    bool is_outside;   /* a record that stands for an unknown object */
    bool is_open;      /* a record or dictionary that may hold more than is known */
    bool is_spent;     /* an iterator that has been gone through */
    /* An image, or a list that has been lost sight of, has one cell for all its items. That holds
       the last value stored. */
    bool is_bulk, is_mixed;
    int64_t bulk_length; /* -1 if it is not known */
    uint32_t changed_at;
    const struct array *sources[2]; /* that an iterator reads as it goes */
    int visit;
} array;

typedef struct local {
    const symbol *name;
    cell *cell;
    struct local *earlier;
    bool owns_object; /* whose destructor runs as the name goes out of scope */
} local;

typedef struct scope {
    local *latest;
    const struct scope *outer; /* of the function that a lambda stands in */
} scope;

typedef struct closure {
    routine *function;
    value self;            /* unknown if it is bound to no object */
    const scope *captured; /* or NULL */
    const value *defaults; /* of a lambda's parameters, or NULL */
    type_outline *owner;
    bool is_bound; /* else a method takes its object from its first argument */
} closure;

value value_unknown(const syntax *site);
/* An unknown that was worked out from these two, and has the reason of the first that has one. */
value value_derived(value a, value b, const syntax *site);
value value_number(number given, const syntax *site);
value value_truth(bool holds);
value value_nothing(void);
value value_text(symbol *spelling);
value value_of_array(array *items);

/* Whether it is an integer that is the same on every processor. */
bool value_is_whole(value given);
/* Its lowest byte; -1 unless it is an integer. */
int value_byte(value given);
bool value_is_bulk(value given);
bool value_holds_cells(value given); /* an array or a record */
/* Whether nothing could tell them apart. Unknowns are the same only by their identity. */
bool values_are_same(value a, value b);

/* The items from a pointer or slice to its end; -1 if that is not known. */
int64_t value_length(value whole);
/* NULL outside the array, and in a bulk one. */
cell *value_cell(value whole, int64_t index);
/* Adds the numbers in it, however deeply they nest, until `out` holds `most`. */
void value_flatten(value whole, int most, value_list *out);
#endif
