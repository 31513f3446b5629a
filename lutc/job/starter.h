/* A copy of a built-in script, for the user to start from. */
#ifndef LUTC_JOB_STARTER_H
#define LUTC_JOB_STARTER_H

#include "base/files.h"

typedef struct {
    file_set *files;
    const char *name;
    const char *panel, *chip; /* either may be NULL */
    const char *path;         /* where it will be saved, or NULL */
} starter_request;

/* Reports a name that is not built in, and a panel that does not have the chip. */
bool starter_exists(const starter_request *request, diagnostics *log);
/* For a starter that exists. False if it does not compile for that panel or chip. */
bool starter_make(const starter_request *request, text *script_text, diagnostics *log);

#endif
