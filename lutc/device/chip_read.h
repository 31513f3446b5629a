/* Turns a <chip> element into a chip. */
#ifndef LUTC_DEVICE_CHIP_READ_H
#define LUTC_DEVICE_CHIP_READ_H

#include "device/chip.h"
#include "device/xml.h"

/* Each element replaces its namesake in `base`, which may be NULL. NULL on failure. */
const chip *chip_read(element root, const chip *base, diagnostics *log);

#endif
