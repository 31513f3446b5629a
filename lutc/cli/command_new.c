#include "base/escape.h"
#include "base/output.h"
#include "base/path.h"
#include "base/source.h"
#include "base/suggest.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "device/catalog.h"

#include <string.h>

static const source *find_starter(const char *asked, diagnostics *log) {
    const source *file = source_built_in(format("waveforms/%s.lua", path_stem(asked)));
    if (!file) {
        string_list names = source_built_in_names("waveforms");
        diag_trouble(log, "usage", "there is no built-in waveform '%s'", asked);
        diag_hint(log, "%s", suggest(asked, &names, "built in"));
    }
    return file;
}

/* Every starter names its device on one line of its own. */
static text with_device(const source *starter, const options *line) {
    const char *panel_name = option_text(line, "--panel"), *chip_name = option_text(line, "--chip");
    const char *rest = starter->text;
    text out = {0};
    for (const char *content; (content = next_line(&rest));) {
        int indent = (int)strspn(content, " ");
        if (starts_with(content + indent, "panel = ") && (panel_name || chip_name))
            text_printf(&out, "%*s%s = %s,\n", indent, "", panel_name ? "panel" : "chip",
                        escape_lua(catalog_name_in(option_text(line, "-o"),
                                                   panel_name ? panel_name : chip_name)));
        else
            text_printf(&out, "%s\n", content);
    }
    return out;
}

static bool compiles(const text *content, const char *name, diagnostics *log) {
    load_plan plan = {0};

    diagnostics findings = {0};
    script *host = script_open(source_from_bytes(name, content->bytes, content->length),
                               &plan.import.include_folders);
    load_script(&plan, host, &findings);
    script_close(host);
    diag_take(log, &findings, SEVERITY_WARNING);
    return !diag_failed(&findings);
}

static bool holds_anything(const char *path) {
    if (!path_is_file(path) || output_is_standard(path))
        return false;
    const source *start = source_peek(path, 1);
    return !start || start->size > 0;
}

static void check_chip_of_panel(const options *line, diagnostics *log) {
    const panel *module = catalog_panel((located_text){option_text(line, "--panel"), NOWHERE}, log);
    const chip *part = catalog_chip((located_text){option_text(line, "--chip"), NOWHERE}, log);
    if (module && part && module->chip != part)
        diag_trouble(log, "usage", "panel %s has chip %s, not %s", module->id, module->chip->id,
                     part->id);
}

int command_new(const options *line, diagnostics *log) {
    const char *output = option_text(line, "-o");
    const source *starter =
        find_starter(line->inputs.count ? line->inputs.items[0] : "ghost_reduce", log);
    if (line->inputs.count > 1)
        diag_trouble(log, "usage", "name one waveform, and the file with -o");
    if (output && !option_flag(line, "--force") && holds_anything(output)) {
        diag_trouble(log, "io", "%s already exists and will not be overwritten", output);
        diag_hint(log, "write to another file, or add --force to replace it");
    }
    if (option_flag(line, "--panel") && option_flag(line, "--chip"))
        check_chip_of_panel(line, log);
    if (!starter || diag_failed(log))
        return EXIT_TROUBLE;
    text content = with_device(starter, line);
    if (compiles(&content, output ? output : path_base(starter->name), log))
        output_write(output, &content, log);
    return diag_exit_status(log);
}
