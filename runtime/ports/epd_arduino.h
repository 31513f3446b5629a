/* The name of lutc 0.1 for the Arduino port. New code includes lutc_arduino.h.
 * SPDX-License-Identifier: MIT */
#ifndef EPD_ARDUINO_H
#define EPD_ARDUINO_H

#include "../epd_lut.h"
#include "lutc_arduino.h"

typedef lutc_arduino EpdArduino;

#endif
