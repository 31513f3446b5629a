/* The types of numbers, their literals, and conversions between them. */
#include "driver/syntax/numbers.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_LITERAL = 80 };

static number_type type_of(number_kind kind, int bits) {
    return (number_type){(uint8_t)kind, (uint8_t)bits};
}

/* uint8_t, int16, u32 and the like. */
static number_type sized_type_named(const char *word) {
    bool is_unsigned = *word == 'u';
    if (starts_with(word, "uint") || starts_with(word, "int"))
        word += strlen(is_unsigned ? "uint" : "int");
    else if (*word == 'u' || *word == 'i')
        word++;
    else
        return type_of(NUMBER_NONE, 0);
    if (starts_with(word, "_least"))
        word += strlen("_least");
    char *rest;
    long bits = isdigit((unsigned char)*word) ? strtol(word, &rest, 10) : 0;
    if ((bits != 8 && bits != 16 && bits != 32 && bits != 64) || !IS_ONE_OF(rest, "", "_t"))
        return type_of(NUMBER_NONE, 0);
    return type_of(is_unsigned ? NUMBER_UNSIGNED : NUMBER_SIGNED, (int)bits);
}

number_type number_type_named(const char *word, language spoken) {
    /* The last of each line are from Arduino, C# and Waveshare's DEV_Config.h. */
    if (spoken == LANGUAGE_PYTHON)
        return type_of(NUMBER_NONE, 0);
    if (IS_ONE_OF(word, "bool", "_Bool", "boolean"))
        return type_of(NUMBER_BOOL, 8);
    if (IS_ONE_OF(word, "byte", "uchar", "UBYTE"))
        return type_of(NUMBER_UNSIGNED, 8);
    if (IS_ONE_OF(word, "ushort", "UWORD"))
        return type_of(NUMBER_UNSIGNED, 16);
    if (IS_ONE_OF(word, "size_t", "uintptr_t", "usize") ||
        (spoken == LANGUAGE_GO && same(word, "uint")))
        return type_of(NUMBER_UNSIGNED_LONG, 64);
    if (IS_ONE_OF(word, "unsigned", "uint", "UDOUBLE"))
        return type_of(NUMBER_UNSIGNED, 32);
    if (IS_ONE_OF(word, "long", "ssize_t", "ptrdiff_t", "intptr_t", "isize") ||
        (spoken == LANGUAGE_GO && same(word, "int")))
        return type_of(NUMBER_LONG, 64);
    if (IS_ONE_OF(word, "int", "signed"))
        return type_of(NUMBER_SIGNED, 32);
    if (IS_ONE_OF(word, "short", "sbyte"))
        return type_of(NUMBER_SIGNED, same(word, "short") ? 16 : 8);
    if (same(word, "char"))
        return type_of(NUMBER_CHAR, 8);
    if (IS_ONE_OF(word, "float", "f32", "float32"))
        return type_of(NUMBER_REAL, 32);
    if (IS_ONE_OF(word, "double", "f64", "float64"))
        return type_of(NUMBER_REAL, 64);
    return sized_type_named(word);
}

number number_of(int64_t whole, language spoken) {
    if (spoken != LANGUAGE_C)
        return (number){.type = type_of(NUMBER_EXACT, 0), .whole = whole};
    bool is_int = whole >= INT32_MIN && whole <= INT32_MAX;
    return (number){.type = type_of(NUMBER_SIGNED, is_int ? 32 : 64), .whole = whole};
}

number number_of_truth(bool holds) {
    return (number){.type = type_of(NUMBER_BOOL, 8), .whole = holds};
}

number number_of_real(double real) {
    return (number){.type = type_of(NUMBER_REAL, 64), .real = real};
}

double number_as_real(number given) {
    return given.type.kind == NUMBER_REAL ? given.real : (double)given.whole;
}

int number_truth(number given) {
    if (given.type.kind == NUMBER_REAL)
        return given.real != 0;
    if (given.is_vague && (uint8_t)given.whole == 0)
        return -1;
    return given.whole != 0;
}

static int64_t wrapped(int64_t whole, int bits, bool is_signed) {
    if (bits >= 64)
        return whole;
    uint64_t span = (uint64_t)1 << bits;
    uint64_t low = (uint64_t)whole & (span - 1);
    return (int64_t)(is_signed && low >= span / 2 ? low - span : low);
}

