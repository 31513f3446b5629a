/* Cuts the temperatures at every band's edges, and picks each script's band between them. */
#include "ink/turns.h"

static const band *band_of(const panel_update *update) {
    return &update_first(update)->source->band;
}

static bool begins_a_script(const update_list *updates, int index) {
    if (index == 0)
        return true;
    const band *before = band_of(&updates->items[index - 1]);
    const band *own = band_of(&updates->items[index]);
    return !same(before->set, own->set) || own->from < before->to;
}

int turns_script_count(const update_list *updates) {
    int count = 0;
    for (int i = 0; i < updates->count; i++)
        count += begins_a_script(updates, i);
    return count;
}

long *turns_spread_counts(const update_list *updates, const long *by_script) {
    long *counts = NEW_ARRAY(long, updates->count);
    for (int i = 0, script = -1; i < updates->count; i++) {
        script += begins_a_script(updates, i);
        counts[i] = by_script[script];
    }
    return counts;
}

/* The first edge of any band above `celsius`, or one past the warmest that there can be. */
static int next_edge(const update_list *updates, int celsius) {
    int next = WARMEST + 1;
    EACH(const panel_update, update, *updates) {
        const band *range = band_of(update);
        int edge = range->from > celsius ? range->from : range->to;
        if (range->set && edge > celsius)
            next = LESSER(next, edge);
    }
    return next;
}

static turns turns_between(const update_list *updates, const long *counts, int from, int to) {
    turns made = {.is_band = true, .from = from, .to = to, .celsius = from};
    long *own_counts = NEW_ARRAY(long, updates->count);
    for (int i = 0; i < updates->count; i++) {
        const band *range = band_of(&updates->items[i]);
        if (range->set && (range->from > from || range->to < to))
            continue;
        own_counts[made.updates.count] = counts[i];
        PUSH(made.updates, updates->items[i]);
        if (range->set)
            made.celsius =
                GREATER(made.celsius, ink_temperature(update_first(&updates->items[i]), NULL));
    }
    made.counts = own_counts;
    return made;
}

turns_list turns_of(const update_list *updates, const sim_options *how) {
    turns_list all = {0};
    int from = next_edge(updates, COLDEST - 1);
    for (int to = next_edge(updates, from); how->picks_bands && to <= WARMEST;
         to = next_edge(updates, to)) {
        turns between = turns_between(updates, how->cycle, from, to);
        if (between.updates.count == turns_script_count(updates))
            PUSH(all, between);
        from = to;
    }
    if (!all.count)
        PUSH(all, (turns){*updates, how->cycle,
                          .celsius = ink_temperature(update_first(updates->items), how->celsius)});
    return all;
}

const turns *turns_at_room_temperature(const turns_list *all) {
    const turns *found = all->items;
    EACH(const turns, taken, *all)
        if (taken->from <= ROOM_CELSIUS)
            found = taken;
    return found;
}

const char *turns_temperature_text(const turns *taken) {
    if (taken->is_band)
        return format("%d to %d °C", taken->from, taken->to);
    return format("%s °C", decimal(taken->celsius, 1));
}
