/* Diagnostics: collected during a run and printed together. */
#ifndef LUTC_BASE_DIAG_H
#define LUTC_BASE_DIAG_H

#include "base/text.h"

enum { EXIT_DONE = 0, EXIT_REJECTED = 1, EXIT_TROUBLE = 2 };

typedef struct {
    const char *name;
    const unsigned char *bytes;
    size_t size;
    const char *text; /* normalised UTF-8; NULL for binary files */
    bool built_in;
} source;

typedef struct {
    const source *file; /* NULL for the command line */
    int line;           /* 0 for the file as a whole */
} position;

typedef LIST(position) position_list;

#define NOWHERE ((position){0})

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } severity;

typedef struct {
    severity severity;
    const char *check;
    position at;
    const char *message;
    const char *hint;    /* how to mend it, or NULL */
    const char *subject; /* the waveform, where there are several */
} diagnostic;

typedef struct {
    LIST(diagnostic) list;
    bool is_verbose; /* print every finding by itself */
    bool trouble;    /* bad usage or I/O, not a rejected input */
} diagnostics;

void diag_add(diagnostics *log, severity level, const char *check, position at, const char *pattern,
              ...) PRINTF_LIKE(5);
#define diag_note(log, ...) diag_add(log, SEVERITY_NOTE, __VA_ARGS__)
#define diag_warn(log, ...) diag_add(log, SEVERITY_WARNING, __VA_ARGS__)
#define diag_error(log, ...) diag_add(log, SEVERITY_ERROR, __VA_ARGS__)
/* An error of usage or I/O. */
void diag_trouble(diagnostics *log, const char *check, const char *pattern, ...) PRINTF_LIKE(3);
/* Says how to mend the diagnostic added last. */
void diag_hint(diagnostics *log, const char *pattern, ...) PRINTF_LIKE(2);

/* Appends the findings of `other` that are at least as grave as `least`. */
void diag_take(diagnostics *log, const diagnostics *other, severity least);

/* Whether an error was added since the list held `first` entries. */
bool diag_failed_since(const diagnostics *log, int first);
bool diag_failed(const diagnostics *log);
int diag_exit_status(const diagnostics *log);
const char *severity_name(severity level);
void diag_render(const diagnostics *log, text *out);
/* Prints to standard error and empties the list. */
void diag_flush(diagnostics *log);

#endif
