/* The parameter values that --vary spans. */
#ifndef LUTC_TUNE_SPACE_H
#define LUTC_TUNE_SPACE_H

#include "base/diag.h"

enum { MOST_CANDIDATES = 1000000 };

typedef struct {
    const char *name;
    string_list values;
} dimension;

typedef struct {
    LIST(dimension) dimensions;
    long size; /* 1 with nothing to vary */
} space;

/* From "NAME=A..B", "NAME=A..B:STEP" and "NAME=A,B,C". */
space space_parse(const string_list *given, diagnostics *log);
/* Candidates are numbered with the last dimension changing fastest. */
const char *space_value(const space *all, long candidate, int dimension_index);
/* Orders candidates by their values, taking the parameters alphabetically, so that the order in
   which --vary gave them does not matter. */
int space_compare(const space *all, long a, long b);
const char *space_flags(const space *all, long candidate); /* "-D n=3 -D shakes=2" */

#endif
