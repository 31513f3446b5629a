/* Turns any input into a script that compiles. */
#ifndef LUTC_JOB_IMPORT_H
#define LUTC_JOB_IMPORT_H

#include "job/load.h"

/* Loads the inputs. Errors that the script will allow are reported as warnings. `script_text` is
   filled if the result is complete; `path` is where it will be saved, or NULL. */
loaded job_import(const load_request *request, const char *path, text *script_text,
                  diagnostics *log);

/* A trace of what one driver sends, or a description of its panel. The result has no waveforms. */
loaded job_import_text(const load_request *request, import_text wanted, text *out,
                       diagnostics *log);

#endif
