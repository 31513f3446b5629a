#include "cli/trials.h"

static void choose(const trials *all, long candidate) {
    int count = all->space.dimensions.count;
    for (int i = 0; i < count; i++)
        /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): trials_open adds these */
        all->plan.parameters.items[all->plan.parameters.count - count + i].value =
            space_value(&all->space, candidate, i);
}

loaded trials_run(trials *all, long candidate, diagnostics *log) {
    choose(all, candidate);
    return load_script(&all->plan, all->host, log);
}

bool trials_open(const load_plan *plan, trials *opened, diagnostics *log) {
    string_list given = option_list(plan->line, "--vary");
    *opened = (trials){*plan, space_parse(&given, log), NULL};
    EACH(const dimension, varied, opened->space.dimensions)
        EACH(const parameter, fixed, plan->parameters)
            if (same(fixed->name, varied->name))
                diag_trouble(log, "usage", "%s is both set with -D and varied", fixed->name);
    opened->host = diag_failed(log) ? NULL : load_open_script(plan, log);
    if (!opened->host)
        return false;
    opened->plan.parameters = (parameter_list){0};
    EACH(const parameter, item, plan->parameters)
        PUSH(opened->plan.parameters, *item);
    EACH(const dimension, varied, opened->space.dimensions)
        PUSH(opened->plan.parameters, (parameter){varied->name, NULL});
    /* A candidate that fails may stop before its last param(), so look for one that does not. */
    for (long step = 0; step < 16; step++) {
        diagnostics findings = {0};
        choose(opened, (opened->space.size - 1) * step / 15);
        loaded sample = load_script(&opened->plan, opened->host, &findings);
        if (sample.complete)
            return load_refuse_idle_options(&opened->plan, &sample.uses, log);
        if (script_hit_a_limit(opened->host)) {
            *log = findings;
            return false;
        }
    }
    return true;
}
