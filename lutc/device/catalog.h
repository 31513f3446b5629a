/* Finds chips and panels by name or path, reading only the descriptions asked for. */
#ifndef LUTC_DEVICE_CATALOG_H
#define LUTC_DEVICE_CATALOG_H

#include "device/panel.h"

#define FOUR_COLOR_REASON                                                                          \
    "lutc leaves those out, because nobody knows which of their commands program OTP"

/* `name` is an id or alias in any letter case, or the path of an .xml file as seen from the file
   that names it. `files` may be NULL, for the disk. They report and return NULL on failure. */
const chip *catalog_chip(file_set *files, located_text name, diagnostics *log);
const panel *catalog_panel(file_set *files, located_text name, diagnostics *log);
/* How a file written to `output`, which may be NULL, names what is `name` from here. */
const char *catalog_name_in(const char *output, const char *name);
/* Whether `name` is a built-in panel, or a file that describes a panel. */
bool catalog_is_panel(file_set *files, const char *name);

typedef LIST(const chip *) chip_list;
chip_list catalog_all_chips(void);
/* What the chips of a family share. It has no layout, so nothing can be compiled for it. */
const chip *catalog_family(family which);
string_list catalog_panel_ids(void);
typedef LIST(const panel *) panel_list;
/* The built-in panels that have each word of `query`. This reads them all. */
panel_list catalog_search_panels(const char *query);
#endif
