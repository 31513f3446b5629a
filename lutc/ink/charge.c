/* The worst impulse over loops and cycles of updates. */
#include "ink/charge.h"

#include "model/impulse.h"

#include <math.h>

enum { VISIBLE_MS = 30 };

static void keep_worse(drift *worst, drift candidate) {
    if (!worst->loop || fabs(candidate.per_update) > fabs(worst->per_update) + IMPULSE_EPSILON)
        *worst = candidate;
}

drift charge_worst_loop(const compiled *wave) {
    drift worst = {0};
    for (const loop *cycle = mode_loops(wave->target.mode); cycle->name; cycle++)
        if (cycle->rows & compiled_rows(wave))
            keep_worse(&worst, (drift){cycle->name,
                                       loop_impulse(&wave->timeline, wave->rails.volts, cycle)});
    return worst;
}

const char *charge_loop_name(const panel_update *update, int a, int b) {
    if (a == b)
        return update_tone_name(update, a);
    return format("%s + %s", update_tone_name(update, a), update_tone_name(update, b));
}

drift charge_worst_of_update(const panel_update *update) {
    if (!update_is_layered(update))
        return charge_worst_loop(update_first(update));
    drift worst = {0};
    for (int a = 0; a < update->levels; a++)
        for (int b = a; b < update->levels; b++)
            keep_worse(&worst,
                       (drift){charge_loop_name(update, a, b),
                               (update_impulse(update, a, b) + update_impulse(update, b, a)) / 2});
    return worst;
}

static double impulse_between(const panel_update *update, bool from_white, bool to_white) {
    int white = update->levels - 1;
    return update_impulse(update, from_white ? white : 0, to_white ? white : 0);
}

/* Longer loops are made of these and of each update's own, so none can be worse. */
drift charge_worst_across(const update_list *updates) {
    drift worst = {0};
    double(*nets)[2] = mem_alloc(sizeof *nets * (size_t)updates->count);
    const char **labels = NEW_ARRAY(const char *, updates->count);
    for (int i = 0; i < updates->count; i++) {
        labels[i] = update_label(updates, i);
        for (int to = 0; to < 2; to++)
            nets[i][to] = impulse_between(&updates->items[i], !to, to);
    }
    for (int i = 0; i < updates->count; i++) {
        for (int j = 0; j < updates->count; j++) {
            const compiled *darkens = update_first(&updates->items[i]);
            const compiled *lightens = update_first(&updates->items[j]);
            if (i != j && targets_share_a_panel(&darkens->target, &lightens->target))
                keep_worse(&worst, (drift){format("to black with %s, to white with %s", labels[i],
                                                  labels[j]),
                                           (nets[i][0] + nets[j][1]) / 2});
        }
    }
    return worst;
}

/* A cycle is followed on the tones of the update that has the most, and on red if any has it. */
typedef struct {
    int levels, count;
    int tones[TONE_COUNT];
} tone_scale;

static tone_scale scale_of(const update_list *updates) {
    const panel_update *richest = updates_richest(updates);
    tone_scale made = {.levels = richest->levels};
    for (; made.count < made.levels; made.count++)
        made.tones[made.count] = made.count;
    bool has_red = false;
    EACH(const panel_update, update, *updates)
        has_red |= update->has_red;
    if (has_red)
        made.tones[made.count++] = TONE_RED;
    return made;
}

/* The largest signed impulse of any history from one tone to another. */
typedef struct {
    double between[TONE_COUNT][TONE_COUNT];
} histories;

static histories one_after_another(const histories *first, const histories *second, int count) {
    histories both = {{{0}}};
    for (int from = 0; from < count; from++) {
        for (int to = 0; to < count; to++) {
            double most = -INFINITY;
            for (int middle = 0; middle < count; middle++)
                most = fmax(most, first->between[from][middle] + second->between[middle][to]);
            both.between[from][to] = most;
        }
    }
    return both;
}

static histories of_one_update(const panel_update *update, const tone_scale *on, double sign) {
    histories step = {{{0}}};
    for (int from = 0; from < on->count; from++)
        for (int to = 0; to < on->count; to++)
            step.between[from][to] =
                sign * update_impulse(update, update_tone_for(update, on->tones[from], on->levels),
                                      update_tone_for(update, on->tones[to], on->levels));
    return step;
}

static double worst_towards(const update_list *updates, const long *counts, double sign) {
    tone_scale on = scale_of(updates);
    histories cycle;
    for (int from = 0; from < on.count; from++)
        for (int to = 0; to < on.count; to++)
            cycle.between[from][to] = from == to ? 0 : -INFINITY;
    for (int i = 0; i < updates->count; i++) {
        histories step = of_one_update(&updates->items[i], &on, sign);
        for (long left = counts[i]; left; left /= 2) { /* by doubling, as in raising to a power */
            if (left % 2)
                cycle = one_after_another(&cycle, &step, on.count);
            step = one_after_another(&step, &step, on.count);
        }
    }
    double worst = -INFINITY;
    for (int a = 0; a < on.count; a++)
        for (int b = a; b < on.count; b++)
            worst = fmax(worst, (cycle.between[a][b] + cycle.between[b][a]) / 2);
    return worst;
}

double charge_worst_cycle(const update_list *updates, const long *counts) {
    double to_black = worst_towards(updates, counts, 1);
    double to_white = worst_towards(updates, counts, -1);
    return to_black >= to_white - IMPULSE_EPSILON ? to_black : -to_white;
}

double charge_peak_volts(const compiled *wave, int row) {
    double peak = 0;
    EACH(const segment, part, wave->timeline.segments)
        peak = fmax(peak, fabs(pixel_volts(wave->rails.volts, part->drive.levels, row)));
    return peak;
}

int charge_flashes(const compiled *wave, int row) {
    int pulses[2] = {0};
    int direction = -1;
    double ms = 0;
    EACH(const segment, part, wave->timeline.segments) {
        double volts = pixel_volts(wave->rails.volts, part->drive.levels, row);
        if (volts == 0)
            continue;
        if ((volts > 0) != direction)
            ms = 0;
        direction = volts > 0;
        bool was_visible = ms >= VISIBLE_MS;
        ms += segment_ms(&wave->timeline, part);
        if (!was_visible && ms >= VISIBLE_MS)
            pulses[direction]++;
    }
    return direction < 0 ? 0 : pulses[!direction];
}
