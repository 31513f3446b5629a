/* SSD1608: twenty single phases. One byte of levels for each, then their lengths in nibbles. */
#include "layout/layout.h"

enum { PHASES = 20 };

static void map_table(mapper *map) {
    map->code = SSD_LUT;
    for (map->group = 0; map->group < PHASES; map->group++) {
        map_transition_byte(map, 0, map->group);
        map->rows = ROW_BIT(ROW_VCOM);
        map_field(map, FIELD_FRAMES, 0, PHASES + map->group / 2,
                  map->group % 2 ? HIGH_NIBBLE : LOW_NIBBLE);
    }
}

const layout layout_ssd30 = {
    .name = "ssd30",
    .family = FAMILY_SSD,
    .map = map_table,
    .fixed_groups = {PHASES, PHASES},
    .phases = 1,
    .most_frames = 15,
    .most_runs = 1,
    .lacks_vcom_row = true,
};
