/* Reads a driver by following its code. */
#ifndef LUTC_IMPORT_FOLLOW_FOLLOW_H
#define LUTC_IMPORT_FOLLOW_FOLLOW_H

#include "import/origins.h"
#include "import/source/candidates.h"

typedef struct following following;

/* Follows the code. NULL if no chip is known for it, or after an error. */
following *follow_driver(importer *run, source_code *code);
bool follow_found_commands(const following *done);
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

#define SHOW_A_LOG "log what the driver sends, and pass that with --trace"

/* Something that was not followed. */
typedef struct {
    position at;
    const char *what;
} gap;
typedef LIST(gap) gap_list;
/* The first few. `done` may be NULL. */
gap_list follow_gaps(source_code *code, const following *done);
/* Lists them under the latest finding, with the headers that were not found. */
void follow_hint_gaps(const source_code *code, const gap_list *gaps, diagnostics *log);
/* Warns of bytes that rest on a macro which was not seen, and of code that acts unseen. */
void follow_report_assumed(const following *done, diagnostics *log);

/* Adds those from OTP to the refreshes, if they are asked for, and reports their faults. */
void follow_list_refreshes(const following *done);

void follow_write_trace(const following *done, text *out);
void follow_write_panel(const following *done, text *out);

#endif
