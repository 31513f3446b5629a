/* lutc list: what is built in. */
#include "base/output.h"
#include "base/source.h"
#include "base/suggest.h"
#include "check/check.h"
#include "cli/commands.h"
#include "device/catalog.h"
#include "device/panel_names.h"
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
        add_row(out, part->id, 9,
                format("%3d x %3d  %3d table bytes, %s%s%s%s", part->sources, part->gates,
                       chip_table_bytes(part), groups,
                       part->groups_bwr == part->groups || !part->groups_bwr
                           ? ""
                           : format(" (%d in bwr)", part->groups_bwr),
                       part->aliases.count ? "; also " : "", join(&part->aliases, ", ")));
    }
}

static void add_panel(text *out, const panel *module, bool is_detailed) {
    add_row(out, module->id, 22, panel_summary(module));
    if (!is_detailed)
        return;
    if (module->names.count)
        text_printf(out, "    also: %s\n", join(&module->names, ", "));
    if (module->has_default_rails)
        text_add(out, "    no known table sets its rails, so they are the chip's defaults\n");
}

/* The words may also be a whole name, written in any way. */
static void search_panels(const char *query, text *out, diagnostics *log) {
    panel_list found = catalog_search_panels(query);
    string_list named = {0};
    if (!found.count)
        named = panel_ids_named(query);
    EACH(const char *, id, named)
        PUSH(found, catalog_panel(NULL, (located_text){*id, NOWHERE}, log));
    EACH(const panel *, module, found)
        add_panel(out, *module, *query);
    if (found.count)
        return;
    diag_error(log, "device", NOWHERE, "no built-in panel matches '%s'", query);
    diag_hint(log, "try fewer words; or describe yours with 'lutc import DRIVER -o panel.xml'");
}

static void write_description(const char *name, text *out, diagnostics *log) {
    located_text asked = {name, NOWHERE};
    const chip *part = catalog_chip(NULL, asked, &(diagnostics){0});
    const panel *module = part ? NULL : catalog_panel(NULL, asked, log);
    if (part || module)
        text_add(out, part ? part->at.file->text : module->at.file->text);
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

static void list_topic(const char *topic, const char *words, text *out, diagnostics *log) {
    word_list plain_topics = WORDS("chips", "checks", "formats", "inputs", "waveforms");
    static void (*const writers[])(text *) = {list_chips, list_checks, list_formats, list_inputs,
                                              list_waveforms};
    int plain = word_index(plain_topics, topic);
    if (same(topic, "panels")) {
        search_panels(words, out, log);
    } else if (same(topic, "description") && *words) {
        write_description(words, out, log);
    } else if (same(topic, "description")) {
        diag_trouble(log, "usage", "name a panel or a chip: lutc list description NAME");
    } else if (plain >= 0 && *words) {
        diag_trouble(log, "usage",
                     "'lutc list %s' takes no more words; only panels can be searched", topic);
    } else if (plain >= 0) {
        writers[plain](out);
    } else {
        string_list names = words_as_list(plain_topics);
        PUSH(names, "panels");
        PUSH(names, "description");
        diag_trouble(log, "usage", "say what to list");
        diag_hint(log, "%s", suggest(topic, &names, "one of"));
    }
}

int command_list(invocation *call, diagnostics *log) {
    string_list words = call->given->inputs;
    const char *topic = "";
    if (words.count) {
        topic = words.items[0];
        words.items++;
        words.count--;
    }
    text out = {0};
    list_topic(topic, join(&words, " "), &out, log);
    if (!diag_failed(log))
        invocation_save(call, option_text(call->given, "-o"), &out, log);
    return diag_exit_status(log);
}
