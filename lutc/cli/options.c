/* The table of options, and the parser that it drives. */
#include "cli/options.h"

#include "base/parse.h"
#include "base/suggest.h"

#include <string.h>

typedef struct {
    const char *name, *long_name, *value;
    unsigned commands;
    const char *help;
} option;

const char *const command_names[COMMAND_COUNT + 1] = {
    "compile", "edit",  "check", "show",      "sim",  "diff", "import", "log",
    "patch",   "image", "tune",  "calibrate", "play", "new",  "list",   NULL};

enum { HELP_COLUMN = 27 };

/* Sets of commands. */
enum {
    COMPILE = 1 << COMMAND_COMPILE,
    EDIT = 1 << COMMAND_EDIT,
    CHECK = 1 << COMMAND_CHECK,
    SHOW = 1 << COMMAND_SHOW,
    SIM = 1 << COMMAND_SIM,
    DIFF = 1 << COMMAND_DIFF,
    IMPORT = 1 << COMMAND_IMPORT,
    LOG = 1 << COMMAND_LOG,
    PATCH = 1 << COMMAND_PATCH,
    IMAGE = 1 << COMMAND_IMAGE,
    TUNE = 1 << COMMAND_TUNE,
    CALIBRATE = 1 << COMMAND_CALIBRATE,
    PLAY = 1 << COMMAND_PLAY,
    STARTER = 1 << COMMAND_NEW,
    LISTER = 1 << COMMAND_LIST,
    READERS = COMPILE | CHECK | SHOW | SIM | DIFF | IMPORT | IMAGE | TUNE | PLAY,
    WRITERS =
        PATCH | COMPILE | SHOW | SIM | IMPORT | IMAGE | TUNE | CALIBRATE | PLAY | STARTER | LISTER,
    ALL = (1 << COMMAND_COUNT) - 1
};

