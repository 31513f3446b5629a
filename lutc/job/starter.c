/* Fits a built-in script to a panel or chip: its name, and what the device could not play. */
#include "job/starter.h"

#include "base/escape.h"
#include "base/path.h"
#include "base/suggest.h"
#include "compile/rails.h"
#include "compile/rate.h"
#include "device/catalog.h"
#include "job/load.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { STARTER_HZ = 50 }; /* the rate that every starter is written for */
/* On a chip whose groups hold two phases, as the IL3895's do, full.lua takes this many. */
enum { GROUPS_FOR_TWO_FLASHES = 6 };

static const source *built_in_script(const char *name) {
    return source_built_in(format("waveforms/%s.lua", path_stem(name)));
}

static void check_chip_of_panel(const starter_request *request, diagnostics *log) {
    const panel *module =
        catalog_panel(request->files, (located_text){request->panel, NOWHERE}, log);
    const chip *part = catalog_chip(request->files, (located_text){request->chip, NOWHERE}, log);
    if (module && part && module->chip != part)
        diag_trouble(log, "usage", "panel %s has chip %s, not %s", module->id, module->chip->id,
                     part->id);
}

bool starter_exists(const starter_request *request, diagnostics *log) {
    int first = log->list.count;
    if (!built_in_script(request->name)) {
        string_list names = source_built_in_names("waveforms");
        diag_trouble(log, "usage", "there is no built-in waveform '%s'", request->name);
        diag_hint(log, "%s", suggest(request->name, &names, "built in"));
    }
    if (request->panel && request->chip)
        check_chip_of_panel(request, log);
    return !diag_failed_since(log, first);
}

/* What has to change in a starter, beside the name of its device. */
typedef struct {
    double hz;    /* the rate to use instead of the starters' own, or 0 */
    double volts; /* for both source rails, instead of the panel's unequal ones, or 0 */
    bool flashes_once;
} changes;

/* A device that cannot be read needs none: compiling the starter then reports it. */
static changes changes_for(const starter_request *request) {
    waveform *wave = waveform_new(request->name, NOWHERE);
    wave->files = request->files;
    wave->panel.text = request->panel;
    wave->chip.text = request->chip;
    diagnostics unused = {0};
    target on;
    changes needed = {0};
    if ((!request->panel && !request->chip) || !target_of(wave, &on, &unused))
        return needed;
    diagnostics rate_findings = {0};
    double hz = rate_resolve(&on, quantity_of(STARTER_HZ, NOWHERE), &rate_findings).value;
    if (diag_failed(&rate_findings))
        needed.hz = hz;
    needed.volts = rails_equal_default(&on);
    needed.flashes_once = chip_groups(on.chip, MODE_BW) < GROUPS_FOR_TWO_FLASHES;
    return needed;
}

/* Recounts each number that follows `mark` in `line`, so that it lasts as long at `hz`. */
static const char *recount_after(const char *line, const char *mark, double hz) {
    text out = {0};
    for (const char *found = strstr(line, mark); found; found = strstr(line, mark)) {
        const char *after = found + strlen(mark);
        text_append(&out, line, (size_t)(after - line));
        line = after;
        if (!isdigit((unsigned char)*after))
            continue;
        char *end;
        long frames = strtol(after, &end, 10);
        long recounted = lround((double)frames * hz / STARTER_HZ);
        text_printf(&out, "%ld", frames > 0 ? GREATER(recounted, 1) : 0);
        line = end;
    }
    text_add(&out, line);
    return text_string(&out);
}

/* A starter counts frames in two ways, and is balanced for any counts:
       local write = param("write", 15, { min = 1 }) -- frames to draw the image
       phase { frames = 2 }, */
static const char *at_rate(const char *line, double hz) {
    bool counts_frames = strstr(line, "param(") && strstr(line, "-- frames");
    if (counts_frames)
        return recount_after(line, "\", ", hz);
    return recount_after(line, "frames = ", hz);
}

/* Every starter has its device, its rate and its volts on lines of their own. */
static text with_device(const source *starter, const starter_request *request) {
    static const char volts_start[] = "local volts = { ";
    static const char why_equal[] = "-- equal rails, so that the pulses cancel";
    const char *key = request->panel ? "panel" : "chip";
    const char *device = request->panel ? request->panel : request->chip;
    changes needed = changes_for(request);
    const char *rails =
        format("vsh = %s, vsl = %s", decimal(needed.volts, 2), decimal(-needed.volts, 2));
    bool has_volts = strstr(starter->text, volts_start) != NULL;
    const char *rest = starter->text;
    text out = {0};
    for (const char *line = next_line(&rest); line; line = next_line(&rest)) {
        int indent = (int)strspn(line, " ");
        bool is_rate = starts_with(line + indent, "rate = ");
        if (device && starts_with(line + indent, "panel = "))
            line = format("%*s%s = %s,", indent, "", key,
                          escape_lua(catalog_name_in(request->path, device)));
        else if (needed.hz > 0 && is_rate)
            line = format("%*srate = %s,", indent, "", decimal(needed.hz, 3));
        else if (needed.volts > 0 && starts_with(line, volts_start))
            line =
                format("%.*s, %s } %s", (int)(strstr(line, " }") - line), line, rails, why_equal);
        else if (needed.flashes_once && starts_with(line, "local flashes = "))
            line = "local flashes = param(\"flashes\", 1, { min = 1 }) -- no more fit this chip";
        else if (needed.hz > 0)
            line = at_rate(line, needed.hz);
        text_printf(&out, "%s\n", line);
        if (needed.volts > 0 && is_rate && !has_volts)
            text_printf(&out, "%*svolts = { %s }, %s\n", indent, "", rails, why_equal);
    }
    return out;
}

bool starter_make(const starter_request *request, text *script_text, diagnostics *log) {
    const source *starter = built_in_script(request->name);
    *script_text = with_device(starter, request);
    const char *name = request->path ? request->path : path_base(starter->name);
    diagnostics findings = {0};
    bool compiles = load_own_script(request->files, name, script_text, &findings);
    /* Warnings about a script that is not made would only hide the reason. */
    diag_take(log, &findings, compiles ? SEVERITY_WARNING : SEVERITY_ERROR);
    return compiles;
}
