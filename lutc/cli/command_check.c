/* lutc check: a line for each waveform that passes, or JSON. */
#include "base/escape.h"
#include "base/output.h"
#include "cli/commands.h"
#include "compile/explain.h"
#include "view/json.h"

static void write_passes(const compiled_list *waves, text *out) {
    EACH(const compiled *, wave, *waves)
        text_printf(out, "%s: passes on %s, %s, %s\n", escape_line((*wave)->source->name),
                    target_name(&(*wave)->target), plural((*wave)->timeline.frames, "frame"),
                    explain_ms(*wave, timeline_ms(&(*wave)->timeline)));
}

int command_check(invocation *call, diagnostics *log) {
    loaded result = {0};
    if (invocation_read(call, log))
        result = invocation_load(call, log);
    text out = {0};
    if (option_flag(call->given, "--json"))
        json_finish(json_report(&result.waves), log, &out);
    else if (!diag_failed(log))
        write_passes(&result.waves, &out);
    output_write(NULL, &out, log);
    return diag_exit_status(log);
}
