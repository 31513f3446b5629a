/* Puts settings, groups and single bytes into words. */
#include "compile/explain.h"

#include "compile/rate.h"
#include "layout/settings.h"

const char *explain_ms(const compiled *wave, double ms) {
    return format(compiled_is_estimate(wave) ? "%s ms (estimate)" : "%s ms", decimal(ms, 1));
}

static void add_rail(text *out, const compiled *wave, int which) {
    const scale_point *code = &wave->rails.codes[which];
    const char *value;
    if (code->trust == TRUST_UNLISTED)
        value = format("unlisted code 0x%02x", code->code);
    else if (code->trust == TRUST_GUESS)
        value = format("%s V (estimate)", decimal(code->value, 2));
    else
        value = format("%s V", decimal(code->value, 2));
    text_item(out, ", ", format("%s %s", rail_name((rail)which), value));
}

const char *explain_rails(const compiled *wave) {
    text out = {0};
    for (int i = 0; i < RAIL_COUNT; i++)
        if (compiled_has_rail(wave, (rail)i))
            add_rail(&out, wave, i);
    return text_string(&out);
}

const char *explain_rate(scale_point rate) {
    return format(rate.trust == TRUST_LISTED ? "%s Hz" : "%s Hz (estimate)",
                  decimal(rate.value, 2));
}

static bool covers(bit_field field, const reg *item, int offset) {
    return field.mask && field.code == item->code && (offset < 0 || field.byte == offset);
}

static void add_choices(text *out, const compiled *wave, const reg *item, int offset) {
    static const char *const labels[SETTING_COUNT] = {
        "waveform from",  "mode", "power on first:", "power off after:", "ending", "border",
        "old image from", NULL,   "RAM ping-pong:",  "pixels driven:"};
    const target *on = &wave->target;
    for (int i = 0; i < SETTING_COUNT; i++) {
        if (!labels[i] || !covers(on->chip->settings[i].field, item, offset))
            continue;
        const char *name;
        if (i == SETTING_BORDER)
            name = border_read(on, &wave->registers);
        else
            name = setting_read(on, &wave->registers, (setting_name)i);
        text_item(out, ", ", format("%s %s", labels[i], name ? name : "undocumented"));
    }
}

/* A negative offset means the whole register. */
static const char *setting_meaning(const compiled *wave, const reg *item, int offset) {
    const chip *part = wave->target.chip;
    text out = {0};
    for (int i = 0; i < RAIL_COUNT; i++)
        if (covers(part->rails[i].field, item, offset))
            add_rail(&out, wave, i);
    if (covers(part->rates.field, item, offset))
        text_item(&out, ", ", explain_rate(wave->rate));
    if (covers(part->line_widths.field, item, offset))
        text_item(&out, ", ",
                  format("%s with %d gates", explain_rate(wave->rate), wave->target.gates));
    if (chip_is_line_timed(wave->target.chip) && item->code == SSD_DUMMY_LINES)
        text_item(&out, ", ", plural((long)rate_dummy_lines(wave->rate.code), "dummy line"));
    add_choices(&out, wave, item, offset);
    return out.length ? out.bytes : explain_register(wave, item);
}

static const table_field *first_field(const compiled *wave, const reg *item, int offset) {
    EACH(const table_field, field, wave->fields)
        if (covers(field->bits, item, offset))
            return field;
    return NULL;
}

const char *explain_register(const compiled *wave, const reg *item) {
    const register_spec *spec = chip_register(wave->target.chip, item->code);
    if (spec->is_table && chip_has_table_per_row(wave->target.chip)) {
        const table_field *field = first_field(wave, item, -1);
        if (field && chip_has_two_tables(wave->target.chip))
            return field->rows & ROW_BIT(ROW_KW) ? "white table" : "black table";
        if (field)
            return format("%s table", row_name(wave->target.mode, last_row(field->rows)));
        return "unused table";
    }
    string_list words = split(spec->name, "_");
    return join(&words, " ");
}

