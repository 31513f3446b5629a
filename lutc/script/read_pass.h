/* The keys `holds` and `paints` of a waveform. */
#ifndef LUTC_SCRIPT_READ_PASS_H
#define LUTC_SCRIPT_READ_PASS_H

#include "model/waveform.h"
#include "script/object.h"

/* `place` gives the set and its levels for a waveform inside passes { }, and is NULL otherwise. */
void read_pass(const object *item, waveform *wave, const pass_place *place);

#endif
