/* The faults that the controller model finds, and whether they do any harm. */
#include "controller/parts.h"
#include "layout/fields.h"

#include <stdio.h>
#include <string.h>

enum { MOST_FAULTS = 50, LONGEST_MESSAGE = 240 };

static bool holds_same_tables(const controller *model, const regset *a, const regset *b) {
    EACH(const reg, item, *a)
        if (chip_is_table(model->chip, item->code) && !reg_equal(item, regset_find(b, item->code)))
            return false;
    return true;
}

static fault *count_or_add(controller *model, fault_kind kind, const char *message,
                           const regset *table) {
    EACH(fault, known, model->faults) {
        bool repeats =
            same(known->message, message) && holds_same_tables(model, table, &known->table);
        if (known->kind == kind && (repeats || model->faults.count >= MOST_FAULTS)) {
            known->count++;
            if (!repeats) { /* it now stands for others too, which nothing follows up */
                known->is_harmless = false;
                known->table.count = 0;
            }
            return known;
        }
    }
    PUSH(model->faults,
         (fault){kind, string_copy(message), model->line, 1, false, 0, regset_copy(table)});
    return &LAST(model->faults);
}

fault *model_fault(controller *model, fault_kind kind, const char *pattern, ...) {
    char message[LONGEST_MESSAGE];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(message, sizeof message, pattern, arguments);
    va_end(arguments);
    return count_or_add(model, kind, message, &(regset){0});
}

void model_fault_of_table(controller *model, fault_kind kind, const char *message) {
    regset held = controller_registers(model);
    count_or_add(model, kind, message, &held);
    model_free_registers(&held);
}

/* UC chips drop surplus bytes; no SSD datasheet says what becomes of them. */
void model_check_table_size(controller *model) {
    const register_spec *spec;
    if (model->command < 0)
        spec = NULL;
    else
        spec = chip_register(model->chip, model->command);
    if (!spec || !spec->is_table || model->received == spec->length)
        return;
    bool is_short = model->received < spec->length;
    bool is_known_padding = model->received <= spec->length + spec->padding;
    if (!is_short && (is_known_padding || !model_family(model)->keeps_surplus_table_bytes))
        return;
    fault *found = model_fault(model, FAULT_TABLE_SIZE, "0x%02X got %d bytes, but the table has %d",
                               spec->code, model->received, spec->length);
    if (is_short && found->count == 1) {
        found->is_harmless = true; /* until a refresh would play the rest */
        found->command = spec->code;
    }
}

/* Whether the refresh would differ if the table's missing bytes held something. XON bits are left
   out, as the datasheets give them a reset value. */
static bool plays_missing_bytes(const controller *model, const regset *played, color_mode mode,
                                int code) {
    arena scratch = {0};
    arena *outer = mem_enter(&scratch);
    regset cleared = regset_copy(played);
    regset filled = regset_copy(played);
    const reg *table = regset_find(&cleared, code);
    int sent = model->registers[code].last_length;
    memset(table->bytes + sent, 0, (size_t)(table->length - sent));
    compiled as_sent = model_decode(model, &cleared, mode);
    EACH(const table_field, field, as_sent.fields)
        if (field->bits.code == code && field->bits.byte >= sent && field->kind != FIELD_XON)
            regset_set(&filled, field->bits, 1);
    compiled if_filled = model_decode(model, &filled, mode);
    bool differs = !segments_equal(&as_sent.timeline.segments, &if_filled.timeline.segments) ||
                   as_sent.rate.code != if_filled.rate.code;
    mem_enter(outer);
    mem_release(&scratch);
    return differs;
}

void model_check_short_tables(controller *model, const regset *played, color_mode mode) {
    EACH(fault, known, model->faults) {
        if (known->kind != FAULT_TABLE_SIZE || !known->is_harmless)
            continue;
        const reg *table = regset_find(played, known->command);
        if (table && model->registers[known->command].last_length < table->length)
            known->is_harmless = !plays_missing_bytes(model, played, mode, known->command);
    }
}

void model_check_old_image(controller *model, const refresh *played) {
    bool needs_it = played->from_otp ? played->is_partial : model->effect.needs_old_image;
    if (needs_it && model->has_lost_image && played->old_image != OLD_WRITTEN &&
        played->old_image != OLD_BYPASSED) {
        model_fault(model, FAULT_OLD_IMAGE_LOST,
                    "this refresh needs the old image, but %s lost the old plane, and it has not "
                    "been written since",
                    model->chip->family == FAMILY_SSD && model->chip->ram != RAM_SINGLE
                        ? "0x10 = 03"
                        : "deep sleep");
        return;
    }
    if (!needs_it || played->from_otp)
        return;
    const bit_field *bypass = &model->chip->settings[SETTING_OLD_IMAGE].field;
    if (played->old_image == OLD_BYPASSED)
        model_fault(
            model, FAULT_OLD_IMAGE,
            "the table needs the old image, but 0x%02X = %02X makes the chip ignore the old plane",
            bypass->code, model_byte(model, bypass->code, bypass->byte, 0));
    else if (played->old_image == OLD_NOT_SUPPLIED && model->refresh_count &&
             memcmp(model->planes[PLANE_OLD], model->last_image, model_plane_size(model)) != 0)
        model_fault(model, FAULT_OLD_IMAGE,
                    "the table needs the old image, but the old plane was not updated after the "
                    "last refresh");
}

void model_settle_faults(controller *model) {
    EACH(fault, known, model->faults)
        EACH(const refresh, played, model->refreshes)
            if (known->table.count && !played->from_otp &&
                holds_same_tables(model, &known->table, &played->registers))
                known->is_harmless = true;
}
