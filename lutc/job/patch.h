/* Puts a waveform into the user's own driver. */
#ifndef LUTC_JOB_PATCH_H
#define LUTC_JOB_PATCH_H

#include "job/load.h"

typedef struct {
    const source *before,
        *after; /* the file that holds the table; both NULL for a driver without one */
    text shown; /* the diff, or the lines to add to a driver that plays only OTP */
    input_uses uses;
    bool complete;
} patch_result;

/* The request's inputs are the driver and the waveform. `replaced` names one of the driver's
waveforms, or is NULL. Nothing is written. */
patch_result job_patch(const load_request *request, const char *replaced, diagnostics *log);

#endif
