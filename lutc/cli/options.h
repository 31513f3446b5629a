/* The command line: one table of options drives both the parser and --help. */
#ifndef LUTC_CLI_OPTIONS_H
#define LUTC_CLI_OPTIONS_H

#include "base/diag.h"

typedef enum {
    COMMAND_COMPILE,
    COMMAND_EDIT,
    COMMAND_CHECK,
    COMMAND_SHOW,
    COMMAND_SIM,
    COMMAND_DIFF,
    COMMAND_IMPORT,
    COMMAND_LOG,
    COMMAND_PATCH,
    COMMAND_IMAGE,
    COMMAND_TUNE,
    COMMAND_CALIBRATE,
    COMMAND_PLAY,
    COMMAND_NEW,
    COMMAND_LIST,
    COMMAND_COUNT
} command_id;

extern const char *const command_names[COMMAND_COUNT + 1]; /* ends with NULL */

typedef struct {
    const char *name, *value;
} given_option;

typedef struct {
    command_id command; /* the first plain word, if it names one */
    string_list inputs;
    int inputs_after_dashes; /* how many of them follow -- */
    LIST(given_option) items;
} options;

options options_parse(int count, char **arguments, diagnostics *log);
void options_help(command_id command, text *out);

/* Options go by their name in the table, such as "-o" or "--panel". */
bool option_flag(const options *given, const char *name);
const char *option_text(const options *given, const char *name); /* the last given, or NULL */
string_list option_list(const options *given, const char *name);
bool option_names_a_file(const options *given, const char *name); /* given, and not "-" */
/* Reports the option, if it is given, as one that would be ignored for this reason. */
void option_refuse(const options *given, const char *name, const char *reason, diagnostics *log);
/* These report a value that is malformed or outside `least` to `most`. */
double option_number(const options *given, const char *name, double otherwise, double least,
                     double most, diagnostics *log);
long option_whole(const options *given, const char *name, long otherwise, long least, long most,
                  diagnostics *log);

#endif
