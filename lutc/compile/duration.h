/* How long a refresh takes, from its frames and the overheads in the chip's description. */
#ifndef LUTC_COMPILE_DURATION_H
#define LUTC_COMPILE_DURATION_H

#include "compile/compiled.h"

typedef struct {
    double waveform_ms, tail_ms, fixed_ms;
    double power_on_ms, power_off_ms;
    bool on_in_busy, off_in_busy; /* the refresh command itself takes these power steps */
    double busy_ms;
} duration;

duration duration_of(const compiled *wave);
/* Commands and data together. */
int upload_bytes(const compiled *wave);

#endif
