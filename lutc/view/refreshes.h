/* The refreshes of a driver or a log: as text, as JSON, and compared. */
#ifndef LUTC_VIEW_REFRESHES_H
#define LUTC_VIEW_REFRESHES_H

#include "controller/summary.h"
#include "view/json.h"

/* A block for each that plays OTP. */
void refreshes_write_otp(const refresh_summaries *all, text *out);
/* The line "afterwards" of the one that plays that waveform, if there is one. */
void refreshes_write_afterwards(const refresh_summaries *all, const char *name, text *out);
void refreshes_add_json(cJSON *report, const refresh_summaries *all);
/* All that differs beside the waveforms' own registers. True if nothing does. */
bool refreshes_compare(const refresh_summaries *a, const refresh_summaries *b, text *out);
#endif
