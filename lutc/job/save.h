/* Writes a job's results, and keeps the files that a person wrote. */
#ifndef LUTC_JOB_SAVE_H
#define LUTC_JOB_SAVE_H

#include "base/files.h"

typedef struct {
    const char *path; /* NULL or "-" is standard output */
    text content;
} output_file;

typedef LIST(output_file) output_list;

/* Writes them in order, or none if one would replace a file that must be kept. `force` replaces any
   file but one that the job has read from `inputs`. */
bool save_all(const file_set *inputs, const output_list *files, bool force, diagnostics *log);

#endif
