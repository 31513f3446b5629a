/* lutc check: a line for each waveform that passes, or JSON. */
#include "base/escape.h"
#include "base/output.h"
#include "cli/commands.h"
#include "compile/explain.h"
#include "view/json.h"
#include "view/usage.h"

/* A driver's waveforms are listed even if one fails, as they are what its user came to see. */
static void write_verdicts(const compiled_list *waves, bool has_failed, text *out) {
    EACH(const compiled *, wave, *waves) {
        if (has_failed && !(*wave)->source->driver)
            continue;
        const char *verdict = has_failed ? "is played" : "passes";
        text_printf(out, "%s: %s on %s, %s, %s\n", escape_line((*wave)->source->name), verdict,
                    target_name(&(*wave)->target), plural((*wave)->timeline.frames, "frame"),
                    explain_ms(*wave, timeline_ms(&(*wave)->timeline)));
        usage_write(*wave, out);
    }
}

int command_check(invocation *call, diagnostics *log) {
    loaded result = {0};
    if (invocation_read(call, log))
        result = invocation_load(call, log);
    text out = {0};
    if (option_flag(call->given, "--json"))
        json_finish(json_report(&result.waves), log, &out);
    else
        write_verdicts(&result.waves, diag_failed(log), &out);
    output_write(NULL, &out, log);
    return diag_exit_status(log);
}
