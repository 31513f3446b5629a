/* Readers of everything that is not a script. Each is one entry in import.c. */
#ifndef LUTC_IMPORT_IMPORT_H
#define LUTC_IMPORT_IMPORT_H

#include "controller/summary.h"
#include "model/waveform.h"

/* What the user said about the input. */
typedef struct {
    const char *chip, *panel, *kind, *pins;
    const char *class_name; /* of a file that has several drivers */
    const char *log_path;   /* of what the driver that is read was seen to send */
    const char *only;       /* the one waveform that is wanted, which spares reading the others */
    bool has_mode, has_temperature;
    bool lists_refreshes; /* and an input that plays only OTP is then no error */
    bool keeps_origins;   /* also of tables that no code sends */
    color_mode mode;
    double celsius;
    string_list arrays, defines, include_folders;
    regset registers;
    byte_list gray_order;
} import_request;

/* Which parts of the request a reader had a use for. */
typedef struct {
    bool arrays, class_name, log, registers, gray_order, pins, include_folders;
    const struct otp_driver *otp_driver; /* found instead of any waveform */
    refresh_summaries refreshes;         /* of the latest input, if they were asked for */
    string_list names;                   /* that -D can set: the macros that were looked at */
} import_uses;

struct importer;

typedef struct {
    const char *name;
    bool (*recognises)(const struct importer *run);
    void (*read)(struct importer *run);
    const char *summary;
} input_kind;

extern const input_kind input_kinds[]; /* ends with a NULL name */

bool import_is_script(const source *file, const import_request *request);
/* Empty on failure. Adds to `uses`. */
waveform_list import_file(const source *file, file_set *files, const import_request *request,
                          import_uses *uses, diagnostics *log);

/* What else a driver's source can give. */
typedef enum { IMPORT_TRACE, IMPORT_PANEL } import_text;
void import_as_text(const source *file, file_set *files, const import_request *request,
                    import_text wanted, import_uses *uses, text *out, diagnostics *log);

#endif
