/* The command line: one table of options drives both the parser and --help. */
#ifndef LUTC_CLI_OPTIONS_H
#define LUTC_CLI_OPTIONS_H

#include "base/diag.h"

typedef struct {
    const char *name, *value;
} given_option;

typedef struct {
    const char *command; /* "compile" when none is named */
    string_list inputs;
    LIST(given_option) given;
} options;

/* The first plain word is the command, if it is one of the space-separated `commands`. */
options options_parse(int count, char **arguments, const char *commands, diagnostics *log);
void options_help(const char *command, text *out);

/* Options go by their name in the table, such as "-o" or "--panel". */
bool option_flag(const options *line, const char *name);
const char *option_text(const options *line, const char *name); /* the last given, or NULL */
string_list option_list(const options *line, const char *name);
bool option_names_a_file(const options *line, const char *name); /* given, and not "-" */
/* Reports the option, if it is given, as one that would be ignored for this reason. */
void option_refuse(const options *line, const char *name, const char *reason, diagnostics *log);
/* These report a value that is malformed or outside `least` to `most`. */
double option_number(const options *line, const char *name, double otherwise, double least,
                     double most, diagnostics *log);
long option_whole(const options *line, const char *name, long otherwise, long least, long most,
                  diagnostics *log);

#endif
