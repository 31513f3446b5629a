/* Builds the trees of groups and phases, one for each lane. */
#include "script/read_body.h"

#include "base/suggest.h"

#include <string.h>

/* What is known of the lane that is being read. */
typedef struct {
    bool is_row;    /* inside row { } */
    unsigned named; /* rows that a phase names one by one */
    position named_at[ROW_COUNT];
} lane_notes;

typedef struct {
    node *parent;
    lane_notes *notes;
    lane_list *own_lanes; /* only directly inside the waveform */
    unsigned *rows;       /* only directly inside row { } */
} place;

/* -1 if the key is absent or wrong. */
static int read_level(const object *phase, const char *key, unsigned rows) {
    lua_State *lua = phase->in->lua;
    int type = object_push(phase, key);
    const char *name = type == LUA_TSTRING ? lua_tostring(lua, -1) : "";
    int level = word_index(WORDS("GND", "VSH", "VSL", "VSH2"), name);
    if (level < 0)
        level = word_index(WORDS("GND", "VDH", "VDL", "VDHR"), name);
    if (same(name, "FLOAT")) {
        level = LEVEL_FLOAT;
        if (rows != ROW_BIT(ROW_VCOM))
            object_error(phase, key, "only vcom can FLOAT");
    } else if (type != LUA_TNIL && level < 0) {
        object_error(phase, key, "%s must be a level, not %s", key, describe_top(lua));
        diag_hint(phase->in->log,
                  "levels are GND, VSH, VSL and VSH2; their voltages go in volts = { ... }");
    }
    lua_pop(lua, 1);
    return level;
}

static void read_levels(const object *item, node *phase, lane_notes *notes) {
    int common = notes->is_row ? read_level(item, "level", 0) : -1;
    memset(phase->levels, GREATER(common, LEVEL_GND), ROW_COUNT);
    for (const row_set *set = row_sets(item->in->mode); set->name; set++) {
        int level = read_level(item, set->name, set->rows);
        for (int row = 0; level >= 0 && row < ROW_COUNT; row++) {
            if (set->rows & ROW_BIT(row))
                phase->levels[row] = (uint8_t)level;
            if (set->rows == ROW_BIT(row)) {
                notes->named |= set->rows;
                notes->named_at[row] = item->at;
            }
        }
    }
}

static bool has_key(const object *item, const char *key) {
    bool present = object_push(item, key) != LUA_TNIL;
    lua_pop(item->in->lua, 1);
    return present;
}

static const char *const phase_keys[] = {"frames", "ms", "name", NULL};
static const char *const row_phase_keys[] = {"frames", "ms", "name", "level", NULL};

static node read_phase(const object *item, lane_notes *notes) {
    int findings = item->in->log->list.count;
    node phase = node_phase(0, NULL, item->at);
    word_list keys = notes->is_row ? row_phase_keys : phase_keys;
    if (object_check_keys(item, keys, row_sets(item->in->mode))) {
        object_error(item, NULL, "a phase holds only named values");
        diag_hint(item->in->log, "write phase { frames = 10, white = VSL }");
    }
    phase.name = object_text(item, "name").text;
    object_whole(item, "frames", 0, &phase.frames);
    phase.ms = object_number(item, "ms", false);
    if (phase.ms.value < 0)
        object_error(item, "ms", "ms is %g; the least is 0", phase.ms.value);
    if (phase.ms.kind && has_key(item, "frames"))
        object_error(item, "ms", "a phase has frames or ms, not both");
    else if (!phase.ms.kind && findings == item->in->log->list.count && !has_key(item, "frames"))
        object_error(item, NULL, "this phase has no length: give frames or ms");
    read_levels(item, &phase, notes);
    return phase;
}

quantity read_rate(const object *item) {
    quantity rate = object_number(item, "rate", true);
    if (rate.kind == QUANTITY_VALUE && rate.value <= 0)
        object_error(item, "rate", "rate is %g Hz; it must be above 0", rate.value);
    return rate;
}

static item_visitor read_item;

static node read_group(const object *item, lane_notes *notes) {
    lua_Integer last_index = object_check_keys(item, WORDS("name", "times", "xon", "rate"), NULL);
    node group = node_group(object_text(item, "name").text, 1, item->at);
    object_whole(item, "times", 1, &group.times);
    group.xon = object_flag(item, "xon");
    group.rate = read_rate(item);
    object_each_item(item, last_index, read_item, &(place){&group, notes, NULL, NULL});
    return group;
}

