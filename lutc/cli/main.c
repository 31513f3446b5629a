#include "base/output.h"
#include "base/path.h"
#include "base/suggest.h"
#include "base/version.h"
#include "cli/commands.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const char *name, *arguments;
    command_function *run;
    const char *summary;
} command;

static const command commands[] = {
    {"compile", "INPUT... [-o FILE]", command_compile,
     "Check and compile; a C header on standard output by default"},
    {"check", "INPUT...", command_check, "Run the checks only"},
    {"show", "INPUT...", command_show, "Explain each group, and each byte"},
    {"sim", "INPUT... [-o FILE]", command_sim,
     "Time, charge and ink; -o takes svg, png, pdf, html, gp, csv or vcd"},
    {"diff", "A B", command_diff, "Say what differs, in waveform terms"},
    {"import", "INPUT [-o FILE.lua]", command_import,
     "Write an editable script from any other input"},
    {"tune", "SCRIPT --vary N=A..B", command_tune, "Search a script's parameters in the ink model"},
    {"calibrate", "[READINGS.csv] -o OUT", command_calibrate,
     "Make a step wedge, or fit the ink model to its readings"},
    {"play", "INPUT [--port PORT]", command_play,
     "Show a waveform on a connected panel, or on the model"},
    {"new", "[WAVEFORM] [-o FILE.lua]", command_new, "Start from a built-in waveform"},
    {"list", "WHAT", command_list, "List chips, panels, checks, formats, inputs or waveforms"},
};

static const command *find_command(const char *name) {
    for (int i = 1; i < COUNT_OF(commands); i++)
        if (same(commands[i].name, name))
            return &commands[i];
    return commands;
}

static void write_help(const command *chosen, text *out) {
    if (chosen == commands) {
        text_add(out,
                 "lutc compiles, checks, imports and simulates e-paper waveforms.\n\n"
                 "  lutc new -o ghost_reduce.lua\n  lutc ghost_reduce.lua -o lut.h\n\nCommands:\n");
        for (int i = 0; i < COUNT_OF(commands); i++) {
            text_printf(out, "  lutc %s%s%s ", i ? commands[i].name : "", i ? " " : "",
                        commands[i].arguments);
            text_pad(out, 40);
            text_printf(out, "%s\n", commands[i].summary);
        }
        text_add(out, "\nAn input is a script, a register dump, driver source, hex, a capture or "
                      "an OTP dump;\n"
                      "- is standard input. 'lutc COMMAND --help' gives each command's options.\n");
    } else {
        text_printf(out, "Usage: lutc %s %s [OPTIONS]\n\n%s.\n", chosen->name, chosen->arguments,
                    chosen->summary);
    }
    text_add(out, "\nOptions:\n");
    options_help(chosen->name, out);
    text_add(out, same(chosen->name, "diff")
                      ? "\nExit status: 0 the same, 1 different, 2 trouble.\n"
                      : "\nExit status: 0 done, 1 input rejected, 2 bad usage or I/O.\n");
}

/* "lutc chek a.lua" would otherwise complain of a missing file. */
static void catch_mistyped_command(const options *line, const string_list *names,
                                   diagnostics *log) {
    const char *first =
        line->inputs.count && same(line->command, "compile") ? line->inputs.items[0] : "-";
    const char *nearest =
        strpbrk(first, "-./") || path_is_file(first) ? NULL : suggest_nearest(first, names);
    if (nearest) {
        diag_trouble(log, "usage", "'%s' is neither a command nor a file", first);
        diag_hint(log, "did you mean '%s'?", nearest);
    }
}

static int run(int count, char **arguments, diagnostics *log) {
    static char help[] = "--help";
    if (count > 1 && same(arguments[1], "help"))
        arguments[1] = help;
    string_list names = {0};
    for (int i = 0; i < COUNT_OF(commands); i++)
        PUSH(names, commands[i].name);
    options line = options_parse(count, arguments, join(&names, " "), log);
    catch_mistyped_command(&line, &names, log);
    if (diag_failed(log))
        return EXIT_TROUBLE;
    text out = {0};
    if (option_flag(&line, "--version"))
        text_add(&out, "lutc " LUTC_VERSION "\n");
    else if (option_flag(&line, "--help") || count == 1)
        write_help(find_command(line.command), &out);
    else
        return find_command(line.command)->run(&line, log);
    if (count == 1)
        fputs(out.bytes, stderr);
    return count > 1 && output_write(NULL, &out, log) ? EXIT_DONE : EXIT_TROUBLE;
}

int main(int count, char **arguments) {
    diagnostics log = {0};
    int status = run(count, arguments, &log);
    diag_flush(&log);
    return status;
}
