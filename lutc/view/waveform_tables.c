/* Fills the tables that the report shows for each waveform. */
#include "view/waveform_tables.h"

#include "compile/explain.h"
#include "ink/charge.h"
#include "view/sections.h"
#include "view/summary.h"

table waveform_groups_table(const compiled *wave) {
    table made = {0};
    TABLE_ROW(&made, "group", "runs", "frames", compiled_is_estimate(wave) ? "est. ms" : "ms");
    section_list sections = sections_of(wave);
    EACH(const section, part, sections)
        TABLE_ROW(&made, format("%s%s", section_title(wave, part), part->xon ? ", XON" : ""),
                  format("%d", part->runs), format("%d", part->frames), decimal(part->ms, 1));
    TABLE_ROW(&made, "in all", "", format("%d", wave->timeline.frames),
              decimal(timeline_ms(&wave->timeline), 1));
    return made;
}

static void add_phases(table *to, const compiled *wave, const node *tree, unsigned rows,
                       const char *group) {
    enum { MOST_LINES = 1000 };
    if (!tree->is_group && tree->frames > 0 && to->count < MOST_LINES) {
        const char *levels = levels_text(wave->target.mode, tree->levels, rows);
        TABLE_ROW(to, group, format("%.0f", tree->frames), *levels ? levels : "rest");
    }
    if (tree->is_group && tree->times > 1)
        group = format("%s x%.0f", group, tree->times);
    EACH(const node, child, tree->children)
        add_phases(to, wave, child, rows, group);
}

table waveform_phases_table(const compiled *wave) {
    table made = {0};
    TABLE_ROW(&made, "slot", "frames", "levels");
    EACH(const lane, item, wave->played) {
        string_list names = row_set_names(wave->target.mode, item->rows);
        const char *owner = wave->played.count > 1 ? format("%s: ", join(&names, ", ")) : "";
        for (int i = 0; i < item->body.children.count; i++) {
            const node *group = &item->body.children.items[i];
            add_phases(&made, wave, group, item->rows,
                       format("%s%d %s", owner, i, group->name ? group->name : ""));
        }
    }
    return made;
}

table waveform_rows_table(const compiled *wave, double celsius) {
    table made = {0};
    TABLE_ROW(&made, "row", "net V·s", "peak V", "flashes",
              format("predicted end at %s °C", decimal(celsius, 1)));
    for (int row = 0; row < ROW_COUNT; row++) {
        if (row == ROW_VCOM || !(compiled_rows(wave) & ROW_BIT(row)))
            continue;
        bool is_predicted = ink_applies(wave) && row < PIXEL_ROWS;
        TABLE_ROW(&made, row_name(wave->target.mode, row), decimal(compiled_impulse(wave, row), 3),
                  decimal(charge_peak_volts(wave, row), 1), format("%d", charge_flashes(wave, row)),
                  is_predicted ? summary_prediction(wave, row, celsius) : "not judged");
    }
    return made;
}

table waveform_bytes_table(const compiled *wave) {
    table made = {0};
    TABLE_ROW(&made, "register", "at", "bytes", "meaning");
    EACH(const reg, item, wave->registers) {
        byte_line_list lines = explain_lines(wave, item);
        EACH(const byte_line, line, lines)
            TABLE_ROW(&made,
                      line == lines.items
                          ? format("0x%02X, %s", item->code, explain_register(wave, item))
                          : "",
                      format("%d", line->offset),
                      hex_string(item->bytes + line->offset, line->length), line->meaning);
    }
    return made;
}
