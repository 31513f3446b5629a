/* A waveform's voltage changes, for other programs. */
#ifndef LUTC_SIM_TRACES_H
#define LUTC_SIM_TRACES_H

#include "codec/compiled.h"

/* A line for each stretch of each row. */
void traces_csv(const compiled_list *waves, text *out);
/* A wire for each level of each row, which PulseView shows, and its volts, which GTKWave does. */
void traces_vcd(const compiled_list *waves, text *out);

#endif
