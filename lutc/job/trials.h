/* One script, compiled again for each candidate of a space of parameters. */
#ifndef LUTC_JOB_TRIALS_H
#define LUTC_JOB_TRIALS_H

#include "job/load.h"
#include "tune/space.h"

typedef struct {
    load_request request; /* its parameters end with the varied ones */
    space space;
    script *host;
    bool has_sample; /* one candidate has given waveforms, and so has shown which `uses` it has */
    input_uses uses;
} trials;

/* `varied` holds what space_parse takes. False if the input is not a script, or hits a limit. */
bool trials_open(const load_request *request, const string_list *varied, trials *opened,
                 diagnostics *log);
loaded trials_run(trials *all, long candidate, diagnostics *log);

#endif
