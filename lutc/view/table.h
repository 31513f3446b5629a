/* A table of text, for the terminal and for a web page alike. */
#ifndef LUTC_VIEW_TABLE_H
#define LUTC_VIEW_TABLE_H

#include "base/text.h"

/* The first row holds the headings. Cells may hold a user's text. */
typedef LIST(string_list) table;

#define TABLE_ROW(to, ...) table_add_row(to, WORDS(__VA_ARGS__))
void table_add_row(table *to, word_list cells);
void table_write_text(const table *from, text *out);
/* A narrow screen scrolls it; with `stacks`, it shows each row as a block of labelled cells
 * instead. */
void table_write_html(const table *from, bool stacks, text *out);

#endif
