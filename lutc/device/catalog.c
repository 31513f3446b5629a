#include "device/catalog.h"

#include "base/path.h"
#include "base/source.h"
#include "base/suggest.h"
#include "device/chip_read.h"

#include <string.h>

typedef struct {
    const char *path;
    const chip *chip;
    const panel *panel;
} entry;

static arena cache_arena;
static LIST(entry) cache;

void catalog_reread_files(void) {
    EACH(entry, known, cache)
        if (!(known->chip ? known->chip->at : known->panel->at).file->built_in)
            known->path = NULL;
}

static bool is_path(const char *name) {
    return same(path_extension(name), ".xml");
}

const char *catalog_name_in(const char *output, const char *name) {
    return output && is_path(name) ? path_seen_from(output, name) : name;
}

/* Beside the file that names it, or else in the current folder. */
static const char *user_path(located_text name) {
    const char *beside = name.at.file ? path_beside(name.at.file->name, name.text) : name.text;
    return !path_is_file(beside) && path_is_file(name.text) ? name.text : beside;
}

static const chip *find_built_in_chip(const char *id);

static const chip *parse_chip(const source *file, diagnostics *log) {
    element root = xml_open(file, "chip", log);
    if (!root.node)
        return NULL;
    const char *like = xml_text(root, "like", NULL);
    const chip *base = like ? find_built_in_chip(lower_case(like)) : NULL;
    const chip *part = NULL;
    if (like && !base)
        diag_error(log, "description", xml_position(root), "like='%s' names no built-in chip",
                   like);
    else
        part = chip_read(root, base, log);
    xml_close(root);
    return part;
}

static const panel *parse_panel(const source *file, diagnostics *log) {
    element root = xml_open(file, "panel", log);
    if (!root.node)
        return NULL;
    const chip *part =
        catalog_chip((located_text){xml_text(root, "chip", ""), xml_position(root)}, log);
    const panel *module = part ? panel_read(root, part, log) : NULL;
    xml_close(root);
    return module;
}

/* Descriptions outlive the job that asked for them, so they have an arena of their own. */
static entry load(const char *path, bool built_in, bool is_panel, diagnostics *log) {
    const char *key = format("%d%d%s", built_in, is_panel, path);
    EACH(const entry, known, cache)
        if (same(known->path, key))
            return *known;
    arena *outer = mem_enter(&cache_arena);
    const source *file =
        built_in ? source_built_in(path) : source_read(path, SOURCE_SIZE_LIMIT, log);
    entry loaded = {string_copy(key), NULL, NULL};
    if (file && is_panel)
        loaded.panel = parse_panel(file, log);
    else if (file)
        loaded.chip = parse_chip(file, log);
    if (loaded.chip || loaded.panel)
        PUSH(cache, loaded);
    mem_enter(outer);
    return loaded;
}

static const chip *find_built_in_chip(const char *id) {
    diagnostics none = {0};
    const chip *part = load(format("chips/%s.xml", id), true, false, &none).chip;
    return part ? part : load(format("families/%s.xml", id), true, false, &none).chip;
}

chip_list catalog_all_chips(void) {
    chip_list chips = {0};
    string_list ids = source_built_in_names("chips");
    EACH(const char *, id, ids)
        PUSH(chips, find_built_in_chip(*id));
    return chips;
}

string_list catalog_panel_ids(void) {
    return source_built_in_names("panels");
}

/* How the chips differ that `id` would name with one more letter; NULL if there are none. */
static const char *ambiguity(const char *id) {
    text lines = {0};
    chip_list chips = catalog_all_chips();
    EACH(const chip *, candidate, chips) {
        const chip *part = *candidate;
        if (!part->difference || !starts_with(part->id, id) || strlen(part->id) != strlen(id) + 1)
            continue;
        const char *aliases =
            part->aliases.count ? format(" (%s)", upper_case(join(&part->aliases, ", "))) : "";
        text_item(&lines, ";\n", format("%s%s %s", part->id, aliases, part->difference));
    }
    return lines.bytes;
}

static void report_unknown(located_text name, const char *kind, const string_list *known,
                           diagnostics *log) {
    const char *difference = same(kind, "chip") ? ambiguity(lower_case(name.text)) : NULL;
    if (difference)
        diag_error(log, "device", name.at, "'%s' is ambiguous: name the exact chip", name.text);
    else
        diag_error(log, "device", name.at, "unknown %s '%s'", kind, name.text);
    const char *other = same(kind, "chip") ? "panel" : "chip";
    if (source_built_in(format("%ss/%s.xml", other, lower_case(name.text))))
        diag_hint(log, "that is a %s: write %s%s", other, name.at.file ? "the key " : "--", other);
    else
        diag_hint(log, "%s", difference ? difference : suggest(name.text, known, "built in"));
    log->trouble |= !name.at.file;
}

const chip *catalog_chip(located_text name, diagnostics *log) {
    if (is_path(name.text))
        return load(user_path(name), false, false, log).chip;
    const char *id = lower_case(name.text);
    const chip *part = find_built_in_chip(id);
    if (part && part->layout)
        return part;
    chip_list chips = catalog_all_chips();
    EACH(const chip *, candidate, chips)
        if (list_has(&(*candidate)->aliases, id))
            return *candidate;
    string_list ids = source_built_in_names("chips");
    report_unknown(name, "chip", &ids, log);
    return NULL;
}

const panel *catalog_panel(located_text name, diagnostics *log) {
    if (is_path(name.text))
        return load(user_path(name), false, true, log).panel;
    const panel *module =
        load(format("panels/%s.xml", lower_case(name.text)), true, true, log).panel;
    if (!module) {
        string_list ids = catalog_panel_ids();
        report_unknown(name, "panel", &ids, log);
    }
    return module;
}

bool catalog_is_panel(const char *name) {
    if (!is_path(name))
        return source_built_in(format("panels/%s.xml", lower_case(name))) != NULL;
    diagnostics ignored = {0};
    const source *file = source_read(name, SOURCE_SIZE_LIMIT, &ignored);
    return file && xml_root_is(file, "panel");
}
