/* Carries a waveform to another chip or panel. */
#ifndef LUTC_COMPILE_RETARGET_H
#define LUTC_COMPILE_RETARGET_H

#include "compile/compiled.h"

/* For --chip and --panel; either may be NULL. What the waveform asks for stays a demand, so a
   voltage or feature that the new chip lacks is an error when it is compiled. */
waveform *retarget_override(const waveform *wave, const char *chip_name, const char *panel_name,
                            diagnostics *log);
/* For --to, which names a chip or a panel: changes what it must, and reports each change. */
waveform *retarget_adapt(const waveform *wave, const char *destination, diagnostics *log);

#endif