/* A phase that names a row outside its lane would be ignored. */
static void check_named_rows(const reader *in, const lane_notes *notes, unsigned rows) {
    for (int row = 0; row < ROW_COUNT; row++)
        if (notes->named & ~rows & ROW_BIT(row))
            diag_error(in->log, "script", notes->named_at[row], "this phase names %s, which %s",
                       row_name(in->mode, row),
                       notes->is_row ? "is not in its row { }" : "has its own timing in a row { }");
}

static void read_row(const object *item, lane_list *own_lanes) {
    lane own = {0, node_group(NULL, 1, item->at)};
    lane_notes notes = {.is_row = true};
    int findings = item->in->log->list.count;
    object_each_item(item, object_check_keys(item, WORDS(NULL), NULL), read_item,
                     &(place){&own.body, &notes, NULL, &own.rows});
    if (!own.rows && findings == item->in->log->list.count)
        object_error(item, NULL, "row needs the names of its rows: row { \"kw\", phase { ... } }");
    if (own.rows)
        check_named_rows(item->in, &notes, own.rows);
    EACH(const lane, earlier, *own_lanes)
        if (earlier->rows & own.rows)
            object_error(item, NULL, "%s already has its own timing, from line %d",
                         row_name(item->in->mode, first_row(earlier->rows & own.rows)),
                         earlier->body.at.line);
    PUSH(*own_lanes, own);
}

static void read_row_name(const object *holder, unsigned *rows) {
    const char *name = lua_tostring(holder->in->lua, -1);
    *rows |= row_set_parse(holder->in->mode, name);
    if (row_set_parse(holder->in->mode, name))
        return;
    string_list names = {0};
    for (const row_set *set = row_sets(holder->in->mode); set->name; set++)
        PUSH(names, set->name);
    object_error(holder, NULL, "mode %s has no row '%.60s'", mode_name(holder->in->mode), name);
    diag_hint(holder->in->log, "%s", suggest(name, &names, "its rows"));
}

static void read_item(reader *in, position outer, void *context) {
    const place *into = context;
    object item = object_on_top(in, outer);
    if (same(item.kind, "phase"))
        PUSH(into->parent->children, read_phase(&item, into->notes));
    else if (same(item.kind, "group"))
        PUSH(into->parent->children, read_group(&item, into->notes));
    else if (same(item.kind, "row") && into->own_lanes)
        read_row(&item, into->own_lanes);
    else if (same(item.kind, "row"))
        object_error(&item, NULL, "row { } belongs directly inside the waveform");
    else if (into->rows && lua_type(in->lua, -1) == LUA_TSTRING)
        read_row_name(&item, into->rows);
    else
        object_error(&item, NULL, "expected a phase or a group here, found %s",
                     describe_top(in->lua));
}

static double rough_length(const node *tree) {
    double length;
    if (tree->is_group)
        length = 0;
    else if (tree->ms.kind)
        length = tree->ms.value / 20;
    else
        length = tree->frames;
    EACH(const node, child, tree->children)
        length += rough_length(child) * tree->times;
    return length;
}

/* With nothing outside row { }, the other rows rest on the timing of the longest. */
static node idle_body(const lane_list *own_lanes) {
    const node *longest = &own_lanes->items[0].body;
    EACH(const lane, own, *own_lanes)
        if (rough_length(&own->body) > rough_length(longest))
            longest = &own->body;
    node body = node_copy(longest);
    node_make_idle(&body);
    return body;
}

lane_list read_body(const object *wave, lua_Integer last_index) {
    lane shared = {EVERY_ROW, node_group(NULL, 1, wave->at)};
    lane_list own_lanes = {0};
    lane_list lanes = {0};
    lane_notes notes = {0};
    object_each_item(wave, last_index, read_item, &(place){&shared.body, &notes, &own_lanes, NULL});
    EACH(const lane, own, own_lanes)
        shared.rows &= ~own->rows;
    check_named_rows(wave->in, &notes, shared.rows);
    if (own_lanes.count && !shared.body.children.count)
        shared.body = idle_body(&own_lanes);
    if (shared.rows)
        PUSH(lanes, shared);
    EACH(const lane, own, own_lanes)
        PUSH(lanes, *own);
    return lanes;
}
