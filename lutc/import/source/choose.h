/* Picks the candidates that --array asks for, or else all of them, and imports them. */
#ifndef LUTC_IMPORT_SOURCE_CHOOSE_H
#define LUTC_IMPORT_SOURCE_CHOOSE_H

#include "import/follow/follow.h"

/* Those of the file itself, or else of what it includes. `arrays` is empty for devicetree. */
candidate_list choose_likely(source_code *code, const array_list *arrays, const chip *part);
/* What --array asks for. False after an error. */
bool choose_asked(importer *run, source_code *code, const array_list *arrays, candidate *chosen);
/* What outputs call a candidate that is imported alone. */
const char *choose_name(const source_code *code, const candidate *chosen);
void choose_add(importer *run, source_code *code, const candidate *chosen, const char *name);
void choose_add_all(importer *run, source_code *code, const candidate_list *list);
/* Infers the chip from the arrays and the comments, where they leave only one. */
void choose_chip(importer *run, source_code *code, const array_list *arrays);
/* Says why there is no candidate; `asked` may be NULL. */
void choose_report_none(importer *run, source_code *code, const array_list *arrays,
                        const char *asked, const gap_list *gaps);
/* Reads back what a lutc back end wrote, by its labels. False if the file has none. */
bool choose_labelled(importer *run, source_code *code, const array_list *arrays);

#endif
