
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/save.h"
#include "sim/listing.h"

int command_show(const options *line, diagnostics *log) {
    load_plan plan;
    loaded result = load_command_line(line, &plan, log);
    text out = {0};
    EACH(const compiled *, wave, result.waves) {
        const band *range = &(*wave)->source->band;
        text_add(&out, out.length ? "\n" : "");
        if (range->set)
            text_printf(&out, "From %d to %d °C: ", range->from, range->to);
        listing_groups(*wave, &out);
        listing_registers(*wave, option_flag(line, "--bytes"), &out);
    }
    if (load_viewer_status(&plan, &result, log) == EXIT_DONE)
        save(line, option_text(line, "-o"), &out, log);
    return load_viewer_status(&plan, &result, log);
}
