/* The one way from a waveform to bytes that may be written or played. */
#ifndef LUTC_CHECK_GATE_H
#define LUTC_CHECK_GATE_H

#include "compile/compiled.h"

/* Compiles, runs every check and applies the waveform's allowances. The result is marked `passed`
   if no error remains; one that failed can still be looked at. NULL if it cannot be compiled. */
const compiled *gate_admit(const waveform *wave, diagnostics *log);
/* For the code that writes or plays: reports a waveform that has not passed. */
bool gate_require(const compiled *wave, diagnostics *log);
/* Admits a waveform that may be unbalanced and draw no whole image, as one group by itself does.
   Whoever plays it must account for the charge. Reports only errors, and returns NULL after one. */
const compiled *gate_admit_fragment(waveform *wave, diagnostics *log);

#endif
