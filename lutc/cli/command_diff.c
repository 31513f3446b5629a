/* lutc diff: what differs between two inputs. Its exit status is that of diff(1). */
#include "base/output.h"
#include "cli/commands.h"
#include "view/compare.h"
#include "view/refreshes.h"

enum { SAME = 0, DIFFERENT = 1 };

int command_diff(invocation *call, diagnostics *log) {
    if (call->given->inputs.count != 2) {
        diag_trouble(log, "usage", "diff takes two inputs");
        return EXIT_TROUBLE;
    }
    if (!invocation_read(call, log))
        return EXIT_TROUBLE;
    loaded sides[2];
    call->load.import.lists_refreshes = true;
    load_pair(&call->load, sides, log);
    if (sides[0].complete && sides[1].complete)
        invocation_refuse_idle(call, &sides[0].uses, log);
    for (int i = 0; i < COUNT_OF(sides); i++)
        if (invocation_viewer_status(call, &sides[i], log) != EXIT_DONE)
            return EXIT_TROUBLE;
    text out = {0};
    bool equal = sides[0].waves.count == sides[1].waves.count;
    if (sides[0].waves.count && sides[1].waves.count)
        equal = compare_lists(&sides[0].waves, &sides[1].waves, &out);
    else if (!equal)
        text_printf(&out, "%s -> %d\n", plural(sides[0].waves.count, "waveform"),
                    sides[1].waves.count);
    if (sides[0].refreshes.count && sides[1].refreshes.count)
        equal &= refreshes_compare(&sides[0].refreshes, &sides[1].refreshes, &out);
    if (!output_write(NULL, &out, log))
        return EXIT_TROUBLE;
    return equal ? SAME : DIFFERENT;
}
