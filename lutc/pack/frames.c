/* Finds the repeats in a sequence of frames. */
#include "pack/frames.h"

frame_sequence frames_open(const segment_list *list, const layout *shape) {
    frame_sequence frames = {.runs = list->items, .run_count = list->count};
    frames.unit_phases = shape->has_pairs ? 2 : shape->phases;
    frames.most_frames = shape->most_frames;
    frames.most_runs = shape->most_runs;
    frames.starts = NEW_ARRAY(int, list->count + 1);
    for (int run = 0; run < list->count; run++)
        frames.starts[run + 1] = frames.starts[run] + list->items[run].frames;
    frames.length = frames.starts[list->count];
    frames.run_at = NEW_ARRAY(int, frames.length + 1);
    for (int at = 0, run = 0; at <= frames.length; at++) {
        if (run < list->count && at == frames.starts[run + 1])
            run++;
        frames.run_at[at] = run;
    }
    frames.most_shift = LESSER(list->count, GROUP_PHASES * shape->most_runs);
    frames.matches = NEW_ARRAY(run_span, frames.most_shift + 1);
    return frames;
}

void frames_close(const frame_sequence *frames) {
    mem_free(frames->starts);
    mem_free(frames->run_at);
    mem_free(frames->matches);
    mem_free(frames->uniform);
}

int frames_run_end(const frame_sequence *frames, int at) {
    return frames->starts[frames->run_at[at] + 1];
}

bool frames_is_boundary(const frame_sequence *frames, int at) {
    return frames->starts[frames->run_at[at]] == at;
}

static drive drive_at(const frame_sequence *frames, int at) {
    return frames->runs[frames->run_at[at]].drive;
}

bool frames_rate_continues(const frame_sequence *frames, int at) {
    return at < frames->length &&
           drive_at(frames, at).rate_index == drive_at(frames, at - 1).rate_index;
}

/* The first run from `run` on that differs from the one `shift` runs later. */
static int first_mismatch(frame_sequence *frames, int run, int shift) {
    run_span *known = &frames->matches[shift];
    int at = run;
    while (at + shift < frames->run_count) {
        const segment *a = &frames->runs[at];
        const segment *b = a + shift;
        frames->work++;
        if (at >= known->from && at < known->to)
            at = known->to;
        else if (a->frames == b->frames && drive_equal(a->drive, b->drive))
            at++;
        else
            break;
    }
    if (at > run && (at != known->to || run < known->from))
        *known = (run_span){run, at};
    return at;
}

/* A period that holds a change of drive maps each change to a later one, so the only candidates
   are the distances between run boundaries. */
int frames_repeats(frame_sequence *frames, int from, int shift, int *period) {
    int run = frames->run_at[from];
    frames->work++;
    if (shift > frames->most_shift || run + 1 + shift >= frames->run_count)
        return 0;
    *period = frames->starts[run + 1 + shift] - frames->starts[run + 1];
    if (from + *period < frames->starts[run + shift] ||
        !drive_equal(frames->runs[run].drive, frames->runs[run + shift].drive))
        return 0;
    int last = first_mismatch(frames, run + 1, shift);
    int end = frames->starts[last + shift];
    if (last + shift < frames->run_count &&
        drive_equal(frames->runs[last].drive, frames->runs[last + shift].drive))
        end += LESSER(frames->runs[last].frames, frames->runs[last + shift].frames);
    int times = LESSER((end - from) / *period, frames->most_runs);
    return times > 1 ? times : 0;
}

static uint64_t *lengths_new(const frame_sequence *frames) {
    return NEW_ARRAY(uint64_t, frames->length / WORD_BITS + 2);
}

static bool has_length(const uint64_t *lengths, int n) {
    return lengths[n / WORD_BITS] >> (n % WORD_BITS) & 1;
}

