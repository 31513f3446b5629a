#include "base/parse.h"
#include "base/suggest.h"
#include "check/check.h"
#include "cli/load.h"
#include "device/catalog.h"

#include <string.h>

static void read_mode(const options *line, import_request *request, diagnostics *log) {
    const char *name = option_text(line, "--mode");
    request->has_mode = name != NULL;
    if (name && !mode_parse(lower_case(name), &request->mode)) {
        string_list names = mode_names();
        diag_trouble(log, "usage", "unknown mode '%s'", name);
        diag_hint(log, "%s", suggest(name, &names, "modes"));
    }
}

static void read_registers(const options *line, import_request *request, diagnostics *log) {
    string_list given = option_list(line, "--reg");
    EACH(const char *, item, given) {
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

static void read_import_options(const options *line, import_request *request, diagnostics *log) {
    request->chip = option_text(line, "--chip");
    request->panel = option_text(line, "--panel");
    request->kind = option_text(line, "--from");
    string_list pins = option_list(line, "--pins");
    request->pins = pins.count ? join(&pins, ",") : NULL;
    request->arrays = option_list(line, "--array");
    request->defines = option_list(line, "-D");
    request->include_folders = option_list(line, "-I");
    request->has_temperature = option_flag(line, "--temperature");
    request->celsius = option_number(line, "--temperature", 25, -128, 127, log);
    read_mode(line, request, log);
    read_registers(line, request, log);
    const char *order = option_text(line, "--gray-order");
    waveform scratch;
    if (order && !(parse_hex_bytes(order, &request->gray_order) &&
                   waveform_set_gray_order(&scratch, &request->gray_order)))
        diag_trouble(log, "usage", "--gray-order lists 0 to 3 once each, as in 3,1,2,0, not '%s'",
                     order);
    if (request->chip)
        catalog_chip((located_text){request->chip, NOWHERE}, log);
    if (request->panel)
        catalog_panel((located_text){request->panel, NOWHERE}, log);
}

bool load_plan_read(const options *line, load_plan *plan, diagnostics *log) {

    *plan = (load_plan){
        .line = line, .to = option_text(line, "--to"), .only = option_text(line, "--only")};
    read_import_options(line, &plan->import, log);
    EACH(const char *, item, plan->import.defines) {
        const char *equals = strchr(*item, '=');
        PUSH(plan->parameters,
             equals ? (parameter){mem_copy(*item, (size_t)(equals - *item)), equals + 1}
                    : (parameter){*item, "1"});
    }
    string_list given = option_list(line, "--allow");
    plan->allowed = split(join(&given, ","), ",");
    EACH(const char *, name, plan->allowed)
        check_is_allowable(*name, NOWHERE, log);
    if (option_flag(line, "--balance-limit"))
        plan->balance_limit =
            quantity_of(option_number(line, "--balance-limit", 0, 0, 1e6, log), NOWHERE);
    plan->warnings_are_errors = option_flag(line, "-Werror");
    if (option_flag(line, "--watch") && list_has(&line->inputs, "-"))
        option_refuse(line, "--watch", "standard input can be read only once", log);
    if (option_flag(line, "--json") && same(option_text(line, "-o"), "-"))
        diag_trouble(log, "usage", "--json takes standard output: give -o a file");
    if (!line->inputs.count && !option_flag(line, "--read")) {
        diag_trouble(log, "usage", "no input is given");
        diag_hint(log, "'lutc new -o my.lua' writes a script to start from");
    }
    if (plan->warnings_are_errors)
        check_promote_warnings(log);
    return !diag_failed(log);
}
