/* Adds, removes, moves, splits and merges the phases and groups in a script's text. */
#ifndef LUTC_REVISE_LUA_ITEMS_H
#define LUTC_REVISE_LUA_ITEMS_H

#include "revise/lua_values.h"

/* Each refuses an item that does not stand directly in its group or waveform. A condition in front
   of an item, as in "n > 0 and group { }", goes where the item goes. */
lua_edit lua_add_after(const lua_outline *outline, const lua_table *item, const char *added);
lua_edit lua_duplicate(const lua_outline *outline, const lua_table *item);
lua_edit lua_delete(const lua_outline *outline, const lua_table *item);
/* By `places` among its neighbours, with the comments above and beside it. */
lua_edit lua_move(const lua_outline *outline, const lua_table *item, int places);
/* Into two phases, which together last its `frames`. */
lua_edit lua_split_phase(const lua_outline *outline, const lua_table *phase, int frames);
/* The item begins a new group, which repeats as its old one does. */
lua_edit lua_split_group_at(const lua_outline *outline, const lua_table *item);
/* With the next item, if that is of the same kind and has the same levels or repeats. */
lua_edit lua_merge(const lua_outline *outline, const lua_table *item);
/* Puts text before and after a table and the word for its kind. */
lua_edit lua_wrap(const lua_outline *outline, const lua_table *item, const char *before,
                  const char *after);

#endif
