/* Finds a table in source by its bytes. That needs only tokens, so any language will do that writes
   numbers between commas. */
#ifndef LUTC_IMPORT_LOGGED_LITERALS_H
#define LUTC_IMPORT_LOGGED_LITERALS_H

#include "import/importer.h"
#include "import/origins.h"

/* The literals of a driver's file, and of the files beside it. */
typedef struct literal_index literal_index;

literal_index *literals_read(const importer *run);
/* Where the bytes of those registers stand. If a table does not stand in exactly one place,
   `why_not_found` says so. */
wave_origins *literals_find(literal_index *index, const chip *part, const regset *sent);
/* An array with that table's bytes, beside another, that an #if hides in part from `built`; or
 * NULL. */
const char *literals_unbuilt_twin(const literal_index *index, const source_code *built,
                                  const reg *table);
#endif
