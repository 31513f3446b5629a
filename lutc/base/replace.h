/* Giving a regular file new content, whole or not at all. */
#ifndef LUTC_BASE_REPLACE_H
#define LUTC_BASE_REPLACE_H

#include "base/text.h"

#include <sys/stat.h>

typedef struct {
    int failure;          /* 0 or an errno value */
    const char *old_copy; /* where the old content is, if a failure could not be undone */
    bool is_another_file; /* its owner and hard links could not be kept */
} replacement;

/* `existing` is NULL for a new file. A read-only file is replaced too, and stays read-only. */
replacement replace_file(const char *path, const struct stat *existing, const text *content);

/* Returns 0 or an errno value. */
int write_fully(int descriptor, const text *content);

#endif
