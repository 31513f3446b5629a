/* What the readers share. */
#ifndef LUTC_IMPORT_JOB_H
#define LUTC_IMPORT_JOB_H

#include "codec/compiled.h"
#include "import/import.h"

typedef struct import_job {
    const source *file;
    const import_request *request;
    diagnostics *log;
    waveform_list waves;
} import_job;

/* A waveform with only a name and a place, for a reader to add a label or a band to. */
waveform *job_new_waveform(const import_job *job, const char *name, position at);
/* The chip that the user named, or else the one in `labelled`, which may be NULL. Quietly NULL if
   there is none. */
const chip *job_chip(const import_job *job, const waveform *labelled);
/* Fits `found` to the chip, lifts it into `wave` and adds that to the job. */
void job_add(import_job *job, waveform *wave, const regset *found);

/* sizes.c */
/* A flat array as its chip's registers; false if no form of that chip has its length. */
bool sizes_split(const chip *part, const byte_list *bytes, regset *found);
/* Whether these are all the bytes that a driver might send to that table. */
bool sizes_table_fits(const chip *part, const reg *sent);
bool sizes_tables_fit(const chip *part, const regset *found);
/* The built-in chips that could take it, as "ssd1680, ssd1681"; "" if none. */
const char *sizes_chips_for_tables(const regset *found);
void sizes_report_no_chip(const import_job *job, position at, const char *what, const char *chips);
/* Reads flat bytes as a table, a record or an OTP dump. */
void sizes_read_flat(import_job *job, const byte_list *bytes, const char *name, position at);

/* plausible.c */
void plausible_check(const waveform *wave, const target *on, const regset *given, diagnostics *log);

/* otp.c */
bool otp_is_dump_size(const chip *part, int size);
bool otp_read_record(const chip *part, color_mode mode, const uint8_t *record, int size,
                     regset *found);
void otp_read(import_job *job, const chip *part, const byte_list *bytes);

typedef bool recogniser(const import_job *job);
typedef void file_reader(import_job *job);
recogniser is_dump, is_capture, is_driver_source, is_hex, is_binary;
file_reader read_dump, read_capture, read_driver_source, read_flat_file;

#endif
