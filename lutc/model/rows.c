/* The names of modes, rows, levels and rails. */
#include "model/rows.h"

static const char *const names_of_modes[MODE_COUNT] = {"bw", "bwr", "gray4"};
static const char *const rail_names[RAIL_COUNT] = {"vsh",  "vsl",  "vsh2",
                                                   "vcom", "gate", "gate_low"};

int first_row(unsigned rows) {
    return __builtin_ctz(rows);
}

int last_row(unsigned rows) {
    int row = ROW_COUNT - 1;
    while (!(rows & ROW_BIT(row)))
        row--;
    return row;
}

const char *mode_name(color_mode mode) {
    return names_of_modes[mode];
}

string_list mode_names(void) {
    string_list names = {0};
    for (int i = 0; i < MODE_COUNT; i++)
        PUSH(names, names_of_modes[i]);
    return names;
}

bool mode_parse(const char *name, color_mode *mode) {
    for (int i = 0; i < MODE_COUNT; i++) {
        if (same(name, names_of_modes[i])) {
            *mode = (color_mode)i;
            return true;
        }
    }
    return false;
}

const char *row_name(color_mode mode, int row) {
    static const char *const names[MODE_COUNT][ROW_COUNT] = {
        {"kk", "kw", "wk", "ww", "vcom", "border"},
        {"black", "white", "red0", "red", "vcom", "border"},
        {"gray0", "gray1", "gray2", "gray3", "vcom", "border"},
    };
    return names[mode][row];
}

const char *level_name(int row, int level) {
    static const char *const names[LEVEL_COUNT] = {"GND", "VSH", "VSL", "VSH2"};
    return row == ROW_VCOM && level == LEVEL_FLOAT ? "FLOAT" : names[level];
}

const char *rail_name(rail which) {
    return rail_names[which];
}

int rail_parse(const char *name) {
    for (int i = 0; i < RAIL_COUNT; i++)
        if (same(name, rail_names[i]))
            return i;
    return -1;
}

const row_set *row_sets(color_mode mode) {
    static const row_set sets[MODE_COUNT][10] = {
        [MODE_BW] = {{"all", PIXEL_MASK},
                     {"white", ROW_BIT(ROW_KW) | ROW_BIT(ROW_WW)},
                     {"black", ROW_BIT(ROW_KK) | ROW_BIT(ROW_WK)},
                     {"kk", ROW_BIT(ROW_KK)},
                     {"kw", ROW_BIT(ROW_KW)},
                     {"wk", ROW_BIT(ROW_WK)},
                     {"ww", ROW_BIT(ROW_WW)},
                     {"vcom", ROW_BIT(ROW_VCOM)},
                     {"border", ROW_BIT(ROW_BORDER)}},
        [MODE_BWR] = {{"all", PIXEL_MASK},
                      {"black", ROW_BIT(ROW_BLACK)},
                      {"white", ROW_BIT(ROW_WHITE)},
                      {"red", ROW_BIT(ROW_RED0) | ROW_BIT(ROW_RED)},
                      {"red0", ROW_BIT(ROW_RED0)},
                      {"red1", ROW_BIT(ROW_RED)},
                      {"vcom", ROW_BIT(ROW_VCOM)},
                      {"border", ROW_BIT(ROW_BORDER)}},
        [MODE_GRAY4] = {{"all", PIXEL_MASK},
                        {"gray0", ROW_BIT(0)},
                        {"gray1", ROW_BIT(1)},
                        {"gray2", ROW_BIT(2)},
                        {"gray3", ROW_BIT(3)},
                        {"vcom", ROW_BIT(ROW_VCOM)},
                        {"border", ROW_BIT(ROW_BORDER)}},
    };
    return sets[mode];
}

unsigned row_set_parse(color_mode mode, const char *name) {
    for (const row_set *set = row_sets(mode); set->name; set++)
        if (same(set->name, name))
            return set->rows;
    return 0;
}

string_list row_set_names(color_mode mode, unsigned rows) {
    string_list names = {0};
    for (const row_set *set = row_sets(mode); set->name; set++) {
        if ((set->rows & rows) == set->rows) {
            PUSH(names, set->name);
            rows &= ~set->rows;
        }
    }
    return names;
}

const char *levels_text(color_mode mode, const uint8_t levels[ROW_COUNT], unsigned rows) {
    unsigned at_level[LEVEL_COUNT] = {0};
    for (int row = 0; row < ROW_COUNT; row++)
        at_level[levels[row]] |= rows & ROW_BIT(row);
    text out = {0};
    for (const row_set *set = row_sets(mode); set->name; set++) {
        for (int level = LEVEL_VSH; level < LEVEL_COUNT; level++) {
            if ((set->rows & at_level[level]) != set->rows)
                continue;
            at_level[level] &= ~set->rows;
            text_item(&out, ", ", set->name);
            text_add(&out, " = ");
            text_add(&out, level_name(first_row(set->rows), level));
        }
    }
    return text_string(&out);
}

int row_target(color_mode mode, int row) {
    static const int targets[MODE_COUNT][PIXEL_ROWS] = {{1, -1, 1, -1}, {1, -1}, {1, 0, 0, -1}};
    return targets[mode][row];
}

int row_between(color_mode mode, bool from_white, bool to_white) {
    if (mode == MODE_BWR)
        return to_white ? ROW_WHITE : ROW_BLACK;
    if (mode == MODE_GRAY4)
        return to_white ? PIXEL_ROWS - 1 : 0;
    if (from_white)
        return to_white ? ROW_WW : ROW_WK;
    return to_white ? ROW_KW : ROW_KK;
}
