/* Settles what a waveform leaves to its target: milliseconds become frames, and XON and rates
   pass from groups down to phases. */
#ifndef LUTC_COMPILE_RESOLVE_H
#define LUTC_COMPILE_RESOLVE_H

#include "layout/target.h"

/* Measured copies of `lanes`, for a table whose own rate is `rate`. */
lane_list resolve_lanes(const target *on, const lane_list *lanes, scale_point rate,
                        diagnostics *log);

#endif