static void add_multiples(const frame_sequence *frames, uint64_t *lengths, int once) {
    for (int times = 1, n = once; times <= frames->most_runs && n <= frames->length;
         times++, n += once)
        lengths[n / WORD_BITS] |= UINT64_C(1) << (n % WORD_BITS);
}

static uint64_t *unit_lengths(const frame_sequence *frames) {
    uint64_t *lengths = lengths_new(frames);
    for (int once = 1; once <= frames->unit_phases * frames->most_frames; once++)
        add_multiples(frames, lengths, once);
    return lengths;
}

uint64_t *frames_group_lengths(const frame_sequence *frames) {
    uint64_t *lengths = lengths_new(frames);
    for (int once = 1; once <= frames->length / 2; once++) {
        bool fits = has_length(frames->uniform, once);
        for (int first = 1; !fits && first <= once / 2; first++)
            fits = has_length(frames->uniform, first) && has_length(frames->uniform, once - first);
        if (fits)
            add_multiples(frames, lengths, once);
    }
    return lengths;
}

static int unit_reach(const frame_sequence *frames, int from) {
    drive first = drive_at(frames, from);
    int at = from;
    for (int phase = 0; phase < frames->unit_phases && at < frames->length; phase++) {
        drive next = drive_at(frames, at);
        if (next.xon != first.xon || next.rate_index != first.rate_index)
            break;
        at = LESSER(at + frames->most_frames, frames_run_end(frames, at));
    }
    return at;
}

unit_ends frames_unit_ends(frame_sequence *frames, int from) {
    unit_ends ends = {.from = from, .reach = unit_reach(frames, from)};
    frames->work += frames->unit_phases;
    if (frames->most_runs == 1)
        return ends;
    if (frames_run_end(frames, from) > ends.reach) {
        ends.uniform_end = frames_run_end(frames, from);
        if (!frames->uniform)
            frames->uniform = unit_lengths(frames);
    }
    for (int shift = 2; shift <= frames->unit_phases; shift++) {
        int period = 0;
        int times = frames_repeats(frames, from, shift, &period);
        if (times && from + period <= ends.reach) {
            ends.periods[ends.period_count].length = period;
            ends.periods[ends.period_count++].most = times;
        }
    }
    return ends;
}

static bool ends_uniformly(const frame_sequence *frames, const unit_ends *ends, int to) {
    return to <= ends->uniform_end && has_length(frames->uniform, to - ends->from);
}

int frames_unit_period(const frame_sequence *frames, const unit_ends *ends, int to) {
    int length = to - ends->from;
    for (int i = 0; i < ends->period_count; i++)
        if (length % ends->periods[i].length == 0 &&
            length / ends->periods[i].length <= ends->periods[i].most)
            return ends->periods[i].length;
    if (to <= ends->reach)
        return length;
    if (!ends_uniformly(frames, ends, to))
        return 0;
    int times = (length - 1) / (frames->unit_phases * frames->most_frames) + 1;
    while (length % times)
        times++;
    return length / times;
}

static bool second_unit_fits(frame_sequence *frames, int middle, int to) {
    if (middle >= to || !frames_rate_continues(frames, middle))
        return middle == to;
    unit_ends second = frames_unit_ends(frames, middle);
    return frames_unit_period(frames, &second, to) > 0;
}

int frames_two_units(frame_sequence *frames, int from, int to) {
    unit_ends first = frames_unit_ends(frames, from);
    for (int i = 0; i < first.period_count; i++) {
        int period = first.periods[i].length;
        for (int times = LESSER(first.periods[i].most, (to - from) / period); times > 1; times--)
            if (second_unit_fits(frames, from + times * period, to))
                return from + times * period;
    }
    for (int middle = LESSER(to, GREATER(first.reach, first.uniform_end)); middle > from; middle--)
        if ((middle <= first.reach || ends_uniformly(frames, &first, middle)) &&
            second_unit_fits(frames, middle, to))
            return middle;
    return -1;
}
