/* Which of a driver's functions a caller would use with one that loads a table. */
#ifndef LUTC_DRIVER_CALLS_CASTING_H
#define LUTC_DRIVER_CALLS_CASTING_H

#include "driver/calls/scenes.h"

enum { MOST_TRIES = 4 };

typedef int scoring(const probe *loader, const probe *other);
typedef LIST(const probe *) probe_refs;

scoring score_as_setup, score_as_refresher, score_as_writer;
/* The best few, in order. Of equals, the first in the file comes first. */
probe_refs casting_rank(const stage *on, const probe *loader, scoring *score_of);

#endif
