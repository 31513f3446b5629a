/* Patching a driver that plays only OTP. */
#ifndef LUTC_JOB_PATCH_OTP_H
#define LUTC_JOB_PATCH_OTP_H

#include "import/origins.h"
#include "job/patch.h"

/* Shows the lines that give the request's waveform to the refresh of the same kind and mode, or
   to the one that `replaced` names. */
void patch_otp_driver(const load_request *request, const otp_driver *driver, const char *replaced,
                      patch_result *result, diagnostics *log);
#endif
