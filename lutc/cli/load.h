/* From the command line to compiled, checked waveforms: the road that every command takes. */
#ifndef LUTC_CLI_LOAD_H
#define LUTC_CLI_LOAD_H

#include "cli/options.h"
#include "codec/compiled.h"
#include "import/import.h"
#include "script/script.h"

/* The options that say how to read and check, parsed once. */
typedef struct {
    const options *line;
    import_request import; /* also holds the chip, panel, mode, -I and temperature */
    parameter_list parameters;
    const char *to, *only;
    string_list allowed;
    quantity balance_limit;
    bool warnings_are_errors;
    bool predicts_ink; /* the command has its own use for --temperature */
} load_plan;

bool load_plan_read(const options *line, load_plan *plan, diagnostics *log);

/* Which options the inputs had a use for. */
typedef struct {
    import_uses readers; /* its names include the scripts' parameters */
    bool bands;
} input_uses;

typedef struct {
    compiled_list waves;
    input_uses uses;
    bool complete; /* every input gave a waveform, if perhaps one that fails a check */
} loaded;

/* All the inputs, as the waveforms of one output. */
loaded load_inputs(const load_plan *plan, diagnostics *log);
/* Two inputs that are compared, and never take turns. */
void load_pair(const load_plan *plan, loaded sides[2], diagnostics *log);
/* The plan and all the inputs of a command line. */
loaded load_command_line(const options *line, load_plan *plan, diagnostics *log);

/* For commands that run one script many times. NULL if the only input is not a script. */
script *load_open_script(const load_plan *plan, diagnostics *log);
loaded load_script(const load_plan *plan, script *host, diagnostics *log);
/* load_idle.c: reports each option that no input had a use for. False if there is one. */
bool load_refuse_idle_options(const load_plan *plan, const input_uses *uses, diagnostics *log);

/* Applies allowances and -Werror to findings that a command added after loading. */
void load_settle(const load_plan *plan, const compiled_list *waves, int first, diagnostics *log);
/* For commands that do their job despite findings: these fail only under -Werror. */
int load_viewer_status(const load_plan *plan, const loaded *result, const diagnostics *log);

#endif
