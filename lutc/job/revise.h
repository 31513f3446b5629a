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
    LIST(revised_cell) cells; /* for a level */
} revision;

lua_edit job_revise(const draft *from, const revision *wanted);
/* Whether the revision "balance" has something to do. */
bool revise_can_balance(const draft *from, int wave);

#endif
