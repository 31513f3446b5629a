/* Whether a waveform can do the job of the driver's table that it would replace. */
#ifndef LUTC_PATCH_FIT_H
#define LUTC_PATCH_FIT_H

#include "compile/compiled.h"
#include "import/origins.h"

/* By what it plays. In grey or with red, a partial refresh is one in which some row holds. */
refresh_kind fit_kind_of(const compiled *wave);
/* The same for a driver's waveform, where the driver's own names count first. */
refresh_kind fit_kind_in_driver(const compiled *host);
const char *fit_kind_name(refresh_kind kind);

/* Reports a table that makes no sense in the mode that it was read in. */
bool fit_mode_is_believable(const compiled *host, diagnostics *log);
/* Reports a waveform for another mode, or one whose rows hold where the host's do not. */
bool fit_has_rows_of(const compiled *own, const compiled *host, diagnostics *log);
/* Warns if the border follows a row that flashes. `before` is NULL for a waveform from OTP. */
void fit_check_border(const compiled *before, const compiled *after, position at, diagnostics *log);
#endif
