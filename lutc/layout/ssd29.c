/* IL3895: five groups of two phases. One byte of levels for each phase, then one of frames. */
#include "device/commands.h"
#include "layout/layout.h"

enum { GROUPS = 5, PHASES = 2, TIMING_AT = 16 };
/* Each of a group's two timing bytes holds three bits of its repeat count, the low ones first. */
enum { FRAME_MASK = 0x1f, REPEAT_MASK = 0xe0, REPEAT_BITS = 3 };

static void map_table(mapper *map) {
    map->code = SSD_LUT;
    for (map->group = 0; map->group < GROUPS; map->group++) {
        for (int phase = 0; phase < PHASES; phase++) {
            int at = PHASES * map->group + phase;
            map_transition_byte(map, phase, at);
            map->rows = ROW_BIT(ROW_VCOM);
            map_field(map, FIELD_FRAMES, phase, TIMING_AT + at, FRAME_MASK);
            map_field(map, FIELD_RUNS, REPEAT_BITS * phase, TIMING_AT + at, REPEAT_MASK);
        }
    }
}

const layout layout_ssd29 = {
    .name = "ssd29",
    .family = FAMILY_SSD,
    .map = map_table,
    .fixed_groups = {GROUPS, GROUPS},
    .phases = PHASES,
    .most_frames = 31,
    .most_runs = 64,
    .stored_offset = 1,
    .lacks_vcom_row = true,
};
