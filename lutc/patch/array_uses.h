/* Whether anything but the bus gets at a driver's table. */
#ifndef LUTC_PATCH_ARRAY_USES_H
#define LUTC_PATCH_ARRAY_USES_H

#include "patch/rewrite.h"

/* Refuses, in `made`, if the code writes to the array that `list` fills, or uses it for more than
   sending it. It looks only at tokens, so a mistake in following the code cannot hide a use. */
void array_uses_check(const wave_origins *origins, const syntax *list, rewriting *made);
#endif
