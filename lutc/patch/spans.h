/* Finds literals in the text of a driver, and spells new ones like them. */
#ifndef LUTC_PATCH_SPANS_H
#define LUTC_PATCH_SPANS_H

#include "base/encoding.h"
#include "import/origins.h"

typedef struct {
    const source *file; /* NULL if it has no place of its own */
    size_t from, to;
} text_span;

text_span span_of_token(const source_code *code,
                        int index); /* of the macro's use, if it comes from one */
/* A list's element or an argument. One that a macro gives by itself is that macro's name. */
text_span span_of_literal(const source_code *code, const syntax *literal);
/* A byte, in the style of that literal and its neighbours. */
const char *spell_like(const source_code *code, const syntax *literal, int byte);

/* The array that a literal, which may be NULL, stands in at any depth; or NULL. */
const syntax *outermost_list(const syntax *literal);
/* The token that gives a list its name; -1 if there is none near. */
int list_name_token(const source_code *code, const syntax *list);

/* The function whose body holds that token; NULL if there is none, or no code was followed. */
const routine *origins_function_at(const wave_origins *origins, int at);

size_t line_start(const char *content, size_t at);
size_t line_end(const char *content, size_t at);
const char *indent_at(const char *content, size_t at); /* of that line */

#endif
