/* Follows each phase, group and waveform that a script makes, to find those that never play. */
#ifndef LUTC_SCRIPT_USAGE_H
#define LUTC_SCRIPT_USAGE_H

#include "base/diag.h"

#include <lua.h>

/* Objects are numbered from 1, and a copy keeps its original's number. */
typedef struct {
    const char *kind;
    position at;
    int holder; /* the object that it was last put into, or 0 */
    bool is_used;
} made_object;

typedef LIST(made_object) made_list;

/* These take the stack index of any value, and ignore one that no constructor made. */

/* Numbers a new object, unless it is a copy, and notes what it holds. */
void usage_add(lua_State *lua, int index, const char *kind);
void usage_mark(lua_State *lua, int index);
/* What a module returns is on offer, so a script need not use all of it. */
void usage_mark_exports(lua_State *lua, int index);

/* Warns of each outermost object that was not marked. */
void usage_report(const made_list *made, diagnostics *log);

#endif
