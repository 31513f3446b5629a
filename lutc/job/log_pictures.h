/* The pictures that a log would leave on its panel. */
#ifndef LUTC_JOB_LOG_PICTURES_H
#define LUTC_JOB_LOG_PICTURES_H

#include "controller/controller.h"
#include "job/load.h"

typedef LIST(text) png_list;

/* Whether the one input is a log or a capture. */
bool log_pictures_apply(const load_request *request);
/* One for each refresh. Empty after an error. */
png_list log_pictures_make(const load_request *request, import_uses *uses, diagnostics *log);
/* A PNG of the colour of each pixel's last pulse. */
text log_pictures_of_shades(const controller *model);
#endif
