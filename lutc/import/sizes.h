/* Which chips a length suits, and how a flat array divides into registers. */
#ifndef LUTC_IMPORT_SIZES_H
#define LUTC_IMPORT_SIZES_H

#include "import/importer.h"

enum { LONGEST_TABLES = 400 }; /* more bytes than this can only be an OTP dump */

/* A flat array as its chip's registers; false if no form of that chip has its length. */
bool sizes_split(const chip *part, const byte_list *bytes, regset *found);
/* The registers of a vendor's flat array or an SSD's OTP slot, which must be whole. */
void sizes_split_record(const chip *part, const uint8_t *bytes, regset *found);
/* Whether these are all the bytes that a driver might send to that table. */
bool sizes_table_fits(const chip *part, const reg *sent);
bool sizes_tables_fit(const chip *part, const regset *found);
/* The built-in chips that could take it, as "ssd1680, ssd1681"; "" if none. */
const char *sizes_chips_for_tables(const regset *found);
void sizes_report_no_chip(const importer *run, position at, const char *what, const char *chips);
/* Reads flat bytes as a table, a record or an OTP dump. */
void sizes_read_flat(importer *run, const byte_list *bytes, const char *name, position at);
/* Reports `what` if it has the length of a table of the four-colour family. */
bool sizes_refuse_four_colors(const importer *run, position at, const char *what, int length);

#endif
