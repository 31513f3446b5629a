/* The operators on numbers. */
#include "driver/syntax/numbers.h"

#include <math.h>

static const number_type int_type = {NUMBER_SIGNED, 32};

bool operation_compares(operation does) {
    return does >= OPERATION_EQUAL;
}

static bool is_unsigned(number_type type) {
    return type.kind == NUMBER_UNSIGNED || type.kind == NUMBER_UNSIGNED_LONG;
}

static bool is_long(number_type type) {
    return type.kind == NUMBER_LONG || type.kind == NUMBER_UNSIGNED_LONG;
}

/* C works on nothing narrower than an int, and Python's True is 1. */
static void promote(language spoken, number *given) {
    if (spoken == LANGUAGE_C && given->type.kind != NUMBER_REAL && given->type.bits < int_type.bits)
        given->type = int_type;
    else if (spoken == LANGUAGE_PYTHON && given->type.kind == NUMBER_BOOL)
        given->type = (number_type){NUMBER_EXACT, 0};
}

static int rank_of(number_type type) {
    if (type.kind == NUMBER_REAL)
        return 2 * 64 + type.bits;
    return is_long(type) ? 64 - 1 : type.bits;
}

static number_type common_type(number_type a, number_type b) {
    if (rank_of(a) == rank_of(b))
        return is_unsigned(a) ? a : b;
    number_type wider = rank_of(a) > rank_of(b) ? a : b;
    number_type narrower = rank_of(a) > rank_of(b) ? b : a;
    /* Whether long holds every unsigned int, or long long every unsigned long, depends on the
       processor. As an unsigned long, a negative value is vague. */
    bool may_be_as_wide = is_long(wider) || is_long(narrower);
    if (wider.kind != NUMBER_REAL && may_be_as_wide && !is_unsigned(wider) && is_unsigned(narrower))
        return (number_type){NUMBER_UNSIGNED_LONG, 64};
    return wider;
}

bool number_balance(language spoken, number *a, number *b) {
    promote(spoken, a);
    promote(spoken, b);
    number_type type = common_type(a->type, b->type);
    /* In Rust and Go the operands have one type, so a plain 0.5 beside an f32 is an f32. */
    bool are_real = a->type.kind == NUMBER_REAL && b->type.kind == NUMBER_REAL;
    if (are_real && spoken != LANGUAGE_C)
        type.bits = LESSER(a->type.bits, b->type.bits);
    return number_convert(a, type) && number_convert(b, type);
}

/* `order` is below, at or above zero as a is below, at or above b. */
static number compared(operation does, int order) {
    switch (does) {
    case OPERATION_UNEQUAL:
        return number_of_truth(order != 0);
    case OPERATION_LESS:
        return number_of_truth(order < 0);
    case OPERATION_MORE:
        return number_of_truth(order > 0);
    case OPERATION_AT_MOST:
        return number_of_truth(order <= 0);
    case OPERATION_AT_LEAST:
        return number_of_truth(order >= 0);
    default:
        return number_of_truth(order == 0);
    }
}

/* As CPython does it: the remainder takes the divisor's sign, and the quotient follows from it. */
static double floored(operation does, double a, double b) {
    double remainder = fmod(a, b);
    double quotient = (a - remainder) / b;
    if (remainder != 0 && (remainder < 0) != (b < 0)) {
        remainder += b;
        quotient -= 1;
    }
    return does == OPERATION_FLOOR_REMAINDER ? remainder : round(quotient);
}

static bool apply_to_reals(operation does, double a, double b, double *result) {
    switch (does) {
    case OPERATION_ADD:
        *result = a + b;
        return true;
    case OPERATION_SUBTRACT:
        *result = a - b;
        return true;
    case OPERATION_MULTIPLY:
        *result = a * b;
        return true;
    case OPERATION_POWER:
        *result = pow(a, b);
        return true;
    case OPERATION_DIVIDE:
    case OPERATION_TRUE_DIVIDE:
        *result = b != 0 ? a / b : 0;
        return b != 0;
    case OPERATION_FLOOR_DIVIDE:
    case OPERATION_FLOOR_REMAINDER:
        *result = b != 0 ? floored(does, a, b) : 0;
        return b != 0;
    default:
        return false;
    }
}

static bool divide(operation does, int64_t a, int64_t b, int64_t *result) {
    if (b == 0 || (a == INT64_MIN && b == -1))
        return false;
    int64_t quotient = a / b;
    int64_t remainder = a % b;
    bool rounds_down = does == OPERATION_FLOOR_DIVIDE || does == OPERATION_FLOOR_REMAINDER;
    if (rounds_down && remainder != 0 && (remainder < 0) != (b < 0)) {
        quotient--;
        remainder += b;
    }
    *result =
        does == OPERATION_REMAINDER || does == OPERATION_FLOOR_REMAINDER ? remainder : quotient;
    return true;
}

