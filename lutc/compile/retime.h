/* Moves a waveform to another frame rate without unbalancing it. */
#ifndef LUTC_COMPILE_RETIME_H
#define LUTC_COMPILE_RETIME_H

#include "model/timeline.h"

typedef struct {
    color_mode mode;
    double old_frame_ms[RATE_INDEXES]; /* by each phase's rate_index */
    double new_frame_ms;
    const double *new_volts;
    unsigned balanced_rows; /* the rows of every loop that must net zero */
} retiming;

typedef struct {
    double worst_ms;  /* the largest change in one phase's length */
    int added_frames; /* in front, to pay a debt that rounding could not avoid */
} retime_report;

/* Changes resolved lanes in place. */
retime_report retime(const lane_list *lanes, const retiming *how);

#endif
