/* A breadth-first search over frame positions: round n finds every position that n groups can
   reach. Groups may start and end inside a run, which finds rotated and partial repeats. */
#include "pack/pack.h"

#include "pack/frames.h"

#include <stdlib.h>
#include <string.h>

/* Steps allowed in each round. Rounds past the chip's capacity only improve an error message. */
enum { ROUND_WORK = 6000000, SURPLUS_ROUNDS = 4, SURPLUS_ROUND_WORK = 2000 };

typedef LIST(int) frame_list;

typedef struct {
    uint64_t *seen;
    int *group_start; /* of the group that first reached each position */
    frame_list fresh;
} reached;

typedef struct {
    frame_sequence frames;
    const layout *shape;
    reached ends, middles; /* of groups, and of their first pairs */
    uint64_t *long_lengths;
    int goal, found; /* the least acceptable end, and the furthest such end reached */
    bool fill_pairs, more_follow, cut_short;
} search;

static reached reached_new(int length) {
    return (reached){NEW_ARRAY(uint64_t, length / WORD_BITS + 2), NEW_ARRAY(int, length + 1), {0}};
}

static void reached_free(const reached *set) {
    mem_free(set->seen);
    mem_free(set->group_start);
    mem_free(set->fresh.items);
}

static void mark_word(search *s, reached *set, int index, uint64_t bits, int start) {
    s->frames.work++;
    for (bits &= ~set->seen[index]; bits; bits &= bits - 1) {
        int at = index * WORD_BITS + __builtin_ctzll(bits);
        bool may_stop = at >= s->goal && !s->more_follow;
        if (set == &s->ends && s->fill_pairs && at == start + 1 && !may_stop)
            continue; /* one frame cannot fill both pairs */
        set->seen[index] |= UINT64_C(1) << (at % WORD_BITS);
        set->group_start[at] = start;
        PUSH(set->fresh, at);
        if (set == &s->ends && at >= s->goal)
            s->found = GREATER(s->found, at);
    }
}

/* Marks from + n up to `to`, for each n whose bit is set in `lengths`, or for every n. */
static void mark_lengths(search *s, reached *set, int from, int to, const uint64_t *lengths,
                         int start) {
    int index = from / WORD_BITS;
    int shift = from % WORD_BITS;
    for (int i = 0; i <= (to - from) / WORD_BITS; i++, index++) {
        uint64_t bits;
        if (lengths)
            bits = lengths[i];
        else
            bits = ~UINT64_C(0) << (i ? 0 : 1);
        if (i == (to - from) / WORD_BITS)
            bits &= ~UINT64_C(0) >> (WORD_BITS - 1 - (to - from) % WORD_BITS);
        mark_word(s, set, index, bits << shift, start);
        if (shift)
            mark_word(s, set, index + 1, bits >> (WORD_BITS - shift), start);
    }
}

static void mark_multiples(search *s, reached *set, int from, int period, int times, int start) {
    for (int at = from + 2 * period; times > 1; times--, at += period)
        mark_word(s, set, at / WORD_BITS, UINT64_C(1) << (at % WORD_BITS), start);
}

static void mark_unit(search *s, reached *set, const unit_ends *unit, int start) {
    mark_lengths(s, set, unit->from, unit->reach, NULL, start);
    if (unit->uniform_end)
        mark_lengths(s, set, unit->from, unit->uniform_end, s->frames.uniform, start);
    for (int i = 0; i < unit->period_count; i++)
        mark_multiples(s, set, unit->from, unit->periods[i].length, unit->periods[i].most, start);
}

/* Groups of two pairs that run more than once. */
static void mark_repeated_groups(search *s, int from) {
    frame_sequence *frames = &s->frames;
    int always_fits = 2 * frames->most_frames * (frames->most_runs + 1);
    if (frames_run_end(frames, from) - from > always_fits) {
        if (!s->long_lengths)
            s->long_lengths = frames_group_lengths(frames);
        mark_lengths(s, &s->ends, from, frames_run_end(frames, from), s->long_lengths, from);
    }
    int most_shift = LESSER(frames->most_shift, (frames->run_count - frames->run_at[from]) / 2);
    for (int shift = 2; shift <= most_shift; shift++) {
        int period = 0;
        int times = frames_repeats(frames, from, shift, &period);
        if (times && frames_two_units(frames, from, from + period) >= 0)
            mark_multiples(s, &s->ends, from, period, times, from);
    }
}

static void extend_end(search *s, int from) {
    unit_ends unit = frames_unit_ends(&s->frames, from);
    mark_unit(s, &s->ends, &unit, from);
    if (s->shape->has_pairs) {
        mark_unit(s, &s->middles, &unit, from);
        mark_repeated_groups(s, from);
    }
}

