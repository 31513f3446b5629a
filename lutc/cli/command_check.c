#include "base/escape.h"
#include "base/output.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "codec/explain.h"
#include "emit/json.h"

int command_check(const options *line, diagnostics *log) {
    load_plan plan;
    loaded result = load_command_line(line, &plan, log);
    text out = {0};
    if (option_flag(line, "--json")) {
        json_finish(json_report(&result.waves), log, &out);
    } else if (!diag_failed(log)) {
        EACH(const compiled *, wave, result.waves)
            text_printf(&out, "%s: passes on %s, %s, %s\n", escape_line((*wave)->source->name),
                        target_name(&(*wave)->target), plural((*wave)->timeline.frames, "frame"),
                        explain_ms(*wave, timeline_ms(&(*wave)->timeline)));
    }
    output_write(NULL, &out, log);
    return diag_exit_status(log);
}
