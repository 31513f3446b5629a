/* Finds what each kind of revision is about in the text, and has it rewritten. */
#include "job/revise.h"

#include "base/escape.h"
#include "base/parse.h"
#include "emit/emit.h"
#include "ink/charge.h"
#include "job/revise_check.h"
#include "model/impulse.h"
#include "revise/lua_items.h"

#include <math.h>
#include <string.h>

typedef struct {
    const draft *from;
    const revision *wanted;
    const compiled *wave;
    draft_item_list items;

    bool has_number;
} reviser;

static const draft_item *item_at(const reviser *r, int place) {
    return place >= 0 && place < r->items.count ? &r->items.items[place] : NULL;
}

static lua_edit set_count(const reviser *r, const draft_item *item) {
    lua_origin found = draft_count_origin(r->from, item);
    const node *part = item->item;
    if (!found.is_literal)
        return lua_refuse("this %s is %s", part->is_group ? "number of runs" : "length",
                          found.words);
    if (!r->has_number || r->wanted->number < 1 || r->wanted->number > FRAME_LIMIT ||
        r->wanted->number != floor(r->wanted->number))
        return lua_refuse("give a whole number from 1 to %d", FRAME_LIMIT);
    const lua_outline *outline = &r->from->outline;
    if (part->is_group)
        return lua_set_key(outline, item->table, "times", decimal(r->wanted->number, 0));
    if (!part->ms.kind)
        return lua_set_key(outline, item->table, "frames", decimal(r->wanted->number, 0));
    return lua_set_key(
        outline, item->table, "ms",
        decimal(r->wanted->number * r->wave->timeline.frame_ms[part->rate_index], 2));
}

/* Rows without a row { } of their own can rest on a copy of another's timing. */
static bool is_borrowed(const reviser *r, const draft_item *item) {
    const lane_list *lanes = &r->wave->written;
    for (int i = item->lane + 1; i < lanes->count; i++)
        if (item->lane == 0 && lanes->items[i].body.at.line == lanes->items[0].body.at.line &&
            lanes->items[0].rows & ROW_BIT(ROW_BORDER))
            return true;
    return false;
}

static lua_edit set_levels(const reviser *r) {
    if (!r->has_number || r->wanted->number < 0 || r->wanted->number >= LEVEL_COUNT)
        return lua_refuse("there is no such level");
    lua_outline now = r->from->outline;
    EACH(const revised_cell, cell, r->wanted->cells) {
        const draft_item *item = item_at(r, cell->item);
        if (!item || item->item->is_group || cell->row < 0 || cell->row >= ROW_COUNT)
            return lua_refuse("choose a phase");
        if (!item->table)
            return lua_refuse("this phase is %s", item->maker);
        if (is_borrowed(r, item))
            return lua_refuse("this row has no phases of its own: give it a row { } in the script");
        const lua_table *phase = &now.tables.items[item->table - r->from->outline.tables.items];
        lua_edit changed = lua_set_level(&now, phase, r->wave->target.mode,
                                         r->wave->written.items[item->lane].rows, cell->row,
                                         (int)r->wanted->number);
        if (!changed.text)
            return changed;
        now = lua_outline_of(changed.text);
    }
    return (lua_edit){.text = now.text};
}

static lua_edit set_parameter(const reviser *r) {
    const revision *wanted = r->wanted;
    lua_span old;
    if (!wanted->name || !wanted->value ||
        !lua_parameter_default(&r->from->outline, wanted->name, &old))
        return lua_refuse("this parameter has no default in this script");
    if (draft_is_overridden(r->from, wanted->name))
        return lua_refuse("%s is set by -D on the command line", wanted->name);
    bool was_text = strchr("\"'", r->from->outline.text[old.start]) != NULL;
    const char *written = escape_lua(wanted->value);
    if (!was_text && r->has_number)
        written = decimal(r->wanted->number, 6);
    else if (!was_text && IS_ONE_OF(wanted->value, "true", "false"))
        written = wanted->value;
    return (lua_edit){.text = lua_splice(r->from->outline.text, old, written)};
}

bool revise_can_balance(const draft *from, int wave) {
    const compiled *own = from->result.waves.items[wave];
    return draft_waveform_table(from, wave) && !own->source->pass.set &&
           fabs(charge_worst_loop(own).per_update) >= IMPULSE_EPSILON;
}

static lua_edit balance(const reviser *r, const lua_table *wave) {
    static const char call[] = "require(\"lutc.transforms\").balance(";
    const lua_outline *outline = &r->from->outline;
    if (ends_with(lua_span_text(outline, (lua_span){0, wave->start}), call))
        return lua_refuse("whole frames cannot balance this any better: see the finding's hint");
    return lua_wrap(outline, wave, call, ")");
}

/* For a waveform that a function makes: the keys that the script gives it, if only one table names
 * a panel. */
