/* Paths and their parts. */
#ifndef LUTC_BASE_PATH_H
#define LUTC_BASE_PATH_H

#include <stdbool.h>

const char *path_base(const char *path);
const char *path_stem(const char *path);
const char *path_extension(const char *path); /* lower case, with the dot; "" if none */
const char *path_kind(const char *path);      /* the same without the dot */
/* `relative` as seen from the folder that holds `file`. */
const char *path_beside(const char *file, const char *relative);
/* Without "." and "..", judged by the text alone. */
const char *path_tidied(const char *path);
bool path_is_file(const char *path);
/* How a file at `owner`, whose folder exists, names what is `path` from here. */
const char *path_seen_from(const char *owner, const char *path);

#endif
