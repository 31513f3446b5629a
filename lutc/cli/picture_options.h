/* The options that say how a picture is fitted and dithered. */
#ifndef LUTC_CLI_PICTURE_OPTIONS_H
#define LUTC_CLI_PICTURE_OPTIONS_H

#include "cli/options.h"
#include "job/picture_input.h"

picture_input picture_options(const options *given, string_list paths, diagnostics *log);

#endif
