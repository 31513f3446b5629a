/* Compares rows over time, and then names the groups and settings that differ. */
#include "view/compare.h"

#include "base/escape.h"
#include "compile/explain.h"
#include "compile/rate.h"
#include "ink/ghost.h"
#include "model/impulse.h"

#include <math.h>
#include <string.h>

typedef struct {
    double volts, ms;
    bool xon, floats;
    double frame_ms;
} stretch;

typedef LIST(stretch) stretch_list;

static stretch_list stretches_of(const compiled *wave, int row) {
    stretch_list list = {0};
    EACH(const segment, part, wave->timeline.segments) {
        int level = part->drive.levels[row];
        stretch next = {level_volts(wave->rails.volts, row, level),
                        segment_ms(&wave->timeline, part), row == ROW_VCOM && part->drive.xon,
                        row == ROW_VCOM && level == LEVEL_FLOAT,
                        wave->timeline.frame_ms[part->drive.rate_index]};
        if (list.count && LAST(list).volts == next.volts && LAST(list).xon == next.xon &&
            LAST(list).floats == next.floats)
            LAST(list).ms += next.ms;
        else
            PUSH(list, next);
    }
    return list;
}

/* The time at which a row first differs, or -1. `speed` is b's clock against a's. */
static double first_difference(const compiled *a, const compiled *b, int row, double speed) {
    stretch_list x = stretches_of(a, row);
    stretch_list y = stretches_of(b, row);
    double now = 0;
    for (int i = 0; i < x.count && i < y.count; i++) {
        const stretch *p = &x.items[i];
        const stretch *q = &y.items[i];
        if (fabs(p->volts - q->volts) > 0.001 || p->xon != q->xon || p->floats != q->floats)
            return now;
        if (fabs(p->ms - q->ms * speed) > fmin(p->frame_ms, q->frame_ms) / 100)
            return now + fmin(p->ms, q->ms);
        now += p->ms;
    }
    return x.count == y.count ? -1 : now;
}

/* Forgives a clock that is all but equal, or a multiple, and never a whole frame. */
static double clock_ratio(const compiled *a, const compiled *b) {
    double ratio = b->rate.value / a->rate.value;
    double ideal = ratio >= 1 ? round(ratio) : 1 / round(1 / ratio);
    return fabs(ratio / ideal - 1) <= SAME_RATE ? ratio / ideal : 1;
}

typedef struct {
    const compiled *a, *b;
    unsigned rows;
    const char *prefix;
    text *out;
} slot_comparison;

static void change(text *out, const char *what, const char *before, const char *after,
                   const char *unit) {
    if (!same(before, after))
        text_printf(out, "%s: %s -> %s%s\n", what, before, after, unit);
}

static const char *or_rest(const char *levels) {
    return *levels ? levels : "rest";
}

static void change_flag(text *out, const char *what, bool before, bool after, const char *yes,
                        const char *no) {
    if (before && !after)
        change(out, what, yes, no, "");
    else if (after && !before)
        change(out, what, no, yes, "");
}

static void compare_phase(const slot_comparison *c, const char *where, const slot *x, const slot *y,
                          int i) {
    color_mode mode = c->a->target.mode;
    const char *phase = where;
    if (c->a->target.layout->phases > 1)
        phase = format("%s, phase %c", where, 'A' + i);
    const char *before = levels_text(mode, x->levels[i], c->rows);
    const char *after = levels_text(mode, y->levels[i], c->rows);
    if (x->frames[i] && y->frames[i]) {
        change(c->out, phase, format("%d", x->frames[i]), format("%d", y->frames[i]), " frames");
        change(c->out, phase, or_rest(before), or_rest(after), "");
    } else if (x->frames[i] || y->frames[i]) {
        const char *levels = x->frames[i] ? before : after;
        text_printf(c->out, "%s: %d -> %d frames (%s)\n", phase, x->frames[i], y->frames[i],
                    or_rest(levels));
    }
}

static void compare_slot(const slot_comparison *c, int number, const slot *x, const slot *y) {
    const char *where = format("%s%s %d", c->prefix, layout_slot_name(c->a->target.layout), number);
    for (int i = 0; i < GROUP_PHASES; i++)
        compare_phase(c, where, x, y, i);
    for (int pair = 0; pair < 2; pair++) {
        if (!slot_pair_frames(x, pair) || !slot_pair_frames(y, pair))
            continue;
        const char *label = format("%s, phases %s", where, pair ? "C and D" : "A and B");
        change(c->out, label, format("%d", x->pair_runs[pair]), format("%d", y->pair_runs[pair]),
               " runs");
        change_flag(c->out, label, x->xon[pair], y->xon[pair], "XON", "no XON");
    }
    change(c->out, where, format("%d", x->runs), format("%d", y->runs), " runs");
    if (x->rate_index || y->rate_index)
        change(c->out, where, decimal(compiled_rate(c->a, x->rate_index).value, 2),
               decimal(compiled_rate(c->b, y->rate_index).value, 2), " Hz");
}

