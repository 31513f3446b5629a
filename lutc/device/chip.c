#include "device/chip.h"

const register_spec *chip_register(const chip *part, int code) {
    EACH(const register_spec, spec, part->registers)
        if (spec->code == code)
            return spec;
    return NULL;
}

bool chip_is_table(const chip *part, int code) {
    const register_spec *spec = chip_register(part, code);
    return spec && spec->is_table;
}

bool chip_is_line_timed(const chip *part) {
    return part->line_widths.points.count > 0;
}

int chip_groups(const chip *part, color_mode mode) {
    return mode == MODE_BWR ? part->groups_bwr : part->groups;
}

int chip_table_bytes(const chip *part) {
    int total = 0;
    EACH(const register_spec, spec, part->registers)
        total += spec->is_table ? spec->length : 0;
    return total;
}

int chip_record_bytes(const chip *part) {
    int total = 0;
    EACH(const uint8_t, code, part->record)
        total += chip_register(part, *code)->length;
    return total;
}

bool mode_matches(mode_filter filter, color_mode mode) {
    return filter == FOR_EVERY_MODE || (filter == FOR_BWR) == (mode == MODE_BWR);
}

regset chip_reset_registers(const chip *part) {
    regset set = {0};
    EACH(const register_spec, spec, part->registers)
        regset_put(&set, spec->code, spec->reset, spec->length);
    return set;
}

const char *chip_command_name(const chip *part, int code) {
    for (int i = part->commands.count - 1; i >= 0; i--)
        if (part->commands.items[i].code == code)
            return part->commands.items[i].name;
    return NULL;
}