static bool raise_to_power(int64_t base, int64_t exponent, int64_t *result) {
    *result = 1;
    for (int64_t i = 0; i < exponent; i++)
        if (i == 64 || __builtin_mul_overflow(*result, base, result))
            return false;
    return true;
}

/* False past 64 bits. */
static bool apply_to_wholes(operation does, int64_t a, int64_t b, int64_t *result) {
    switch (does) {
    case OPERATION_BIT_OR:
        *result = a | b;
        return true;
    case OPERATION_BIT_XOR:
        *result = a ^ b;
        return true;
    case OPERATION_BIT_AND:
        *result = a & b;
        return true;
    case OPERATION_ADD:
        return !__builtin_add_overflow(a, b, result);
    case OPERATION_SUBTRACT:
        return !__builtin_sub_overflow(a, b, result);
    case OPERATION_MULTIPLY:
        return !__builtin_mul_overflow(a, b, result);
    case OPERATION_SHIFT_LEFT:
        return b < 63 && !__builtin_mul_overflow(a, (int64_t)1 << b, result);
    case OPERATION_SHIFT_RIGHT:
        b = LESSER(b, 63);
        *result = a < 0 ? ~(~a >> b) : a >> b;
        return true;
    case OPERATION_POWER:
        return raise_to_power(a, b, result);
    default:
        return divide(does, a, b, result);
    }
}

/* The lowest byte of these results follows from the operands' lowest bytes. */
static bool keeps_lowest_byte(operation does) {
    return does <= OPERATION_MULTIPLY && does != OPERATION_SHIFT_RIGHT;
}

static bool is_byte_mask(number given) {
    return !given.is_vague && given.whole >= 0 && given.whole <= UINT8_MAX;
}

/* Puts an exact result into its type. In C a signed one that does not fit is undefined, though
   every compiler lets a shift run into the sign. */
static bool fit_result(operation does, language spoken, number *result) {
    int64_t exact = result->whole;
    number_convert(result, result->type);
    bool may_overflow = spoken != LANGUAGE_C || result->type.kind != NUMBER_SIGNED ||
                        does == OPERATION_SHIFT_LEFT || result->is_vague;
    return may_overflow || result->whole == exact;
}

static bool shift(operation does, language spoken, number a, number b, number *result) {
    promote(spoken, &a);
    int widest = is_long(a.type) ? 32 : a.type.bits;
    if (a.type.kind == NUMBER_REAL || b.type.kind == NUMBER_REAL || b.is_vague || b.whole < 0 ||
        (widest && b.whole >= widest) || (a.is_vague && !keeps_lowest_byte(does)))
        return false;
    *result = a;
    return apply_to_wholes(does, a.whole, b.whole, &result->whole) &&
           fit_result(does, spoken, result);
}

bool number_apply(operation does, language spoken, number a, number b, number *result) {
    if (does == OPERATION_SHIFT_LEFT || does == OPERATION_SHIFT_RIGHT)
        return shift(does, spoken, a, b, result);
    bool gives_real =
        does == OPERATION_TRUE_DIVIDE || (does == OPERATION_POWER && number_as_real(b) < 0);
    if (gives_real && !number_convert(&a, number_of_real(0).type))
        return false;
    if (!number_balance(spoken, &a, &b))
        return false;
    *result = (number){.type = a.type, .is_vague = a.is_vague || b.is_vague};
    if (result->is_vague && !keeps_lowest_byte(does))
        return false;
    bool is_real = a.type.kind == NUMBER_REAL;
    if (operation_compares(does)) {
        *result = compared(does, is_real ? (a.real > b.real) - (a.real < b.real)
                                         : (a.whole > b.whole) - (a.whole < b.whole));
        return true;
    }
    if (is_real)
        return apply_to_reals(does, a.real, b.real, &result->real) &&
               number_convert(result, a.type);
    if (does == OPERATION_BIT_AND && (is_byte_mask(a) || is_byte_mask(b)))
        result->is_vague = false;
    return apply_to_wholes(does, a.whole, b.whole, &result->whole) &&
           fit_result(does, spoken, result);
}

bool number_negate(language spoken, number *given) {
    return number_apply(OPERATION_SUBTRACT, spoken, number_of(0, spoken), *given, given);
}

bool number_invert(language spoken, number *given) {
    promote(spoken, given);
    if (given->type.kind == NUMBER_REAL)
        return false;
    given->whole = ~given->whole;
    /* Rust works out the width of !0x0f from its use, which is not known here. */
    given->is_vague |= spoken == LANGUAGE_RUST && given->type.kind == NUMBER_EXACT;
    return number_convert(given, given->type);
}
