/* Moves values between slots and the bits that a map names. */
#include "layout/fields.h"

#include "layout/settings.h"

#include <string.h>

field_list fields_map(const target *on, bool with_border) {
    mapper map = {.target = on, .with_border = with_border};
    on->layout->map(&map);
    return map.fields;
}

field_list fields_for(const target *on, const regset *registers) {
    mapper map = {.target = on};
    map.with_border = same(setting_read(on, registers, SETTING_BORDER), "table") &&
                      chip_register(on->chip, UC_LUTBD);
    map.spares_unchanged = same(setting_read(on, registers, SETTING_PIXELS), "changed");
    on->layout->map(&map);
    return map.fields;
}

unsigned fields_resting_rows(const target *on, const field_list *fields) {
    if (on->layout != &layout_uc6_two)
        return 0;
    unsigned rows = PIXEL_MASK | ROW_BIT(ROW_VCOM);
    EACH(const table_field, field, *fields)
        if (field->kind == FIELD_LEVEL)
            rows &= ~(unsigned)field->rows;
    return rows;
}

static unsigned stored_count(const layout *shape, int runs) {
    return (unsigned)GREATER(runs - shape->stored_offset, 0);
}

static unsigned field_value(const layout *shape, const table_field *field, const slot *group) {
    bool pair_is_used = slot_pair_frames(group, field->index % 2) > 0;
    switch ((field_kind)field->kind) {
    case FIELD_LEVEL:
        return group->levels[field->index][last_row(field->rows)];
    case FIELD_FRAMES:
        return (unsigned)group->frames[field->index];
    case FIELD_PAIR_RUNS: /* on UC chips a count of 0 might end the table */
        return pair_is_used ? stored_count(shape, group->pair_runs[field->index])
                            : shape->ends_at_empty && group->runs;
    case FIELD_RUNS:
        return (stored_count(shape, group->runs) >> field->index) & bit_field_max(field->bits);
    case FIELD_XON:
        if (shape->has_pairs)
            return pair_is_used && group->xon[field->index];
        return group->xon[0] || group->xon[1];
    case FIELD_RATE:
        break;
    }
    return group->rate_index;
}

void fields_encode(const target *on, const field_list *fields, const slot_table *slots,
                   const regset *registers) {
    static const slot blank;
    EACH(const table_field, field, *fields) {
        const slot_lane *holder = table_lane(slots, last_row(field->rows));
        bool filled = holder && field->group < holder->slots.count;
        unsigned value =
            field_value(on->layout, field, filled ? &holder->slots.items[field->group] : &blank);
        regset_set(registers, field->bits,
                   field->kind == FIELD_RATE ? value ^ slots->rate_code : value);
    }
}

static void store_field(const layout *shape, const table_field *field, int value, slot *group) {
    switch ((field_kind)field->kind) {
    case FIELD_LEVEL:
        for (unsigned rows = field->rows; rows; rows &= rows - 1)
            group->levels[field->index][first_row(rows)] = (uint8_t)value;
        break;
    case FIELD_FRAMES:
        group->frames[field->index] = value;
        break;
    case FIELD_PAIR_RUNS:
        group->pair_runs[field->index] = value + shape->stored_offset;
        break;
    case FIELD_RUNS:
        if (field->index)
            group->runs += value << field->index;
        else
            group->runs = value + shape->stored_offset;
        break;
    case FIELD_XON:
        group->xon[field->index] = (uint8_t)value;
        if (!shape->has_pairs)
            group->xon[1] = (uint8_t)value;
        break;
    case FIELD_RATE:
        group->rate_index = (uint8_t)value;
        break;
    }
}

static void clear_dead_fields(slot *group) {
    for (int phase = 0; phase < GROUP_PHASES; phase++) {
        if (!group->pair_runs[phase / 2] || !group->frames[phase]) {
            group->frames[phase] = 0;
            memset(group->levels[phase], 0, ROW_COUNT);
        }
    }
    for (int pair = 0; pair < 2; pair++) {
        if (!slot_pair_frames(group, pair)) {
            group->pair_runs[pair] = 0;
            group->xon[pair] = 0;
        }
    }
    if (!slot_frames(group))
        *group = (slot){0};
}

