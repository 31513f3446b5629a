/* What differs between two waveforms, in their own terms. */
#ifndef LUTC_SIM_COMPARE_H
#define LUTC_SIM_COMPARE_H

#include "codec/compiled.h"

/* True if both put the same volts on each row for the same time and, on one chip, agree in their
   other settings. Writes nothing if their bytes are the same too. */
bool compare_waveforms(const compiled *a, const compiled *b, text *out);

#endif
