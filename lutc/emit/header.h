/* The two halves of the C header. */
#ifndef LUTC_EMIT_HEADER_H
#define LUTC_EMIT_HEADER_H

#include "codec/compiled.h"

/* The array that holds a register. Bands of one set share the arrays that are equal. */
const char *header_array_of(const compiled_list *waves, const compiled *wave, const reg *item);
/* The steps and structures that runtime/ plays. */
void header_write_runtime(const compiled_list *waves, text *out);

#endif
