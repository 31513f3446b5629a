/* The packer against brute force, on layouts small enough to try every group. */
#include "pack/pack.h"
#include "support/testing.h"

#include <string.h>

enum { LONGEST = 44 };

typedef struct {
    const layout *shape;
    char frames[LONGEST + 1];
    int length;
} puzzle;

static bool is_phases(const puzzle *p, int from, int to, int phases) {
    for (int end = from + 1; phases && end <= to && end - from <= p->shape->most_frames &&
                             p->frames[end - 1] == p->frames[from];
         end++)
        if (is_phases(p, end, to, phases - 1))
            return true;
    return from == to;
}

typedef bool stretch_test(const puzzle *p, int from, int to);

static bool is_repeated(const puzzle *p, int from, int to, stretch_test *once) {
    for (int runs = 1; runs <= p->shape->most_runs; runs++) {
        int period = (to - from) / runs;
        if (period * runs == to - from &&
            !memcmp(p->frames + from, p->frames + from + period, (size_t)(to - from - period)) &&
            once(p, from, from + period))
            return true;
    }
    return false;
}

static bool is_pair(const puzzle *p, int from, int to) {
    return is_phases(p, from, to, 2);
}

static bool is_body(const puzzle *p, int from, int to) {
    if (!p->shape->has_pairs)
        return is_phases(p, from, to, p->shape->phases);
    bool second_may_be_empty = !p->shape->ends_at_empty;
    for (int middle = from + 1; middle < to + second_may_be_empty; middle++)
        if (is_repeated(p, from, middle, is_pair) && is_repeated(p, middle, to, is_pair))
            return true;
    return false;
}

static int fewest_groups(const puzzle *p) {
    int best[LONGEST + 1] = {0};
    for (int to = 1; to <= p->length; to++) {
        best[to] = LONGEST + 1;
        for (int from = 0; from < to; from++)
            if (is_repeated(p, from, to, is_body) || (to == p->length && from == to - 1))
                best[to] = LESSER(best[to], best[from] + 1);
    }
    return best[p->length];
}

/* Random pieces, repeated, and cut off anywhere. */
static puzzle random_puzzle(const layout *shape) {
    text frames = {0};
    while (frames.length < LONGEST + 3) {
        text piece = {0};
        for (int runs = random_between(1, 4); runs; runs--)
            text_repeat(&piece, (const char *[]){"a", "b", "c"}[random_between(0, 2)],
                        random_between(1, 3));
        text_repeat(&frames, piece.bytes, random_between(1, 5));
    }
    puzzle p = {shape, {0}, random_between(1, LONGEST)};
    memcpy(p.frames, frames.bytes + random_between(0, 3), (size_t)p.length);
    return p;
}

static void add_played(text *played, const slot *group, const layout *shape) {
    text once = {0};
    assert_in_range(group->runs, 1, shape->most_runs);
    for (int pair = 0; pair < 2; pair++) {
        assert_in_range(group->pair_runs[pair], 1, shape->has_pairs ? shape->most_runs : 1);
        for (int step = 0; step < 2 * group->pair_runs[pair]; step++) {
            int phase = 2 * pair + step % 2;
            assert_in_range(group->frames[phase], 0,
                            phase < shape->phases ? shape->most_frames : 0);
            text_repeat(&once, format("%c", 'a' + group->levels[phase][0]), group->frames[phase]);
        }
    }
    text_repeat(played, text_string(&once), group->runs);
}

static void check_puzzle(const puzzle *p) {
    segment_list list = {0};
    for (int i = 0; i < p->length; i++)
        segments_add(&list, (drive){.levels = {(uint8_t)(p->frames[i] - 'a')}}, 1);
    packing packed = pack(&list, p->shape, (pack_request){LONGEST, 0, false});
    if (packed.groups != fewest_groups(p) || !packed.fewest)
        fail_msg("%s on %s: %d groups, but %d will do", p->frames, p->shape->name, packed.groups,
                 fewest_groups(p));
    text played = {0};
    EACH(const slot, group, packed.slots) {
        add_played(&played, group, p->shape);
        if (p->shape->ends_at_empty && (group != &LAST(packed.slots) || group->runs > 1))
            assert_true(slot_pair_frames(group, 0) && slot_pair_frames(group, 1));
    }
    assert_string_equal(text_string(&played), p->frames);
}

static void finds_the_fewest_groups(void **state) {
    (void)state;
    static const layout shapes[] = {
        {.name = "single", .phases = 1, .most_frames = 2, .most_runs = 1},
        {.name = "simple", .phases = 4, .most_frames = 2, .most_runs = 3},
        {.name = "tiny", .phases = 4, .most_frames = 1, .most_runs = 4},
        {.name = "pairs", .phases = 4, .most_frames = 2, .most_runs = 3, .has_pairs = true},
        {.name = "short pairs", .phases = 4, .most_frames = 1, .most_runs = 2, .has_pairs = true},
        {.name = "full pairs",
         .phases = 4,
         .most_frames = 3,
         .most_runs = 2,
         .has_pairs = true,
         .ends_at_empty = true},
    };
    random_seed(1);
    for (int i = 0; i < COUNT_OF(shapes); i++) {
        for (int round = 0; round < 500; round++) {
            puzzle p = random_puzzle(&shapes[i]);
            check_puzzle(&p);
        }
    }
}

static void factors_and_splits(void **state) {
    (void)state;
    const char *many = "return waveform { chip = '%s', group { times = %d, phase { frames = 2, all "
                       "= VSH }, phase { frames = 2, all = VSL } } }";
    assert_int_equal(
        compile_script(format(many, "ssd1680", 20000))->table.lanes.items[0].slots.count, 1);
    assert_int_equal(
        compile_script(format(many, "ssd1675a", 512))->table.lanes.items[0].slots.count, 1);
    assert_int_equal(compile_script(format(many, "uc8151c", 257))->table.lanes.items[0].slots.count,
                     2);
    const char *longest = "return waveform { chip = '%s', phase { frames = 100000, all = VSH } }";
    assert_int_equal(compile_script(format(longest, "ssd1677"))->table.lanes.items[0].slots.count,
                     1);
    assert_int_equal(compile_script(format(longest, "uc8253"))->table.lanes.items[0].slots.count,
                     1);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(finds_the_fewest_groups),
                                       cmocka_unit_test(factors_and_splits)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
