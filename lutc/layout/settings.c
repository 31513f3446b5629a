/* Reads and writes the bits behind each named choice. */
#include "layout/settings.h"

static bit_field whole_byte(const setting *item) {
    return (bit_field){item->field.code, item->field.byte, 0xff};
}

static unsigned flipped_bits(const setting *item, unsigned byte) {
    return byte & item->polarity ? 0 : item->flips;
}

const char *setting_read(const target *on, const regset *registers, setting_name which) {
    const setting *item = &on->chip->settings[which];
    if (!regset_has(registers, item->field))
        return NULL;
    unsigned byte = regset_get(registers, whole_byte(item));
    byte ^= flipped_bits(item, byte);
    EACH(const choice, option, item->choices)
        if (mode_matches(option->mode, on->mode) && !((byte ^ option->value) & option->match))
            return option->name;
    return NULL;
}

bool setting_write(const target *on, const regset *registers, setting_name which,
                   const char *name) {
    const setting *item = &on->chip->settings[which];
    if (same(setting_read(on, registers, which), name))
        return true;
    EACH(const choice, option, item->choices) {
        if (!mode_matches(option->mode, on->mode) || !same(option->name, name))
            continue;
        unsigned byte = regset_get(registers, whole_byte(item));
        unsigned value = (option->value ^ flipped_bits(item, byte)) & item->field.mask;
        regset_set(registers, whole_byte(item), (byte & ~(unsigned)item->field.mask) | value);
        return true;
    }
    return false;
}

void setting_select_tables(const target *on, const regset *registers) {
    setting_write(on, registers, SETTING_SOURCE, "registers");
    setting_write(on, registers, SETTING_MODE, on->mode == MODE_BWR ? "bwr" : "bw");
}

string_list setting_names(const target *on, setting_name which) {
    string_list names = {0};
    EACH(const choice, option, on->chip->settings[which].choices)
        if (mode_matches(option->mode, on->mode) && !list_has(&names, option->name))
            PUSH(names, option->name);
    return names;
}

static const char *const row_choices[PIXEL_ROWS] = {"row0", "row1", "row2", "row3"};

static int row_of_choice(const target *on, const char *name) {
    for (int code = 0; code < PIXEL_ROWS; code++)
        if (same(name, row_choices[code]))
            return target_row_of_code(on, code);
    return -1;
}

static const char *script_name(const target *on, const char *name) {
    int row = row_of_choice(on, name);
    return row < 0 ? name : row_name(on->mode, row);
}

const char *border_read(const target *on, const regset *registers) {
    return script_name(on, setting_read(on, registers, SETTING_BORDER));
}

int border_row(const target *on, const regset *registers) {
    return row_of_choice(on, setting_read(on, registers, SETTING_BORDER));
}

bool border_follow(const target *on, const regset *registers, int row) {
    return setting_write(on, registers, SETTING_BORDER, row_choices[on->gray_codes[row]]);
}

bool border_write(const target *on, const regset *registers, const char *name) {
    unsigned rows = row_set_parse(on->mode, name) & PIXEL_MASK;
    if (!rows || rows == PIXEL_MASK)
        return row_of_choice(on, name) < 0 && setting_write(on, registers, SETTING_BORDER, name);
    /* The border keeps its colour, so "white" prefers ww to kw and "black" kk to wk. */
    static const int preference[PIXEL_ROWS] = {ROW_WW, ROW_KK, ROW_KW, ROW_WK};
    for (int i = 0; i < PIXEL_ROWS; i++)
        if ((rows & ROW_BIT(preference[i])) && border_follow(on, registers, preference[i]))
            return true;
    return false;
}

string_list border_names(const target *on) {
    string_list names = setting_names(on, SETTING_BORDER);
    EACH(const char *, name, names)
        *name = script_name(on, *name);
    if (on->mode == MODE_BW) {
        PUSH(names, "white");
        PUSH(names, "black");
    }
    return names;
}
