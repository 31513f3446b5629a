/* C macros. */
#ifndef LUTC_DRIVER_SYNTAX_MACROS_H
#define LUTC_DRIVER_SYNTAX_MACROS_H

#include "driver/syntax/code.h"

typedef struct macro {
    bool takes_arguments, is_variadic, is_expanding, was_consulted;
    LIST(symbol *) parameters;
    const token *body, *body_end;
    const token *rests_on; /* a macro that the #if around it took to be undefined, or NULL */
} macro;

/* From the tokens after "#define". */
void macro_define(source_code *code, const token *first, const token *end);
/* Whether `name` is a macro, as #ifdef asks. */
bool macro_is_defined(const symbol *name);
/* Appends the tokens with every macro replaced. */
void macros_expand(source_code *code, const token *first, const token *end, token_list *out);

#endif
