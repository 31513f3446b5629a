/* Reads one waveform and its settings. */
#ifndef LUTC_SCRIPT_READ_WAVEFORM_H
#define LUTC_SCRIPT_READ_WAVEFORM_H

#include "script/object.h"

/* `set` names the bands that hold it, or is NULL. */
waveform *read_waveform(const object *item, const char *set);

#endif
