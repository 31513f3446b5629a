/* Parses each description once, and explains a name that it does not know. */
#include "device/catalog.h"

#include "base/path.h"
#include "base/source.h"
#include "base/suggest.h"
#include "device/chip_read.h"
#include "device/panel_names.h"

#include <string.h>

/* A description that has been parsed. A user's is used again only while its text stays the same. */
typedef struct {
    const char *path;
    const source *file;
    const chip *chip;
    const panel *panel;
    located_text chip_of_panel, other_chip_of_panel;
} entry;

/* Descriptions outlive the job that asked for them, so they have an arena of their own. */
static arena cache_arena;
static LIST(entry) built_in_entries;
static LIST(entry) user_entries;
/* A job asks for its panel many times, and any name but an id takes a search. */
static const char *latest_name;
static const panel *latest_named;

static bool is_path(const char *name) {
    return same(path_extension(name), ".xml");
}

const char *catalog_name_in(const char *output, const char *name) {
    return output && is_path(name) ? path_seen_from(output, name) : name;
}

/* Beside the file that names it, or else in the current folder. */
static const char *user_path(const file_set *files, located_text name) {
    if (!name.at.file)
        return name.text;
    const char *beside = path_beside(name.at.file->name, name.text);
    if (!files_has(files, beside) && files_has(files, name.text))
        return name.text;
    return beside;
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

static void parse_panel(file_set *files, entry *into, diagnostics *log) {
    element root = xml_open(into->file, "panel", log);
    if (!root.node)
        return;
    into->chip_of_panel = (located_text){xml_text(root, "chip", ""), xml_position(root)};
    const chip *part = catalog_chip(files, into->chip_of_panel, log);
    located_text other_name = {xml_text(root, "or-chip", NULL), xml_position(root)};
    into->other_chip_of_panel = other_name;
    const chip *other_part = other_name.text ? catalog_chip(files, other_name, log) : NULL;
    if (part && (other_part || !other_name.text))
        into->panel = panel_read(root, part, other_part, log);
    xml_close(root);
}

static entry load_built_in(const char *folder, const char *id) {
    const char *path = format("%s/%s.xml", folder, id);
    EACH(const entry, known, built_in_entries)
        if (same(known->path, path))
            return *known;
    if (!source_built_in(path))
        return (entry){0};
    arena *outer = mem_enter(&cache_arena);
    diagnostics unseen = {0}; /* the tests check the built-in descriptions */
    entry loaded = {.path = string_copy(path), .file = source_built_in(path)};
    if (same(folder, "panels"))
        parse_panel(NULL, &loaded, &unseen);
    else
        loaded.chip = parse_chip(loaded.file, &unseen);
    PUSH(built_in_entries, loaded);
    mem_enter(outer);
    return loaded;
}

static bool is_current(file_set *files, const entry *known, const source *file) {
    if (!same(known->path, file->name) || known->file->size != file->size ||
        memcmp(known->file->bytes, file->bytes, file->size) != 0)
        return false;
    if (!known->panel)
        return true;
    const chip *other = known->panel->other_chip;
    if (other && catalog_chip(files, known->other_chip_of_panel, &(diagnostics){0}) != other)
        return false;
    return catalog_chip(files, known->chip_of_panel, &(diagnostics){0}) == known->panel->chip;
}

static entry load_users(file_set *files, located_text name, bool is_panel, diagnostics *log) {
    if (!files)
        files = files_new();
    const source *file = files_read_once(files, user_path(files, name), SOURCE_SIZE_LIMIT, log);
    if (!file)
        return (entry){0};
    for (int i = user_entries.count - 1; i >= 0; i--) {
        entry known = user_entries.items[i];
        if ((known.panel != NULL) == is_panel && is_current(files, &known, file))
            return known;
    }
    arena *outer = mem_enter(&cache_arena);
    entry loaded = {0};
    loaded.file = source_from_bytes(file->name, mem_copy(file->bytes, file->size), file->size);
    loaded.path = loaded.file->name;
    if (is_panel)
        parse_panel(files, &loaded, log);
    else
        loaded.chip = parse_chip(loaded.file, log);
    if (loaded.chip || loaded.panel)
        PUSH(user_entries, loaded);
    mem_enter(outer);
    return loaded;
}

static const chip *find_built_in_chip(const char *id) {
    const chip *part = load_built_in("chips", id).chip;
    return part ? part : load_built_in("families", id).chip;
}

const chip *catalog_family(family which) {
    return load_built_in("families", which == FAMILY_SSD ? "ssd" : "uc").chip;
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
        const char *aliases = "";
        if (part->aliases.count)
            aliases = format(" (%s)", upper_case(join(&part->aliases, ", ")));
        text_item(&lines, ";\n", format("%s%s %s", part->id, aliases, part->difference));
    }
    return lines.bytes;
}

