/* The table of commands, --help, and the exit status. */
#include "base/output.h"
#include "base/path.h"
#include "base/suggest.h"
#include "base/version.h"
#include "cli/commands.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const char *arguments;
    command_function *run;
    const char *summary;
} command;

static const command commands[COMMAND_COUNT] = {
    [COMMAND_COMPILE] = {"INPUT... [-o FILE]", command_compile,
                         "Check and compile; a C header on standard output by default"},
    [COMMAND_EDIT] = {"INPUT", command_edit,
                      "Shape a waveform in the browser, and see everything follow"},
    [COMMAND_CHECK] = {"INPUT...", command_check, "Run the checks only"},
    [COMMAND_SHOW] = {"INPUT...", command_show, "Explain each group, and each byte"},
    [COMMAND_SIM] = {"INPUT... [-o FILE]", command_sim,
                     "Time, charge and ink; -o takes svg, png, pdf, html, gp, csv or vcd"},
    [COMMAND_DIFF] = {"A B", command_diff, "Say what differs, in waveform terms"},
    [COMMAND_IMPORT] = {"INPUT [-o FILE.lua|.trace|.xml]", command_import,
                        "Write an editable script from any other input"},
    [COMMAND_LOG] = {"PROGRAM.py -o FILE.trace", command_log,
                     "Run a Python program on pretended hardware, and write what it sends"},
    [COMMAND_PATCH] = {"DRIVER WAVEFORM", command_patch,
                       "Put a waveform into your own driver's source; prints a diff"},
    [COMMAND_IMAGE] = {"PICTURE --for SCRIPT", command_image,
                       "Turn a picture into planes; -o takes h, py, rs, bin, packed or png"},
    [COMMAND_TUNE] = {"SCRIPT --vary N=A..B", command_tune,
                      "Search a script's parameters in the ink model"},
    [COMMAND_CALIBRATE] = {"[READINGS.csv] -o OUT", command_calibrate,
                           "Make a step wedge, or fit the ink model to its readings"},
    [COMMAND_PLAY] = {"INPUT [--port PORT]", command_play,
                      "Show a waveform on a connected panel, or on the model"},
    [COMMAND_NEW] = {"[WAVEFORM] [-o FILE.lua]", command_new, "Start from a built-in waveform"},
    [COMMAND_LIST] = {"WHAT [WORD...]", command_list,
                      "List chips, panels, checks, formats, inputs, waveforms, or a description"},
};

enum { SUMMARY_COLUMN = 40 };

static void write_overview(text *out) {
    text_add(out,
             "lutc compiles, checks, imports and simulates e-paper waveforms.\n\n"
             "  lutc new -o ghost_reduce.lua\n  lutc ghost_reduce.lua -o lut.h\n\nCommands:\n");
    for (int i = 0; i < COMMAND_COUNT; i++) {
        text_add(out, "  lutc ");
        if (i != COMMAND_COMPILE)
            text_printf(out, "%s ", command_names[i]);
        text_printf(out, "%s  ", commands[i].arguments);
        text_pad(out, SUMMARY_COLUMN);
        text_printf(out, "%s\n", commands[i].summary);
    }
    text_add(
        out,
        "\nAn input is a script, a register dump, driver source, hex, a capture or an OTP dump;\n"
        "- is standard input. 'lutc COMMAND --help' gives each command's options.\n");
}

static text help_for(command_id chosen) {
    text out = {0};
    if (chosen == COMMAND_COMPILE)
        write_overview(&out);
    else
        text_printf(&out, "Usage: lutc %s %s [OPTIONS]\n\n%s.\n", command_names[chosen],
                    commands[chosen].arguments, commands[chosen].summary);
    if (chosen == COMMAND_LOG)
        text_add(&out, "This is no sandbox: the program can do all that you can, so run only one "
                       "that you trust.\nArguments after -- are the program's.\n");

    options_help(chosen, &out);
    if (chosen == COMMAND_DIFF)
        text_add(&out, "\nExit status: 0 the same, 1 different, 2 trouble.\n");
    else
        text_add(&out, "\nExit status: 0 done, 1 input rejected, 2 bad usage or I/O.\n");
    return out;
}

/* "lutc chek a.lua" would otherwise complain of a missing file. */
static void catch_mistyped_command(const options *given, diagnostics *log) {
    if (given->command != COMMAND_COMPILE || !given->inputs.count)
        return;
    const char *first = given->inputs.items[0];
    if (strpbrk(first, "-./") || path_is_file(first))
        return;
    string_list names = words_as_list(command_names);
    const char *nearest = suggest_nearest(first, &names);
    if (nearest) {
        diag_trouble(log, "usage", "'%s' is neither a command nor a file", first);
        diag_hint(log, "did you mean '%s'?", nearest);
    }
}

static int run(int count, char **arguments, diagnostics *log) {
    static char help[] = "--help";
    if (count < 2) {
        fputs(help_for(COMMAND_COMPILE).bytes, stderr);
        return EXIT_TROUBLE;
    }
    if (same(arguments[1], "help"))
        arguments[1] = help;
    options given = options_parse(count, arguments, log);
    catch_mistyped_command(&given, log);
    log->is_verbose = option_flag(&given, "--verbose");
    if (diag_failed(log))
        return EXIT_TROUBLE;
    text out = {0};
    if (option_flag(&given, "--version")) {
        text_add(&out, "lutc " LUTC_VERSION "\n");
    } else if (option_flag(&given, "--help")) {
        out = help_for(given.command);
    } else {
        invocation call = {.given = &given, .load.files = files_new()};
        call.load.takes_starters = given.command == COMMAND_PATCH || given.command == COMMAND_SIM ||
                                   given.command == COMMAND_DIFF;
        return commands[given.command].run(&call, log);
    }
    return output_write(NULL, &out, log) ? EXIT_DONE : EXIT_TROUBLE;
}

int main(int count, char **arguments) {
    diagnostics log = {0};
    int status = run(count, arguments, &log);
    diag_flush(&log);
    return status;
}
