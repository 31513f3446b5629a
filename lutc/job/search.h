/* Searches a script's parameters for the shortest waveform that the ink model is content with. */
#ifndef LUTC_JOB_SEARCH_H
#define LUTC_JOB_SEARCH_H

#include "job/trials.h"
#include "tune/score.h"

typedef void progress_listener(long tried, long of);

/* `result` comes with its margin and temperature, and is filled in. Returns the winner, compiled as
   it will be later, and closes the trials. `progress` may be NULL. */
loaded job_search(trials *all, standings *result, progress_listener *progress, diagnostics *log);

#endif
