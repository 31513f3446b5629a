/* Flattens trees of groups into segments, and lays lanes side by side. */
#include "model/timeline.h"

#include <limits.h>
#include <string.h>

bool drive_equal(drive a, drive b) {
    return !memcmp(&a, &b, sizeof a);
}

drive drive_of_rows(drive whole, unsigned rows) {
    for (int row = 0; row < ROW_COUNT; row++)
        if (!(rows & ROW_BIT(row)))
            whole.levels[row] = LEVEL_GND;
    if (!(rows & ROW_BIT(ROW_VCOM)))
        whole.xon = whole.rate_index = 0;
    return whole;
}

void segments_add(segment_list *list, drive state, int frames) {
    if (list->count && drive_equal(LAST(*list).drive, state))
        LAST(*list).frames += frames;
    else if (frames)
        PUSH(*list, (segment){state, frames});
}

static void add_repeated(segment_list *list, const segment_list *once, int times) {
    if (once->count == 1) {
        segments_add(list, once->items[0].drive, once->items[0].frames * times);
        return;
    }
    while (times--)
        EACH(const segment, part, *once)
            segments_add(list, part->drive, part->frames);
}

void segments_add_node(segment_list *list, const node *tree, unsigned rows) {
    if (tree->frames <= 0)
        return;
    if (!tree->is_group) {
        drive state = {.xon = tree->xon, .rate_index = tree->rate_index};
        memcpy(state.levels, tree->levels, ROW_COUNT);
        segments_add(list, drive_of_rows(state, rows), (int)tree->frames);
        return;
    }
    segment_list once = {0};
    EACH(const node, child, tree->children)
        segments_add_node(tree->times > 1 ? &once : list, child, rows);
    add_repeated(list, &once, (int)tree->times);
    mem_free(once.items);
}

segment_list segments_of_rows(const segment_list *list, unsigned rows) {
    segment_list kept = {0};
    EACH(const segment, part, *list)
        segments_add(&kept, drive_of_rows(part->drive, rows), part->frames);
    return kept;
}

bool segments_equal(const segment_list *a, const segment_list *b) {
    return a->count == b->count &&
           (!a->count || !memcmp(a->items, b->items, sizeof(segment) * (size_t)a->count));
}

typedef struct {
    const segment_list *list;
    int index, used;
} cursor;

static segment cursor_peek(const cursor *at) {
    if (at->index >= at->list->count)
        return (segment){.frames = INT_MAX};
    segment rest = at->list->items[at->index];
    rest.frames -= at->used;
    return rest;
}

static void cursor_advance(cursor *at, int frames) {
    if (cursor_peek(at).frames == frames) {
        at->index++;
        at->used = 0;
    } else {
        at->used += frames;
    }
}

/* The lists drive different rows, so their states combine without conflict. */
static segment_list overlay(const segment_list *a, const segment_list *b) {
    segment_list both = {0};
    cursor first = {a, 0, 0};
    cursor second = {b, 0, 0};
    while (first.index < a->count || second.index < b->count) {
        segment x = cursor_peek(&first);
        segment y = cursor_peek(&second);
        for (int row = 0; row < ROW_COUNT; row++)
            x.drive.levels[row] |= y.drive.levels[row];
        x.drive.xon |= y.drive.xon;
        x.drive.rate_index |= y.drive.rate_index;
        int frames = LESSER(x.frames, y.frames);
        segments_add(&both, x.drive, frames);
        cursor_advance(&first, frames);
        cursor_advance(&second, frames);
    }
    return both;
}

timeline timeline_of_lanes(const lane_list *lanes) {
    timeline played = {0};
    EACH(const lane, item, *lanes) {
        segment_list own = {0};
        segments_add_node(&own, &item->body, item->rows);
        played.segments = played.segments.count ? overlay(&played.segments, &own) : own;
        played.frames = GREATER(played.frames, (int)item->body.frames);
        for (int row = 0; row < ROW_COUNT; row++)
            if (item->rows & ROW_BIT(row))
                played.row_frames[row] = (int)item->body.frames;
    }
    return played;
}

double segment_ms(const timeline *played, const segment *part) {
    return part->frames * played->frame_ms[part->drive.rate_index];
}

double timeline_ms(const timeline *played) {
    double ms = 0;
    EACH(const segment, part, played->segments)
        ms += segment_ms(played, part);
    return ms;
}

bool timeline_uses_level(const timeline *played, unsigned rows, int level) {
    EACH(const segment, part, played->segments)
        for (int row = 0; row < ROW_COUNT; row++)
            if (part->drive.levels[row] == level && (rows & ROW_BIT(row)))
                return true;
    return false;
}

bool timeline_drives(const timeline *played, int row) {
    EACH(const segment, part, played->segments)
        if (part->drive.levels[row] != LEVEL_GND)
            return true;
    return false;
}

bool timeline_rows_equal(const timeline *played, int a, int b) {
    EACH(const segment, part, played->segments)
        if (part->drive.levels[a] != part->drive.levels[b])
            return false;
    return true;
}

bool timeline_ignores_old(const timeline *played) {
    return timeline_rows_equal(played, ROW_WW, ROW_KW) &&
           timeline_rows_equal(played, ROW_KK, ROW_WK);
}

bool timeline_spares_unchanged(const timeline *played) {
    return !timeline_drives(played, ROW_WW) && !timeline_drives(played, ROW_KK);
}
