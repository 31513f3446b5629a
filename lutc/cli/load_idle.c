/* An option that no input has a use for would be ignored, so it is refused. */
#include "base/suggest.h"
#include "cli/load.h"

#include <string.h>

static void refuse_unknown_names(const load_plan *plan, const string_list *names,
                                 diagnostics *log) {
    EACH(const parameter, given, plan->parameters) {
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

bool load_refuse_idle_options(const load_plan *plan, const input_uses *uses, diagnostics *log) {
    const struct {
        const char *option;
        bool was_used;
        const char *reason;
    } rules[] = {
        {"--array", uses->readers.arrays, "it picks a table from driver source"},
        {"--reg", uses->readers.registers,
         "it completes an imported table; in a script, write registers = { ... }"},
        {"--gray-order", uses->readers.gray_order,
         "it is for a table that is imported in mode gray4; in a script, write gray_order = { ... "
         "}"},
        {"--pins", uses->readers.pins, "it names the channels of a capture of pins"},
        {"-I", uses->readers.include_folders, "only scripts and C source include other files"},
        {"--temperature", uses->bands || plan->predicts_ink,
         "no input has temperature bands, and nothing is predicted from the ink model"},
    };
    int first = log->list.count;
    for (int i = 0; i < COUNT_OF(rules); i++)
        if (!rules[i].was_used)
            option_refuse(plan->line, rules[i].option, rules[i].reason, log);
    refuse_unknown_names(plan, &uses->readers.names, log);
    return first == log->list.count;
}
