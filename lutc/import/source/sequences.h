/* Init sequences that pack commands and their data into one array. */
#ifndef LUTC_IMPORT_SOURCE_SEQUENCES_H
#define LUTC_IMPORT_SOURCE_SEQUENCES_H

#include "model/regset.h"

typedef enum {
    FRAMING_BB_EPAPER,
    FRAMING_ADAFRUIT,
    FRAMING_CIRCUITPYTHON,
    FRAMING_CIRCUITPYTHON_LONG,
    FRAMING_COUNT
} framing;

const char *framing_name(framing style);
/* Adds the registers that it writes; false unless it parses to its very end. */
bool sequence_unpack(const byte_list *bytes, framing style, regset *found);

#endif
