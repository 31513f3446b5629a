/* What each function of a driver sends by itself, in each of the ways that it can go. */
#ifndef LUTC_DRIVER_CALLS_PROBES_H
#define LUTC_DRIVER_CALLS_PROBES_H

#include "driver/calls/runner.h"

/* One way of one function. */
typedef struct {
    outside_call call;
    traffic sent;
    hint_set hints; /* of its name; the kind is that of its label, if that has one */
    hint_set kinds; /* those among the hints, or else of the table that it loads */
    int commands, refresh_count;
    bool resets, loads_table, writes_image, refreshes, sleeps;
    bool writes_callers_image; /* and not only a plain colour */
    bool writes_new_plane;
    bool has_more_variants; /* than were followed */
    bool ends_with_table;   /* which it does not play */
    bool is_second_call;    /* it goes this way only once it has been called before */
    bool only_lacks_values; /* it is an earlier way, but with bytes that the caller gives */
} probe;

typedef LIST(probe) probe_list;

/* Of one class, unless `only` is NULL. `part` may be NULL, and then only `call`, `sent` and
   `hints` are filled in. */
probe_list probes_run(runner *run, const chip *part, const type_outline *only);
#endif
