/* Compiles a waveform and runs the table of checks on it. */
#include "check/gate.h"

#include "check/check.h"
#include "compile/program.h"

const compiled *gate_admit(const waveform *wave, diagnostics *log) {
    int first = log->list.count;
    EACH(const allowance, allowed, wave->allowed)
        if (allowed->at.file)
            check_is_allowable(allowed->check, allowed->at, log);
    compiled *result = compile(wave, log);
    for (const check *item = checks; result && item->name; item++)
        if (item->run)
            item->run(result, log);
    if (result && result->encoded)
        program_check(result, log);
    check_apply_allowances(wave, first, log);
    if (result)
        result->passed = result->encoded && !diag_failed_since(log, first);
    return result;
}

bool gate_require(const compiled *wave, diagnostics *log) {
    if (!wave->passed)
        diag_error(log, "internal", wave->source->at,
                   "%s has not passed the checks, so it is neither written nor played",
                   wave->source->name);
    return wave->passed;
}

const compiled *gate_admit_fragment(waveform *wave, diagnostics *log) {
    static const char *const of_the_whole[] = {"dc-balance", "border-balance", "undriven-row",
                                               "last-drive"};
    for (int i = 0; i < COUNT_OF(of_the_whole); i++)
        PUSH(wave->allowed, (allowance){of_the_whole[i], "it is played as a fragment", NOWHERE});
    diagnostics findings = {0}; /* its warnings repeat those of the whole */
    const compiled *made = gate_admit(wave, &findings);
    diag_take(log, &findings, SEVERITY_ERROR);
    return made && made->passed ? made : NULL;
}
