/* SSD1683: each row is a run of seven-byte groups with its own timing, then one rate and XON. */
#include "layout/layout.h"

enum { BW_END = 210, RATE_AT = 224, XON_AT = 225 };

static void map_row(mapper *map, unsigned rows, int place, int groups) {
    map->rows = rows;
    for (map->group = 0; map->group < groups; map->group++)
        map_seven_bytes(map, 7 * (place * groups + map->group));
}

static void map_table(mapper *map) {
    int groups = chip_groups(map->target->chip, map->target->mode);
    map->code = SSD_LUT;
    if (map->target->mode == MODE_BWR) {
        map_row(map, ROW_BIT(ROW_RED0) | ROW_BIT(ROW_RED), 1, groups);
        map_row(map, ROW_BIT(ROW_WHITE), 2, groups);
        map_row(map, ROW_BIT(ROW_BLACK), 3, groups);
    } else {
        for (int code = 0; code < PIXEL_ROWS; code++)
            map_row(map, map_rows_of_code(map, code), PIXEL_ROWS - code, groups);
    }
    map_row(map, ROW_BIT(ROW_VCOM), 0, groups);
    for (int bit = 0; bit < 2 * groups; bit++) {
        map->group = bit / 2;
        map_field(map, FIELD_XON, bit % 2, XON_AT + bit / 8, 1u << bit % 8);
    }
    map->group = 0;
    map_field(map, FIELD_RATE, 0, RATE_AT, LOW_NIBBLE);
}

static int frames_of_group(const uint8_t *group) {
    int first_pair = (group[1] & SIX_FRAME_BITS) + (group[2] & SIX_FRAME_BITS);
    int second_pair = (group[3] & SIX_FRAME_BITS) + (group[4] & SIX_FRAME_BITS);
    return group[0] * (first_pair * group[5] + second_pair * group[6]);
}

/* Rows that are cut at the wrong places start late, or do not last as long as the first. */
static int misfit(const uint8_t *bytes, int rows, int groups) {
    enum { GROUP_BYTES = 7, GAP = 4, UNEVEN = 1 };
    int score = 0;
    int first_frames = 0;
    for (int row = 0; row < rows; row++) {
        int frames = 0;
        for (int group = 0; group < groups; group++, bytes += GROUP_BYTES) {
            frames += frames_of_group(bytes);
            if (group > 0 && bytes[0] && !bytes[-GROUP_BYTES])
                score += GAP;
        }
        if (row == 0)
            first_frames = frames;
        else if (frames != first_frames)
            score += UNEVEN;
    }
    return score;
}

static color_mode likely_mode(const reg *item) {
    const uint8_t *bytes = item->bytes;
    if (item->length < RATE_AT) /* a faulty description, which is reported later */
        return MODE_BW;
    for (int at = BW_END; at < RATE_AT; at++)
        if (bytes[at])
            return MODE_BWR;
    return misfit(bytes, 4, 8) < misfit(bytes, 5, 6) ? MODE_BWR : MODE_BW;
}

const layout layout_ssd227 = {
    .name = "ssd227",
    .family = FAMILY_SSD,
    .map = map_table,
    .likely_mode = likely_mode,
    .fixed_groups = {6, 8},
    .phases = 4,
    .most_frames = 63,
    .most_runs = 255,
    .has_pairs = true,
    .own_timing = true,
    .has_xon_bits = true,
    .rate = RATE_IN_TABLE,
};
