/* The precedence and the result of each operator. */
#include "driver/syntax/operators.h"

typedef enum {
    OR,
    AND,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    EQUAL,
    UNEQUAL,
    LESS,
    MORE,
    AT_MOST,
    AT_LEAST,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    FLOOR_DIVIDE,
    REMAINDER
} operation;

struct operator_kind {
    const char *mark;
    operation does;
    int in_c, in_python_and_rust, in_go; /* its precedence */
};

/* clang-format off */
static const operator_kind kinds[] = {
    {"||", OR,            1, 1, 1},
    {"&&", AND,           2, 2, 2},
    {"|",  BIT_OR,        3, 4, 4},
    {"^",  BIT_XOR,       4, 5, 4},
    {"&",  BIT_AND,       5, 6, 5},
    {"==", EQUAL,         6, 3, 3},
    {"!=", UNEQUAL,       6, 3, 3},
    {"<",  LESS,          7, 3, 3},
    {">",  MORE,          7, 3, 3},
    {"<=", AT_MOST,       7, 3, 3},
    {">=", AT_LEAST,      7, 3, 3},
    {"<<", SHIFT_LEFT,    8, 7, 5},
    {">>", SHIFT_RIGHT,   8, 7, 5},
    {"+",  ADD,           9, 8, 4},
    {"-",  SUBTRACT,      9, 8, 4},
    {"*",  MULTIPLY,     10, 9, 5},
    {"/",  DIVIDE,       10, 9, 5},
    {"//", FLOOR_DIVIDE, 10, 9, 5},
    {"%",  REMAINDER,    10, 9, 5},
};
/* clang-format on */

enum { VALUE_BITS = 64 };

const operator_kind *operator_find(const char *mark) {
    for (int i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].mark[0] == mark[0] && same(kinds[i].mark, mark))
            return &kinds[i];
    return NULL;
}

bool operator_is(const operator_kind *kind, const char *mark) {
    return kind && kind->mark[0] == mark[0] && kind->mark[1] == mark[1];
}

int operator_precedence(const operator_kind *kind, language spoken) {
    if (spoken == LANGUAGE_GO)
        return kind->in_go;
    if (spoken == LANGUAGE_PYTHON || spoken == LANGUAGE_RUST)
        return kind->in_python_and_rust;
    return kind->in_c;
}

/* Python rounds a quotient down, and its / gives a fraction. The others round towards zero. */
static bool divide(operation does, language spoken, int64_t a, int64_t b, int64_t *result) {
    if (b == 0 || (a == INT64_MIN && b == -1))
        return false;
    int64_t quotient = a / b;
    int64_t remainder = a % b;
    if (spoken == LANGUAGE_PYTHON && remainder != 0) {
        if (does == DIVIDE)
            return false;
        if ((remainder < 0) != (b < 0)) {
            quotient--;
            remainder += b;
        }
    }
    *result = does == REMAINDER ? remainder : quotient;
    return true;
}

static int64_t shift_left(int64_t value, int64_t places) {
    return places < VALUE_BITS ? (int64_t)((uint64_t)value << places) : 0;
}

/* A negative number keeps its sign. */
static int64_t shift_right(int64_t value, int64_t places) {
    places = LESSER(places, VALUE_BITS - 1);
    return value < 0 ? ~(~value >> places) : value >> places;
}

/* Sums and products wrap round, which signed arithmetic in C may not. */
static int64_t compute(operation does, int64_t a, int64_t b) {
    switch (does) {
    case OR:
        return a || b;
    case AND:
        return a && b;
    case BIT_OR:
        return a | b;
    case BIT_XOR:
        return a ^ b;
    case BIT_AND:
        return a & b;
    case EQUAL:
        return a == b;
    case UNEQUAL:
        return a != b;
    case LESS:
        return a < b;
    case MORE:
        return a > b;
    case AT_MOST:
        return a <= b;
    case AT_LEAST:
        return a >= b;
    case SHIFT_LEFT:
        return shift_left(a, b);
    case SHIFT_RIGHT:
        return shift_right(a, b);
    case ADD:
        return (int64_t)((uint64_t)a + (uint64_t)b);
    case SUBTRACT:
        return (int64_t)((uint64_t)a - (uint64_t)b);
    default:
        return (int64_t)((uint64_t)a * (uint64_t)b);
    }
}

bool operator_apply(const operator_kind *kind, language spoken, int64_t a, int64_t b,
                    int64_t *result) {
    if (kind->does == DIVIDE || kind->does == FLOOR_DIVIDE || kind->does == REMAINDER)
        return divide(kind->does, spoken, a, b, result);
    if ((kind->does == SHIFT_LEFT || kind->does == SHIFT_RIGHT) && b < 0)
        return false;
    *result = compute(kind->does, a, b);
    return true;
}
