/* A make rule that names every file that a job has read. */
#ifndef LUTC_EMIT_DEPFILE_H
#define LUTC_EMIT_DEPFILE_H

#include "base/diag.h"

void emit_depfile(const char *output, const string_list *inputs, text *out, diagnostics *log);

#endif
