/* Measures slots, and turns them back into groups and phases. */
#include "layout/slots.h"

#include <string.h>

int slot_pair_frames(const slot *group, int pair) {
    return pair ? group->frames[2] + group->frames[3] : group->frames[0] + group->frames[1];
}

double slot_frames(const slot *group) {
    return (double)group->runs * (slot_pair_frames(group, 0) * group->pair_runs[0] +
                                  slot_pair_frames(group, 1) * group->pair_runs[1]);
}

bool slot_plays_on(const slot *group, bool more_follow) {
    return more_follow || group->runs > 1;
}

static void copy_phase(slot *group, int from, int to, int frames) {
    memcpy(group->levels[to], group->levels[from], ROW_COUNT);
    group->frames[to] = frames;
}

bool slot_fill_pairs(slot *group) {
    if (slot_pair_frames(group, 1))
        return true;
    group->pair_runs[1] = 1;
    group->xon[1] = group->xon[0];
    if (group->pair_runs[0] > 1) {
        group->pair_runs[0]--;
        copy_phase(group, 0, 2, group->frames[0]);
        copy_phase(group, 1, 3, group->frames[1]);
    } else if (group->frames[1]) {
        copy_phase(group, 1, 2, group->frames[1]);
        group->frames[1] = 0;
        memset(group->levels[1], 0, ROW_COUNT);
    } else {
        copy_phase(group, 0, 2, 1);
        group->frames[0]--;
    }
    return group->frames[0] > 0;
}

const slot_lane *table_lane(const slot_table *slots, int row) {
    EACH(const slot_lane, item, slots->lanes)
        if (item->rows & ROW_BIT(row))
            return item;
    return NULL;
}

static void add_phases(node *parent, const slot *group, int first, int end) {
    for (int i = first; i < end; i++) {
        node phase = node_phase(group->frames[i], group->levels[i], parent->at);
        phase.xon = group->xon[i / 2];
        phase.rate_index = group->rate_index;
        PUSH(parent->children, phase);
    }
}

static void add_pair(node *parent, const slot *group, int pair, int end) {
    node inner = node_group(NULL, group->pair_runs[pair], parent->at);
    inner.xon = group->xon[pair];
    add_phases(&inner, group, 2 * pair, end);
    PUSH(parent->children, inner);
}

/* Phases of no frames are written only where they hold a later one in its place. */
static int phases_end(const slot *group, int first, int end) {
    while (end > first && !group->frames[end - 1])
        end--;
    return end;
}

static node slot_to_group(const slot *group, bool keep_empty_pair, position at) {
    node outer = node_group(NULL, GREATER(group->runs, 1), at);
    bool used[2] = {slot_pair_frames(group, 0) > 0, slot_pair_frames(group, 1) > 0}, nested[2];
    outer.xon =
        (group->xon[0] || group->xon[1]) && group->xon[0] == used[0] && group->xon[1] == used[1];
    outer.rate_index = group->rate_index;
    for (int pair = 0; pair < 2; pair++)
        nested[pair] = used[pair] && (group->pair_runs[pair] > 1 || group->xon[pair] > outer.xon);
    int first_end = phases_end(group, 0, 2);
    int second_end = phases_end(group, 2, 4);
    if (nested[0])
        add_pair(&outer, group, 0, first_end);
    else if (!used[1])
        add_phases(&outer, group, 0, first_end);
    else if (nested[1]) /* an inner group starts the next pair, if one phase comes before it */
        add_phases(&outer, group, 0, GREATER(first_end, 1));
    else
        add_phases(&outer, group, 0, 2);
    if (nested[1])
        add_pair(&outer, group, 1, second_end);
    else
        add_phases(&outer, group, 2, keep_empty_pair ? GREATER(second_end, 3) : second_end);
    return outer;
}

lane_list table_to_lanes(const slot_table *slots, const layout *shape, position at) {
    lane_list lanes = {0};
    EACH(const slot_lane, item, slots->lanes) {
        node body = node_group(NULL, 1, at);
        EACH(const slot, group, item->slots) {
            bool keep = shape->ends_at_empty && shape->has_pairs &&
                        slot_plays_on(group, group != &LAST(item->slots));
            if (shape->phases == 1)
                add_phases(&body, group, 0, 1);
            else
                PUSH(body.children, slot_to_group(group, keep, at));
        }
        node_measure(&body);
        PUSH(lanes, (lane){item->rows, body});
    }
    return lanes;
}
