/* The files of one job: where it gets them from, and which it has read. */
#ifndef LUTC_BASE_FILES_H
#define LUTC_BASE_FILES_H

#include "base/source.h"

typedef struct file_set {
    arena *home;
    LIST(const source *) provided; /* stand in for the disk */
    LIST(const source *) kept;     /* by files_read_once */
    string_list paths_read;        /* what make depends on, and what an output must not replace */
    bool is_sealed;                /* only the provided files exist */
} file_set;

/* It lasts as long as the current arena. */
file_set *files_new(void);
/* Makes `path` read as these bytes, as for a script that an editor has not saved. */
void files_provide(file_set *files, const char *path, const void *bytes, size_t size);

/* "-" is standard input. Reports and returns NULL on failure. */
const source *files_read(file_set *files, const char *path, size_t limit, diagnostics *log);
/* For a file that is asked for many times: later calls return the same text. */
const source *files_read_once(file_set *files, const char *path, size_t limit, diagnostics *log);
bool files_has(const file_set *files, const char *path);
/* The path of `relative` beside `file`, or else in the first of `folders` that has it; or NULL. */
const char *files_find(const file_set *files, const char *file, const string_list *folders,
                       const char *relative);
/* The paths in a folder, sorted. `folder` is empty or ends with a slash. */
string_list files_in_folder(const file_set *files, const char *folder);
/* Reports an output that would replace a file that was read, or standard input. */
bool files_refuse_output(const file_set *files, const char *path, diagnostics *log);

#endif
