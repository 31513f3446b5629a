/* Whether the way that a driver plays its table suits a new one. */
#ifndef LUTC_PATCH_DRIVER_CHECKS_H
#define LUTC_PATCH_DRIVER_CHECKS_H

#include "compile/compiled.h"

/* Reports ways of playing `host` that would spoil any new table. */
void check_driver(const compiled *host, diagnostics *log);
/* For a new waveform that needs the old image. */
void check_old_image_supplied(const compiled *host, diagnostics *log);
void report_no_old_image(position at, const char *why, diagnostics *log);
#endif
