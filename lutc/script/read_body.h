/* Reads the phases, groups and rows of a waveform. */
#ifndef LUTC_SCRIPT_READ_BODY_H
#define LUTC_SCRIPT_READ_BODY_H

#include "script/object.h"

lane_list read_body(const object *wave, lua_Integer last_index);
/* A rate above zero, or a code. */
quantity read_rate(const object *item);

#endif