static const char *field_meaning(const compiled *wave, const table_field *field) {
    const layout *shape = wave->target.layout;
    int value = (int)regset_get(&wave->registers, field->bits);
    const char *pair = "";
    if (shape->has_pairs)
        pair = field->index ? "CD" : "AB";
    const char *phase = shape->phases > 1 ? format("%c ", 'A' + field->index) : "";
    switch ((field_kind)field->kind) {
    case FIELD_LEVEL:
        return format("%s%s", phase, level_name(last_row(field->rows), value));
    case FIELD_FRAMES:
        return format("%s%s", phase, plural(value, "frame"));
    case FIELD_PAIR_RUNS:
        return format("%s %s", pair, plural(value + shape->stored_offset, "run"));
    case FIELD_RUNS:
        if (field->bits.mask != WHOLE_BYTE)
            return plural(value << field->index, "repeat");
        return plural(value + shape->stored_offset, "run");
    case FIELD_XON:
        return format("XON%s%s %s", *pair ? " " : "", pair, value ? "on" : "off");
    case FIELD_RATE:
        break;
    }
    return explain_rate(rate_of_code(&wave->target, (unsigned)value));
}

const char *explain_byte(const compiled *wave, const reg *item, int offset) {
    const layout *shape = wave->target.layout;
    text out = {0};
    const table_field *previous = NULL;
    EACH(const table_field, field, wave->fields) {
        if (!covers(field->bits, item, offset))
            continue;
        bool per_row = field->kind == FIELD_LEVEL || (shape->own_timing && field->kind < FIELD_XON);
        if (previous && previous->group == field->group && previous->rows == field->rows) {
            text_add(&out, ", ");
        } else {
            text_item(&out, "; ", format("%s %d", layout_slot_name(shape), field->group));
            if (per_row)
                text_printf(&out, " %s", row_name(wave->target.mode, last_row(field->rows)));
            text_add(&out, ": ");
        }
        text_add(&out, field_meaning(wave, field));
        previous = field;
    }
    if (out.length)
        return out.bytes;
    bool is_table = chip_is_table(wave->target.chip, item->code);
    return is_table ? "not played" : setting_meaning(wave, item, offset);
}

static const slot *slot_of(const compiled *wave, int row, int group) {
    const slot_lane *holder = table_lane(&wave->table, row);
    const slot *found = holder && group < holder->slots.count ? &holder->slots.items[group] : NULL;
    return found && found->runs ? found : NULL;
}

/* "(VSH 3, VSL 3) x 4"; without a row, the frames alone. */
static const char *slot_text(const slot *group, int row) {
    text out = {0};
    for (int pair = 0; pair < 2; pair++) {
        text phases = {0};
        for (int i = 2 * pair; i < 2 * pair + 2; i++)
            if (group->frames[i])
                text_item(&phases, ", ",
                          row < 0 ? format("%c %d", 'A' + i, group->frames[i])
                                  : format("%s %d", level_name(row, group->levels[i][row]),
                                           group->frames[i]));
        if (group->pair_runs[pair] > 1)
            text_item(&out, ", ",
                      format("(%s) x %d", text_string(&phases), group->pair_runs[pair]));
        else if (phases.length)
            text_item(&out, ", ", phases.bytes);
    }
    const char *once = text_string(&out);
    return group->runs > 1 ? format("(%s) x %d", once, group->runs) : once;
}

static const char *group_meaning(const compiled *wave, const table_field *field) {
    const layout *shape = wave->target.layout;
    int row = last_row(field->rows);
    const slot *group = slot_of(wave, row, field->group);
    bool names_row = shape->own_timing && !chip_has_table_per_row(wave->target.chip);
    const char *label = format("%s %d", layout_slot_name(shape), field->group);
    if (names_row)
        label = format("%s %s", row_name(wave->target.mode, row), label);
    if (!group)
        return format("%s: not played", label);
    const char *name = lanes_holding(&wave->played, row)->body.children.items[field->group].name;
    const char *content = slot_text(group, shape->own_timing ? row : -1);
    if (shape->phases == 1) {
        const char *levels = levels_text(wave->target.mode, group->levels[0], PIXEL_MASK);
        content = format("%s, %s", plural(group->frames[0], "frame"), *levels ? levels : "rest");
    }
    if (name)
        return format("%s %s: %s", label, name, content);
    return format("%s: %s", label, content);
}

/* The level of each phase that plays, and a bar between groups. */
static const char *levels_meaning(const compiled *wave, int row) {
    string_list groups = {0};
    EACH(const slot, group, wave->table.lanes.items[0].slots) {
        text phases = {0};
        for (int i = 0; i < GROUP_PHASES; i++)
            if (group->frames[i])
                text_item(&phases, " ", level_name(row, group->levels[i][row]));
        PUSH(groups, phases.length ? phases.bytes : "none");
    }
    return format("%s, by group: %s", row_name(wave->target.mode, row), join(&groups, " | "));
}

