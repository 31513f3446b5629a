/* Playing one group alone, or all but one. */
#ifndef LUTC_MODEL_EXCERPT_H
#define LUTC_MODEL_EXCERPT_H

#include "model/waveform.h"

/* `group` is a name, or a number counted from 0. With `alone` the others are removed; without it,
   that one rests. NULL if there is no such group. */
waveform *waveform_excerpt(const waveform *wave, const char *group, bool alone);

#endif
