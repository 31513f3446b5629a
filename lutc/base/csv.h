/* Rows of values as spreadsheets and logic analysers save them. */
#ifndef LUTC_BASE_CSV_H
#define LUTC_BASE_CSV_H

#include "base/text.h"

/* A semicolon, a tab or a comma, judging by a header line. */
char csv_separator(const char *header);
/* Where field `index` of the row starts, or NULL. Allocates nothing, for long captures. */
const char *csv_field_at(const char *row, char separator, int index);
/* Every field, without its quotes and outer spaces. */
string_list csv_fields(const char *row, char separator);

#endif
