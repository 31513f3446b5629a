/* What `lutc tune` prints. */
#ifndef LUTC_TUNE_REPORT_H
#define LUTC_TUNE_REPORT_H

#include "tune/score.h"
#include "tune/space.h"

/* Needs at least one candidate that passed. */
void tune_report_table(const standings *result, const space *all, text *out);
void tune_report_json(const standings *result, const space *all, const compiled_list *waves,
                      const diagnostics *log, text *out);

#endif
