/* Compares the phases and groups before and after a revision. */
#include "job/revise_check.h"

#include <string.h>

#define CHANGED_BY_CODE                                                                            \
    "other code in the script changes this, or uses it in another way, so edit it there"

static const char *first_error(const diagnostics *log) {
    EACH(const diagnostic, finding, log->list)
        if (finding->severity == SEVERITY_ERROR)
            return finding->message;
    return "the script would give no waveform";
}

static int comment_marks(const char *lua) {
    int count = 0;
    for (const char *mark = strstr(lua, "--"); mark; mark = strstr(mark + 2, "--"))
        count++;
    return count;
}

static const node *node_at(const draft_item_list *items, int place) {
    return place >= 0 && place < items->count ? items->items[place].item : NULL;
}

static bool has_count(const draft_item_list *items, const revision *wanted) {
    const node *part = node_at(items, wanted->item);
    return part && same(decimal(part->is_group ? part->times : part->frames, 0),
                        decimal(wanted->number, 0));
}

static bool has_levels(const draft_item_list *items, const revision *wanted) {
    EACH(const revised_cell, cell, wanted->cells)
        if (!node_at(items, cell->item) ||
            node_at(items, cell->item)->levels[cell->row] != (int)wanted->number)
            return false;
    return true;
}

const char *revise_problem(const draft *before, const draft *after, const revision *wanted,
                           const diagnostics *log) {
    const char *kind = wanted->kind;
    if (IS_ONE_OF(kind, "parameter", "panel"))
        return NULL; /* their findings say enough */
    if (after->spread.count < before->spread.count)
        return first_error(log);
    if (same(kind, "merge") &&
        comment_marks(after->outline.text) < comment_marks(before->outline.text))
        return "that would lose a comment: move it first";
    draft_item_list items = draft_items(after, wanted->wave);
    if ((same(kind, "count") && !has_count(&items, wanted)) ||
        (same(kind, "level") && !has_levels(&items, wanted)))
        return CHANGED_BY_CODE;
    draft_item_list earlier = draft_items(before, wanted->wave);
    const node *part = node_at(&earlier, wanted->item);
    bool must_play_alike = same(kind, "split") ||
                           (same(kind, "merge") && part && (!part->is_group || part->times == 1));
    if (must_play_alike && !segments_equal(&before->spread.items[wanted->wave]->timeline.segments,
                                           &after->spread.items[wanted->wave]->timeline.segments))
        return CHANGED_BY_CODE;
    return NULL;
}

/* A short description of each item that stands beside `own`, itself included. */
static string_list siblings_of(const draft_item_list *items, const draft_item *own,
                               int *own_place) {
    string_list siblings = {0};
    EACH(const draft_item, other, *items) {
        if (other->parent != own->parent || other->lane != own->lane)
            continue;
        if (other == own)
            *own_place = siblings.count;
        const node *part = other->item;
        PUSH(siblings, format("%s %g %g %s", part->name ? part->name : "", part->frames,
                              part->times, hex_string(part->levels, ROW_COUNT)));
    }
    return siblings;
}

bool revise_has_moved(const draft *before, const draft *after, const revision *wanted, int places) {
    draft_item_list earlier = draft_items(before, wanted->wave);
    draft_item_list later = draft_items(after, wanted->wave);
    int place = 0;
    string_list expected = siblings_of(&earlier, &earlier.items[wanted->item], &place);
    string_list found = siblings_of(&later, &earlier.items[wanted->item], &(int){0});
    int goal = place + places;
    if (goal < 0 || goal >= expected.count)
        return false;
    for (int step = places < 0 ? -1 : 1; place != goal; place += step) {
        const char *moved = expected.items[place];
        expected.items[place] = expected.items[place + step];
        expected.items[place + step] = moved;
    }
    return same(join(&expected, "\n"), join(&found, "\n"));
}
