#include "base/escape.h"
#include "base/output.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "sim/compare.h"

enum { SAME = 0, DIFFERENT = 1 };

static bool compare_lists(const compiled_list *a, const compiled_list *b, text *out) {
    bool equal = a->count == b->count;
    for (int i = 0; i < a->count && i < b->count; i++) {
        const waveform *x = a->items[i]->source, *y = b->items[i]->source;
        text found = {0};
        equal &= compare_waveforms(a->items[i], b->items[i], &found);
        if (x->band.set && y->band.set &&
            (x->band.from != y->band.from || x->band.to != y->band.to)) {
            text_printf(&found, "band: %d to %d °C -> %d to %d °C\n", x->band.from, x->band.to,
                        y->band.from, y->band.to);
            equal = false;
        }
        if (found.length && a->count + b->count > 2)
            text_printf(out, "%s and %s:\n", escape_line(x->name), escape_line(y->name));
        text_add(out, text_string(&found));
    }
    if (a->count != b->count)
        text_printf(out, "%s -> %d\n", plural(a->count, "waveform"), b->count);
    return equal;
}

int command_diff(const options *line, diagnostics *log) {
    if (line->inputs.count != 2) {
        diag_trouble(log, "usage", "diff takes two inputs");
        return EXIT_TROUBLE;
    }
    load_plan plan;
    if (!load_plan_read(line, &plan, log))
        return EXIT_TROUBLE;
    loaded sides[2];
    load_pair(&plan, sides, log);
    if (load_viewer_status(&plan, &sides[0], log) || load_viewer_status(&plan, &sides[1], log))
        return EXIT_TROUBLE;
    text out = {0};
    bool equal = compare_lists(&sides[0].waves, &sides[1].waves, &out);
    return !output_write(NULL, &out, log) ? EXIT_TROUBLE : equal ? SAME : DIFFERENT;
}
