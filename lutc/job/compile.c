/* Runs a back end, and lets the request's allowances answer for its findings. */
#include "job/compile.h"

text job_compile(const load_request *request, const loaded *from, const backend *format_of,
                 const char *path, diagnostics *log) {
    int first = log->list.count;
    text content = {0};
    backend_run(format_of, &from->waves, path, &content, log);
    load_settle(request, &from->waves, first, log);
    return content;
}
