/* What keeps a driver's table from being replaced, whatever the new one is. */
#ifndef LUTC_PATCH_OBSTACLES_H
#define LUTC_PATCH_OBSTACLES_H

#include "patch/rewrite.h"

/* The result has no edits. It has an obstacle if the bytes that `wanted` changes in `host` do not
   simply stand in the source, for the bus alone. */
rewriting obstacles_find(const compiled *host, const compiled *wanted);
#endif
