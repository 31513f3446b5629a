/* The list of layouts, and the pieces that their maps are made of. */
#include "layout/layout.h"

static const layout *const layouts[] = {
    &layout_ssd29,  &layout_ssd30, &layout_ssd70,   &layout_ssd100, &layout_ssd105, &layout_ssd153,
    &layout_ssd227, &layout_uc6,   &layout_uc6_two, &layout_uc7,    &layout_uc8};

const layout *layout_find(const char *name) {
    for (int i = 0; i < COUNT_OF(layouts); i++)
        if (same(layouts[i]->name, name))
            return layouts[i];
    return NULL;
}

string_list layout_names(void) {
    string_list names = {0};
    for (int i = 0; i < COUNT_OF(layouts); i++)
        PUSH(names, layouts[i]->name);
    return names;
}

const char *layout_slot_name(const layout *shape) {
    return shape->phases > 1 ? "group" : "phase";
}

int uc_group_bytes(const chip *part) {
    const layout *shape = layout_find(part->layout);
    return shape && shape->group_bytes ? shape->group_bytes : layout_uc6.group_bytes;
}

void map_field(mapper *map, field_kind kind, int index, int offset, unsigned mask) {
    bit_field bits = {(uint8_t)map->code, (uint8_t)offset, (uint8_t)mask};
    PUSH(map->fields, (table_field){bits, (uint8_t)kind, (uint8_t)map->rows, (uint8_t)map->group,
                                    (uint8_t)index});
}

void map_level_byte(mapper *map, int offset) {
    for (int phase = 0; phase < GROUP_PHASES; phase++)
        map_field(map, FIELD_LEVEL, phase, offset, TOP_LEVEL_MASK >> (LEVEL_BITS * phase));
}

void map_seven_bytes(mapper *map, int offset) {
    map_field(map, FIELD_RUNS, 0, offset, WHOLE_BYTE);
    for (int phase = 0; phase < GROUP_PHASES; phase++) {
        map_field(map, FIELD_LEVEL, phase, offset + 1 + phase, TOP_LEVEL_MASK);
        map_field(map, FIELD_FRAMES, phase, offset + 1 + phase, SIX_FRAME_BITS);
    }
    map_field(map, FIELD_PAIR_RUNS, 0, offset + 5, WHOLE_BYTE);
    map_field(map, FIELD_PAIR_RUNS, 1, offset + 6, WHOLE_BYTE);
}

void map_transition_byte(mapper *map, int phase, int offset) {
    for (int code = 0; code < PIXEL_ROWS; code++) {
        map->rows = map_rows_of_code(map, code);
        map_field(map, FIELD_LEVEL, phase, offset, BOTTOM_LEVEL_MASK << (LEVEL_BITS * code));
    }
}

void map_rate_nibbles(mapper *map, int offset) {
    map_field(map, FIELD_RATE, 0, offset + map->group / 2,
              map->group % 2 ? LOW_NIBBLE : HIGH_NIBBLE);
}

unsigned map_rows_of_code(const mapper *map, int code) {
    return ROW_BIT(target_row_of_code(map->target, code));
}

void map_shared_levels(mapper *map, int groups) {
    map->code = SSD_LUT;
    for (int code = 0; code <= PIXEL_ROWS; code++) {
        map->rows = code < PIXEL_ROWS ? map_rows_of_code(map, code) : ROW_BIT(ROW_VCOM);
        for (map->group = 0; map->group < groups; map->group++)
            map_level_byte(map, code * groups + map->group);
    }
}
