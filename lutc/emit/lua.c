/* A script that a person can edit and that compiles back to the same bytes. */
#include "base/escape.h"
#include "base/path.h"
#include "emit/emit.h"
#include "emit/provenance.h"
#include "model/impulse.h"

#include <string.h>

typedef struct {
    const compiled *wave;
    text *out;
    int depth;
    unsigned rows;
    bool in_row;
} writer;

static void PRINTF_LIKE(2) line(const writer *w, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    text_repeat(w->out, "  ", w->depth);
    text_vprintf(w->out, pattern, arguments);
    text_char(w->out, '\n');
    va_end(arguments);
}

static const char *quantity_text(quantity amount) {
    if (amount.kind == QUANTITY_CODE)
        return format("code(0x%02x)", (unsigned)amount.value);
    return decimal(amount.value, 4);
}

static const char *phase_text(const writer *w, const node *phase) {
    const char *levels = levels_text(w->wave->target.mode, phase->levels, w->rows);
    int first = phase->levels[first_row(w->rows)];
    bool agree =
        w->in_row && first != LEVEL_GND && !((w->rows & ROW_BIT(ROW_VCOM)) && first == LEVEL_FLOAT);
    for (int row = 0; row < ROW_COUNT; row++)
        agree &= !(w->rows & ROW_BIT(row)) || phase->levels[row] == first;
    const char *length;
    if (phase->ms.kind)
        length = format("ms = %s", decimal(phase->ms.value, 4));
    else
        length = format("frames = %.0f", phase->frames);
    return format("phase { %s%s%s },", length, *levels ? ", " : "",
                  agree ? format("level = %s", level_name(0, first)) : levels);
}

static const char *group_keys(const node *group) {
    text keys = {0};
    if (group->name)
        text_printf(&keys, " name = %s,", escape_lua(group->name));
    if (group->times != 1)
        text_printf(&keys, " times = %.0f,", group->times);
    if (group->xon)
        text_add(&keys, " xon = true,");
    if (group->rate.kind)
        text_printf(&keys, " rate = %s,", quantity_text(group->rate));
    return text_string(&keys);
}

static bool is_empty_group(const node *item) {
    return item->is_group && !item->children.count;
}

static void write_children(writer w, const node *parent) {
    w.depth++;
    for (int i = 0; i < parent->children.count; i++) {
        const node *child = &parent->children.items[i];
        if (is_empty_group(child)) {
            text groups = {0};
            for (; i < parent->children.count && is_empty_group(&parent->children.items[i]); i++)
                text_add(&groups, "group {}, ");
            line(&w, "%s-- unused; this keeps later groups in their slots", groups.bytes);
            i--;
        } else if (child->is_group) {
            line(&w, "group {%s", group_keys(child));
            write_children(w, child);
            line(&w, "},");
        } else {
            line(&w, "%s", phase_text(&w, child));
        }
    }
}

/* The lane that stands outside row { }: the one with VCOM, if it has frames to give the others. */
static const lane *main_lane(const lane_list *lanes) {
    const lane *vcom = lanes_holding(lanes, ROW_VCOM);
    return vcom->body.children.count ? vcom : NULL;
}

static void write_lanes(writer w) {
    const lane_list *lanes = &w.wave->source->lanes;
    const lane *shared = main_lane(lanes);
    if (shared) {
        w.rows = shared->rows;
        write_children(w, &shared->body);
    }
    w.depth++;
    w.in_row = true;
    EACH(const lane, item, *lanes) {
        string_list names = row_set_names(w.wave->target.mode, w.rows = item->rows);
        if (item == shared || !names.count)
            continue;
        line(&w, item->body.children.count ? "row { \"%s\"," : "row { \"%s\" }, -- an empty table",
             join(&names, "\", \""));
        write_children(w, &item->body);
        if (item->body.children.count)
            line(&w, "},");
    }
}

