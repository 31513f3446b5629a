/* Constant integer expressions, as the languages of drivers write them. */
#ifndef LUTC_DRIVER_SYNTAX_EXPRESSION_H
#define LUTC_DRIVER_SYNTAX_EXPRESSION_H

#include "driver/syntax/code.h"

typedef struct {
    int64_t value;
    const token *fault; /* where it could not be worked out; NULL if it could */
} evaluated;

/* With `in_condition`, as in #if, an unknown name is 0. The tokens must not be empty. */
evaluated evaluate(source_code *code, const token *first, const token *end, bool in_condition);
/* Records "name = first ... end". A name that is given two different values has none. */
void define_constant(source_code *code, symbol *name, const token *first, const token *end);

/* The name that a constant merely repeats, or NULL. */
const symbol *constant_alias(const symbol *name);

#endif
