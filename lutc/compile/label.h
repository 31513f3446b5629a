/* The "lutc:" comment in lutc's own outputs, which says what their bytes do not. */
#ifndef LUTC_COMPILE_LABEL_H
#define LUTC_COMPILE_LABEL_H

#include "compile/compiled.h"

#define LABEL_MARK "lutc: format="
enum { LABEL_FORMAT = 1 };

/* The safe identifier that starts the names of a waveform's arrays. */
const char *symbol_prefix(const char *name);
/* "lutc: format=1 name=... chip=...". It holds nothing that a comment must escape. */
const char *label_write(const compiled *wave);
/* Reads the label that starts at `mark` into `wave`. False if a later lutc wrote it. */
bool label_read(const char *mark, waveform *wave, diagnostics *log);

#endif
