/* Whether a revised script does what was asked. Lua can make one table mean many things, so every
   revision is run and compared. */
#ifndef LUTC_JOB_REVISE_CHECK_H
#define LUTC_JOB_REVISE_CHECK_H

#include "job/revise.h"

/* Why the revision must be refused, or NULL. */
const char *revise_problem(const draft *before, const draft *after, const revision *wanted,
                           const diagnostics *log);
/* Whether the item now stands `places` further along among those that are played beside it. */
bool revise_has_moved(const draft *before, const draft *after, const revision *wanted, int places);

#endif
