/* Reads one waveform and its settings. */
#ifndef LUTC_SCRIPT_READ_WAVEFORM_H
#define LUTC_SCRIPT_READ_WAVEFORM_H

#include "script/object.h"

/* `set` names the bands that hold it, or is NULL. */
waveform *read_waveform(const object *item, const char *set);

/* Reports the keys that a waveform does not have. Returns the largest integer key. */
lua_Integer read_waveform_keys(const object *item);
/* Only what decides its chip, panel, mode, rails and rate. Other keys are not looked at. */
waveform *read_waveform_target(const object *item);

#endif
