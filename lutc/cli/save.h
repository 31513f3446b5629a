/* Writes a command's files, and keeps those that a person wrote unless --force is given. */
#ifndef LUTC_CLI_SAVE_H
#define LUTC_CLI_SAVE_H

#include "cli/options.h"

typedef struct {
    const char *path; /* NULL or "-" is standard output */
    text content;
} output_file;

typedef LIST(output_file) output_list;

/* Writes them in order, or none if one would replace a file that must be kept. */
bool save_all(const options *line, const output_list *files, diagnostics *log);
bool save(const options *line, const char *path, const text *content, diagnostics *log);

#endif
