/* lutc check: the verdict on each waveform and each refresh from OTP, or JSON. */
#include "base/escape.h"
#include "base/output.h"
#include "cli/commands.h"
#include "compile/explain.h"
#include "view/refreshes.h"
#include "view/usage.h"

/* A driver's waveforms are listed even if one fails, as they are what its user came to see. */
static void write_verdicts(const loaded *result, bool has_failed, text *out) {
    EACH(const compiled *, wave, result->waves) {
        if (has_failed && !(*wave)->source->driver)
            continue;
        const char *verdict = has_failed ? "is played" : "passes";
        text_printf(out, "%s: %s on %s, %s, %s\n", escape_line((*wave)->source->name), verdict,
                    target_name(&(*wave)->target), plural((*wave)->timeline.frames, "frame"),
                    explain_ms(*wave, timeline_ms(&(*wave)->timeline)));
        usage_write(*wave, out);
        if ((*wave)->source->driver)
            refreshes_write_afterwards(&result->refreshes, (*wave)->source->name, out);
    }
    refreshes_write_otp(&result->refreshes, out);
}

int command_check(invocation *call, diagnostics *log) {
    loaded result = {0};
    if (invocation_read(call, log)) {
        call->load.import.lists_refreshes = true;
        result = invocation_load(call, log);
    }
    text out = {0};
    if (option_flag(call->given, "--json")) {
        cJSON *report = json_report(&result.waves);
        if (result.refreshes.count)
            refreshes_add_json(report, &result.refreshes);
        json_finish(report, log, &out);
    } else {
        write_verdicts(&result, diag_failed(log), &out);
    }
    output_write(NULL, &out, log);
    return diag_exit_status(log);
}
