/* Places phases in the order of the script, and gives up where they do not fit. */
#include "pack/as_written.h"

#include <string.h>

typedef struct {
    slot slot;
    const layout *shape;
    int next;             /* the first free phase */
    const node *previous; /* the last phase placed that has frames */
    int previous_place;
    bool holds_places; /* the author wrote a phase of no frames */
} filler;

static bool place_phase(filler *fill, const node *phase) {
    const node *previous = phase->frames > 0 ? fill->previous : NULL;
    if (previous && previous->rate_index != phase->rate_index)
        return false;
    if (previous && previous->xon != phase->xon) {
        if (!fill->shape->has_pairs)
            return false;
        if (fill->previous_place / 2 == fill->next / 2) /* XON is per pair */
            fill->next++;
    }
    if (phase->is_group || fill->next >= fill->shape->phases ||
        phase->frames > fill->shape->most_frames)
        return false;
    int place = fill->next++;
    memcpy(fill->slot.levels[place], phase->levels, ROW_COUNT);
    fill->slot.frames[place] = (int)phase->frames;
    if (phase->frames > 0) {
        fill->slot.xon[place / 2] = phase->xon;
        fill->slot.rate_index = phase->rate_index;
        fill->previous = phase;
        fill->previous_place = place;
    } else {
        fill->holds_places = true;
    }
    return true;
}

static bool place_pair(filler *fill, const node *inner) {
    int first = (fill->next + 1) / 2 * 2;
    if (!fill->shape->has_pairs || first >= GROUP_PHASES || inner->times > fill->shape->most_runs)
        return false;
    fill->next = first;
    EACH(const node, phase, inner->children)
        if (!place_phase(fill, phase) || fill->next > first + 2)
            return false;
    fill->slot.pair_runs[first / 2] = (int)inner->times;
    fill->next = first + 2;
    return true;
}

bool as_written_group(const node *group, const layout *shape, bool more_follow, slot *fitted) {
    if (group->frames <= 0) {
        *fitted = (slot){0};
        return true;
    }
    if (group->times > shape->most_runs)
        return false;
    filler fill = {.slot = {.pair_runs = {1, 1}, .runs = (int)group->times}, .shape = shape};
    EACH(const node, child, group->children)
        if (!(child->is_group ? place_pair(&fill, child) : place_phase(&fill, child)))
            return false;
    *fitted = fill.slot;
    bool must_fill = shape->has_pairs && shape->ends_at_empty &&
                     slot_plays_on(fitted, more_follow) && !fill.holds_places;
    return !must_fill || (slot_pair_frames(fitted, 0) && slot_fill_pairs(fitted));
}

bool as_written_phases(const node *tree, const layout *shape, int capacity, slot_list *slots) {
    if (!tree->is_group) {
        filler fill = {.slot = {.pair_runs = {1, 1}, .runs = 1}, .shape = shape};
        if (slots->count == capacity || !place_phase(&fill, tree))
            return false;
        PUSH(*slots, fill.slot);
        return true;
    }
    for (int run = 0; tree->frames > 0 && run < tree->times; run++)
        EACH(const node, child, tree->children)
            if (!as_written_phases(child, shape, capacity, slots))
                return false;
    return true;
}
