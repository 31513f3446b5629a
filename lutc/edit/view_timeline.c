/* The phases and groups as written, and what each row plays over time. */
#include "edit/actions.h"
#include "model/impulse.h"

enum { MOST_SHOWN_ITEMS = 4000, MOST_POINTS = 4000, STEPS_ACROSS = 200 };

/* Of one run. */
static double item_ms(const node *item, const timeline *played) {
    if (!item->is_group)
        return item->frames * played->frame_ms[item->rate_index];
    double ms = 0;
    EACH(const node, child, item->children)
        ms += item_ms(child, played) * (child->is_group ? child->times : 1);
    return ms;
}

static void add_item(cJSON *list, const draft *from, const draft_item *item,
                     const timeline *played) {
    const node *part = item->item;
    lua_origin count = draft_count_origin(from, item);
    cJSON *entry = json_append_object(list);
    json_flag(entry, "is_group", part->is_group);
    json_text(entry, "name", part->name ? part->name : "");
    json_number(entry, "lane", item->lane);
    json_number(entry, "parent", item->parent);
    json_number(entry, "line", item->line);
    json_number(entry, "count", part->is_group ? part->times : part->frames);
    json_number(entry, "ms", item_ms(part, played));
    json_flag(entry, "xon", part->xon);
    json_flag(entry, "is_written", item->table != NULL);
    json_flag(entry, "can_count", count.is_literal);
    json_text(entry, "origin", count.words);
    cJSON *levels = json_new_list(entry, "levels");
    for (int row = 0; row < ROW_COUNT; row++)
        json_append_number(levels, part->levels[row]);
}

static const char *row_meaning(const compiled *wave, int row) {
    static const char *const changes[PIXEL_ROWS] = {"stays black", "to white", "to black",
                                                    "stays white"};
    const waveform *written = wave->source;
    if (row >= PIXEL_ROWS)
        return row == ROW_VCOM ? "electrode" : "";
    if (written->held_rows & ROW_BIT(row))
        return "holds";
    if (written->mode == MODE_BW)
        return changes[row];
    text levels = {0};
    for (int level = 0; written->pass.set && level < written->pass.levels; level++)
        if (written->pass.rows[level] == row)
            text_item(&levels, ",", format("%d", level));
    return levels.length ? format("level %.7s", levels.bytes) : "";
}

static void add_rows(cJSON *view, const compiled *wave) {
    cJSON *list = json_new_list(view, "rows");
    for (int row = 0; row < ROW_COUNT; row++) {
        if (!(compiled_rows(wave) & ROW_BIT(row)))
            continue;
        cJSON *entry = json_append_object(list);
        json_number(entry, "row", row);
        json_text(entry, "name", row_name(wave->target.mode, row));
        json_text(entry, "meaning", row_meaning(wave, row));
        json_number(entry, "lane",
                    (double)(lanes_holding(&wave->written, row) - wave->written.items));
        json_text(entry, "net", row == ROW_VCOM ? "" : decimal(compiled_impulse(wave, row), 2));
    }
}

static void add_levels(cJSON *view, const compiled *wave) {
    static const char *const effects[LEVEL_COUNT] = {"Rest", "Black", "White", "Red"};
    cJSON *list = json_new_list(view, "levels");
    bool has_vsh2 = wave->target.chip->rails[RAIL_VSH2].field.mask != 0;
    for (int level = 0; level < LEVEL_COUNT; level++) {
        cJSON *entry = json_append_object(list);
        json_text(entry, "name", level_name(0, level));
        json_text(entry, "effect",
                  level == LEVEL_VSH2 && wave->target.mode != MODE_BWR ? "Weak" : effects[level]);
        json_number(entry, "volts", level_volts(wave->rails.volts, 0, level));
        json_flag(entry, "is_offered", level != LEVEL_VSH2 || has_vsh2);
    }
}

static void add_slots(cJSON *view, const compiled *wave) {
    int used = 0;
    EACH(const slot_lane, own, wave->table.lanes)
        for (int i = 0; i < own->slots.count; i++)
            if (slot_frames(&own->slots.items[i]) > 0)
                used = GREATER(used, i + 1);
    cJSON *slots = json_new_object(view, "slots");
    json_number(slots, "used", used);
    json_number(slots, "all", chip_groups(wave->target.chip, wave->target.mode));
    json_flag(slots, "fits", wave->encoded);
}

void view_add_timeline(cJSON *view, const draft *from, int wave, const draft_item_list *items) {
    const compiled *shown = from->result.waves.items[wave];
    cJSON *list = json_new_list(view, "items");
    for (int i = 0; i < LESSER(items->count, MOST_SHOWN_ITEMS); i++)
        add_item(list, from, &items->items[i], &shown->timeline);
    json_flag(view, "is_cut_short", items->count > MOST_SHOWN_ITEMS);
    add_rows(view, shown);
    add_levels(view, shown);
    add_slots(view, shown);
}

/* Four numbers for each point: ms, the row's own volts up to it, impulse and lightness. */
static void add_track(cJSON *points, const compiled *wave, int row, const film *on) {
    const timeline *played = &wave->timeline;
    double span_ms = timeline_ms(played);
    double point[] = {0, 0, 0, wave->target.mode == MODE_BW ? row >= ROW_WK : 1};
    int count = 0;
    for (int i = 0; i < COUNT_OF(point); i++)
        json_append_number(points, point[i]);
    EACH(const segment, part, played->segments) {
        double volts = pixel_volts(wave->rails.volts, part->drive.levels, row);
        int steps =
            volts == 0 ? 1 : 1 + (int)(segment_ms(played, part) / span_ms * STEPS_ACROSS / 2);
        double ms = segment_ms(played, part) / steps;
        for (int step = 0; step < steps && count < MOST_POINTS; step++, count++) {
            point[0] += ms;
            point[1] = level_volts(wave->rails.volts, row, part->drive.levels[row]);
            point[2] += volts * ms / 1000;
            point[3] = ink_drive(on, point[3], volts, ms);
            for (int i = 0; i < COUNT_OF(point); i++)
                json_append_number(points, point[i]);
        }
    }
}

void view_add_tracks(cJSON *object, const compiled *wave, double celsius) {
    film on = ink_films(target_ink(&wave->target), celsius).nominal;
    json_number(object, "ms", timeline_ms(&wave->timeline));
    json_flag(object, "has_lightness", ink_applies(wave));
    cJSON *tracks = json_new_list(object, "tracks");
    for (int row = 0; row < PIXEL_ROWS; row++) {
        if (!(compiled_rows(wave) & ROW_BIT(row)))
            continue;
        cJSON *track = json_append_object(tracks);
        json_number(track, "row", row);
        add_track(json_new_list(track, "points"), wave, row, &on);
    }
}
