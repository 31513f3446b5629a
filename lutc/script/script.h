/* Runs Lua scripts and reads the waveforms that they return. */
#ifndef LUTC_SCRIPT_SCRIPT_H
#define LUTC_SCRIPT_SCRIPT_H

#include "model/waveform.h"

typedef struct script script;

typedef struct {
    const char *name, *value;
} parameter;

typedef LIST(parameter) parameter_list;

typedef struct {
    const parameter_list *given; /* a later value of a name wins */
    const color_mode *mode;      /* overrides the script's, unless NULL */
    const char *chip, *panel;    /* the same; the caller applies them, but target() must know */
} script_inputs;

/* A param() that a script called. Its bounds are infinite where it gave none. */
typedef struct {
    const char *name, *value;
    double least, most;
} parameter_use;

typedef LIST(parameter_use) parameter_use_list;

typedef struct {
    waveform_list waves;
    parameter_use_list used;
} script_result;

script *script_open(const source *file, file_set *files, const string_list *include_folders);
/* May be called many times: files are compiled once, and each run has its own globals. */
bool script_run(script *host, script_inputs inputs, script_result *result, diagnostics *log);
/* Whether the last run was stopped for its time or memory. */
bool script_hit_a_limit(const script *host);
void script_close(script *host);

#endif
