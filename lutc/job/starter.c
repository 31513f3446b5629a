/* Rewrites the line of a built-in script that names its panel. */
#include "job/starter.h"

#include "base/escape.h"
#include "base/path.h"
#include "base/suggest.h"
#include "device/catalog.h"
#include "job/load.h"

#include <string.h>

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

/* Every starter names its device on one line of its own. */
static text with_device(const source *starter, const starter_request *request) {
    const char *key = request->panel ? "panel" : "chip";
    const char *device = request->panel ? request->panel : request->chip;
    const char *rest = starter->text;
    text out = {0};
    for (const char *line = next_line(&rest); line; line = next_line(&rest)) {
        int indent = (int)strspn(line, " ");
        if (device && starts_with(line + indent, "panel = "))
            text_printf(&out, "%*s%s = %s,\n", indent, "", key,
                        escape_lua(catalog_name_in(request->path, device)));
        else
            text_printf(&out, "%s\n", line);
    }
    return out;
}

bool starter_make(const starter_request *request, text *script_text, diagnostics *log) {
    const source *starter = built_in_script(request->name);
    *script_text = with_device(starter, request);
    const char *name = request->path ? request->path : path_base(starter->name);
    return load_own_script(request->files, name, script_text, log);
}
