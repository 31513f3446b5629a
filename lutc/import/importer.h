/* What the readers share. */
#ifndef LUTC_IMPORT_IMPORTER_H
#define LUTC_IMPORT_IMPORTER_H

#include "compile/compiled.h"
#include "import/import.h"

typedef struct import_job {
    const source *file;
    file_set *files;
    const import_request *request;
    import_uses *uses;
    diagnostics *log;
    waveform_list waves;
} import_job;

/* A waveform with only a name and a place, for a reader to add a label or a band to. */
waveform *job_new_waveform(const import_job *job, const char *name, position at);
/* The chip that the user named, or else the one in `labelled`, which may be NULL. Quietly NULL if
   there is none. */
const chip *job_chip(const import_job *job, const waveform *labelled);
/* For a label that names a chip which is not built in. */
void job_report_foreign_chip(const import_job *job, position at);
/* Fits `found` to the chip, lifts it into `wave` and adds that to the job. */
void job_add(import_job *job, waveform *wave, const regset *found);

/* A command that programs OTP is an error too, but the rest is still read without it. */
bool job_failed_since(const import_job *job, int first);

typedef bool recogniser(const import_job *job);
typedef void file_reader(import_job *job);
recogniser is_trace, is_dump, is_capture, is_driver_source, is_hex, is_binary;
file_reader read_dump, read_capture, read_driver_source, read_flat_file;

#endif
