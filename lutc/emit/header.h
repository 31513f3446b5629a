/* The parts of the C header. */
#ifndef LUTC_EMIT_HEADER_H
#define LUTC_EMIT_HEADER_H

#include "compile/program.h"

/* The steps and structures that runtime/ plays. */
void header_write_runtime(const compiled_list *waves, text *out);
const char *header_steps_text(const program *made);
/* Lines for the preprocessor that define LUTC_DATA, which says where arrays are kept. */
extern const char header_placement[];

#endif
