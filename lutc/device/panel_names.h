/* Finds built-in panels by the names that people know them by. */
#ifndef LUTC_DEVICE_PANEL_NAMES_H
#define LUTC_DEVICE_PANEL_NAMES_H

#include "device/panel.h"

/* The ids of the built-in panels that have this id, title or name. Letter case, spaces and
   punctuation do not count. This parses no description. */
string_list panel_ids_named(const char *name);
/* Whether each word of `query` is part of what is known of the panel, such as "2.9 red ssd1680". */
bool panel_matches(const panel *module, const char *query);
/* Its chip, size, colours, title and marks, for a list. */
const char *panel_summary(const panel *module);

#endif
