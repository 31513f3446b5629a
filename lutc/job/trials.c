/* Keeps one Lua state, and changes the parameters that it is run with. */
#include "job/trials.h"

enum { SAMPLES = 16 };

loaded trials_run(trials *all, long candidate, diagnostics *log) {
    parameter_list *parameters = &all->request.parameters;
    int first_varied = parameters->count - all->space.dimensions.count;
    for (int i = first_varied; i < parameters->count; i++)
        parameters->items[i].value = space_value(&all->space, candidate, i - first_varied);
    return load_script(&all->request, all->host, log);
}

/* A candidate that fails may stop before its last param(), so this looks for one that does not. */
static bool take_sample(trials *all, diagnostics *log) {
    for (long step = 0; step < SAMPLES && !all->has_sample; step++) {
        diagnostics findings = {0};
        loaded sample = trials_run(all, (all->space.size - 1) * step / (SAMPLES - 1), &findings);
        if (script_hit_a_limit(all->host)) {
            *log = findings;
            return false;
        }
        all->has_sample = sample.complete;
        all->uses = sample.uses;
    }
    return true;
}

bool trials_open(const load_request *request, const string_list *varied, trials *opened,
                 diagnostics *log) {
    *opened = (trials){.request = *request, .space = space_parse(varied, log)};
    EACH(const dimension, changing, opened->space.dimensions)
        EACH(const parameter, fixed, request->parameters)
            if (same(fixed->name, changing->name))
                diag_trouble(log, "usage", "%s is both set with -D and varied", fixed->name);
    if (diag_failed(log))
        return false;
    opened->host = load_open_script(request, log);
    if (!opened->host)
        return false;
    opened->request.parameters = (parameter_list){0};
    EACH(const parameter, fixed, request->parameters)
        PUSH(opened->request.parameters, *fixed);
    EACH(const dimension, changing, opened->space.dimensions)
        PUSH(opened->request.parameters, (parameter){changing->name, NULL});
    return take_sample(opened, log);
}
