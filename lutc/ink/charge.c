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

static double impulse_between(const compiled *wave, bool from_white, bool to_white) {
    return compiled_impulse(wave, row_between(wave->target.mode, from_white, to_white));
}

/* Longer loops are made of these and of each waveform's own, so none can be worse. */
drift charge_worst_across(const compiled_list *waves) {
    drift worst = {0};
    double(*nets)[2] = mem_alloc(sizeof *nets * (size_t)waves->count);
    const char **labels = NEW_ARRAY(const char *, waves->count);
    for (int i = 0; i < waves->count; i++)
        labels[i] = compiled_label(waves, i);
    for (int i = 0; i < waves->count; i++)
        for (int to = 0; to < 2; to++)
            nets[i][to] = impulse_between(waves->items[i], !to, to);
    for (int i = 0; i < waves->count; i++) {
        for (int j = 0; j < waves->count; j++) {
            const compiled *darkens = waves->items[i];
            const compiled *lightens = waves->items[j];
            if (i != j && targets_share_a_panel(&darkens->target, &lightens->target))
                keep_worse(&worst, (drift){format("to black with %s, to white with %s", labels[i],
                                                  labels[j]),
                                           (nets[i][0] + nets[j][1]) / 2});
        }
    }
    return worst;
}

/* best[a][b] is the largest signed impulse of any history from colour a to colour b. */
static void extend_histories(double best[2][2], double step[2][2]) {
    for (int from = 0; from < 2; from++) {
        double black = best[from][0];
        double white = best[from][1];
        for (int to = 0; to < 2; to++)
            best[from][to] = fmax(black + step[0][to], white + step[1][to]);
    }
}

static double worst_towards(const compiled_list *waves, const long *counts, double sign) {
    double best[2][2] = {{0, -INFINITY}, {-INFINITY, 0}};
    for (int i = 0; i < waves->count; i++) {
        double step[2][2];
        for (int from = 0; from < 2; from++)
            for (int to = 0; to < 2; to++)
                step[from][to] = sign * impulse_between(waves->items[i], from, to);
        for (long update = 0; update < counts[i]; update++)
            extend_histories(best, step);
    }
    return fmax(fmax(best[0][0], best[1][1]), (best[0][1] + best[1][0]) / 2);
}

double charge_worst_cycle(const compiled_list *waves, const long *counts) {
    double to_black = worst_towards(waves, counts, 1);
    double to_white = worst_towards(waves, counts, -1);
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