static const lua_table *only_table_with_device(const lua_outline *outline) {
    const lua_table *found = NULL;
    EACH(const lua_table, table, outline->tables) {
        if (!lua_field_named(table, "panel") && !lua_field_named(table, "chip"))
            continue;
        if (found)
            return NULL;
        found = table;
    }
    return found;
}

static lua_edit revise_waveform(const reviser *r) {
    const revision *wanted = r->wanted;
    const lua_table *wave = draft_waveform_table(r->from, wanted->wave);
    if (!wave && !same(wanted->kind, "balance"))
        wave = only_table_with_device(&r->from->outline);
    if (!wave)
        return lua_refuse("this waveform is made by other code, so change that in the script");
    if (same(wanted->kind, "balance"))
        return balance(r, wave);
    const char *value = r->has_number ? decimal(r->wanted->number, 4) : NULL;
    if (same(wanted->kind, "rate"))
        return lua_set_key(&r->from->outline, wave, "rate", value);
    if (!wanted->name || rail_parse(wanted->name) < 0)
        return lua_refuse("there is no such rail");
    return lua_set_volts(&r->from->outline, wave, wanted->name, value);
}

/* A field of the script can stand for no item, or for several. So this goes one field further at a
   time, until what is played has the order that was asked for. */
static lua_edit move_item(const reviser *r, const draft_item *item, int places) {
    enum { MOST_FIELDS_PASSED = 100 };
    const char *last_tried = NULL;
    for (int fields = 1; fields <= MOST_FIELDS_PASSED; fields++) {
        lua_edit moved = lua_move(&r->from->outline, item->table, places < 0 ? -fields : fields);
        if (!moved.text)
            return moved;
        if (same(moved.text, last_tried))
            break;
        draft tried = draft_load(r->from->request, moved.text, &(diagnostics){0});
        if (revise_has_moved(r->from, &tried, r->wanted, places))
            return moved;
        last_tried = moved.text;
    }
    return lua_refuse("the script leaves no place there for this %s", item->table->kind);
}

static lua_edit revise_item(const reviser *r, const draft_item *item) {
    const char *kind = r->wanted->kind;
    const lua_outline *outline = &r->from->outline;
    if (same(kind, "count"))
        return set_count(r, item);
    if (!item->table)
        return lua_refuse("this %s is %s", item->item->is_group ? "group" : "phase", item->maker);
    if (same(kind, "split") && !item->item->is_group)
        return lua_split_phase(outline, item->table, (int)item->item->frames);
    if (same(kind, "split_group"))
        return lua_split_group_at(outline, item->table);
    if (same(kind, "merge"))
        return lua_merge(outline, item->table);
    if (same(kind, "move") && r->has_number && fabs(r->wanted->number) <= r->items.count)
        return move_item(r, item, (int)r->wanted->number);
    if (same(kind, "add"))
        return lua_add_after(outline, item->table, "phase { frames = 2 }");
    if (same(kind, "add_group"))
        return lua_add_after(outline, item->table,
                             "group { phase { frames = 2 }, phase { frames = 2 } }");
    if (same(kind, "duplicate"))
        return lua_duplicate(outline, item->table);
    if (same(kind, "delete"))
        return lua_delete(outline, item->table);
    if (same(kind, "repeat"))
        return lua_wrap(outline, item->table, "group { times = 2, ", " }");
    return lua_refuse("that cannot be done to a %s", item->table->kind);
}

static lua_edit flatten(const draft *from) {
    text out = {0};
    emit_lua(&from->result.waves, &out, &(diagnostics){0});
    return (lua_edit){
        .text = line_after(text_string(&out))}; /* without the mark of an untouched import */
}

static lua_edit rewritten(const draft *from, revision *wanted) {
    reviser r = {.from = from, .wanted = wanted};
    r.has_number = wanted->value && parse_number(wanted->value, &wanted->number);
    if (same(wanted->kind, "parameter"))
        return set_parameter(&r);
    if (same(wanted->kind, "panel") && wanted->name)
        return lua_set_panel(&from->outline, wanted->name);
    if (wanted->wave < 0 || wanted->wave >= from->spread.count)
        return lua_refuse("mend the script first");
    r.wave = from->spread.items[wanted->wave];
    r.items = draft_items(from, wanted->wave);
    if (same(wanted->kind, "flatten"))
        return flatten(from);
    if (same(wanted->kind, "level"))
        return set_levels(&r);
    if (IS_ONE_OF(wanted->kind, "rate", "volts", "balance"))
        return revise_waveform(&r);
    const draft_item *item = item_at(&r, wanted->item);
    return item ? revise_item(&r, item) : lua_refuse("choose a phase or a group");
}

lua_edit job_revise(const draft *from, revision *wanted, draft *after, diagnostics *log) {
    lua_edit changed = rewritten(from, wanted);
    if (!changed.text)
        return changed;
    *after = draft_load(from->request, changed.text, log);
    const char *problem = revise_problem(from, after, wanted, log);
    return problem ? lua_refuse("%s", problem) : changed;
}
