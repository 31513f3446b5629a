/* Reads a driver by following its code. */
#ifndef LUTC_IMPORT_FOLLOW_FOLLOW_H
#define LUTC_IMPORT_FOLLOW_FOLLOW_H

#include "import/origins.h"
#include "import/source/candidates.h"

typedef struct following following;

/* Follows the code. NULL if it sends nothing that lutc can see, or after an error. */
following *follow_driver(importer *run, source_code *code);
/* Whether it sends any table, known or not. */
bool follow_found_tables(const following *done);
/* Whether it refreshes, and every refresh plays the OTP waveform. */
bool follow_found_only_otp(const following *done);
/* For such a driver: what is needed to say how to add a table. */
const otp_driver *follow_otp_driver(const following *done);
/* Imports every waveform. `released` is the only table that the array readers find, or NULL. */
void follow_add_all(following *done, const candidate *released, const char *released_name);
/* Imports the waveform that plays these tables, under that name; false if none does. */
bool follow_add_one(following *done, const candidate *tables, const char *name);
/* Warns of the arrays that look like tables and that no waveform holds. */
void follow_report_unsent(const following *done, const array_list *arrays,
                          const candidate_list *candidates);
void follow_write_trace(const following *done, text *out);
void follow_write_panel(const following *done, text *out);

#endif
