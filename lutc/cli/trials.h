/* One script, compiled again for each candidate of --vary. */
#ifndef LUTC_CLI_TRIALS_H
#define LUTC_CLI_TRIALS_H

#include "cli/load.h"
#include "tune/space.h"

typedef struct {
    load_plan plan; /* its parameters end with the varied ones */
    space space;
    script *host;
} trials;

/* False if the input is not a script, or --vary or -D names no parameter of it. */
bool trials_open(const load_plan *plan, trials *opened, diagnostics *log);
loaded trials_run(trials *all, long candidate, diagnostics *log);

#endif
