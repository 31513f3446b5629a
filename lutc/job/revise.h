/* Changes a draft's text as a pointer asks. */
#ifndef LUTC_JOB_REVISE_H
#define LUTC_JOB_REVISE_H

#include "job/draft.h"

typedef struct {
    int item, row;
} revised_cell;

typedef struct {
    /* count, level, rate, volts, parameter, panel, split, split_group, merge, move, add, add_group,
       duplicate, delete, repeat, balance or flatten. */
    const char *kind;
    int wave, item;    /* the item's place in draft_items */
    const char *name;  /* of a rail, parameter or panel */
    const char *value; /* a number, true, false or any text, as its kind takes; NULL to leave a rail
                          unset */
    double number;     /* job_revise fills it in, if the value is one */
    LIST(revised_cell) cells; /* for a level */
} revision;

/* Unless it is refused, also loads the new script as `after`, with its findings. Those may be
   errors, but the script still runs. */
lua_edit job_revise(const draft *from, revision *wanted, draft *after, diagnostics *log);
/* Whether the revision "balance" has something to do. */
bool revise_can_balance(const draft *from, int wave);

#endif
