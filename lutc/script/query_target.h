/* For globals that answer a question about the chip, rails and rate that a waveform will get. */
#ifndef LUTC_SCRIPT_QUERY_TARGET_H
#define LUTC_SCRIPT_QUERY_TARGET_H

#include "compile/compiled.h"

#include <lua.h>

/* `settings` has no tables. It is freed afterwards, as is all that this allocates. */
typedef void settings_user(const compiled *settings, double hz_as_written, void *context,
                           diagnostics *log);

/* Settles the waveform keys in the table on top of the stack, and calls `use`. The first error of
   either is raised in the script. */
void query_with_settings(lua_State *lua, settings_user *use, void *context);

#endif
