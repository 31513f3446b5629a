/* Array literals: lists, tuples, struct and dictionary entries, byte strings, and sums of them. */
#ifndef LUTC_IMPORT_SOURCE_VALUES_H
#define LUTC_IMPORT_SOURCE_VALUES_H

#include "import/source/arrays.h"

enum { MOST_DIMENSIONS = 3 };

typedef struct {
    source_code *code;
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
int values_skip_to(source_code *code, int at, int end, const char *stops);

#endif
