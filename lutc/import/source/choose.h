/* Picks the candidate that --array asks for, or the only one, and imports it. */
#ifndef LUTC_IMPORT_SOURCE_CHOOSE_H
#define LUTC_IMPORT_SOURCE_CHOOSE_H

#include "import/source/candidates.h"

/* `arrays` is empty for devicetree. */
void choose_and_add(importer *run, source_code *code, const array_list *arrays);
/* Reads back what a lutc back end wrote, by its labels. False if the file has none. */
bool choose_labelled(importer *run, source_code *code, const array_list *arrays);

#endif
