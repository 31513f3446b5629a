/* How a driver plays a waveform, in words. */
#ifndef LUTC_VIEW_USAGE_H
#define LUTC_VIEW_USAGE_H

#include "compile/compiled.h"

/* "new", "old and new", "bw and red" or "none". The waveform must come from a driver's code. */
const char *usage_planes(const compiled *wave);
/* Indented lines; none unless the waveform comes from a driver's code. */
void usage_write(const compiled *wave, text *out);

#endif
