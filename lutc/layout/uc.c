/* UltraChip: one register per row, each a run of groups of six, seven or eight bytes, with its own
 * timing. */
#include "layout/layout.h"

static void map_six_bytes(mapper *map, int at) {
    map_level_byte(map, at);
    for (int phase = 0; phase < GROUP_PHASES; phase++)
        map_field(map, FIELD_FRAMES, phase, at + 1 + phase, WHOLE_BYTE);
    map_field(map, FIELD_RUNS, 0, at + 5, WHOLE_BYTE);
}

static void map_eight_bytes(mapper *map, int at) {
    map_field(map, FIELD_RUNS, 0, at, WHOLE_BYTE);
    map_level_byte(map, at + 1);
    for (int pair = 0; pair < 2; pair++) {
        int pair_at = at + 2 + 3 * pair;
        map_field(map, FIELD_FRAMES, 2 * pair, pair_at, WHOLE_BYTE);
        map_field(map, FIELD_FRAMES, 2 * pair + 1, pair_at + 1, WHOLE_BYTE);
        map_field(map, FIELD_PAIR_RUNS, pair, pair_at + 2, WHOLE_BYTE);
    }
}

static void map_row(mapper *map, int code, unsigned rows, int groups) {
    const register_spec *spec = chip_register(map->target->chip, code);
    int lead = spec ? spec->lead : 0;
    map->code = code;
    map->rows = rows;
    for (map->group = 0; map->group < groups; map->group++) {
        const layout *shape = map->target->layout;
        int at = lead + shape->group_bytes * map->group;
        if (shape == &layout_uc8)
            map_eight_bytes(map, at);
        else if (shape == &layout_uc7)
            map_seven_bytes(map, at);
        else
            map_six_bytes(map, at);
    }
}

/* The chips keep XON in different places, so the description says where. */
static void map_xon(mapper *map, int groups) {
    int per_group = map->target->layout->has_pairs ? 2 : 1;
    int used = 0;
    map->rows = ROW_BIT(ROW_VCOM);
    EACH(const bit_field, field, map->target->chip->xon) {
        map->code = field->code;
        for (unsigned bit = 1; bit <= 0x80 && used < groups * per_group; bit <<= 1) {
            if (field->mask & bit) {
                map->group = used / per_group;
                map_field(map, FIELD_XON, used++ % per_group, field->byte, bit);
            }
        }
    }
}

static void map_tables(mapper *map) {
    const chip *part = map->target->chip;
    int groups = chip_groups(part, map->target->mode);
    map_row(map, UC_LUTC, ROW_BIT(ROW_VCOM), groups);
    if (map->target->mode == MODE_BWR) {
        map_row(map, UC_LUTKW, ROW_BIT(ROW_RED0) | ROW_BIT(ROW_RED), groups);
        map_row(map, UC_LUTWK, ROW_BIT(ROW_WHITE), groups);
        map_row(map, UC_LUTKK, ROW_BIT(ROW_BLACK), groups);
    } else {
        static const int register_of_code[PIXEL_ROWS] = {
            [ROW_KK] = UC_LUTKK, [ROW_KW] = UC_LUTKW, [ROW_WK] = UC_LUTWK, [ROW_WW] = UC_LUTWW};
        for (int code = 0; code < PIXEL_ROWS; code++)
            map_row(map, register_of_code[code], map_rows_of_code(map, code), groups);
    }
    if (map->with_border)
        map_row(map, UC_LUTBD, ROW_BIT(ROW_BORDER), part->groups);
    map_xon(map, groups);
}

/* UC8175: a table for going white and one for going black, in the registers of wk and kk. */
static void map_two_tables(mapper *map) {
    int groups = map->target->chip->groups;
    unsigned driven = map->spares_unchanged ? ROW_BIT(ROW_KW) | ROW_BIT(ROW_WK) : PIXEL_MASK;
    map_row(map, UC_LUTWK, driven & (ROW_BIT(ROW_KW) | ROW_BIT(ROW_WW)), groups);
    map_row(map, UC_LUTKK, driven & (ROW_BIT(ROW_WK) | ROW_BIT(ROW_KK)), groups);
    map_xon(map, groups);
}

#define SHARED                                                                                     \
    .family = FAMILY_UC, .phases = 4, .most_runs = 255, .own_timing = true, .ends_at_empty = true

const layout layout_uc6 = {
    .name = "uc6", .map = map_tables, .group_bytes = 6, .most_frames = 255, SHARED};
const layout layout_uc6_two = {.name = "uc6_two",
                               .map = map_two_tables,
                               .group_bytes = 6,
                               .most_frames = 255,
                               .lacks_vcom_row = true,
                               SHARED};
const layout layout_uc7 = {.name = "uc7",
                           .map = map_tables,
                           .group_bytes = 7,
                           .most_frames = 63,
                           .has_pairs = true,
                           SHARED};
const layout layout_uc8 = {.name = "uc8",
                           .map = map_tables,
                           .group_bytes = 8,
                           .most_frames = 255,
                           .has_pairs = true,
                           SHARED};