static bool slots_agree(const slot_comparison *c, const slot *x, const slot *y) {
    text differences = {0};
    compare_slot(&(slot_comparison){c->a, c->b, c->rows, "", &differences}, 0, x, y);
    return !differences.length;
}

static void report_slot(const slot_comparison *c, int number, const char *fate, const slot *group) {
    text_printf(c->out, "%s%s %d: %s, %s\n", c->prefix, layout_slot_name(c->a->target.layout),
                number, fate, plural((long)slot_frames(group), "frame"));
}

/* Equal groups at both ends are set aside, so that one inserted group is reported as that. */
static void compare_slots(const slot_comparison *c, const slot_list *x, const slot_list *y) {
    int x_end = x->count;
    int y_end = y->count;
    int first = 0;
    while (first < x_end && first < y_end && slots_agree(c, &x->items[first], &y->items[first]))
        first++;
    while (x_end > first && y_end > first &&
           slots_agree(c, &x->items[x_end - 1], &y->items[y_end - 1])) {
        x_end--;
        y_end--;
    }
    for (int i = first; i < x_end || i < y_end; i++) {
        if (i < x_end && i < y_end)
            compare_slot(c, i, &x->items[i], &y->items[i]);
        else if (i < x_end)
            report_slot(c, i, "removed", &x->items[i]);
        else
            report_slot(c, i, "added", &y->items[i]);
    }
}

static void compare_tables(const compiled *a, const compiled *b, text *out) {
    bool shared = a->table.lanes.count == 1 && b->table.lanes.count == 1;
    EACH(const slot_lane, x, a->table.lanes) {
        EACH(const slot_lane, y, b->table.lanes) {
            string_list names = row_set_names(a->target.mode, x->rows & y->rows);
            if (names.count)
                compare_slots(&(slot_comparison){a, b, x->rows & y->rows,
                                                 shared ? "" : format("%s: ", join(&names, ", ")),
                                                 out},
                              &x->slots, &y->slots);
        }
    }
}

/* The rate and XON are judged by what they do to the rows. */
static bool shows_in_rows(const compiled *wave, int code) {
    const chip *part = wave->target.chip;
    if (part->line_widths.field.mask)
        return code == part->line_widths.field.code || code == SSD_DUMMY_LINES;
    return (part->rates.field.mask && code == part->rates.field.code) ||
           (part->xon.count && code == part->xon.items[0].code);
}

static const char *meaning_of(const compiled *wave, const reg *item) {
    return item ? explain_lines(wave, item).items[0].meaning : "not written";
}

static void compare_settings(const compiled *a, const compiled *b, text *out) {
    const chip *part = a->target.chip;
    EACH(const register_spec, spec, part->registers) {
        const reg *x = regset_find(&a->registers, spec->code);
        const reg *y = regset_find(&b->registers, spec->code);
        if (spec->is_table || (!x && !y) || shows_in_rows(a, spec->code))
            continue;
        change(out, format("0x%02X", spec->code), meaning_of(a, x), meaning_of(b, y), "");
    }
    EACH(const hazard, item, part->hazards)
        change_flag(out, item->effect, regset_get(&a->registers, item->field),
                    regset_get(&b->registers, item->field), "yes", "no");
}

static void compare_results(const compiled *a, const compiled *b, text *out) {
    change(out, "rate", decimal(a->rate.value, 2), decimal(b->rate.value, 2), " Hz");
    for (int i = RAIL_VSH; a->target.chip != b->target.chip && i <= RAIL_VSH2; i++)
        if (i != RAIL_VSH2 || compiled_uses_vsh2(b))
            change(out, rail_name((rail)i), decimal(a->rails.volts[i], 2),
                   decimal(b->rails.volts[i], 2), " V");
    change(out, "length",
           format("%s, %s", plural(a->timeline.frames, "frame"),
                  explain_ms(a, timeline_ms(&a->timeline))),
           format("%s, %s", plural(b->timeline.frames, "frame"),
                  explain_ms(b, timeline_ms(&b->timeline))),
           "");
    for (int row = 0; a->target.mode == b->target.mode && row < PIXEL_ROWS; row++) {
        double before = compiled_impulse(a, row);
        double after = compiled_impulse(b, row);
        if (fabs(before - after) > IMPULSE_EPSILON &&
            ((compiled_rows(a) | compiled_rows(b)) & ROW_BIT(row)))
            text_printf(out, "%s now nets %s V·s (was %s)\n", row_name(b->target.mode, row),
                        decimal(after, 3), decimal(before, 3));
    }
}

