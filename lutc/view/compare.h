/* What differs between two waveforms, in their own terms. */
#ifndef LUTC_VIEW_COMPARE_H
#define LUTC_VIEW_COMPARE_H

#include "compile/compiled.h"

/* True if both put the same volts on each row for the same time and, on one chip, agree in their
   other settings. Writes nothing if their bytes are the same too. */
bool compare_waveforms(const compiled *a, const compiled *b, text *out);
/* The same for each pair in turn, and for their bands. */
bool compare_lists(const compiled_list *a, const compiled_list *b, text *out);

#endif
