#include "cli/options.h"

#include "base/parse.h"
#include "base/suggest.h"

#include <string.h>

typedef struct {
    const char *name, *long_name, *value;
    const char *commands;
    const char *help;
} option;

#define READERS "compile check show sim diff import tune play"
#define ALL READERS " calibrate new list"

static const option table[] = {
    {"-o", "--output", "FILE", "compile show sim import tune calibrate play new",
     "write here; for a compile or a plot, the extension picks the format"},
    {"-f", "--format", "FORMAT", "compile sim", "the format, whatever the extension"},
    {"--force", NULL, NULL, "compile show sim import tune calibrate play new",
     "replace a file that lutc did not write, or that was edited since"},
    {"--panel", NULL, "NAME", READERS " calibrate new", "a built-in panel, or your own .xml"},
    {"--chip", NULL, "NAME", READERS " new", "a built-in chip, or your own .xml"},
    {"--mode", NULL, "MODE", READERS, "bw, bwr or gray4"},
    {"--to", NULL, "NAME", READERS, "carry the waveform over to this chip or panel"},
    {"-D", "--define", "NAME=VALUE", READERS,
     "set a script's param(), or a macro of driver source"},
    {"-I", "--include", "DIR", READERS, "look here for require and #include"},
    {"--only", NULL, "NAME", READERS, "use only this waveform of the input"},
    {"--temperature", NULL, "C", READERS " calibrate",
     "use this temperature's band, and the ink's speed there"},
    {"--allow", NULL, "CHECK", READERS, "turn this check's findings into notes"},
    {"--balance-limit", NULL, "VS", READERS,
     "V·s per update above which dc-balance is an error (0.5)"},
    {"-Werror", NULL, NULL, READERS, "treat warnings as errors"},
    {"--json", NULL, NULL, "compile check sim tune", "report as JSON on standard output"},
    {"-MD", NULL, NULL, "compile", "also write a make rule, to the output's name with .d"},
    {"-MF", NULL, "FILE", "compile", "write that rule here instead"},
    {"--array", NULL, "[REG=]NAME", READERS,
     "the table to take from driver source, as in 21=lut_ww"},
    {"--reg", NULL, "REG=BYTES", READERS, "a register that an imported table lacks, as in 30=3a"},
    {"--from", NULL, "KIND", READERS,
     "what the input is, if lutc cannot tell: see 'lutc list inputs'"},
    {"--pins", NULL, "clk=A,...", READERS, "a capture's channels for clk, mosi, dc, cs and reset"},
    {"--gray-order", NULL, "A,B,C,D", READERS,
     "RAM values of an imported table's greys, from black"},
    {"--bytes", NULL, NULL, "show", "also explain every byte"},
    {"--updates", NULL, "N[,N...]", "sim",
     "total the impulse over N updates; one N per waveform makes a cycle"},
    {"--spi", NULL, "HZ", "sim play", "the SPI clock (4000000)"},
    {"--image", NULL, "PNG", "sim play", "an image to show; give several to show them in turn"},
    {"--preview", NULL, "PNG", "sim play",
     "write the predicted panel: sim after each image, play after the last"},
    {"--impulse-map", NULL, "PNG", "sim", "write the impulse that each pixel has gathered"},
    {"--rounds", NULL, "N", "sim play", "go through the images N times (1)"},
    {"--watch", NULL, NULL, "sim play", "do it again whenever an input is saved"},
    {"--vary", NULL, "NAME=A..B[:STEP]", "tune play", "a parameter to search; also NAME=A,B,C"},
    {"--margin", NULL, "X", "tune", "how near its target each row must end, of the range (0.1)"},
    {"--port", NULL, "PORT", "play",
     "model, a serial port, or spidev:DEVICE,GPIOCHIP,DC,RESET,BUSY[,POWER]"},
    {"--group", NULL, "GROUP", "play", "play this group alone, by name or number"},
    {"--mute", NULL, "GROUP", "play", "rest during this group"},
    {"--repay", NULL, NULL, "play", "cancel the impulse applied, before leaving"},
    {"--read", NULL, "WHAT", "play",
     "instead, print the chip's vcom, or read its otp or table into -o"},
    {"--help", "-h", NULL, ALL, "show this help"},
    {"--version", NULL, NULL, ALL, "show the version"},
};

/* Sets `attached` to the value in -Dx=1 or --panel=x. */
static const option *find(const char *argument, const char **attached) {
    *attached = NULL;
    for (int i = 0; i < COUNT_OF(table); i++)
        if (same(argument, table[i].name) || same(argument, table[i].long_name))
            return &table[i];
    for (int i = 0; i < COUNT_OF(table); i++) {
        const option *item = &table[i];
        const char *name = argument[1] == '-' && item->long_name ? item->long_name : item->name;
        const char *prefix = name[1] == '-' ? format("%s=", name) : name;
        if (item->value && starts_with(argument, prefix)) {
            *attached = argument + strlen(prefix);
            return item;
        }
    }
    return NULL;
}

static void report_unknown(const char *argument, diagnostics *log) {
    string_list names = {0};
    for (int i = 0; i < COUNT_OF(table); i++)
        PUSH(names, table[i].name);
    const char *nearest = strlen(argument) > 2 ? suggest_nearest(argument, &names) : NULL;
    diag_trouble(log, "usage", "unknown option '%s'", argument);
    diag_hint(log, "%s", nearest ? format("did you mean '%s'?", nearest) : "see 'lutc --help'");
}

