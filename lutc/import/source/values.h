/* Array literals: lists, tuples, struct and dictionary entries, byte strings, and sums of them.
   Their bytes come from the evaluator that follows drivers. */
#ifndef LUTC_IMPORT_SOURCE_VALUES_H
#define LUTC_IMPORT_SOURCE_VALUES_H

#include "driver/evaluate/machine.h"
#include "import/source/arrays.h"

typedef struct {
    source_code *code;
    machine *m;
    array_list arrays;
    bool *recorded; /* by token */
} collector;

/* Reads a value that is made of bytes at *at, records it and the lists inside it under `name`, and
   moves past it. `type` may be NULL. Returns its index among the arrays; -1, with *at unchanged,
   if it is something else. */
int values_read(collector *found, int *at, int end, const char *name, const declared_type *type);
/* The integer that those tokens are; -1 if they are none. */
int64_t values_number(collector *found, int first, int end);
/* The first of the marks in `stops` at this nesting, or `end`. */
int values_skip_to(source_code *code, int at, int end, const char *stops);

#endif
