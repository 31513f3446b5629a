/* Doing a job again whenever one of its inputs is saved. */
#ifndef LUTC_CLI_WATCH_H
#define LUTC_CLI_WATCH_H

#include "base/files.h"

/* From now on an interrupt, a hang-up or a closed pipe only makes watch_interrupted true. */
void watch_catch_interrupts(void);
bool watch_interrupted(void);
/* A line of standard input, without its end; NULL at the end of input, or after an interrupt. */
const char *watch_read_line(void);

typedef struct {
    bool (*run)(void *context, file_set *files, diagnostics *log); /* false ends the watch */

    void *context;
} watched_job;

/* Runs the job now and after each save, until interrupted. Each run's memory is freed. */
void watch(const watched_job *job, const string_list *inputs);

#endif
