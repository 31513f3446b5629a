/* Questions about a chip that its description answers. */
#include "device/chip.h"

#include "device/commands.h"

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

bool chip_never_sends(const chip *part, bit_field field) {
    const register_spec *spec = field.mask ? chip_register(part, field.code) : NULL;
    return spec && spec->sent == SENT_NEVER;
}

bool chip_needs_table(const chip *part, int code, color_mode mode) {
    bool is_optional = code == UC_LUTBD || (code == UC_LUTWW && mode == MODE_BWR);
    return chip_is_table(part, code) && !is_optional;
}

bool chip_is_line_timed(const chip *part) {
    return part->line_widths.points.count > 0;
}

bool chip_has_table_per_row(const chip *part) {
    int tables = 0;
    EACH(const register_spec, spec, part->registers)
        if (spec->is_table)
            tables++;
    return tables > 1;
}

bool chip_refresh_picks_source(const chip *part) {
    return part->settings[SETTING_POWER_ON].choices.count > 0;
}

int chip_plane_command(const chip *part, sequence_name plane) {
    EACH(const action, step, part->sequences[plane])
        if (!step->is_wait && step->when != WHEN_WINDOW)
            return step->command;
    return -1;
}

int chip_data_length(const chip *part, int code) {
    for (int i = 0; i < SEQUENCE_COUNT; i++)
        EACH(const action, send, part->sequences[i])
            if (!send->is_wait && send->command == code)
                return send->data.count;
    return -1;
}

bool chip_has_short_addresses(const chip *part) {
    return part->family == FAMILY_SSD && chip_data_length(part, SSD_RAM_Y_COUNTER) == 1;
}

bool chip_has_two_tables(const chip *part) {
    return part->family == FAMILY_UC && !chip_is_table(part, UC_LUTKW);
}

bool chip_has_mode(const chip *part, color_mode mode) {
    if (mode == MODE_BW)
        return true;
    if (part->ram == RAM_SINGLE || chip_has_two_tables(part))
        return false;
    return chip_groups(part, mode) > 0;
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
