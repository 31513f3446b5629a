/* What `lutc show` prints. */
#ifndef LUTC_VIEW_LISTING_H
#define LUTC_VIEW_LISTING_H

#include "compile/compiled.h"

/* The groups and the registers of each: by the line, or with `each_byte` one byte at a time. */
void listing_write(const compiled_list *waves, bool each_byte, text *out);

#endif