static bool convert_whole(number *given, number_type to) {
    if (given->is_vague && to.bits <= 8 && to.kind != NUMBER_EXACT)
        given->is_vague = false;
    given->type = to;
    switch (to.kind) {
    case NUMBER_SIGNED:
        given->whole = wrapped(given->whole, to.bits, true);
        break;
    case NUMBER_UNSIGNED:
        given->whole = wrapped(given->whole, to.bits, false);
        given->is_vague |= given->whole < 0; /* past what `whole` holds */
        break;
    case NUMBER_CHAR:
        given->whole = (uint8_t)given->whole;
        given->is_vague = given->whole > INT8_MAX;
        break;
    case NUMBER_LONG:
        given->is_vague |= given->whole < INT32_MIN || given->whole > INT32_MAX;
        break;
    case NUMBER_UNSIGNED_LONG:
        given->is_vague |= given->whole < 0 || given->whole > UINT32_MAX;
        break;
    default:
        break;
    }
    return true;
}

/* A real that does not fit an integer type has no defined value in it. */
static bool convert_real(number *given, number_type to) {
    double real = trunc(given->real);
    if (!(fabs(real) < 0x1p62))
        return false;
    *given = (number){.whole = (int64_t)real};
    return convert_whole(given, to) && !given->is_vague && (double)given->whole == real;
}

bool number_convert(number *given, number_type to) {
    if (to.kind == NUMBER_NONE)
        return true;
    if (to.kind == NUMBER_BOOL) {
        int truth = number_truth(*given);
        *given = number_of_truth(truth > 0);
        return truth >= 0;
    }
    if (to.kind != NUMBER_REAL)
        return given->type.kind == NUMBER_REAL ? convert_real(given, to) : convert_whole(given, to);
    double real = number_as_real(*given);
    if (given->is_vague || (to.bits == 32 && !(fabs(real) < 0x1p127)))
        return false;
    *given = (number){.type = to, .real = to.bits == 32 ? (float)real : real};
    return isfinite(real);
}

static bool parse_real(const char *digits, language spoken, number *result) {
    char *suffix;
    double real = strtod(digits, &suffix);
    *result = number_of_real(real);
    if (spoken == LANGUAGE_C && same(suffix, "f"))
        *result = (number){.type = type_of(NUMBER_REAL, 32), .real = strtof(digits, NULL)};
    else if (*suffix && number_type_named(suffix, spoken).kind != NUMBER_REAL)
        return false;
    return isfinite(result->real) && number_convert(result, number_type_named(suffix, spoken));
}

/* C takes the first type that holds the value, and unsigned ones only for a u or for hex. */
static bool type_c_literal(const char *suffix, bool is_decimal, number *result) {
    if (!IS_ONE_OF(suffix, "", "u", "l", "ul", "lu", "ll", "ull", "llu"))
        return false;
    bool is_long = strchr(suffix, 'l') != NULL;
    bool fits_32_bits = result->whole <= UINT32_MAX;
    bool is_unsigned = strchr(suffix, 'u') ||
                       (!is_decimal && !is_long && result->whole > INT32_MAX && fits_32_bits);
    number_type type = type_of(is_unsigned ? NUMBER_UNSIGNED : NUMBER_SIGNED, 32);
    if (strstr(suffix, "ll") || result->whole > (is_unsigned ? UINT32_MAX : INT32_MAX))
        type.bits = 64;
    else if (is_long)
        type = type_of(is_unsigned ? NUMBER_UNSIGNED_LONG : NUMBER_LONG, 64);
    return number_convert(result, type);
}

static int base_of(const char *digits) {
    if (starts_with(digits, "0x"))
        return 16;
    if (starts_with(digits, "0b"))
        return 2;
    return starts_with(digits, "0o") ? 8 : 10;
}

bool number_parse(const char *spelling, language spoken, number *result) {
    char digits[LONGEST_LITERAL] = {0};
    size_t length = 0;
    for (const char *c = spelling; *c; c++) {
        if (length + 1 == sizeof digits)
            return false;
        if (*c != '_' && *c != '\'')
            digits[length++] = (char)tolower((unsigned char)*c);
    }
    int base = base_of(digits);
    const char *start = base == 10 ? digits : digits + 2;
    if (base == 10 && strchr(".ef", digits[strspn(digits, "0123456789")]) &&
        digits[strspn(digits, "0123456789")])
        return parse_real(digits, spoken, result);
    if (base == 10 && *digits == '0' && spoken != LANGUAGE_RUST && spoken != LANGUAGE_PYTHON)
        base = 8;
    char *suffix;
    errno = 0;
    *result = (number){.type = type_of(NUMBER_EXACT, 0), .whole = strtoll(start, &suffix, base)};
    if (errno || suffix == start)
        return false;
    if (spoken == LANGUAGE_C || spoken == LANGUAGE_DEVICETREE)
        return type_c_literal(suffix, base == 10, result);
    number_type type = number_type_named(suffix, spoken);
    return (!*suffix || type.kind != NUMBER_NONE) && number_convert(result, type);
}
