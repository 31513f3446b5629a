/* Keeps findings. */
#include "base/diag.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_MESSAGE = 2000 };

static const char *vformat(const char *pattern, va_list arguments)
    __attribute__((format(printf, 1, 0)));

static const char *vformat(const char *pattern, va_list arguments) {
    text out = {0};
    text_vprintf(&out, pattern, arguments);
    if (out.length <= LONGEST_MESSAGE)
        return out.bytes;
    const char *shortened = format("%.*s ...", LONGEST_MESSAGE, out.bytes);
    mem_free(out.bytes);
    return shortened;
}

void diag_add(diagnostics *log, severity level, const char *check, position at, const char *pattern,
              ...) {
    va_list arguments;
    va_start(arguments, pattern);
    PUSH(log->list, (diagnostic){level, check, at, vformat(pattern, arguments), NULL, NULL});
    va_end(arguments);
}

void diag_trouble(diagnostics *log, const char *check, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    diag_error(log, check, NOWHERE, "%s", vformat(pattern, arguments));
    va_end(arguments);
    log->trouble = true;
}

void diag_hint(diagnostics *log, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    LAST(log->list).hint = vformat(pattern, arguments);
    va_end(arguments);
}

void diag_take(diagnostics *log, const diagnostics *other, severity least) {
    EACH(const diagnostic, finding, other->list)
        if (finding->severity >= least)
            PUSH(log->list, *finding);
    log->trouble |= other->trouble;
}

bool diag_failed_since(const diagnostics *log, int first) {
    for (int i = log->list.count - 1; i >= first; i--)
        if (log->list.items[i].severity == SEVERITY_ERROR)
            return true;
    return false;
}

bool diag_failed(const diagnostics *log) {
    return diag_failed_since(log, 0);
}

int diag_exit_status(const diagnostics *log) {
    if (log->trouble)
        return EXIT_TROUBLE;
    if (diag_failed(log))
        return EXIT_REJECTED;
    return EXIT_DONE;
}

const char *severity_name(severity level) {
    static const char *const names[] = {"note", "warning", "error"};
    return names[level];
}
