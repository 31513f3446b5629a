/* For a driver that plays only OTP: the lines that would give it a table. */
#ifndef LUTC_PATCH_ADVICE_H
#define LUTC_PATCH_ADVICE_H

#include "compile/compiled.h"
#include "import/origins.h"

/* VCOM and the border stay as the driver has them. */
void advice_write(const otp_driver *driver, const otp_refresh *played, const compiled *wave,
                  text *out, diagnostics *log);

#endif
