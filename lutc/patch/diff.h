/* The difference between two versions of a file, as patch(1) reads it. */
#ifndef LUTC_PATCH_DIFF_H
#define LUTC_PATCH_DIFF_H

#include "base/diag.h"

void diff_write(const source *before, const source *after, text *out);

#endif
