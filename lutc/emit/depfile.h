/* A make rule that names every file this run has read. */
#ifndef LUTC_EMIT_DEPFILE_H
#define LUTC_EMIT_DEPFILE_H

#include "base/diag.h"

void emit_depfile(const char *output, text *out, diagnostics *log);

#endif
