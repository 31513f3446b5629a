/* From registers to the waveform that compiles back to them. */
#ifndef LUTC_COMPILE_LIFT_H
#define LUTC_COMPILE_LIFT_H

#include "compile/compiled.h"

/* Fills in the lanes and settings of `wave`, which names the target. `given` holds every table and
   any other registers of the chip, at their full lengths; the rest are at their reset values. */
void lift(waveform *wave, const target *on, const regset *given, diagnostics *log);
/* The registers that a chip holds after a reset and these writes. */
regset lift_complete(const target *on, const regset *given);

/* What a chip plays after a reset and these writes, which may have any length. */
compiled decode_as_sent(const chip *part, color_mode mode, const regset *sent);
#endif
