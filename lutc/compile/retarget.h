/* Carries a waveform to another chip or panel. */
#ifndef LUTC_COMPILE_RETARGET_H
#define LUTC_COMPILE_RETARGET_H

#include "compile/compiled.h"

/* For --chip and --panel; either may be NULL. What the waveform asks for stays a demand, so a
   voltage or feature that the new chip lacks is an error when it is compiled. */
waveform *retarget_override(const waveform *wave, const char *chip_name, const char *panel_name,
                            diagnostics *log);
/* For what retarget_override made of `own`. Frames that were counted for another panel balance
   only between equal rails, so it gets those unless it names its own. */
const waveform *retarget_equal_rails(const waveform *own, const waveform *placed, diagnostics *log);
/* For --to, which names a chip or a panel: changes what it must, and reports each change. */
waveform *retarget_adapt(const waveform *wave, const char *destination, diagnostics *log);

/* What a waveform may have to give up in a driver. */
enum { YIELD_RAILS = 1, YIELD_RATE = 2, YIELD_XON = 4, YIELD_ALL = 7 };

/* For patching: gives `own`, which is compiled for the chip of `host`, the host's registers. Its
own rails, rate and XON stay unless `yields` has them. Milliseconds and balance are kept. */
waveform *retarget_into(const compiled *own, const compiled *host, unsigned yields,
                        diagnostics *log);

#endif