static const option table[] = {
    {"-o", "--output", "FILE", WRITERS | EDIT | LOG,
     "the file to write; where there are several formats, its extension picks one"},
    {"-f", "--format", "FORMAT", COMPILE | SIM | IMAGE, "the format, whatever the extension"},
    {"--force", NULL, NULL, WRITERS | LOG,
     "replace a file that is read-only, edited, or not written by lutc"},
    {"--panel", NULL, "NAME", READERS | PATCH | CALIBRATE | STARTER | EDIT,
     "a built-in panel, or your own .xml"},
    {"--chip", NULL, "NAME", READERS | PATCH | STARTER | EDIT, "a built-in chip, or your own .xml"},
    {"--mode", NULL, "MODE", READERS | PATCH | EDIT, "bw, bwr or gray4"},
    {"--to", NULL, "NAME", READERS, "carry the waveform over to this chip or panel"},
    {"-D", "--define", "NAME=VALUE", READERS | PATCH | CALIBRATE | EDIT,
     "set a script's param(), or a macro of driver source"},
    {"-I", "--include", "DIR", READERS | PATCH | EDIT, "look here for require and #include"},
    {"--only", NULL, "NAME", READERS | PATCH | EDIT, "use only this waveform of the input"},
    {"--temperature", NULL, "C", READERS | CALIBRATE | EDIT,
     "use this temperature's band, and the ink's speed there"},
    {"--allow", NULL, "CHECK", READERS | PATCH | EDIT, "turn this check's findings into notes"},
    {"--balance-limit", NULL, "VS", READERS | PATCH | EDIT,
     "V·s per update above which dc-balance is an error (0.5)"},
    {"-Werror", NULL, NULL, READERS | PATCH | EDIT, "treat warnings as errors"},
    {"--verbose", NULL, NULL, READERS | PATCH, "give every finding in full, for each waveform"},
    {"--json", NULL, NULL, COMPILE | CHECK | SIM | TUNE, "report as JSON on standard output"},
    {"-MD", NULL, NULL, COMPILE, "also write a make rule, to the output's name with .d"},
    {"-MF", NULL, "FILE", COMPILE, "write that rule here instead"},
    {"--array", NULL, "[REG=]NAME", READERS | PATCH | EDIT,
     "the table to take from driver source, as in 21=lut_ww"},
    {"--trace", NULL, "LOG", READERS | PATCH | EDIT,
     "what the driver sends: a log or a capture, which counts above its source"},
    {"--class", NULL, "NAME", READERS | PATCH | EDIT,
     "the class to read, of a file that has several drivers"},
    {"--reg", NULL, "REG=BYTES", READERS | PATCH | EDIT,
     "a register that an imported table lacks, as in 30=3a"},
    {"--from", NULL, "KIND", READERS | EDIT,
     "what the input is, if lutc cannot tell: see 'lutc list inputs'"},
    {"--pins", NULL, "dc=A,...", READERS | EDIT | LOG,
     "a capture's clk, mosi, dc, cs and reset; a program's dc, cs, reset and busy"},
    {"--refreshes", NULL, "N", LOG, "stop the program after this many refreshes (50)"},
    {"--time-limit", NULL, "SECONDS", LOG, "stop it after this much real time (30)"},
    {"--gray-order", NULL, "A,B,C,D", READERS | PATCH | EDIT,
     "RAM values of an imported table's greys, from black"},
    {"--replace", NULL, "NAME", PATCH,
     "which of the driver's waveforms is to go, as lutc check names it"},
    {"--in-place", NULL, NULL, PATCH, "change the driver itself, instead of printing a diff"},
    {"--no-browser", NULL, NULL, EDIT, "only print the editor's address"},
    {"--bytes", NULL, NULL, SHOW, "also explain every byte"},
    {"--updates", NULL, "N[,N...]", SIM,
     "total the impulse over N updates; one N for each script makes a cycle"},
    {"--every", NULL, "TIME", SIM,
     "work out a day with an update this often, as in 60s, 15m or 2h"},
    {"--update-current", NULL, "MA", SIM, "the panel's supply current during an update"},
    {"--sleep-current", NULL, "UA", SIM, "and in deep sleep"},
    {"--ghost", NULL, "X", SIM | TUNE, "the largest ghost to accept, of the range (sim: 0.025)"},
    {"--history", NULL, "N", SIM | TUNE, "look for ghosts over this many updates (8)"},
    {"--ghost-preview", NULL, "PNG", SIM, "write text replaced by text, as it is and magnified"},
    {"--overlay", NULL, NULL, SIM, "plot the waveforms over each other, on one time axis"},
    {"--for", NULL, "WAVEFORM", IMAGE | CALIBRATE,
     "the script that shows the picture, or the greys that were read"},
    {"--over", NULL, "PICTURE", IMAGE, "what the panel shows before, for the old plane (white)"},
    {"--spi", NULL, "HZ", SIM | PLAY | EDIT, "the SPI clock (4000000)"},
    {"--image", NULL, "PICTURE", SIM | PLAY,
     "a PNG, JPEG or BMP to show; give several to show them in turn"},
    {"--card", NULL, "NAME", SIM | PLAY,
     "a test card: mixed, bars, checkers, lines, text, flat or corner"},
    {"--dither", NULL, "KIND", IMAGE | SIM | PLAY, "diffusion, ordered or none"},
    {"--crop", NULL, NULL, IMAGE | SIM | PLAY,
     "fill the panel and cut off the rest, instead of leaving margins"},
    {"--turn", NULL, "DEGREES", IMAGE | SIM | PLAY,
     "0, 90, 180 or 270 clockwise, instead of turning to suit the panel"},
    {"--preview", NULL, "PNG", IMAGE | SIM | PLAY,
     "also write the predicted panel; sim numbers one for each image"},
    {"--impulse-map", NULL, "PNG", SIM, "write the impulse that each pixel has gathered"},
    {"--rounds", NULL, "N", SIM | PLAY, "go through the images N times (1)"},
    {"--watch", NULL, NULL, SIM | PLAY, "do it again whenever an input is saved"},
    {"--vary", NULL, "NAME=A..B[:STEP]", TUNE | PLAY, "a parameter to search; also NAME=A,B,C"},
    {"--margin", NULL, "X", TUNE, "how near its target each row must end, of the range (0.1)"},
    {"--port", NULL, "PORT", PLAY | EDIT,
     "model, a serial port, or spidev:DEVICE,GPIOCHIP,DC,RESET,BUSY[,POWER]"},
    {"--group", NULL, "GROUP", PLAY, "play this group alone, by name or number"},
    {"--mute", NULL, "GROUP", PLAY, "rest during this group"},
    {"--repay", NULL, NULL, PLAY | EDIT, "cancel the impulse applied, before leaving"},
    {"--read", NULL, "WHAT", PLAY,
     "instead, print the chip's vcom, or read its otp or table into -o"},
    {"--first-panel", NULL, NULL, PLAY,
     "instead, check a new panel, and write what is measured into the folder -o"},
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

static bool goes_with(const option *item, int command) {
    return (item->commands & (1u << command)) != 0;
}

static void report_misplaced(const option *item, command_id command, diagnostics *log) {
    text users = {0};
    for (int i = 0; i < COMMAND_COUNT; i++)
        if (goes_with(item, i))
            text_item(&users, ", ", command_names[i]);
    diag_trouble(log, "usage", "%s is not an option of '%s'", item->name, command_names[command]);
    diag_hint(log, "it goes with: %s", users.bytes);
}

static void take_command(options *given, diagnostics *log) {
    int named = given->inputs.count ? word_index(command_names, given->inputs.items[0]) : -1;
    if (named >= 0) {
        given->command = (command_id)named;
        given->inputs.items++;
        given->inputs.count--;
    }
    EACH(const given_option, item, given->items) {
        const char *unused;
        const option *known = find(item->name, &unused);
        if (!goes_with(known, given->command))
            report_misplaced(known, given->command, log);
    }
}

static bool takes_several_values(const char *name) {
    return IS_ONE_OF(name, "-D", "-I", "--allow", "--array", "--reg", "--pins", "--image", "--vary",
                     "--for", "--mute");
}

/* What a value sets: for -D n=3 and --reg 30=3c the part before the =, else the option itself. */
static const char *setting_of(const given_option *item) {
    bool has_key = IS_ONE_OF(item->name, "-D", "--reg", "--array");
    if (has_key && (same(item->name, "-D") || strchr(item->value, '=')))
        return format("%s %.*s", item->name, (int)strcspn(item->value, "="), item->value);
    return takes_several_values(item->name) ? NULL : item->name;
}

/* A makefile may override an earlier value on purpose, so this is no error. */
static void warn_of_overridden(const options *given, diagnostics *log) {
    EACH(const given_option, item, given->items) {
        const char *setting = setting_of(item);
        for (const given_option *later = item + 1; setting && later <= &LAST(given->items);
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

static void refuse_idle_force(const options *given, diagnostics *log) {
    static const char *const outputs[] = {"-o", "--preview", "--impulse-map", "--ghost-preview"};
    for (int i = 0; i < COUNT_OF(outputs); i++)
        if (option_names_a_file(given, outputs[i]))
            return;
    if (!option_flag(given, "--in-place"))
        option_refuse(given, "--force", "no file is written", log);
}

/* Returns how many arguments it took. `next` may be NULL. */
static int take_option(options *given, const char *argument, const char *next, diagnostics *log) {
    const char *attached = NULL;
    const option *known = find(argument, &attached);
    if (!known) {
        report_unknown(argument, log);
    } else if (!known->value) {
        PUSH(given->items, (given_option){known->name, ""});
    } else if (attached) {
        PUSH(given->items, (given_option){known->name, attached});
    } else if (next) {
        PUSH(given->items, (given_option){known->name, next});
        return 2;
    } else {
        diag_trouble(log, "usage", "%s needs a value: %s %s", argument, argument, known->value);
    }
    return 1;
}

options options_parse(int count, char **arguments, diagnostics *log) {
    options given = {.command = COMMAND_COMPILE};
    bool only_inputs = false;
    for (int i = 1; i < count;) {
        const char *argument = arguments[i];
        if (only_inputs || argument[0] != '-' || !argument[1]) {
            PUSH(given.inputs, argument);
            given.inputs_after_dashes += only_inputs;
            i++;
        } else if (same(argument, "--")) {
            only_inputs = true;
            i++;
        } else {
            i += take_option(&given, argument, arguments[i + 1], log);
        }
    }
    take_command(&given, log);
    warn_of_overridden(&given, log);
    if (!diag_failed(log))
        refuse_idle_force(&given, log);
    return given;
}

typedef enum { GROUP_COMMON, GROUP_OWN, GROUP_READING, GROUP_CHECKS, GROUP_COUNT } option_group;

static option_group group_of(const option *item) {
    if (IS_ONE_OF(item->name, "-o", "--panel", "--chip", "-D", "--json", "--help"))
        return GROUP_COMMON;
    if (IS_ONE_OF(item->name, "-I", "--only", "--mode", "--array", "--trace", "--class", "--reg",
                  "--from", "--pins", "--gray-order"))
        return GROUP_READING;
    return IS_ONE_OF(item->name, "--allow", "--balance-limit", "-Werror", "--verbose")
               ? GROUP_CHECKS
               : GROUP_OWN;
}

void options_help(command_id command, text *out) {
    static const char *const titles[] = {[GROUP_COMMON] = "Common options",
                                         [GROUP_OWN] = "More options",
                                         [GROUP_READING] = "Reading the input",
                                         [GROUP_CHECKS] = "Findings"};
    for (option_group group = GROUP_COMMON; group < GROUP_COUNT; group++) {
        size_t start = out->length;
        for (int i = 0; i < COUNT_OF(table); i++) {
            const option *item = &table[i];
            if (!goes_with(item, command) || group_of(item) != group)
                continue;
            if (out->length == start)
                text_printf(out, "\n%s:\n", titles[group]);
            text_printf(out, "  %s %s  ", item->name, item->value ? item->value : "");
            text_pad(out, HELP_COLUMN);
            text_printf(out, "%s\n", item->help);
        }
    }
}

string_list option_list(const options *given, const char *name) {
    string_list values = {0};
    EACH(const given_option, item, given->items)
        if (same(item->name, name))
            PUSH(values, item->value);
    return values;
}

const char *option_text(const options *given, const char *name) {
    string_list values = option_list(given, name);
    return values.count ? LAST(values) : NULL;
}

bool option_flag(const options *given, const char *name) {
    return option_text(given, name) != NULL;
}

bool option_names_a_file(const options *given, const char *name) {
    const char *path = option_text(given, name);
    return path && !same(path, "-");
}

void option_refuse(const options *given, const char *name, const char *reason, diagnostics *log) {
    if (option_flag(given, name))
        diag_trouble(log, "usage", "%s would have no effect: %s", name, reason);
}

double option_number(const options *given, const char *name, double otherwise, double least,
                     double most, diagnostics *log) {
    const char *typed = option_text(given, name);
    double value;
    if (!typed)
        return otherwise;
    if (parse_number(typed, &value) && value >= least && value <= most)
        return value;
    diag_trouble(log, "usage", "%s takes a number from %s to %s, not '%s'", name, decimal(least, 3),
                 decimal(most, 3), typed);
    return otherwise;
}

long option_whole(const options *given, const char *name, long otherwise, long least, long most,
                  diagnostics *log) {
    const char *typed = option_text(given, name);
    long value = otherwise;
    if (typed && !parse_whole(typed, least, most, &value))
        diag_trouble(log, "usage", "%s takes a whole number from %ld to %ld, not '%s'", name, least,
                     most, typed);
    return value;
}