static void take_command(options *line, const char *commands, diagnostics *log) {
    if (line->inputs.count && index_in(commands, line->inputs.items[0]) >= 0) {
        line->command = *line->inputs.items++;
        line->inputs.count--;
    }
    EACH(const given_option, item, line->given) {
        const char *unused;
        const option *known = find(item->name, &unused);
        if (index_in(known->commands, line->command) < 0) {
            string_list users = split(known->commands, " ");
            diag_trouble(log, "usage", "%s is not an option of '%s'", item->name, line->command);
            diag_hint(log, "it goes with: %s", join(&users, ", "));
        }
    }
}

static bool takes_several_values(const char *name) {
    return index_in("-D -I --allow --array --reg --pins --image --vary --mute", name) >= 0;
}

/* What a value sets: for -D n=3 and --reg 30=3c the part before the =, else the option itself. */
static const char *setting_of(const given_option *item) {
    bool has_key = index_in("-D --reg --array", item->name) >= 0;
    if (has_key && (same(item->name, "-D") || strchr(item->value, '=')))
        return format("%s %.*s", item->name, (int)strcspn(item->value, "="), item->value);
    return takes_several_values(item->name) ? NULL : item->name;
}

/* A makefile may override an earlier value on purpose, so this is no error. */
static void warn_of_overridden(const options *line, diagnostics *log) {
    EACH(const given_option, item, line->given) {
        const char *setting = setting_of(item);
        for (const given_option *later = item + 1; setting && later <= &LAST(line->given);
             later++) {
            if (!same(later->name, item->name) || !same(setting, setting_of(later)))
                continue;
            if (!same(later->value, item->value))
                diag_warn(log, "usage", NOWHERE,
                          "%s is given twice: '%s' counts, and '%s' is ignored", setting,
                          later->value, item->value);
            break;
        }
    }
}

static void refuse_idle_force(const options *line, diagnostics *log) {
    static const char *const outputs[] = {"-o", "--preview", "--impulse-map"};
    for (int i = 0; i < COUNT_OF(outputs); i++)
        if (option_names_a_file(line, outputs[i]))
            return;
    option_refuse(line, "--force", "no file is written", log);
}

options options_parse(int count, char **arguments, const char *commands, diagnostics *log) {
    options line = {.command = "compile"};
    bool only_inputs = false;
    for (int i = 1; i < count; i++) {
        const char *argument = arguments[i], *value = NULL;
        bool is_option = !only_inputs && argument[0] == '-' && argument[1];
        const option *known = is_option ? find(argument, &value) : NULL;
        if (!is_option)
            PUSH(line.inputs, argument);
        else if (same(argument, "--"))
            only_inputs = true;
        else if (!known)
            report_unknown(argument, log);
        else if (known->value && !value && i + 1 == count)
            diag_trouble(log, "usage", "%s needs a value: %s %s", argument, argument, known->value);
        else
            PUSH(line.given, (given_option){known->name, !known->value ? ""
                                                         : value       ? value
                                                                       : arguments[++i]});
    }
    take_command(&line, commands, log);
    warn_of_overridden(&line, log);
    if (!diag_failed(log))
        refuse_idle_force(&line, log);
    return line;
}

void options_help(const char *command, text *out) {
    for (int i = 0; i < COUNT_OF(table); i++) {
        const option *item = &table[i];
        if (index_in(item->commands, command) < 0)
            continue;
        text_printf(out, "  %s %s  ", item->name, item->value ? item->value : "");
        text_pad(out, 27);
        text_printf(out, "%s\n", item->help);
    }
}

string_list option_list(const options *line, const char *name) {
    string_list values = {0};
    EACH(const given_option, item, line->given)
        if (same(item->name, name))
            PUSH(values, item->value);
    return values;
}

const char *option_text(const options *line, const char *name) {
    string_list values = option_list(line, name);
    return values.count ? LAST(values) : NULL;
}

bool option_flag(const options *line, const char *name) {
    return option_text(line, name) != NULL;
}

bool option_names_a_file(const options *line, const char *name) {
    const char *path = option_text(line, name);
    return path && !same(path, "-");
}

void option_refuse(const options *line, const char *name, const char *reason, diagnostics *log) {
    if (option_flag(line, name))
        diag_trouble(log, "usage", "%s would have no effect: %s", name, reason);
}

double option_number(const options *line, const char *name, double otherwise, double least,
                     double most, diagnostics *log) {
    const char *given = option_text(line, name);
    double value;
    if (!given)
        return otherwise;
    if (parse_number(given, &value) && value >= least && value <= most)
        return value;
    diag_trouble(log, "usage", "%s takes a number from %s to %s, not '%s'", name, decimal(least, 3),
                 decimal(most, 3), given);
    return otherwise;
}

long option_whole(const options *line, const char *name, long otherwise, long least, long most,
                  diagnostics *log) {
    const char *given = option_text(line, name);
    long value = otherwise;
    if (given && !parse_whole(given, least, most, &value))
        diag_trouble(log, "usage", "%s takes a whole number from %ld to %ld, not '%s'", name, least,
                     most, given);
    return value;
}
