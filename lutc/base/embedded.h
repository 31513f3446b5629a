/* The table that tools/embed.sh generates. */
#ifndef LUTC_BASE_EMBEDDED_H
#define LUTC_BASE_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *path;
    const unsigned char *bytes; /* followed by a NUL */
    size_t size;
} embedded_file;

extern const embedded_file embedded_files[]; /* ends with a NULL path */

#endif
