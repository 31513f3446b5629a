/* Runs a Python program on pretended hardware, and collects what it sends to the panel. */
#ifndef LUTC_JOB_LOG_H
#define LUTC_JOB_LOG_H

#include "base/files.h"

typedef struct {
    file_set *files;
    const char *program;
    string_list arguments;
    string_list pins; /* each is ROLE=PIN */
    long most_refreshes;
    double seconds;
} log_request;

/* The program shares lutc's standard streams. Returns whether there is a trace, which there may be
   beside an error: a program that fails keeps what it had sent. */
bool log_program(const log_request *request, text *trace, diagnostics *log);

#endif
