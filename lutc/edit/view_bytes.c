/* Each byte that is sent, with its meaning and the phases that it plays. */
#include "compile/explain.h"
#include "edit/actions.h"

/* Where a slot's phase first plays, counted in frames from the start. */
static double first_frame_of(const slot_lane *holder, int group, int phase_number) {
    double frame = 0;
    for (int i = 0; i < group; i++)
        frame += slot_frames(&holder->slots.items[i]);
    const slot *own = &holder->slots.items[group];
    if (phase_number >= 2)
        frame += slot_pair_frames(own, 0) * own->pair_runs[0];
    return frame + (phase_number % 2 ? own->frames[phase_number - 1] : 0);
}

static bool is_about_phase(const table_field *field, int phase_number) {
    switch (field->kind) {
    case FIELD_LEVEL:
    case FIELD_FRAMES:
        return field->index == phase_number;
    case FIELD_PAIR_RUNS:
    case FIELD_XON:
        return field->index == phase_number / 2;
    default:
        return true;
    }
}

/* Where rows share their timing, the layout files it under VCOM. */
static unsigned rows_of(const compiled *wave, const table_field *field) {
    return field->kind == FIELD_LEVEL ||
                   (wave->target.layout->own_timing && field->kind < FIELD_XON)
               ? field->rows
               : EVERY_ROW;
}

static void mark_phase(bool *is_lit, const draft_item_list *items, const node *phase_node) {
    for (int i = 0; i < items->count; i++)
        is_lit[i] |= items->items[i].item == phase_node;
}

static void mark_field(bool *is_lit, const compiled *wave, const draft_item_list *items,
                       const table_field *field) {
    const slot_lane *holder = field->rows ? table_lane(&wave->table, first_row(field->rows)) : NULL;
    if (!holder || field->group >= holder->slots.count || !holder->slots.items[field->group].runs)
        return;
    const slot *own = &holder->slots.items[field->group];
    for (int number = 0; number < GROUP_PHASES; number++) {
        if (!is_about_phase(field, number) || !own->pair_runs[number / 2])
            continue;
        double first = first_frame_of(holder, field->group, number);
        EACH(const lane, written, wave->written) {
            const node *last = NULL;
            for (int frame = 0;
                 (written->rows & rows_of(wave, field)) && frame < own->frames[number]; frame++) {
                const node *playing = node_at_frame(&written->body, first + frame);
                if (playing != last)
                    mark_phase(is_lit, items, playing);
                last = playing;
            }
        }
    }
}

static void add_byte(cJSON *list, const compiled *wave, const draft_item_list *items,
                     const reg *sent, int offset) {
    bool *is_lit = NEW_ARRAY(bool, items->count + 1);
    unsigned rows = 0;
    EACH(const table_field, field, wave->fields) {
        if (field->bits.code != sent->code || field->bits.byte != offset)
            continue;
        mark_field(is_lit, wave, items, field);
        rows |= rows_of(wave, field);
    }
    cJSON *entry = json_append_object(list);
    json_text(entry, "hex", format("%02x", sent->bytes[offset]));
    json_text(entry, "meaning", explain_byte(wave, sent, offset));
    json_number(entry, "rows", rows);
    cJSON *lit = json_new_list(entry, "items");
    for (int i = 0; i < items->count; i++)
        if (is_lit[i])
            json_append_number(lit, i);
    mem_free(is_lit);
}

void view_add_bytes(cJSON *view, const compiled *wave, const draft_item_list *items) {
    cJSON *list = json_new_list(view, "registers");
    if (!wave->encoded)
        return;
    EACH(const reg, sent, wave->registers) {
        cJSON *entry = json_append_object(list);
        json_text(entry, "code", format("%02x", sent->code));
        json_text(entry, "name", explain_register(wave, sent));
        cJSON *bytes = json_new_list(entry, "bytes");
        for (int offset = 0; offset < sent->length; offset++)
            add_byte(bytes, wave, items, sent, offset);
    }
}
