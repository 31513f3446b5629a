/* Writing results: whole or not at all. */
#ifndef LUTC_BASE_OUTPUT_H
#define LUTC_BASE_OUTPUT_H

#include "base/diag.h"

/* NULL or "-" is standard output. A file that already holds `content` is left untouched; any
   other keeps its owner, permissions and links. A read-only file is refused. */
bool output_write(const char *path, const text *content, diagnostics *log);
/* The same, for a user who has asked for a read-only file to be replaced too. */
bool output_force(const char *path, const text *content, diagnostics *log);
/* Reports a read-only file that `content` would change. The caller's hint says how to ask. */
bool output_refuse_read_only(const char *path, const text *content, diagnostics *log);

/* One that exists is left as it is. */
bool output_make_folder(const char *folder, diagnostics *log);

/* Whether `path` is where standard output goes, as /dev/stdout is. */
bool output_is_standard(const char *path);
#endif
