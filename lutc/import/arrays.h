/* The lists of bytes in driver source. */
#ifndef LUTC_IMPORT_ARRAYS_H
#define LUTC_IMPORT_ARRAYS_H

#include "import/tokens.h"

typedef struct {
    const char *name; /* "Class::lut", "_luts.red", "setup.LUT_VCOM" */
    int token;        /* where it starts */
    byte_list bytes;
    const token *fault; /* the first element that is not a known byte; it counts as 0 */
    int command;        /* that the code sends it after, or -1 */
} byte_array;

typedef LIST(byte_array) array_list;

array_list arrays_find(unit *code);
/* "lut" of "Class::lut". */
const char *array_short_name(const byte_array *array);
void array_report_fault(const unit *code, const byte_array *array);

/* values.c: the parser behind arrays_find. */
enum { MOST_DIMENSIONS = 3 };

typedef struct {
    unit *code;
    array_list arrays;
    bool *recorded; /* by token */
    int depth;
} collector;

typedef struct {
    const char *name;
    int sizes[MOST_DIMENSIONS]; /* as declared, outermost first; 0 if not */
} declaration;

/* Reads a value that is made of bytes at *at, records it and the lists inside it, and moves past
   it. Returns its index among the arrays; -1, with *at unchanged, if it is something else. */
int values_read(collector *found, int *at, int end, declaration declared);
/* The first of the marks in `stops` at this nesting, or `end`. */
int values_skip_to(unit *code, int at, int end, const char *stops);

#endif
