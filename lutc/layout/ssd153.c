/* SSD1680 and SSD1681: five rows of levels, seven timing bytes per group, rates, then XON. */
#include "layout/layout.h"

enum { GROUPS = 12, TIMING_AT = 60, RATES_AT = 144, XON_AT = 150 };

static void map_table(mapper *map) {
    map_shared_levels(map, GROUPS);
    for (map->group = 0; map->group < GROUPS; map->group++) {
        int at = TIMING_AT + 7 * map->group;
        for (int pair = 0; pair < 2; pair++) {
            map_field(map, FIELD_FRAMES, 2 * pair, at + 3 * pair, WHOLE_BYTE);
            map_field(map, FIELD_FRAMES, 2 * pair + 1, at + 3 * pair + 1, WHOLE_BYTE);
            map_field(map, FIELD_PAIR_RUNS, pair, at + 3 * pair + 2, WHOLE_BYTE);
            int bit = 2 * map->group + pair;
            map_field(map, FIELD_XON, pair, XON_AT + bit / 8, 0x80u >> bit % 8);
        }
        map_field(map, FIELD_RUNS, 0, at + 6, WHOLE_BYTE);
        map_rate_nibbles(map, RATES_AT);
    }
}

const layout layout_ssd153 = {
    .name = "ssd153",
    .family = FAMILY_SSD,
    .map = map_table,
    .fixed_groups = {GROUPS, GROUPS},
    .phases = 4,
    .most_frames = 255,
    .most_runs = 256,
    .has_pairs = true,
    .stored_offset = 1,
    .has_xon_bits = true,
    .rate = RATE_PER_GROUP,
};
