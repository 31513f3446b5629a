/* One run of the program: its options, and the request that they make of the jobs. */
#ifndef LUTC_CLI_INVOCATION_H
#define LUTC_CLI_INVOCATION_H

#include "cli/options.h"
#include "job/load.h"
#include "job/save.h"
#include "job/trials.h"

typedef struct {
    const options *given;
    load_request load;
    bool predicts_ink; /* the command has its own use for --temperature */
} invocation;

/* Fills in `load` from the options that say how to read and check. */
bool invocation_read(invocation *call, diagnostics *log);
/* Loads the inputs, and refuses each option that none of them had a use for. */
loaded invocation_load(const invocation *call, diagnostics *log);
/* That refusal alone. False if there is such an option. */
bool invocation_refuse_idle(const invocation *call, const input_uses *uses, diagnostics *log);
/* For --vary, with the same refusal. */
bool invocation_open_trials(const invocation *call, trials *opened, diagnostics *log);
/* --temperature, or NULL. */
const double *invocation_celsius(const invocation *call);

/* These honour --force. */
bool invocation_save_all(const invocation *call, const output_list *files, diagnostics *log);
bool invocation_save(const invocation *call, const char *path, const text *content,
                     diagnostics *log);

/* For commands that do their job despite findings: these fail only under -Werror. */
int invocation_viewer_status(const invocation *call, const loaded *result, const diagnostics *log);

#endif
