/* The kinds of refresh that a driver or a log plays, from OTP or from a table. */
#ifndef LUTC_CONTROLLER_SUMMARY_H
#define LUTC_CONTROLLER_SUMMARY_H

#include "controller/controller.h"

typedef struct {
    const char *name;
    const char *played_by; /* the calls, or the line of the log */
    const chip *part;
    position at;
    refresh played;
    byte_list unknown; /* the registers that are sent with bytes that are not known */
} refresh_summary;

typedef LIST(refresh_summary) refresh_summaries;

/* Adds it, unless it is from OTP and of a kind that is there. A name that is taken gets a number.
 */
void summaries_add(refresh_summaries *all, refresh_summary added);
/* What an OTP refresh is called: partial, fast or full. */
const char *summary_otp_name(const refresh *played);
#endif