static const char *differing_rows(const compiled *a, const compiled *b) {
    text rows = {0};
    for (int row = 0; row < ROW_COUNT; row++) {
        double at = -1;
        if ((compiled_rows(a) | compiled_rows(b)) & ROW_BIT(row))
            at = first_difference(a, b, row, clock_ratio(a, b));
        if (at >= 0)
            text_item(&rows, ", ",
                      format("%s at %s", row_name(a->target.mode, row), explain_ms(a, at)));
    }
    return rows.bytes;
}

bool compare_waveforms(const compiled *a, const compiled *b, text *out) {
    bool same_chip = a->target.chip == b->target.chip, same_mode = a->target.mode == b->target.mode;
    const char *rows = differing_rows(a, b);
    text settings = {0};
    if (same_chip)
        compare_settings(a, b, &settings);
    if (!rows && same_mode) {
        if (!same_chip)
            text_printf(out,
                        "%s and %s play the same waveform; border, gate and VCOM settings are not "
                        "compared\n",
                        a->target.chip->id, b->target.chip->id);
        else if (settings.length)
            text_printf(out, "the rows play the same waveform, but settings differ\n%s",
                        settings.bytes);
        else if (!regset_equal(&a->registers, &b->registers))
            text_add(out, "the bytes differ, but they play the same waveform\n");
        return !settings.length;
    }
    change(out, "chip", a->target.chip->id, b->target.chip->id, "");
    change(out, "mode", mode_name(a->target.mode), mode_name(b->target.mode), "");
    if (same_mode && a->encoded && b->encoded &&
        a->target.layout->phases == b->target.layout->phases)
        compare_tables(a, b, out);
    text_add(out, text_string(&settings));
    compare_results(a, b, out);
    if (rows)
        text_printf(out, "first differences: %s\n", rows);
    return false;
}

static void compare_ghosts(const compiled_list *a, const compiled_list *b, text *out) {
    update_list before = updates_of(a);
    update_list after = updates_of(b);
    for (int i = 0; i < before.count && i < after.count; i++) {
        ghost was = ghost_nominal(&before.items[i], &DEFAULT_SIM_OPTIONS);
        ghost now = ghost_nominal(&after.items[i], &DEFAULT_SIM_OPTIONS);
        const char *name =
            after.count > 1 ? format("ghost of %s", escape_line(after.items[i].name)) : "ghost";
        if (was.is_known && now.is_known)
            change(out, name, ghost_text(was.size), ghost_text(now.size), " (an estimate)");
    }
}

static bool paint_alike(const waveform *a, const waveform *b) {
    if (!a->pass.set || !b->pass.set)
        return !a->pass.set && !b->pass.set;
    return a->pass.levels == b->pass.levels &&
           !memcmp(a->pass.rows, b->pass.rows, (size_t)a->pass.levels);
}

bool compare_lists(const compiled_list *a, const compiled_list *b, text *out) {
    bool equal = a->count == b->count;
    for (int i = 0; i < a->count && i < b->count; i++) {
        const waveform *x = a->items[i]->source;
        const waveform *y = b->items[i]->source;
        text found = {0};
        equal &= compare_waveforms(a->items[i], b->items[i], &found);
        if (x->band.set && y->band.set &&
            (x->band.from != y->band.from || x->band.to != y->band.to)) {
            text_printf(&found, "band: %d to %d °C -> %d to %d °C\n", x->band.from, x->band.to,
                        y->band.from, y->band.to);
            equal = false;
        }
        if (!paint_alike(x, y)) {
            text_add(&found, "the rows paint other levels\n");
            equal = false;
        }
        if (found.length && a->count + b->count > 2)
            text_printf(out, "%s and %s:\n", escape_line(x->name), escape_line(y->name));
        text_add(out, text_string(&found));
    }
    if (a->count != b->count)
        text_printf(out, "%s -> %d\n", plural(a->count, "waveform"), b->count);
    if (!equal)
        compare_ghosts(a, b, out);
    return equal;
}