/* For a byte that holds the levels of all rows in one phase. */
static const char *transition_meaning(const compiled *wave, const table_field *field) {
    const slot *group = slot_of(wave, ROW_VCOM, field->group);
    if (!group || !group->frames[field->index])
        return "not played";
    const char *levels = levels_text(wave->target.mode, group->levels[field->index], PIXEL_MASK);
    return format("group %d, phase %c: %s", field->group, 'A' + field->index,
                  *levels ? levels : "rest");
}

static const char *xon_meaning(const compiled *wave) {
    text groups = {0};
    for (int i = 0; i < MOST_GROUPS; i++) {
        const slot *group = slot_of(wave, ROW_VCOM, i);
        for (int pair = 0; group && pair < 2; pair++) {
            if (wave->target.layout->has_pairs && group->xon[pair])
                text_item(&groups, ", ", format("%d %s", i, pair ? "CD" : "AB"));
            else if (!pair && !wave->target.layout->has_pairs && (group->xon[0] || group->xon[1]))
                text_item(&groups, ", ", format("%d", i));
        }
    }
    return groups.length ? format("XON in group %s", groups.bytes) : "XON off";
}

static const char *rates_meaning(const compiled *wave) {
    text out = {0};
    text_add(&out, explain_rate(wave->rate));
    for (int i = 0; i < MOST_GROUPS; i++) {
        const slot *group = slot_of(wave, ROW_VCOM, i);
        if (group && group->rate_index)
            text_printf(&out, "; group %d %s", i,
                        explain_rate(compiled_rate(wave, group->rate_index)));
    }
    return out.bytes;
}

static const char *line_meaning(const compiled *wave, const table_field *field) {
    const layout *shape = wave->target.layout;
    if (!field)
        return "not played";
    if (field->kind == FIELD_XON)
        return xon_meaning(wave);
    if (field->kind == FIELD_RATE)
        return rates_meaning(wave);
    if (shape->phases == 1 && field->kind == FIELD_FRAMES)
        return "frames of each phase, the earlier in the low nibble";
    if (shape == &layout_ssd29 && field->kind == FIELD_LEVEL)
        return transition_meaning(wave, field);
    if (shape->phases > 1 && !shape->own_timing && field->kind == FIELD_LEVEL)
        return levels_meaning(wave, last_row(field->rows));
    return group_meaning(wave, field);
}

/* Whether line_meaning is sure to say the same of both. */
static bool has_same_line(const layout *shape, const table_field *a, const table_field *b) {
    if (!a || !b || a->rows != b->rows)
        return false;
    if (a->kind == FIELD_LEVEL && b->kind == FIELD_LEVEL && shape->phases == GROUP_PHASES &&
        !shape->own_timing)
        return true;
    bool is_timing = a->kind >= FIELD_FRAMES && a->kind <= FIELD_RUNS && b->kind >= FIELD_FRAMES &&
                     b->kind <= FIELD_RUNS;
    return is_timing && a->group == b->group;
}

byte_line_list explain_lines(const compiled *wave, const reg *item) {
    enum { LONGEST_LINE = 14 };
    byte_line_list lines = {0};
    if (!chip_is_table(wave->target.chip, item->code)) {
        const char *meaning;
        if (first_field(wave, item, -1))
            meaning = xon_meaning(wave);
        else
            meaning = setting_meaning(wave, item, -1);
        PUSH(lines, (byte_line){0, item->length, meaning});
        return lines;
    }
    const table_field *firsts[UINT8_MAX + 1] = {0};
    EACH(const table_field, field, wave->fields)
        if (covers(field->bits, item, -1) && !firsts[field->bits.byte])
            firsts[field->bits.byte] = field;
    const char *meaning = NULL;
    for (int offset = 0; offset < item->length; offset++) {
        if (!offset || !has_same_line(wave->target.layout, firsts[offset - 1], firsts[offset]))
            meaning = line_meaning(wave, firsts[offset]);
        if (lines.count && same(LAST(lines).meaning, meaning) && LAST(lines).length < LONGEST_LINE)
            LAST(lines).length++;
        else
            PUSH(lines, (byte_line){offset, 1, meaning});
    }
    return lines;
}
