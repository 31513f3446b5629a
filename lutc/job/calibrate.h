/* The two halves of calibrating the ink model: making a step wedge, and fitting its readings. */
#ifndef LUTC_JOB_CALIBRATE_H
#define LUTC_JOB_CALIBRATE_H

#include "tune/fit.h"
#include "tune/wedge.h"

/* Reports what keeps the panel from playing the wedge. */
bool calibrate_can_play_wedge(file_set *files, const target *on, double celsius, diagnostics *log);
/* `script_path` is where its script will be saved, in a folder that exists. */
wedge calibrate_make_wedge(const target *on, double celsius, const char *script_path);

typedef struct {
    fit found; /* in the units of the readings */
    int reading_count;
    bool are_shares;  /* the readings run from 0 to 1, so the description keeps its L* values */
    text description; /* the panel's, with the new <ink> */
} calibration;

/* `levels` is the update whose greys were read, or NULL for a wedge. `path` is where the
 * description will be saved, or NULL. */
bool calibrate_fit(file_set *files, const panel *module, const panel_update *levels,
                   const char *readings_path, const char *path, calibration *result,
                   diagnostics *log);

#endif
