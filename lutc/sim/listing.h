/* What `lutc show` prints. */
#ifndef LUTC_SIM_LISTING_H
#define LUTC_SIM_LISTING_H

#include "codec/compiled.h"

void listing_groups(const compiled *wave, text *out);
/* Every register: by the line, or with `each_byte` one byte at a time. */
void listing_registers(const compiled *wave, bool each_byte, text *out);

#endif
