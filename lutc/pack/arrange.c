/* Tries the groups as written, then in parts, then packed whole, then row by row. */
#include "pack/arrange.h"

#include "pack/as_written.h"
#include "pack/pack.h"

/* What is known about a lane that has been tried. */
typedef struct {
    const node *costliest;
    int cost;
    packing best;
    unsigned rows;
} attempt;

static int capacity_of(const target *on, unsigned rows) {
    int groups = chip_groups(on->chip, on->mode);
    return rows & ROW_BIT(ROW_BORDER) ? LESSER(groups, on->chip->groups) : groups;
}

static const node *last_played(const node *body) {
    const node *last = NULL;
    EACH(const node, child, body->children)
        if (child->frames > 0)
            last = child;
    return last;
}

/* Packs one group, or a run of bare phases, on its own. Returns the last node it took. */
static const node *pack_part(const target *on, const lane *item, const node *first,
                             const node *last, slot_list *slots, attempt *tried) {
    const node *end = first;
    while (!first->is_group && end < last && !end[1].is_group)
        end++;
    segment_list frames = {0};
    for (const node *part = first; part <= end; part++)
        segments_add_node(&frames, part, item->rows);
    pack_request request = {capacity_of(on, item->rows), 0, end < last};
    packing packed = pack(&frames, on->layout, request);
    if (packed.groups > tried->cost) {
        tried->costliest = first;
        tried->cost = packed.groups;
    }
    EACH(const slot, group, packed.slots)
        PUSH(*slots, *group);
    while (frames.count && !packed.slots.count && slots->count <= MOST_GROUPS)
        PUSH(*slots, (slot){0}); /* overfills the lane, as this part cannot stand alone */
    return end;
}

static bool fit_in_parts(const target *on, const lane *item, slot_list *slots, attempt *tried,
                         diagnostics *log) {
    const layout *shape = on->layout;
    int capacity = capacity_of(on, item->rows);
    if (shape->phases == 1 && as_written_phases(&item->body, shape, capacity, slots))
        return true;
    slots->count = 0;
    const node *last = last_played(&item->body);
    for (const node *part = item->body.children.items; last && part <= last; part++) {
        slot fitted;
        if (part->is_group && part->frames <= 0 && shape->ends_at_empty) {
            diag_note(log, "empty-group", part->at,
                      "this group has no frames and is left out: it would end the table of %s",
                      on->chip->id);
        } else if (part->is_group && shape->phases > 1 &&
                   as_written_group(part, shape, part < last, &fitted)) {
            PUSH(*slots, fitted);
        } else {
            part = pack_part(on, item, part, last, slots, tried);
        }
    }
    return shape->phases > 1 && slots->count <= capacity;
}

static bool fit_packed(const target *on, const segment_list *frames, unsigned rows, int spare,
                       slot_table *slots, attempt *tried) {
    packing packed = pack(frames, on->layout, (pack_request){capacity_of(on, rows), spare, false});
    if (!packed.slots.count) {
        tried->best = packed;
        tried->rows = rows;
        return false;
    }
    PUSH(slots->lanes, (slot_lane){rows, packed.slots});
    return true;
}

static int final_rest(const segment_list *frames) {
    return frames->count && drive_equal(LAST(*frames).drive, (drive){0}) ? LAST(*frames).frames : 0;
}

/* A table that has ended outputs 0 V, so a row that is full may leave out its final rest. */
static bool fit_each_row(const target *on, const segment_list *frames, unsigned rows,
                         slot_table *slots, attempt *tried) {
    bool one_is_whole = false;
    for (int row = 0; row < ROW_COUNT; row++) {
        bool shares_red_table = on->mode == MODE_BWR && row == ROW_RED0;
        if (!(rows & ROW_BIT(row)) || shares_red_table)
            continue;
        segment_list own = segments_of_rows(frames, ROW_BIT(row));
        if (fit_packed(on, &own, ROW_BIT(row), 0, slots, tried))
            one_is_whole = true;
        else if (!final_rest(&own) ||
                 !fit_packed(on, &own, ROW_BIT(row), final_rest(&own), slots, tried))
            return false;
    }
    return one_is_whole;
}

static bool uses_xon(const segment_list *frames) {
    EACH(const segment, part, *frames)
        if (part->drive.xon)
            return true;
    return false;
}

static bool fit_lane(const target *on, const lane *item, slot_table *slots, attempt *tried,
                     diagnostics *log) {
    slot_list written = {0};
    if (fit_in_parts(on, item, &written, tried, log)) {
        PUSH(slots->lanes, (slot_lane){item->rows, written});
        return true;
    }
    segment_list frames = {0};
    segments_add_node(&frames, &item->body, item->rows);
    if (fit_packed(on, &frames, item->rows, 0, slots, tried))
        return true;
    /* No datasheet says whose groups XON counts once rows differ. */
    return on->layout->own_timing && !uses_xon(&frames) &&
           fit_each_row(on, &frames, item->rows, slots, tried);
}

static void report_overflow(const target *on, const attempt *tried, position at, diagnostics *log) {
    const char *slot_name = layout_slot_name(on->layout);
    int capacity = capacity_of(on, tried->rows);
    int needed = tried->best.groups;
    bool one_row = __builtin_popcount(tried->rows) == 1;
    const char *subject = "the waveform";
    if (one_row)
        subject = format("row %s", row_name(on->mode, first_row(tried->rows)));
    diag_error(log, "capacity", at, "%s needs %s%s, but %s holds %d in mode %s: %d too many",
               subject, plural(needed, slot_name),
               tried->best.fewest ? "" : " in the best packing found", on->chip->id, capacity,
               mode_name(on->mode), needed - capacity);
    const node *part = tried->costliest;
    const char *rule;
    if (on->layout->phases == 1)
        rule = format("a phase holds %d frames and nothing repeats", on->layout->most_frames);
    else
        rule = format("a group holds %d phases of %d frames and runs up to %d times",
                      on->layout->phases, on->layout->most_frames, on->layout->most_runs);
    if (!part || tried->cost < 2) {
        diag_hint(log, "no part takes more than one %s: remove or merge some\n%s", slot_name, rule);
        return;
    }
    const char *what;
    if (!part->is_group)
        what = "the phases from";
    else if (part->name)
        what = format("group \"%s\" at", part->name);
    else
        what = "the group at";
    diag_hint(log, "the costliest part is %s line %d, with %s\n%s", what, part->at.line,
              plural(tried->cost, slot_name), rule);
}

bool arrange(const target *on, const lane_list *lanes, const timeline *wanted, slot_table *slots,
             diagnostics *log) {
    if (!on->layout->own_timing && lanes->count > 1) {
        attempt tried = {0};
        if (fit_packed(on, &wanted->segments, EVERY_ROW, 0, slots, &tried))
            return true;
        report_overflow(on, &tried, lanes->items[0].body.at, log);
        diag_hint(log, "all rows share one timing on %s, so every change in any row starts a phase",
                  on->chip->id);
        return false;
    }
    bool fits = true;
    EACH(const lane, item, *lanes) {
        attempt tried = {0};
        if (!fit_lane(on, item, slots, &tried, log)) {
            report_overflow(on, &tried, item->body.at, log);
            fits = false;
        }
    }
    return fits;
}
