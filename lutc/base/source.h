/* Reading input files, from disk or from the copies built into the program. */
#ifndef LUTC_BASE_SOURCE_H
#define LUTC_BASE_SOURCE_H

#include "base/diag.h"

enum {
    MEGABYTE = 1024 * 1024,
    SOURCE_SIZE_LIMIT = 8 * MEGABYTE,
    CAPTURE_SIZE_LIMIT = 64 * MEGABYTE
};

/* "-" is standard input. Reports and returns NULL on failure. */
const source *source_read(const char *path, size_t limit, diagnostics *log);
const source *source_from_bytes(const char *name, const void *bytes, size_t size);
/* Reports a file that is binary or larger than text is allowed to be. */
bool source_require_text(const source *file, diagnostics *log);
/* Every path read so far: what make depends on, and what -o must not replace. */
const string_list *source_paths_read(void);

/* A built-in file by its path in the project, or NULL. */
const source *source_built_in(const char *path);
/* The names, without folder and extension, of the built-in files in `folder`. */
string_list source_built_in_names(const char *folder);

const char *path_base(const char *path);
const char *path_stem(const char *path);
const char *path_extension(const char *path); /* lower case, with the dot; "" if none */
/* `relative` as seen from the folder that holds `file`. */
const char *path_beside(const char *file, const char *relative);
bool path_is_file(const char *path);

#endif
