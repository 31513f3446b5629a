/* Rules about how the chip reads its tables. */
#include "check/rules.h"

static const char *rows_text(const compiled *wave, unsigned rows) {
    string_list names = row_set_names(wave->target.mode, rows);
    return join(&names, ", ");
}

void rule_row_length(const compiled *wave, diagnostics *log) {
    const timeline *played = &wave->timeline;
    if (!wave->target.layout->own_timing)
        return;
    text shorter = {0};
    position at = NOWHERE;
    bool lost_its_rest = false;
    for (int row = 0; row < ROW_COUNT; row++) {
        if (played->row_frames[row] == played->frames || !(compiled_rows(wave) & ROW_BIT(row)))
            continue;
        text_item(&shorter, ", ",
                  format("%s %d", row_name(wave->target.mode, row), played->row_frames[row]));
        const node *written = &lanes_holding(&wave->written, row)->body;
        if (!at.file)
            at = written->at;
        lost_its_rest |= written->frames > played->row_frames[row];
    }
    if (!shorter.length)
        return;
    diag_warn(log, "row-length", or_waveform(wave, at),
              "the longest row has %s, but others have fewer: %s", plural(played->frames, "frame"),
              shorter.bytes);
    diag_hint(
        log, "lutc assumes that a finished row rests at 0 V, which few datasheets promise;\n%s",
        lost_its_rest ? "their tables have no room for the closing rest: remove or merge a phase"
                      : "end the short rows with a resting phase");
}

static void check_empty_pairs(const compiled *wave, diagnostics *log) {
    EACH(const slot_lane, item, wave->table.lanes) {
        for (int i = 0; i < item->slots.count; i++) {
            const slot *group = &item->slots.items[i];
            if (slot_pair_frames(group, 0) &&
                (slot_pair_frames(group, 1) || !slot_plays_on(group, i + 1 < item->slots.count)))
                continue;
            diag_warn(log, "empty-group", wave->source->at,
                      "group %d of %s has an empty pair of phases, which may end the table on %s",
                      i, rows_text(wave, item->rows), wave->target.chip->id);
            diag_hint(log, "delete the phases of 0 frames and lutc will fill both pairs");
            return;
        }
    }
}

void rule_empty_group(const compiled *wave, diagnostics *log) {
    const layout *shape = wave->target.layout;
    if (!wave->encoded || !shape->ends_at_empty)
        return;
    if (wave->table.cut_rows) {
        diag_warn(log, "empty-group", or_waveform(wave, wave->source->patch_at),
                  "group %d is empty and ends the table of %s; the groups after it never play",
                  wave->table.cut_at, rows_text(wave, wave->table.cut_rows));
        diag_hint(log,
                  "on UC chips a repeat count of 0, or four phases of 0 frames, ends the table");
    }
    if (shape->has_pairs)
        check_empty_pairs(wave, log);
}

void rule_vcom_level(const compiled *wave, diagnostics *log) {
    int row;
    int frame;
    if (!find_level(wave, ROW_BIT(ROW_VCOM), LEVEL_FLOAT, &row, &frame))
        return;
    const layout *shape = wave->target.layout;
    diag_error(log, "vcom-level", phase_position(wave, row, frame),
               "the VCOM row has code 3 in frame %d, which %s on %s", frame,
               shape->own_timing ? "leaves VCOM floating" : "is undefined", wave->target.chip->id);
    diag_hint(log, "the voltage across the ink is then unknown: use GND, VSH or VSL");
}

void rule_vcom_stop(const compiled *wave, diagnostics *log) {
    const slot_lane *vcom = table_lane(&wave->table, ROW_VCOM);
    if (!wave->encoded ||
        (wave->target.layout != &layout_uc6 && wave->target.layout != &layout_uc8) || !vcom)
        return;
    EACH(const table_field, field, wave->fields) {
        bit_field byte = {field->bits.code, field->bits.byte, 0xff};
        if (field->kind == FIELD_LEVEL && field->rows == ROW_BIT(ROW_VCOM) &&
            field->group < vcom->slots.count && regset_get(&wave->registers, byte) == 0xff) {
            diag_error(log, "vcom-stop", wave->source->at,
                       "the VCOM levels of group %d are FF, at which %s may end the refresh",
                       field->group, wave->target.chip->id);
            diag_hint(log, "lutc's times and impulses assume that it plays on");
            return;
        }
    }
}

void rule_undefined_level(const compiled *wave, diagnostics *log) {
    int row;
    int frame;
    if (wave->target.chip->rails[RAIL_VSH2].field.mask ||
        !find_level(wave, PIXEL_MASK, LEVEL_VSH2, &row, &frame))
        return;
    diag_error(log, "undefined-level", phase_position(wave, row, frame),
               "%s uses VSH2, but that code %s on %s", row_name(wave->target.mode, row),
               chip_has_two_tables(wave->target.chip) ? "leaves the pixel floating"
                                                      : "is undefined",
               wave->target.chip->id);
    diag_hint(log, "use GND, VSH or VSL");
}
