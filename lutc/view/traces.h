/* A waveform's voltage changes, for other programs. */
#ifndef LUTC_VIEW_TRACES_H
#define LUTC_VIEW_TRACES_H

#include "compile/compiled.h"

/* A line for each stretch of each row. */
void traces_csv(const compiled_list *waves, text *out);
/* A wire for each level of each row, which PulseView shows, and its volts, which GTKWave does. */
void traces_vcd(const compiled_list *waves, text *out);

#endif
