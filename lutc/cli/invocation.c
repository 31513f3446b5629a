/* Turns options into a request, and refuses those that would be ignored. */
#include "cli/invocation.h"

#include "base/parse.h"
#include "base/suggest.h"
#include "check/check.h"

#include "device/catalog.h"

#include <string.h>

static void read_mode(const options *given, import_request *request, diagnostics *log) {
    const char *name = option_text(given, "--mode");
    request->has_mode = name != NULL;
    if (name && !mode_parse(lower_case(name), &request->mode)) {
        string_list names = mode_names();
        diag_trouble(log, "usage", "unknown mode '%s'", name);
        diag_hint(log, "%s", suggest(name, &names, "modes"));
    }
}

static void read_registers(const options *given, import_request *request, diagnostics *log) {
    string_list typed = option_list(given, "--reg");
    EACH(const char *, item, typed) {
        string_list parts = split(*item, "=");
        byte_list bytes = {0};
        uint8_t code;
        if (parts.count == 2 && parse_hex_byte(parts.items[0], &code) &&
            parse_hex_bytes(parts.items[1], &bytes) && bytes.count)
            regset_put(&request->registers, code, bytes.items, bytes.count);
        else
            diag_trouble(log, "usage", "--reg takes hex, as in 30=3a or 04=41,a8,32, not '%s'",
                         *item);
    }
}

static void read_import_options(const options *given, import_request *request, diagnostics *log) {
    request->chip = option_text(given, "--chip");
    request->panel = option_text(given, "--panel");
    request->kind = option_text(given, "--from");
    string_list pins = option_list(given, "--pins");
    request->pins = pins.count ? join(&pins, ",") : NULL;
    request->arrays = option_list(given, "--array");
    request->class_name = option_text(given, "--class");
    request->log_path = option_text(given, "--trace");
    request->defines = option_list(given, "-D");
    request->include_folders = option_list(given, "-I");
    request->has_temperature = option_flag(given, "--temperature");
    request->celsius = option_number(given, "--temperature", 25, -128, 127, log);
    read_mode(given, request, log);
    read_registers(given, request, log);
    const char *order = option_text(given, "--gray-order");
    waveform scratch;
    if (order && !(parse_hex_bytes(order, &request->gray_order) &&
                   waveform_set_gray_order(&scratch, &request->gray_order)))
        diag_trouble(log, "usage", "--gray-order lists 0 to 3 once each, as in 3,1,2,0, not '%s'",
                     order);
}

static void read_parameters(load_request *load) {
    EACH(const char *, item, load->import.defines) {
        const char *equals = strchr(*item, '=');
        if (equals)
            PUSH(load->parameters,
                 (parameter){mem_copy(*item, (size_t)(equals - *item)), equals + 1});
        else
            PUSH(load->parameters, (parameter){*item, "1"});
    }
}

static void read_check_options(const options *given, load_request *load, diagnostics *log) {
    string_list lists = option_list(given, "--allow");
    load->allowed = split(join(&lists, ","), ",");
    EACH(const char *, name, load->allowed)
        check_is_allowable(*name, NOWHERE, log);
    if (option_flag(given, "--balance-limit"))
        load->balance_limit =
            quantity_of(option_number(given, "--balance-limit", 0, 0, 1e6, log), NOWHERE);
    load->warnings_are_errors = option_flag(given, "-Werror");
}

bool invocation_read(invocation *call, diagnostics *log) {
    const options *given = call->given;
    load_request *load = &call->load;
    load->inputs = given->inputs;
    load->to = option_text(given, "--to");
    load->only = option_text(given, "--only");
    read_import_options(given, &load->import, log);
    if (load->import.chip)
        catalog_chip(load->files, (located_text){load->import.chip, NOWHERE}, log);
    if (load->import.panel)
        catalog_panel(load->files, (located_text){load->import.panel, NOWHERE}, log);
    read_parameters(load);
    read_check_options(given, load, log);
    if (option_flag(given, "--watch") && list_has(&given->inputs, "-"))
        option_refuse(given, "--watch", "standard input can be read only once", log);
    if (option_flag(given, "--json") && same(option_text(given, "-o"), "-"))
        diag_trouble(log, "usage", "--json takes standard output: give -o a file");
    if (!given->inputs.count && !option_flag(given, "--read") &&
        !option_flag(given, "--first-panel")) {
        diag_trouble(log, "usage", "no input is given");
        diag_hint(log, "'lutc new -o my.lua' writes a script to start from");
    }
    if (load->warnings_are_errors)
        check_promote_warnings(log);
    return !diag_failed(log);
}

