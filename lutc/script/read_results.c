/* Reads what a script returned: waveforms, lists of them, bands and passes. */
#include "base/path.h"
#include "script/read_pass.h"
#include "script/read_waveform.h"

enum { MOST_WAVEFORMS = 256 };

/* The set that a waveform is being read in; at most one of the two is given. */
typedef struct {
    const char *bands;
    const pass_place *passes;
} enclosure;

static item_visitor read_result;

static const char *name_of_set(const object *item) {
    const char *name = object_text(item, "name").text;
    return name ? name : path_stem(item->in->host->files.items[0]->name);
}

static void read_bands(const object *item) {
    waveform_list *waves = &item->in->host->result->waves;
    int first = waves->count;
    lua_Integer last_index = object_check_keys(item, WORDS("name"), NULL);
    object_each_item(item, last_index, read_result, &(enclosure){.bands = name_of_set(item)});
    waveforms_sort_bands(waves, first);
}

static void read_passes(const object *item) {
    waveform_list *waves = &item->in->host->result->waves;
    int first = waves->count;
    lua_Integer last_index = object_check_keys(item, WORDS("name", "levels"), NULL);
    double levels = 0;
    object_whole(item, "levels", 2, &levels);
    if (levels < 2 || levels > MOST_LEVELS) {
        object_error(item, "levels", "passes needs levels, from 2 to %d", MOST_LEVELS);
        return;
    }
    pass_place place = {.set = name_of_set(item), .levels = (int)levels};
    object_each_item(item, last_index, read_result, &(enclosure){.passes = &place});
    for (int i = first; i < waves->count; i++) {
        waveform *wave = waves->items[i];
        wave->pass.index = i - first;
        wave->pass.count = waves->count - first;
        wave->name =
            format("%s_%s", place.set, wave->name ? wave->name : format("pass%d", i - first));
    }
}

static void read_result(reader *in, position outer, void *context) {
    const enclosure *inside = context;
    object item = object_on_top(in, outer);
    if (in->host->result->waves.count == MOST_WAVEFORMS) {
        diag_error(in->log, "limit", item.at, "a script can return at most %d waveforms",
                   MOST_WAVEFORMS);
        in->gave_up = true;
    } else if (same(item.kind, "waveform")) {
        waveform *wave = read_waveform(&item, inside->bands);
        read_pass(&item, wave, inside->passes);
        PUSH(in->host->result->waves, wave);
    } else if (IS_ONE_OF(item.kind, "bands", "passes") && (inside->bands || inside->passes)) {
        object_error(&item, NULL, "expected a waveform: bands and passes cannot hold each other");
    } else if (same(item.kind, "bands")) {
        read_bands(&item);
    } else if (same(item.kind, "passes")) {
        read_passes(&item);
    } else {
        object_error(&item, NULL, "expected a waveform, found %s", describe_top(in->lua));
        diag_hint(in->log, "end the script with: return waveform { ... }");
    }
}

void read_results(script *host, lua_State *lua, diagnostics *log) {
    reader in = {.lua = lua, .host = host, .log = log, .first_finding = log->list.count};
    position file = {host->files.items[0], 0};
    int count = lua_gettop(lua) - 1;
    lua_checkstack(lua, LUA_MINSTACK);
    lua_createtable(lua, count, 0);
    lua_insert(lua, 2);
    for (int i = count; i > 0; i--)
        lua_rawseti(lua, 2, i);
    object_each_item(&(object){&in, 2, NULL, file}, count, read_result, &(enclosure){0});
    const waveform_list *waves = &host->result->waves;
    if (!waves->count && !diag_failed_since(log, in.first_finding)) {
        diag_error(log, "script", file, "the script returns no waveform");
        diag_hint(log, "it needs a return before the waveform: return waveform { ... }");
    }
    for (int i = 0; i < waves->count; i++) {
        const char *stem = path_stem(file.file->name);
        if (!waves->items[i]->name)
            waves->items[i]->name = waves->count > 1 ? format("%s_%d", stem, i + 1) : stem;
    }
}
