#include "tune/score.h"

#include "sim/ink.h"

#include <math.h>
#include <string.h>

/* Gains smaller than this are not worth a line of the trade-off. */
#define WORTHWHILE 0.001

static void mark_phases(const node *tree, structure *marks) {
    EACH(const node, child, tree->children)
        mark_phases(child, marks);
    uint32_t key = (uint32_t)tree->at.line;
    for (int row = 0; row < ROW_COUNT; row++)
        key = key * LEVEL_COUNT + tree->levels[row];
    key = key * 2654435761u >> 20;
    if (!tree->is_group && tree->frames > 0)
        marks->bits[key / 64] |= UINT64_C(1) << key % 64;
}

structure structure_of(const compiled_list *waves) {
    structure marks = {{0}};
    EACH(const compiled *, wave, *waves)
        EACH(const lane, item, (*wave)->written)
            mark_phases(&item->body, &marks);
    return marks;
}

/* Black and white must be reached on the slowest and the fastest film. No one waveform spaces greys
   evenly on both, so they are judged on the nominal one. */
static void judge(const standings *rules, const compiled *wave, score *result) {
    film_range films = ink_films(target_ink(&wave->target), ink_temperature(wave, rules->celsius));
    bool is_gray = wave->target.mode == MODE_GRAY4;
    double miss = is_gray
                      ? ink_worst_miss(&films.nominal, wave)
                      : fmax(ink_worst_miss(&films.slow, wave), ink_worst_miss(&films.fast, wave));
    result->ms += timeline_ms(&wave->timeline);
    result->error =
        fmax(result->error, is_gray ? ink_worst_gray_error(&films.nominal, wave) : miss);
    result->reaches &= miss <= rules->margin && (!is_gray || ink_grays_rise(&films.nominal, wave));
    result->is_gray |= is_gray;
    result->is_estimate |= compiled_is_estimate(wave);
}

static bool beats(const score *a, const score *b) {
    bool same_time = fabs(a->ms - b->ms) < 1e-6;
    if (a->is_gray && fabs(a->error - b->error) > WORTHWHILE)
        return a->error < b->error;
    return same_time ? a->error < b->error - 1e-9 : a->ms < b->ms;
}

static void update_front(standings *so_far, score added) {
    int place = 0, kept = 0;
    EACH(const score, other, so_far->front)
        if (other->ms < added.ms + 1e-6 &&
            other->error <= added.error + (other->ms < added.ms - 1e-6 ? WORTHWHILE : 0))
            return;
    EACH(const score, other, so_far->front) {
        bool is_shorter = other->ms < added.ms - 1e-6;
        place += is_shorter;
        if (is_shorter || other->error < added.error - WORTHWHILE)
            so_far->front.items[kept++] = *other;
    }
    so_far->front.count = kept;
    PUSH(so_far->front, added);
    memmove(so_far->front.items + place + 1, so_far->front.items + place,
            sizeof(score) * (size_t)(kept - place));
    so_far->front.items[place] = added;
}

void standings_add(standings *so_far, long candidate, const compiled_list *waves) {
    score added = {.candidate = candidate, .reaches = true};
    EACH(const compiled *, wave, *waves)
        judge(so_far, *wave, &added);
    so_far->passed++;
    if (added.reaches && (!so_far->best.reaches || beats(&added, &so_far->best)))
        so_far->best = added;
    update_front(so_far, added);
}