static void write_volts(const writer *w) {
    text rails = {0};
    text meanings = {0};
    for (int i = 0; i < RAIL_COUNT; i++) {
        quantity volts = w->wave->source->volts[i];
        if (volts.kind)
            text_item(&rails, ", ", format("%s = %s", rail_name((rail)i), quantity_text(volts)));
        if (volts.kind == QUANTITY_CODE)
            text_item(
                &meanings, ", ",
                format("%s %s%s V", rail_name((rail)i),
                       w->wave->rails.codes[i].trust == TRUST_LISTED ? "" : "unlisted, perhaps ",
                       decimal(w->wave->rails.volts[i], 2)));
    }
    if (rails.length)
        line(w, "volts = { %s },%s%s", rails.bytes, meanings.length ? " -- " : "",
             text_string(&meanings));
}

static const char *levels_of_row(const pass_place *place, int row) {
    string_list levels = {0};
    for (int level = 0; level < place->levels; level++)
        if (place->rows[level] == row)
            PUSH(levels, format("%d", level));
    if (levels.count == place->levels)
        return "\"all\"";
    return format(levels.count == 1 ? "%s" : "{ %s }", join(&levels, ", "));
}

static void write_pass_keys(const writer *w) {
    const waveform *wave = w->wave->source;
    string_list held = row_set_names(wave->mode, wave->held_rows);
    if (held.count)
        line(w, "holds = \"%s\",", join(&held, ", "));
    if (!wave->pass.set)
        return;
    text entries = {0};
    for (int row = 0; row < PIXEL_ROWS; row++) {
        if (!(waveform_drawing_rows(wave) & ROW_BIT(row)))
            continue;
        const char *name = row_name(wave->mode, row);
        if (wave->mode == MODE_BW)
            name = impulse_direction(row_target(MODE_BW, row));
        text_item(&entries, ", ", format("%s = %s", name, levels_of_row(&wave->pass, row)));
    }
    line(w, "paints = { %s },", text_string(&entries));
}

/* Reading a pass puts the name of its set in front again. */
static const char *own_name(const waveform *wave) {
    const char *prefix = wave->pass.set ? format("%s_", wave->pass.set) : "";
    return starts_with(wave->name, prefix) ? wave->name + strlen(prefix) : wave->name;
}

static void write_settings(const writer *w) {
    const waveform *wave = w->wave->source;
    const target *on = &w->wave->target;
    if (wave->band.set)
        line(w, "temperature = { %d, %d },", wave->band.from, wave->band.to);
    else
        line(w, "name = %s,", escape_lua(own_name(wave)));
    if (wave->description)
        line(w, "description = %s,", escape_lua(wave->description));
    line(w, "%s = %s,", on->panel ? "panel" : "chip", escape_lua(on->device));
    if (wave->gates && wave->gates != (on->panel ? on->panel->height : on->chip->gates))
        line(w, "gates = %d,", wave->gates);
    if (wave->mode != MODE_BW)
        line(w, "mode = \"%s\",", mode_name(wave->mode));
    write_pass_keys(w);
    if (waveform_has_gray_order(wave))
        line(w, "gray_order = { %d, %d, %d, %d },", wave->gray_codes[0], wave->gray_codes[1],
             wave->gray_codes[2], wave->gray_codes[3]);
    if (wave->rate.kind == QUANTITY_CODE)
        line(w, "rate = %s, -- %s%s Hz", quantity_text(wave->rate),
             w->wave->rate.trust == TRUST_LISTED ? "" : "perhaps ",
             decimal(w->wave->rate.value, 1));
    else if (wave->rate.kind)
        line(w, "rate = %s,", quantity_text(wave->rate));
    write_volts(w);
    if (wave->border.text)
        line(w, "border = %s,", escape_lua(wave->border.text));
    if (wave->ending.text)
        line(w, "ending = %s,", escape_lua(wave->ending.text));
    if (wave->display_mode_2)
        line(w, "display_mode = 2,");
    if (wave->ping_pong)
        line(w, "ping_pong = true,");
    if (wave->keep_power)
        line(w, "keep_power = true,");
    if (wave->budget_ms.kind)
        line(w, "budget_ms = %s,", quantity_text(wave->budget_ms));
    if (wave->balance_limit.kind)
        line(w, "balance_limit = %s,", quantity_text(wave->balance_limit));
}

