/* A second decoder, written straight from the datasheets' offsets and sharing nothing with
   lutc/layout. It expands every frame. */
#ifndef TESTS_SUPPORT_ORACLE_H
#define TESTS_SUPPORT_ORACLE_H

#include "model/regset.h"

/* The level of each frame. `row` is 0 to 3 by RAM bits, or 4 for VCOM. */
byte_list oracle_frames(const char *chip_id, bool three_colour, const regset *registers, int row);

#endif
