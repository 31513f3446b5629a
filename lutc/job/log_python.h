/* The Python that is built into lutc: put on disk, run, and taken away again. */
#ifndef LUTC_JOB_LOG_PYTHON_H
#define LUTC_JOB_LOG_PYTHON_H

#include "base/diag.h"

/* Returns a new private folder that holds it. Reports and returns NULL on failure. */
const char *python_unpack(diagnostics *log);
/* Runs its start.py with the python3 on the path, and passes interrupts on to it. Reports one that
   cannot start, dies of a signal, or has to be killed after `seconds`. */
bool python_run(const char *folder, const string_list *arguments, double seconds, diagnostics *log);
void python_remove(const char *folder);

#endif
