/* Lua knows the line of a call but not of each key in its table, so this finds it in the text. */
#ifndef LUTC_SCRIPT_LOCATE_H
#define LUTC_SCRIPT_LOCATE_H

#include "base/diag.h"

typedef struct {
    const source *file;
    LIST(const char *) lines;
    long work;
} line_index;

/* The line of `key` in the table that follows the word `owner` on the line `at`; else `at`. */
position locate_key(line_index *index, position at, const char *owner, const char *key);

#endif
