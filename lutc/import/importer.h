/* What the readers share. */
#ifndef LUTC_IMPORT_IMPORTER_H
#define LUTC_IMPORT_IMPORTER_H

#include "compile/compiled.h"
#include "driver/syntax/code.h"
#include "import/import.h"

enum { MOST_IMPORTED = 256 };

typedef struct importer {
    const source *file;
    file_set *files;
    const import_request *request;
    import_uses *uses;
    diagnostics *log;
    waveform_list waves;
    const source *beside; /* the driver, while its log is read */
    const chip *inferred; /* where the user named none */
    bool is_from_reset;   /* the registers now being added are all that was written since a reset */
    bool is_colour;       /* the input was refused as that of a colour panel */
    text *trace, *description; /* where one of those is wanted instead of waveforms */
} importer;

const char *importer_default_name(const source *file);
/* A waveform with only a name and a place, for a reader to add a label or a band to. */
waveform *importer_new_waveform(const importer *run, const char *name, position at);
/* The chip that the user named, or else the one in `labelled`, which may be NULL. Quietly NULL if
   there is none. */
const chip *importer_chip(const importer *run, const waveform *labelled);
/* For a label that names a chip which is not built in. */
void importer_report_foreign_chip(const importer *run, position at);
/* Fits `found` to the chip, lifts it into `wave` and adds that to the waveforms read. */
void importer_add(importer *run, waveform *wave, const regset *found);

/* A command that programs OTP is an error too, but the rest is still read without it. */
bool importer_failed_since(const importer *run, int first);

language driver_language(const source *file);
bool has_source_extension(const source *file);

typedef bool recogniser(const importer *run);
typedef void file_reader(importer *run);
recogniser is_trace, is_dump, is_capture, is_driver_source, is_hex, is_binary;
file_reader read_logged_driver, read_dump, read_capture, read_driver_source, read_flat_file;

/* Hints for the latest finding. Most faults have none. */
void importer_hint_fault(const fault *item, diagnostics *log);
void importer_hint_rails(const chip *part, diagnostics *log);
#endif
