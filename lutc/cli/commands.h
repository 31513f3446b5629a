/* Commands. Each is one file and one entry in main.c, and returns the exit status. */
#ifndef LUTC_CLI_COMMANDS_H
#define LUTC_CLI_COMMANDS_H

#include "cli/invocation.h"

typedef int command_function(invocation *call, diagnostics *log);

command_function command_compile, command_edit, command_check, command_show, command_sim,
    command_diff, command_import, command_image, command_patch, command_tune, command_calibrate,
    command_play, command_new, command_list, command_log;

#endif