static void report_unknown_chip(located_text name, diagnostics *log) {
    const char *id = lower_case(name.text);
    const char *difference = ambiguity(id);
    string_list ids = source_built_in_names("chips");
    log->trouble |= !name.at.file;
    if (difference) {
        diag_error(log, "device", name.at, "'%s' is ambiguous: name the exact chip", name.text);
        diag_hint(log, "%s", difference);
    } else if (starts_with(id, "jd7966") || IS_ONE_OF(id, "ssd2677", "ssd2683")) {
        diag_error(log, "device", name.at, "%s is of the family of four-colour chips", id);
        diag_hint(log, FOUR_COLOR_REASON);
    } else {
        diag_error(log, "device", name.at, "unknown chip '%s'", name.text);
        if (panel_ids_named(id).count)
            diag_hint(log, "that is a panel: write %spanel", name.at.file ? "the key " : "--");
        else
            diag_hint(log, "%s", suggest(name.text, &ids, "built in"));
    }
}

static const chip *find_chip_or_alias(const char *id) {
    const chip *part = find_built_in_chip(id);
    if (part && part->layout)
        return part;
    chip_list chips = catalog_all_chips();
    EACH(const chip *, candidate, chips)
        if (list_has(&(*candidate)->aliases, id))
            return *candidate;
    return NULL;
}

const chip *catalog_chip(file_set *files, located_text name, diagnostics *log) {
    if (is_path(name.text))
        return load_users(files, name, false, log).chip;
    const chip *part = find_chip_or_alias(lower_case(name.text));
    if (!part)
        report_unknown_chip(name, log);
    return part;
}

panel_list catalog_search_panels(const char *query) {
    panel_list found = {0};
    string_list ids = catalog_panel_ids();
    EACH(const char *, id, ids) {
        const panel *module = load_built_in("panels", *id).panel;
        if (panel_matches(module, query))
            PUSH(found, module);
    }
    return found;
}

static void hint_choices(const panel_list *choices, const char *query, diagnostics *log) {
    enum { MOST_CHOICES = 16 };
    text lines = {0};
    for (int i = 0; i < choices->count && i < MOST_CHOICES; i++)
        text_item(&lines, "\n",
                  format("%-22s %s", choices->items[i]->id, panel_summary(choices->items[i])));
    if (choices->count > MOST_CHOICES)
        text_printf(&lines, "\nand %d more: 'lutc list panels' takes words, as in '%s red'",
                    choices->count - MOST_CHOICES, query);
    diag_hint(log,
              "%s\ngo by the part number on the back of the glass or its cable, or by the driver "
              "that works",
              lines.bytes);
}

static const char *nearest_panel_name(const char *name) {
    string_list names = {0};
    panel_list all = catalog_search_panels("");
    EACH(const panel *, module, all) {
        PUSH(names, (*module)->id);
        EACH(const char *, other, (*module)->names)
            PUSH(names, lower_case(*other));
    }
    return suggest_nearest(lower_case(name), &names);
}

/* `named` are the panels that have exactly this name: none, or several. */
static void report_unknown_panel(located_text name, const string_list *named, diagnostics *log) {
    panel_list choices = {0};
    EACH(const char *, id, *named)
        PUSH(choices, load_built_in("panels", *id).panel);
    bool is_chip = find_chip_or_alias(lower_case(name.text)) != NULL;
    if (!choices.count && !is_chip)
        choices = catalog_search_panels(name.text);
    log->trouble |= !name.at.file;
    if (choices.count > 1) {
        diag_error(log, "device", name.at, "'%s' is ambiguous: it could be any of %d panels",
                   name.text, choices.count);
        hint_choices(&choices, name.text, log);
        return;
    }
    const char *nearest = choices.count ? choices.items[0]->id : nearest_panel_name(name.text);
    diag_error(log, "device", name.at, "unknown panel '%s'", name.text);
    if (is_chip)
        diag_hint(log, "that is a chip: write %schip", name.at.file ? "the key " : "--");
    else if (nearest)
        diag_hint(log, "did you mean '%s'?", nearest);
    else
        diag_hint(log, "'lutc list panels WORD' searches; 'lutc import DRIVER -o panel.xml' "
                       "describes a new one");
}

const panel *catalog_panel(file_set *files, located_text name, diagnostics *log) {
    if (is_path(name.text))
        return load_users(files, name, true, log).panel;
    const panel *module = load_built_in("panels", lower_case(name.text)).panel;
    if (module)
        return module;
    if (same(latest_name, name.text))
        return latest_named;
    string_list named = panel_ids_named(name.text);
    if (named.count == 1) {
        arena *outer = mem_enter(&cache_arena);
        latest_name = string_copy(name.text);
        mem_enter(outer);
        latest_named = load_built_in("panels", named.items[0]).panel;
        return latest_named;
    }
    report_unknown_panel(name, &named, log);
    return NULL;
}

bool catalog_is_panel(file_set *files, const char *name) {
    if (!is_path(name))
        return !find_chip_or_alias(lower_case(name)) && panel_ids_named(name).count > 0;
    diagnostics ignored = {0};
    const source *file =
        files_read_once(files ? files : files_new(), name, SOURCE_SIZE_LIMIT, &ignored);
    return file && xml_root_is(file, "panel");
}
