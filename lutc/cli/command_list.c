/* lutc list: what is built in. */
#include "base/output.h"
#include "base/source.h"
#include "base/suggest.h"
#include "check/check.h"
#include "cli/commands.h"
#include "device/catalog.h"
#include "emit/emit.h"
#include "import/import.h"

#include <string.h>

static void add_row(text *out, const char *name, int width, const char *rest) {
    text_printf(out, "%-*s %s\n", width, name, rest);
}

static void list_chips(text *out) {
    chip_list chips = catalog_all_chips();
    EACH(const chip *, entry, chips) {
        const chip *part = *entry;
        const char *groups = plural(part->groups, layout_slot_name(layout_find(part->layout)));
        add_row(
            out, part->id, 9,
            format("%3d x %3d  %3d table bytes, %s%s%s%s", part->sources, part->gates,
                   chip_table_bytes(part), groups,
                   part->groups_bwr == part->groups ? "" : format(" (%d in bwr)", part->groups_bwr),
                   part->aliases.count ? "; also " : "", join(&part->aliases, ", ")));
    }
}

static void list_panels(text *out) {
    string_list ids = catalog_panel_ids();
    EACH(const char *, id, ids) {
        const panel *module = catalog_panel(NULL, (located_text){*id, NOWHERE}, &(diagnostics){0});
        add_row(out, module->id, 22,
                format("%-9s %3d x %3d  %-3s  %s", module->chip->id, module->width, module->height,
                       module->has_red ? "bwr" : "bw", module->title));
    }
}

static void list_checks(text *out) {
    for (const check *item = checks; item->name; item++)
        add_row(out, item->name, 16,
                format("%-7s  %s%s", item->severity, item->summary,
                       item->can_allow ? "" : " (cannot be allowed)"));
}

static void list_formats(text *out) {
    for (const backend *item = backends; item->name; item++) {
        string_list extensions = words_as_list(item->extensions);
        add_row(out, item->name, 14, format("%-14s %s", join(&extensions, " "), item->summary));
    }
}

static void list_inputs(text *out) {
    for (const input_kind *item = input_kinds; item->name; item++)
        add_row(out, item->name, 8, item->summary);
}

/* A built-in script's first line is a comment that says what it is for. */
static void list_waveforms(text *out) {
    string_list names = source_built_in_names("waveforms");
    EACH(const char *, name, names) {
        const char *content = source_built_in(format("waveforms/%s.lua", *name))->text;
        add_row(out, *name, 14, next_line(&content) + strlen("-- "));
    }
}

int command_list(invocation *call, diagnostics *log) {
    const options *given = call->given;
    word_list topics = WORDS("chips", "panels", "checks", "formats", "inputs", "waveforms");
    static void (*const writers[])(text *) = {list_chips,   list_panels, list_checks,
                                              list_formats, list_inputs, list_waveforms};
    const char *asked = given->inputs.count == 1 ? given->inputs.items[0] : "";
    int topic = word_index(topics, asked);
    if (topic < 0) {
        string_list names = words_as_list(topics);
        diag_trouble(log, "usage", "say what to list");
        diag_hint(log, "%s", suggest(asked, &names, "one of"));
        return EXIT_TROUBLE;
    }
    text out = {0};
    writers[topic](&out);
    output_write(NULL, &out, log);
    return diag_exit_status(log);
}
