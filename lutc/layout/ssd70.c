/* SSD1675A, SSD1675B and SSD1677: five rows of levels, then five timing bytes per group. The
   three differ in the number of groups, and the last appends a rate nibble for each. */
#include "layout/layout.h"

static void map_table(mapper *map) {
    const layout *shape = map->target->layout;
    int groups = shape->fixed_groups[0];
    map_shared_levels(map, groups);
    for (map->group = 0; map->group < groups; map->group++) {
        int at = 5 * groups + 5 * map->group;
        for (int phase = 0; phase < GROUP_PHASES; phase++)
            map_field(map, FIELD_FRAMES, phase, at + phase, WHOLE_BYTE);
        map_field(map, FIELD_RUNS, 0, at + 4, WHOLE_BYTE);
        if (shape->rate == RATE_PER_GROUP)
            map_rate_nibbles(map, 10 * groups);
    }
}

#define SHARED                                                                                     \
    .family = FAMILY_SSD, .map = map_table, .phases = 4, .most_frames = 255, .most_runs = 256,     \
    .stored_offset = 1

const layout layout_ssd70 = {.name = "ssd70", .fixed_groups = {7, 7}, SHARED};
const layout layout_ssd100 = {.name = "ssd100", .fixed_groups = {10, 10}, SHARED};
const layout layout_ssd105 = {
    .name = "ssd105", .fixed_groups = {10, 10}, .rate = RATE_PER_GROUP, SHARED};
