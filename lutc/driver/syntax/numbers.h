/* Numbers and their arithmetic, as each language defines them. Where the result depends on the
   processor or the compiler, or is undefined, there is none. An int is taken to have 32 bits. */
#ifndef LUTC_DRIVER_SYNTAX_NUMBERS_H
#define LUTC_DRIVER_SYNTAX_NUMBERS_H

#include "driver/syntax/code.h"

typedef enum {
    NUMBER_NONE,  /* not the type of a number */
    NUMBER_EXACT, /* Python's int, and a constant without a type in Rust or Go */
    NUMBER_BOOL,
    NUMBER_SIGNED,
    NUMBER_UNSIGNED,
    NUMBER_CHAR, /* signed on some processors only */
    NUMBER_LONG, /* these two have 32 bits or 64 */
    NUMBER_UNSIGNED_LONG,
    NUMBER_REAL
} number_kind;

typedef struct {
    uint8_t kind, bits;
} number_type;

typedef struct {
    number_type type;
    bool is_vague; /* only its lowest byte is the same on every processor */
    union {
        int64_t whole;
        double real;
    };
} number;

typedef enum {
    OPERATION_NONE,
    OPERATION_BIT_OR,
    OPERATION_BIT_XOR,
    OPERATION_BIT_AND,
    OPERATION_SHIFT_LEFT,
    OPERATION_SHIFT_RIGHT,
    OPERATION_ADD,
    OPERATION_SUBTRACT,
    OPERATION_MULTIPLY,
    OPERATION_DIVIDE, /* these two round towards zero */
    OPERATION_REMAINDER,
    OPERATION_TRUE_DIVIDE, /* these four are Python's */
    OPERATION_FLOOR_DIVIDE,
    OPERATION_FLOOR_REMAINDER,
    OPERATION_POWER,
    OPERATION_EQUAL, /* from here on they compare */
    OPERATION_UNEQUAL,
    OPERATION_LESS,
    OPERATION_MORE,
    OPERATION_AT_MOST,
    OPERATION_AT_LEAST,
    OPERATION_IS
} operation;

bool operation_compares(operation does);

/* The type that a word of the language or its standard library names; NUMBER_NONE for any other. */
number_type number_type_named(const char *word, language spoken);
/* Of the type that the language gives a plain literal. */
number number_of(int64_t whole, language spoken);
number number_of_truth(bool holds);
number number_of_real(double real);
double number_as_real(number given);
/* 0 or 1; -1 if that depends on the processor. */
int number_truth(number given);

/* All of these are false where there is no result. */
bool number_parse(const char *spelling, language spoken, number *result);
bool number_convert(number *given, number_type to);
bool number_apply(operation does, language spoken, number a, number b, number *result);
/* Gives both the type that the language would work in. */
bool number_balance(language spoken, number *a, number *b);
bool number_negate(language spoken, number *given);
bool number_invert(language spoken, number *given);
#endif
