/* Writing results: whole or not at all. */
#ifndef LUTC_BASE_OUTPUT_H
#define LUTC_BASE_OUTPUT_H

#include "base/diag.h"

/* NULL or "-" is standard output. A file that already holds `content` is left untouched. */
bool output_write(const char *path, const text *content, diagnostics *log);

/* One that exists is left as it is. */
bool output_make_folder(const char *folder, diagnostics *log);

/* Whether `path` is where standard output goes, as /dev/stdout is. */
bool output_is_standard(const char *path);
#endif
