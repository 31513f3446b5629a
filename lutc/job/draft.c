/* Lua knows only the line on which something was made. So the script is run a second time, spread
   out until each line can be only one table. */
#include "job/draft.h"

#include <string.h>

loaded draft_compile(const load_request *request, const char *lua, diagnostics *log) {
    files_provide(request->files, request->inputs.items[0], lua, strlen(lua));
    return load_inputs(request, log);
}

static const char *spread_out(draft *made) {
    const char *lua = made->outline.text;
    size_t length = strlen(lua);
    int *starts_here = NEW_ARRAY(int, length + 2); /* one more than the table's number */
    bool *breaks_here = NEW_ARRAY(bool, length + 2);
    for (int i = 0; i < made->outline.tables.count; i++) {
        const lua_table *table = &made->outline.tables.items[i];
        if (!table->kind)
            continue;
        starts_here[table->start] = i + 1;
        breaks_here[table->start] = breaks_here[table->open + 1] = true;
    }
    text out = {0};
    int line = 1;
    for (int unused = 0; unused < 2; unused++) { /* lines count from 1 */
        PUSH(made->table_on_line, NO_TABLE);
        PUSH(made->first_line, unused);
    }
    for (size_t at = 0; at < length; at++) {
        if (breaks_here[at]) {
            text_char(&out, '\n');
            PUSH(made->table_on_line, starts_here[at] - 1);
            PUSH(made->first_line, line);
        }
        text_char(&out, lua[at]);
        if (lua[at] == '\n') {
            PUSH(made->table_on_line, NO_TABLE);
            PUSH(made->first_line, ++line);
        }
    }
    return text_string(&out);
}

draft draft_load(const load_request *request, const char *lua, diagnostics *log) {
    draft made = {.result = draft_compile(request, lua, log),
                  .outline = lua_outline_of(lua),
                  .request = request};
    if (made.result.waves.count)
        made.spread = draft_compile(request, spread_out(&made), &(diagnostics){0}).waves;
    if (made.spread.count != made.result.waves.count)
        made.spread.count = 0;
    files_provide(request->files, request->inputs.items[0], lua, strlen(lua));
    return made;
}

static bool is_in_script(const draft *from, position at) {
    return at.file && same(at.file->name, from->request->inputs.items[0]) && at.line > 0 &&
           at.line < from->first_line.count;
}

static const lua_table *table_at(const draft *from, position at, const char *kind) {
    int number = is_in_script(from, at) ? from->table_on_line.items[at.line] : NO_TABLE;
    if (number == NO_TABLE || !same(from->outline.tables.items[number].kind, kind))
        return NULL;
    return &from->outline.tables.items[number];
}

static const char *maker_of(const draft *from, position at, int line) {
    if (!at.file || !at.line)
        return "made by the function whose result the script returns";
    if (!line)
        return format("made in %s, on line %d", at.file->name, at.line);
    const char *cursor = from->outline.text;
    for (int i = 1; i < line; i++)
        cursor = line_after(cursor);
    const char *words = next_line(&cursor);
    return format("made by line %d: %.80s", line, trimmed(words ? words : ""));
}

static void add_items(const draft *from, draft_item_list *items, const node *group, int lane_number,
                      int parent) {
    EACH(const node, child, group->children) {
        draft_item added = {.item = child, .lane = lane_number, .parent = parent};
        added.table = table_at(from, child->at, child->is_group ? "group" : "phase");
        added.line = is_in_script(from, child->at) ? from->first_line.items[child->at.line] : 0;
        if (!added.table)
            added.maker = maker_of(from, child->at, added.line);
        PUSH(*items, added);
        add_items(from, items, child, lane_number, items->count - 1);
    }
}

draft_item_list draft_items(const draft *from, int wave) {
    draft_item_list items = {0};
    if (wave >= from->spread.count)
        return items;
    const lane_list *lanes = &from->spread.items[wave]->written;
    for (int i = 0; i < lanes->count; i++)
        add_items(from, &items, &lanes->items[i].body, i, -1);
    return items;
}

const lua_table *draft_waveform_table(const draft *from, int wave) {
    return wave < from->spread.count
               ? table_at(from, from->spread.items[wave]->source->at, "waveform")
               : NULL;
}

bool draft_is_overridden(const draft *from, const char *name) {
    EACH(const parameter, given, from->request->parameters)
        if (same(given->name, name))
            return true;
    return false;
}

lua_origin draft_count_origin(const draft *from, const draft_item *item) {
    if (!item->table)
        return (lua_origin){.words = item->maker};
    const char *key = "times";
    double value = item->item->times;
    if (!item->item->is_group) {
        key = item->item->ms.kind ? "ms" : "frames";
        value = item->item->ms.kind ? item->item->ms.value : item->item->frames;
    }
    const lua_field *field = lua_field_named(item->table, key);
    if (!field)
        return (lua_origin){.is_literal = item->item->is_group && value == 1,
                            .words = format("line %d", item->line)};
    lua_origin found = lua_origin_of(&from->outline, field->value);
    if (found.parameter && draft_is_overridden(from, found.parameter))
        return (lua_origin){.words = format("set by -D %s on the command line", found.parameter)};
    if (found.is_literal && found.number != value)
        return (lua_origin){
            .words = format(
                "%s, and then changed by other code, such as a transform or another frame rate",
                found.words)};
    return found;
}
