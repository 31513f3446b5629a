/* From files to compiled, checked waveforms: the road that every job starts on. */
#ifndef LUTC_JOB_LOAD_H
#define LUTC_JOB_LOAD_H

#include "compile/compiled.h"
#include "import/import.h"
#include "script/script.h"

/* What to read, and how to check it. All but `files` may be left empty. */
typedef struct {
    file_set *files;
    string_list inputs;
    import_request import; /* also holds the chip, panel, mode, folders and temperature */
    parameter_list parameters;
    const char *to, *only;
    string_list allowed;
    quantity balance_limit;
    bool warnings_are_errors;
    bool takes_starters; /* an input that is no file may be the name of a built-in script */
} load_request;

/* Which parts of the request the inputs had a use for. */
typedef struct {
    import_uses readers; /* its names include the scripts' parameters */
    parameter_use_list parameters;
    bool bands;
} input_uses;

typedef struct {
    compiled_list waves;
    refresh_summaries refreshes; /* of drivers and logs, if the request lists them */
    input_uses uses;
    bool complete; /* every input gave a waveform, if perhaps one that fails a check */
} loaded;

/* A file, or a starter where the request takes those. NULL after an error. */
const source *load_read_input(const load_request *request, const char *path, diagnostics *log);
/* All the inputs, as the waveforms of one output. */
loaded load_inputs(const load_request *request, diagnostics *log);
/* Two inputs that are compared, and never take turns. Both sides get the uses of both. */
void load_pair(const load_request *request, loaded sides[2], diagnostics *log);
/* A script that lutc has just made. Its notes are left out. */
bool load_own_script(file_set *files, const char *name, const text *content, diagnostics *log);

/* For jobs that run one script many times. NULL if the only input is not a script. */
script *load_open_script(const load_request *request, diagnostics *log);
loaded load_script(const load_request *request, script *host, diagnostics *log);

/* Gives a waveform the allowances and the balance limit that the request asks for. */
waveform *load_apply_request(const load_request *request, waveform *wave);

/* Applies allowances, and makes warnings errors if asked, for the findings from `first` on that a
   job added after loading. `waves` may be NULL. */
void load_settle(const load_request *request, const compiled_list *waves, int first,
                 diagnostics *log);

#endif
