/* Playing one group alone, or all but one. */
#ifndef LUTC_MODEL_EXCERPT_H
#define LUTC_MODEL_EXCERPT_H

#include "model/waveform.h"

/* `group` is a name, or a place among the waveform's items, from 0; as "#1" it cannot be taken for
   a name. With `alone` the others are removed; without it, that one rests. NULL if there is no such
   group. */
waveform *waveform_excerpt(const waveform *wave, const char *group, bool alone);
/* "0 erase, 1 shake, 2": what `group` can be. */
const char *waveform_group_list(const waveform *wave);

#endif