static void extend_middle(search *s, int from) {
    if (frames_rate_continues(&s->frames, from)) {
        unit_ends unit = frames_unit_ends(&s->frames, from);
        mark_unit(s, &s->ends, &unit, s->middles.group_start[from]);
    }
}

static int furthest_first(const void *a, const void *b) {
    return *(const int *)b - *(const int *)a;
}

/* Run boundaries go first: they give the tidiest tables, and matter most if work runs out. The
   furthest position is always extended, so that the search ends. */
static void extend_all(search *s, reached *set, void (*extend)(search *, int), long most_work) {
    frame_list frontier = set->fresh;
    set->fresh = (frame_list){0};
    if (frontier.count)
        qsort(frontier.items, (size_t)frontier.count, sizeof(int), furthest_first);
    long limit = s->frames.work + most_work;
    for (int boundaries = 1; boundaries >= 0; boundaries--) {
        EACH(const int, at, frontier) {
            if (frames_is_boundary(&s->frames, *at) != boundaries || s->found == s->frames.length)
                continue;
            if (s->frames.work <= limit || at == frontier.items)
                extend(s, *at);
            else
                s->cut_short = true;
        }
    }
    mem_free(frontier.items);
}

/* Writes one unit's phases into `group` and returns how often the unit runs. */
static int fill_unit(search *s, slot *group, int pair, int from, int to) {
    frame_sequence *frames = &s->frames;
    unit_ends unit = frames_unit_ends(frames, from);
    int period = frames_unit_period(frames, &unit, to);
    for (int at = from, phase = 2 * pair; at < from + period; phase++) {
        drive state = frames->runs[frames->run_at[at]].drive;
        int end =
            LESSER(LESSER(at + frames->most_frames, frames_run_end(frames, at)), from + period);
        memcpy(group->levels[phase], state.levels, ROW_COUNT);
        group->frames[phase] = end - at;
        group->xon[phase / 2] = state.xon;
        group->rate_index = state.rate_index;
        at = end;
    }
    return period ? (to - from) / period : 0;
}

/* How often a group of two pairs runs: as often as possible, unless all its frames are equal. */
static int group_runs(frame_sequence *frames, int from, int to) {
    int length = to - from;
    bool uniform = to <= frames_run_end(frames, from);
    for (int times = 1; uniform && times <= frames->most_runs; times++)
        if (length % times == 0 && frames_two_units(frames, from, from + length / times) >= 0)
            return times;
    for (int shift = 2; shift <= frames->most_shift; shift++) {
        int period = 0;
        int times = frames_repeats(frames, from, shift, &period);
        if (times && length % period == 0 && length / period <= times &&
            frames_two_units(frames, from, from + period) >= 0)
            return length / period;
    }
    return 1;
}

static slot build_slot(search *s, int from, int to) {
    slot group = {.pair_runs = {1, 1}};
    if (!s->shape->has_pairs) {
        group.runs = fill_unit(s, &group, 0, from, to);
        return group;
    }
    group.runs = group_runs(&s->frames, from, to);
    int end = from + (to - from) / group.runs;
    int middle = frames_two_units(&s->frames, from, end);
    group.pair_runs[0] = fill_unit(s, &group, 0, from, middle);
    if (middle < end)
        group.pair_runs[1] = fill_unit(s, &group, 1, middle, end);
    if (s->fill_pairs && slot_plays_on(&group, to < s->found || s->more_follow))
        slot_fill_pairs(&group);
    return group;
}

static slot_list build_slots(search *s, int count) {
    slot_list slots = {NEW_ARRAY(slot, count), count, count};
    for (int to = s->found; count--; to = s->ends.group_start[to])
        slots.items[count] = build_slot(s, s->ends.group_start[to], to);
    return slots;
}

packing pack(const segment_list *list, const layout *shape, pack_request request) {
    search s = {.frames = frames_open(list, shape), .shape = shape};
    s.goal = GREATER(s.frames.length - request.spare_frames, 1);
    s.fill_pairs = shape->has_pairs && shape->ends_at_empty;
    s.more_follow = request.more_follow;
    s.ends = reached_new(s.frames.length);
    s.middles = reached_new(s.frames.length);
    PUSH(s.ends.fresh, 0);
    int rounds = 0;
    while (!s.found && s.ends.fresh.count && s.frames.length) {
        long most_work = SURPLUS_ROUND_WORK;
        if (++rounds <= request.groups_wanted + SURPLUS_ROUNDS)
            most_work = ROUND_WORK;
        extend_all(&s, &s.ends, extend_end, most_work);
        extend_all(&s, &s.middles, extend_middle, most_work);
    }
    packing result = {.groups = s.found ? rounds : 0, .fewest = !s.cut_short};
    if (s.found && rounds <= request.groups_wanted)
        result.slots = build_slots(&s, rounds);
    reached_free(&s.ends);
    reached_free(&s.middles);
    mem_free(s.long_lengths);
    frames_close(&s.frames);
    return result;
}
