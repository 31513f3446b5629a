/* lutc show: each group, and perhaps each byte. */
#include "cli/commands.h"
#include "view/listing.h"

int command_show(invocation *call, diagnostics *log) {
    loaded result = {0};
    if (invocation_read(call, log))
        result = invocation_load(call, log);
    if (invocation_viewer_status(call, &result, log) == EXIT_DONE) {
        text out = {0};
        listing_write(&result.waves, option_flag(call->given, "--bytes"), &out);
        invocation_save(call, option_text(call->given, "-o"), &out, log);
    }
    return invocation_viewer_status(call, &result, log);
}
