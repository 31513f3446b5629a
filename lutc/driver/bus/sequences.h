/* Init sequences that pack commands and their data into one array. */
#ifndef LUTC_DRIVER_BUS_SEQUENCES_H
#define LUTC_DRIVER_BUS_SEQUENCES_H

#include "device/chip.h"
#include "model/regset.h"

typedef enum {
    FRAMING_BB_EPAPER,
    FRAMING_ADAFRUIT,
    FRAMING_CIRCUITPYTHON,
    FRAMING_CIRCUITPYTHON_LONG,
    FRAMING_U8G2,
    FRAMING_COUNT
} framing;

typedef enum { BYTE_IS_FRAMING, BYTE_IS_COMMAND, BYTE_IS_DATA } byte_use;

const char *framing_name(framing style);
bool framing_has_end_mark(framing style);
/* What each byte is; NULL unless the whole array parses. */
byte_use *sequence_uses(const byte_list *bytes, framing style);
/* Adds the registers that it writes; false unless it parses to its very end. */
bool sequence_unpack(const byte_list *bytes, framing style, regset *found);
/* Whether it is a sequence that ends inside a table. `held` is how many bytes follow that command.
 */
bool sequence_breaks_off(const byte_list *bytes, const chip *part, reg *promised, int *held);

#endif
