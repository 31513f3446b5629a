/* Keeps the candidates that no other beats in both time and error. */
#include "tune/score.h"

#include "ink/ghost.h"
#include "ink/gray_solver.h"
#include "ink/ink.h"

#include <math.h>

/* Gains smaller than this are not worth a line of the trade-off. */
#define WORTHWHILE 0.001

/* Sums that differ only in their last bits must compare as equal. */
static double settled(double value) {
    return round(value * 1e9) / 1e9;
}

static bool judge_levels(const panel_update *update, const film *on, score *result) {
    result->is_gray = true;
    bool is_in_order = true;
    for (int from_white = 0; from_white < 2; from_white++) {
        double darker = -1;
        for (int level = 0; level < update->levels; level++) {
            double end = update_end(update, on, level, from_white);
            result->error = fmax(result->error, fabs(end - level / (update->levels - 1.0)));
            is_in_order &= end - darker >= LEAST_GRAY_STEP;
            darker = end;
        }
    }
    return is_in_order;
}

static double worst_ghost(const standings *rules, const update_list *updates) {
    sim_options how = {.celsius = rules->celsius, .history = rules->history};
    double worst = 0;
    EACH(const panel_update, update, *updates)
        worst = fmax(worst, ghost_nominal(update, &how).size);
    return worst;
}

/* Black and white must be reached on the slowest and the fastest film. No one waveform spaces greys
   evenly on both, so they are judged on the nominal one. False if greys are out of order. */
static bool judge(const standings *rules, const panel_update *update, score *result) {
    const compiled *wave = update_first(update);
    film_range films = ink_films(target_ink(&wave->target), ink_temperature(wave, rules->celsius));
    result->ms += update_frames_ms(update);
    result->is_estimate |= compiled_is_estimate(wave);
    if (update_is_layered(update))
        return judge_levels(update, &films.nominal, result);
    if (wave->target.mode == MODE_GRAY4) {
        result->is_gray = true;
        result->error = fmax(result->error, ink_worst_gray_error(&films.nominal, wave));
        return ink_grays_rise(&films.nominal, wave);
    }
    double miss = fmax(ink_worst_miss(&films.slow, wave), ink_worst_miss(&films.fast, wave));
    result->error = fmax(result->error, miss);
    return true;
}

/* Whether `a` comes first in the order, with no more error: `b` then has nothing to offer. */
static bool dominates(const standings *rules, const score *a, const score *b) {
    if (a->ms == b->ms && a->error == b->error)
        return space_compare(rules->space, a->candidate, b->candidate) <= 0;
    return a->ms <= b->ms && a->error <= b->error;
}

static bool is_dominated(const standings *so_far, const score *item) {
    EACH(const score, other, so_far->front)
        if (dominates(so_far, other, item))
            return true;
    return false;
}

static void update_front(standings *so_far, score added) {
    int kept = 0;
    EACH(const score, other, so_far->front)
        if (!dominates(so_far, &added, other))
            so_far->front.items[kept++] = *other;
    so_far->front.count = kept;
    PUSH(so_far->front, added);
    score *front = so_far->front.items;
    for (int place = kept; place > 0 && front[place - 1].ms > added.ms; place--) {
        front[place] = front[place - 1];
        front[place - 1] = added;
    }
}

void standings_add(standings *so_far, long candidate, const compiled_list *waves) {
    score added = {.candidate = candidate};
    bool is_in_order = true;
    update_list updates = updates_of(waves);
    EACH(const panel_update, update, updates)
        is_in_order &= judge(so_far, update, &added);
    added.ms = settled(added.ms);
    added.error = settled(added.error);
    added.reaches = added.error <= so_far->margin;
    so_far->passed++;
    if (!is_in_order || is_dominated(so_far, &added))
        return;
    added.ghost = worst_ghost(so_far, &updates);
    if (added.ghost > so_far->most_ghost) {
        so_far->too_ghostly += added.reaches;
        return;
    }
    arena *outer = mem_enter(so_far->home);
    update_front(so_far, added);
    mem_enter(outer);
}

void standings_finish(standings *result) {
    int kept = 0;
    EACH(const score, item, result->front) {
        bool is_best = item->reaches && !result->best.reaches;
        if (is_best)
            result->best = *item;
        if (is_best || !kept || item->error < result->front.items[kept - 1].error - WORTHWHILE)
            result->front.items[kept++] = *item;
    }
    result->front.count = kept;
}

double standings_figure(const standings *result, const score *item) {
    return item->is_gray ? item->error : result->margin - item->error;
}
