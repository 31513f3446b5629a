/* A script that is being edited: what it compiles to, and where in its text each part was written.
 */
#ifndef LUTC_JOB_DRAFT_H
#define LUTC_JOB_DRAFT_H

#include "job/load.h"
#include "revise/lua_values.h"

typedef struct {
    loaded result;
    lua_outline outline;
    const load_request *request;
    /* The same waveforms, from a copy of the text that has each phase and group on a line of its
     * own. */
    compiled_list spread;
    LIST(int)
    table_on_line, first_line; /* by the lines of that copy: its table, and the script's own line */
} draft;

/* The request's only input is read as `lua`. */
loaded draft_compile(const load_request *request, const char *lua, diagnostics *log);
draft draft_load(const load_request *request, const char *lua, diagnostics *log);

/* A phase or group, as written. */
typedef struct {
    const node *item;       /* measured, in frames */
    const lua_table *table; /* NULL if it is not written out in this script */
    const char *maker;      /* then says what made it */
    int line;               /* in this script, or 0 */
    int lane, parent;       /* the parent is -1 at the top */
} draft_item;

typedef LIST(draft_item) draft_item_list;

/* Those of one waveform, lane by lane, each group before what is in it. Their places here name
 * them. */
draft_item_list draft_items(const draft *from, int wave);
const lua_table *draft_waveform_table(const draft *from, int wave);
/* Where a phase's length or a group's repeats come from; is_literal says whether they can be
 * rewritten. */
lua_origin draft_count_origin(const draft *from, const draft_item *item);
/* Whether -D gives the parameter its value, so that its default has no effect. */
bool draft_is_overridden(const draft *from, const char *name);

#endif
