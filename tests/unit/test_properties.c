/* Seeded random waveforms and tables on every chip, judged by the independent decoder. */
#include "device/catalog.h"
#include "support/oracle.h"
#include "support/testing.h"

enum { ROUNDS = 60 };

static bool spares_unchanged; /* on a chip with two tables */

static node random_node(const target *on, int depth) {
    if (depth == 2 || random_between(0, 3) < depth * 3) {
        uint8_t levels[ROW_COUNT] = {0};
        for (int row = 0; row < (on->layout->lacks_vcom_row ? PIXEL_ROWS : ROW_BORDER); row++)
            levels[row] = (uint8_t)random_between(0, 3);
        if (on->mode == MODE_BWR)
            levels[ROW_RED0] = levels[ROW_RED];
        if (chip_has_two_tables(on->chip)) {
            levels[ROW_WW] = spares_unchanged ? LEVEL_GND : levels[ROW_KW];
            levels[ROW_KK] = spares_unchanged ? LEVEL_GND : levels[ROW_WK];
        }
        return node_phase(
            random_between(depth > 0, random_between(0, 15) ? 9 : on->layout->most_frames + 40),
            levels, NOWHERE);
    }
    bool many = on->layout->phases > 1 && !depth && !random_between(0, 30);
    node group = node_group(
        NULL, many ? random_between(200, 300) : random_between(1, on->layout->phases > 1 ? 4 : 2),
        NOWHERE);
    for (int count = random_between(1, depth ? 2 : 4); count; count--)
        PUSH(group.children, random_node(on, many ? 2 : depth + 1));
    return group;
}

static void expand(const node *tree, int row, byte_list *frames) {
    for (int frame = 0; !tree->is_group && frame < tree->frames; frame++)
        PUSH(*frames, tree->levels[row]);
    for (int run = 0; tree->is_group && run < tree->times; run++)
        EACH(const node, child, tree->children)
            expand(child, row, frames);
}

/* A row may end early only where it would have rested. */
static void assert_row_plays(const compiled *wave, int row, const byte_list *wanted) {
    byte_list played =
        oracle_frames(wave->target.chip->id, wave->target.mode == MODE_BWR, &wave->registers, row);
    assert_true(played.count <= wave->timeline.frames);
    for (int frame = 0; frame < GREATER(wanted->count, played.count); frame++)
        if ((frame < played.count ? played.items[frame] : 0) !=
            (frame < wanted->count ? wanted->items[frame] : 0))
            fail_msg("%s row %d differs in frame %d", wave->target.chip->id, row, frame);
}

static bool random_waveform_plays(const target *on) {
    waveform *wave = waveform_new("random", NOWHERE);
    wave->chip.text = on->chip->id;
    wave->mode = on->mode;
    unsigned own_rows = random_between(0, 3) ? 0 : ROW_BIT(ROW_KW);
    if (chip_has_two_tables(on->chip)) {
        spares_unchanged = random_between(0, 1);
        if (own_rows)
            own_rows |= ROW_BIT(ROW_WW);
    }
    for (int i = 0; i < (own_rows ? 2 : 1); i++) {
        lane item = {i ? own_rows : EVERY_ROW & ~own_rows, node_group(NULL, 1, NOWHERE)};
        for (int count = random_between(1, 3); count; count--)
            PUSH(item.body.children, random_node(on, 0));
        PUSH(wave->lanes, item);
    }
    diagnostics log = {0};
    const compiled *result = compile(wave, &log);
    if (diag_failed(&log)) {
        assert_true(IS_ONE_OF(LAST(log.list).check, "capacity", "limit"));
        return false;
    }
    for (int row = 0; row <= ROW_VCOM; row++) {
        byte_list wanted = {0};
        expand(&lanes_holding(&wave->lanes, row)->body, row, &wanted);
        assert_row_plays(result, row, &wanted);
    }
    return true;
}

/* Every slot is used, so a packer that wasted one would not fit. */
static bool full_table_packs_again(const target *on) {
    regset original = random_tables(on, true);
    compiled decoded = decode(on, &original, NOWHERE);
    const compiled *result =
        must_compile(flat_waveform(&decoded.timeline.segments, on->chip->id, on->mode));
    assert_int_equal(result->timeline.frames, decoded.timeline.frames);
    for (int row = 0; row <= ROW_VCOM; row++) {
        byte_list wanted = oracle_frames(on->chip->id, on->mode == MODE_BWR, &original, row);
        assert_row_plays(result, row, &wanted);
    }
    return true;
}

static void on_every_chip(bool (*property)(const target *), int rounds) {
    chip_list chips = catalog_all_chips();
    assert_int_equal(chips.count, 22);
    for (int i = 0; i < chips.count; i++) {
        int held = 0;
        for (int round = 0; round < rounds; round++) {
            arena scratch = {0}, *outer = mem_enter(&scratch);
            random_seed((uint64_t)i * 1000 + (uint64_t)round);
            bool red = round % 2 && chip_has_mode(chips.items[i], MODE_BWR);
            target on = target_of_chip(chips.items[i], red ? MODE_BWR : MODE_BW);
            held += property(&on);
            mem_enter(outer);
            mem_release(&scratch);
        }
        assert_true(held >= rounds / 4); /* enough of them fit to mean something */
    }
}

static void encoded_waveforms_play_as_written(void **state) {
    (void)state;
    on_every_chip(random_waveform_plays, ROUNDS);
}

static void flattened_tables_pack_again(void **state) {
    (void)state;
    on_every_chip(full_table_packs_again, ROUNDS / 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(encoded_waveforms_play_as_written),
                                       cmocka_unit_test(flattened_tables_pack_again)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
