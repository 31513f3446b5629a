/* Reading input files, from disk or from the copies built into the program. */
#ifndef LUTC_BASE_SOURCE_H
#define LUTC_BASE_SOURCE_H

#include "base/diag.h"

#include <stdio.h>

enum {
    MEGABYTE = 1024 * 1024,
    SOURCE_SIZE_LIMIT = 8 * MEGABYTE,
    CAPTURE_SIZE_LIMIT = 64 * MEGABYTE
};

/* Reports and returns NULL on failure. */
const source *source_from_stream(FILE *stream, const char *name, size_t limit, diagnostics *log);
void source_report_unreadable(const char *name, int failure, diagnostics *log); /* an errno value */
/* The start of a file that is no input, such as an output about to be replaced; NULL if it cannot
   be read. */
const source *source_peek(const char *path, size_t limit);
/* Stops soon after `limit`, so that an endless stream ends too. Returns 0 or an errno value. */
int source_read_stream(FILE *stream, size_t limit, text *content);
const source *source_from_bytes(const char *name, const void *bytes, size_t size);
/* Reports a file that is binary or larger than text is allowed to be. */
bool source_require_text(const source *file, diagnostics *log);
/* A built-in file by its path in the project, or NULL. */
const source *source_built_in(const char *path);
/* The names, without folder and extension, of the built-in files in `folder`. */
string_list source_built_in_names(const char *folder);

#endif
