/* The binary operators of driver source, as each language defines them. */
#ifndef LUTC_DRIVER_SYNTAX_OPERATORS_H
#define LUTC_DRIVER_SYNTAX_OPERATORS_H

#include "driver/syntax/code.h"

typedef struct operator_kind operator_kind;

const operator_kind *operator_find(const char *mark);          /* NULL if it is none */
bool operator_is(const operator_kind *kind, const char *mark); /* `kind` may be NULL */
/* From 1; a higher one binds more tightly. */
int operator_precedence(const operator_kind *kind, language spoken);
/* False where the language gives no whole number, as for a division by zero. */
bool operator_apply(const operator_kind *kind, language spoken, int64_t a, int64_t b,
                    int64_t *result);

#endif
