/* Writes loaded waveforms in one of the output formats. */
#ifndef LUTC_JOB_COMPILE_H
#define LUTC_JOB_COMPILE_H

#include "emit/emit.h"
#include "job/load.h"

/* `path` is where the text will be saved, or NULL. It is usable only if no error was added. */
text job_compile(const load_request *request, const loaded *from, const backend *format_of,
                 const char *path, diagnostics *log);

#endif