static void keep_played_slots(slot_lane *item, const layout *shape, slot_table *slots) {
    int first_empty = item->slots.count;
    int end = 0;
    for (int i = 0; i < item->slots.count; i++) {
        clear_dead_fields(&item->slots.items[i]);
        if (item->slots.items[i].runs)
            end = i + 1;
        else
            first_empty = LESSER(first_empty, i);
    }
    if (shape->ends_at_empty && first_empty < end) {
        slots->cut_at = slots->cut_rows ? LESSER(slots->cut_at, first_empty) : first_empty;
        slots->cut_rows |= item->rows;
        end = first_empty;
    }
    item->slots.count = end;
}

static bool same_timing(const slot_list *a, const slot_list *b) {
    for (int i = 0; i < a->count && i < b->count; i++) {
        const slot *x = &a->items[i];
        const slot *y = &b->items[i];
        if (x->runs != y->runs || memcmp(x->frames, y->frames, sizeof x->frames) != 0 ||
            memcmp(x->pair_runs, y->pair_runs, sizeof x->pair_runs) != 0)
            return false;
    }
    return a->count == b->count;
}

/* The VCOM lane, which carries XON, is added first and so takes the others in. */
static void add_lane(slot_table *slots, const slot_lane *added) {
    EACH(slot_lane, item, slots->lanes) {
        if (!same_timing(&item->slots, &added->slots))
            continue;
        item->rows |= added->rows;
        for (int i = 0; i < item->slots.count; i++)
            for (int phase = 0; phase < GROUP_PHASES; phase++)
                for (int row = 0; row < ROW_COUNT; row++)
                    item->slots.items[i].levels[phase][row] |=
                        added->slots.items[i].levels[phase][row];
        return;
    }
    PUSH(slots->lanes, *added);
}

static unsigned commonest_rate(const slot_list *slots) {
    double frames[RATE_INDEXES] = {0};
    unsigned best = 0;
    EACH(const slot, group, *slots) {
        frames[group->rate_index] += slot_frames(group);
        if (frames[group->rate_index] > frames[best])
            best = group->rate_index;
    }
    return best;
}

static void read_fields(const target *on, const field_list *fields, const regset *registers,
                        slot_lane lanes[ROW_COUNT], slot_table *slots) {
    const layout *shape = on->layout;
    EACH(const table_field, field, *fields) {
        unsigned value = regset_get(registers, field->bits);
        slot_lane *item = &lanes[shape->own_timing ? last_row(field->rows) : ROW_VCOM];
        item->rows |= field->rows;
        while (item->slots.count <= field->group)
            PUSH(item->slots, (slot){.pair_runs = {1, 1}, .runs = 1});
        if (field->kind == FIELD_RATE && shape->rate == RATE_IN_TABLE)
            slots->rate_code = value;
        else
            store_field(shape, field, (int)value, &item->slots.items[field->group]);
    }
}

/* The lane of VCOM holds XON, so it takes the timing of the table that it rests beside. */
static void time_resting_rows(unsigned resting, slot_lane lanes[ROW_COUNT]) {
    const slot_lane *white = lanes[ROW_WW].rows ? &lanes[ROW_WW] : &lanes[ROW_KW];
    slot_lane *rest = &lanes[ROW_VCOM];
    rest->rows = resting;
    for (int i = 0; i < white->slots.count; i++) {
        if (rest->slots.count == i)
            PUSH(rest->slots, (slot){.pair_runs = {1, 1}});
        rest->slots.items[i].runs = white->slots.items[i].runs;
        memcpy(rest->slots.items[i].frames, white->slots.items[i].frames,
               sizeof(int[GROUP_PHASES]));
    }
}

slot_table fields_decode(const target *on, const field_list *fields, const regset *registers,
                         int rate_code) {
    static const int order[ROW_COUNT] = {ROW_VCOM, 0, 1, 2, 3, ROW_BORDER};
    slot_table slots = {0};
    slot_lane lanes[ROW_COUNT] = {0};
    read_fields(on, fields, registers, lanes, &slots);
    unsigned resting = fields_resting_rows(on, fields);
    if (resting)
        time_resting_rows(resting, lanes);
    for (int i = 0; i < ROW_COUNT; i++) {
        if (lanes[order[i]].rows) {
            keep_played_slots(&lanes[order[i]], on->layout, &slots);
            add_lane(&slots, &lanes[order[i]]);
        }
    }
    if (on->layout->rate == RATE_PER_GROUP) {
        const slot_list *shared = &lanes[ROW_VCOM].slots;
        slots.rate_code = rate_code < 0 ? commonest_rate(shared) : (unsigned)rate_code;
        EACH(slot, group, *shared)
            if (group->runs)
                group->rate_index ^= (uint8_t)slots.rate_code;
    }
    return slots;
}