static void refuse_unknown_names(const invocation *call, const string_list *names,
                                 diagnostics *log) {
    EACH(const parameter, given, call->load.parameters) {
        const char *name = mem_copy(given->name, strcspn(given->name, "("));
        if (list_has(names, name) || list_has(names, given->name))
            continue;
        diag_trouble(log, "usage",
                     "no script has a parameter called '%s', and no C source reads it as a macro",
                     name);
        if (names->count)
            diag_hint(log, "%s", suggest(name, names, "parameters"));
        else
            diag_hint(
                log,
                "-D sets a param() of a script, or a macro that C source does not define itself");
    }
}

bool invocation_refuse_idle(const invocation *call, const input_uses *uses, diagnostics *log) {
    const struct {
        const char *option;
        bool was_used;
        const char *reason;
    } rules[] = {
        {"--array", uses->readers.arrays, "it picks a table from driver source"},
        {"--class", uses->readers.class_name, "it picks a class from driver source"},
        {"--trace", uses->readers.log,
         "it gives the log of a driver, where that driver's source is read for its waveforms"},
        {"--reg", uses->readers.registers,
         "it completes an imported table; in a script, write registers = { ... }"},
        {"--gray-order", uses->readers.gray_order,
         "it is for a table that is imported in mode gray4; in a script, write gray_order = { ... "
         "}"},
        {"--pins", uses->readers.pins, "it names the channels of a capture of pins"},
        {"-I", uses->readers.include_folders, "only scripts and C source include other files"},
        {"--temperature", uses->bands || call->predicts_ink,
         "no input has temperature bands, and nothing is predicted from the ink model"},
    };
    int first = log->list.count;
    for (int i = 0; i < COUNT_OF(rules); i++)
        if (!rules[i].was_used)
            option_refuse(call->given, rules[i].option, rules[i].reason, log);
    refuse_unknown_names(call, &uses->readers.names, log);
    return first == log->list.count;
}

loaded invocation_load(const invocation *call, diagnostics *log) {
    loaded result = load_inputs(&call->load, log);
    if (result.complete)
        result.complete = invocation_refuse_idle(call, &result.uses, log);
    return result;
}

bool invocation_open_trials(const invocation *call, trials *opened, diagnostics *log) {
    string_list varied = option_list(call->given, "--vary");
    if (!trials_open(&call->load, &varied, opened, log))
        return false;
    invocation with_varied = *call;
    with_varied.load = opened->request;
    return !opened->has_sample || invocation_refuse_idle(&with_varied, &opened->uses, log);
}

const double *invocation_celsius(const invocation *call) {
    return call->load.import.has_temperature ? &call->load.import.celsius : NULL;
}

bool invocation_save_all(const invocation *call, const output_list *files, diagnostics *log) {
    return save_all(call->load.files, files, option_flag(call->given, "--force"), log);
}

bool invocation_save(const invocation *call, const char *path, const text *content,
                     diagnostics *log) {
    output_list one = {0};
    PUSH(one, (output_file){path, *content});
    return invocation_save_all(call, &one, log);
}

int invocation_viewer_status(const invocation *call, const loaded *result, const diagnostics *log) {
    if (log->trouble)
        return EXIT_TROUBLE;
    if (!result->complete || (call->load.warnings_are_errors && diag_failed(log)))
        return EXIT_REJECTED;
    return EXIT_DONE;
}