static void write_registers_and_allowances(const writer *w) {
    const waveform *wave = w->wave->source;
    text raw = {0};
    EACH(const reg, item, wave->registers)
        text_item(&raw, ", ",
                  format("[0x%02x] = \"%s\"", item->code, hex_string(item->bytes, item->length)));
    if (raw.length)
        line(w, "registers = { %s }, -- for the bits that have no name above", raw.bytes);
    if (!wave->allowed.count)
        return;
    line(w, "allow = {");
    EACH(const allowance, allowed, wave->allowed)
        line(w, "  [%s] = %s,", escape_lua(allowed->check), escape_lua(allowed->reason));
    line(w, "},");
}

/* The entries of one register. Neighbouring bytes share an entry, and long lines are broken. */
static const char *patch_entries(const writer *w, const patch_byte *items, int count) {
    enum { LINE_WIDTH = 60, BYTE_WIDTH = 3, ENTRY_WIDTH = 13 };
    text out = {0};
    int width = 0;
    for (int i = 0; i < count; i++) {
        bool has_room = width < LINE_WIDTH;
        if (i > 0 && has_room && items[i].offset == items[i - 1].offset + 1) {
            text_printf(&out, " %02x", items[i].value);
            width += BYTE_WIDTH;
            continue;
        }
        if (!has_room) {
            text_printf(&out, "\",\n%*s", 2 * w->depth + 4, "");
            width = 0;
        } else if (i > 0) {
            text_add(&out, "\", ");
        }
        text_printf(&out, "[%d] = \"%02x", items[i].offset, items[i].value);
        width += ENTRY_WIDTH;
    }
    text_char(&out, '"');
    return out.bytes;
}

static void write_patch(const writer *w) {
    const patch_byte *items = w->wave->source->patch.items;
    int count = w->wave->source->patch.count;
    if (!count)
        return;
    text_char(w->out, '\n');
    line(w, "-- Bytes that the chip does not play, kept to match the original. Safe to delete.");
    line(w, "patch = {");
    for (int first = 0; first < count;) {
        int end = first;
        while (end < count && items[end].code == items[first].code)
            end++;
        line(w, "  [0x%02x] = { %s },", items[first].code,
             patch_entries(w, items + first, end - first));
        first = end;
    }
    line(w, "},");
}

static void write_waveform(const compiled *wave, int depth, const char *before, const char *after,
                           text *out) {
    writer outer = {wave, out, depth, EVERY_ROW, false};
    writer inner = {wave, out, depth + 1, EVERY_ROW, false};
    line(&outer, "%swaveform {", before);
    write_settings(&inner);
    write_registers_and_allowances(&inner);
    text_char(out, '\n');
    write_lanes(outer);
    write_patch(&inner);
    line(&outer, "}%s", after);
}

static const char *set_at(const compiled_list *waves, int index) {
    if (index < 0 || index >= waves->count)
        return NULL;
    const waveform *wave = waves->items[index]->source;
    return wave->band.set ? wave->band.set : wave->pass.set;
}

static const char *set_opening(const waveform *first) {
    if (first->band.set)
        return format("bands { name = %s,", escape_lua(first->band.set));
    return format("passes { name = %s, levels = %d,", escape_lua(first->pass.set),
                  first->pass.levels);
}

static void write_body(const compiled_list *waves, text *out) {
    int items = 0;
    for (int i = 0; i < waves->count; i++)
        if (!same(set_at(waves, i - 1), set_at(waves, i)))
            items++;
    bool is_list = items > 1;
    text_add(out, is_list ? "return {\n" : "");
    for (int i = 0; i < waves->count; i++) {
        const char *set = set_at(waves, i);
        if (set && !same(set_at(waves, i - 1), set))
            text_printf(out, "%s%s\n", is_list ? "  " : "return ",
                        set_opening(waves->items[i]->source));
        if (set && is_list)
            write_waveform(waves->items[i], 2, "", ",", out);
        else if (set || is_list)
            write_waveform(waves->items[i], 1, "", ",", out);
        else
            write_waveform(waves->items[i], 0, "return ", "", out);
        if (set && !same(set_at(waves, i + 1), set))
            text_add(out, is_list ? "  },\n" : "}\n");
    }
    text_add(out, is_list ? "}\n" : "");
}

void emit_lua(const compiled_list *waves, text *out, diagnostics *log) {
    (void)log;
    text body = {0};
    write_body(waves, &body);
    provenance_write_script(path_base(waves->items[0]->source->at.file->name), text_string(&body),
                            out);
}
