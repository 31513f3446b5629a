/* Decodes a table, and looks for what no real one does. */
#include "import/plausible.h"

#include "compile/lift.h"
#include "device/catalog.h"
#include "import/sizes.h"
#include "ink/charge.h"
#include "ink/ink.h"
#include "layout/layout.h"
#include "layout/settings.h"
#include "model/impulse.h"

#include <string.h>

enum { LONGEST_PLAUSIBLE_MS = 120000 };

static int distinct_row_lengths(const timeline *played) {
    int count = 0;
    for (int row = 0; row < PIXEL_ROWS; row++) {
        bool is_new = played->row_frames[row] > 0;
        for (int earlier = 0; earlier < row; earlier++)
            is_new &= played->row_frames[earlier] != played->row_frames[row];
        if (is_new)
            count++;
    }
    return count;
}

/* Bits that the datasheet wants to be zero, and level 3 where there is none, played or not. */
static bool has_meaningless_bits(const compiled *seen) {
    const chip *part = seen->target.chip;
    if (part->family != FAMILY_SSD || !seen->target.layout->lacks_vcom_row)
        return false;
    EACH(const hazard, item, part->hazards)
        if (chip_is_table(part, item->field.code) && regset_get(&seen->registers, item->field))
            return true;
    EACH(const table_field, field, seen->fields)
        if (field->kind == FIELD_LEVEL && regset_get(&seen->registers, field->bits) == LEVEL_VSH2)
            return true;
    return false;
}

/* The SSD1608 and the IL3895 both take 30 bytes, and keep the frames of phase 0 in different ones.
 */
static bool starts_without_frames(const compiled *seen) {
    if (seen->target.layout != &layout_ssd29 && seen->target.layout != &layout_ssd30)
        return false;
    return !slot_frames(&seen->table.lanes.items[0].slots.items[0]);
}

/* On those two chips, levels past the last phase that plays are the other chip's frames. */
static bool has_levels_in_timing(const compiled *seen) {
    enum { FIRST_TIMING_OF_IL3895 = 16 };
    const reg *table = regset_find(&seen->registers, SSD_LUT);
    return seen->target.layout == &layout_ssd30 && table->bytes[FIRST_TIMING_OF_IL3895] &&
           !table->bytes[FIRST_TIMING_OF_IL3895 - 1] &&
           seen->table.lanes.items[0].slots.count < FIRST_TIMING_OF_IL3895;
}

static const char *oddity(const compiled *seen) {
    const timeline *played = &seen->timeline;
    bool drives_pixels = false;
    for (int row = 0; row < PIXEL_ROWS; row++)
        drives_pixels |= timeline_drives(played, row);
    if (!played->frames)
        return "it has no frames, or far too many";
    if (!drives_pixels)
        return "it drives no pixel";
    if (timeline_ms(played) > LONGEST_PLAUSIBLE_MS)
        return format("it would take %.0f s", timeline_ms(played) / 1000);
    if (seen->target.layout->own_timing &&
        timeline_uses_level(played, ROW_BIT(ROW_VCOM), LEVEL_FLOAT))
        return "its VCOM row floats";
    if (seen->target.layout->own_timing &&
        timeline_uses_level(played, ROW_BIT(ROW_VCOM), LEVEL_VSH) !=
            timeline_uses_level(played, ROW_BIT(ROW_VCOM), LEVEL_VSL))
        return "its VCOM row swings one way only";
    if (has_meaningless_bits(seen))
        return "it sets bits that mean nothing on this chip";
    if (starts_without_frames(seen) || has_levels_in_timing(seen))
        return "it has levels in phases that have no frames";
    if (seen->table.cut_rows)
        return "a table ends before groups that hold frames";
    return distinct_row_lengths(played) > 2 ? "its rows all differ in length" : NULL;
}

static bool rows_keep_step(const compiled *seen) {
    const timeline *played = &seen->timeline;
    for (int row = 0; row < PIXEL_ROWS; row++)
        if (played->row_frames[row] != played->row_frames[ROW_VCOM])
            return false;
    return played->frames > 0;
}

/* Boards are sold under the wrong chip's name, and 42 bytes divide by both 6 and 7. */
static const char *six_byte_chips(const compiled *seen, const regset *sent) {
    text names = {0};
    if (seen->target.layout != &layout_uc7 || rows_keep_step(seen))
        return "";
    chip_list chips = catalog_all_chips();
    EACH(const chip *, other, chips) {
        if (layout_find((*other)->layout) != &layout_uc6)
            continue;
        compiled as_six = decode_as_sent(*other, MODE_BW, sent);
        if (rows_keep_step(&as_six) && !oddity(&as_six))
            text_item(&names, ", ", (*other)->id);
    }
    return text_string(&names);
}

/* The pixel rows that are never driven; none if that is all of them. */
static unsigned resting_rows(const compiled *seen) {
    unsigned rows = 0;
    for (int row = 0; row < PIXEL_ROWS; row++)
        if (charge_peak_volts(seen, row) == 0)
            rows |= ROW_BIT(row);
    return rows == PIXEL_MASK ? 0 : rows;
}

/* Rows that end in the same place from black and from white, and not all at the ends. */
static bool looks_gray(const compiled *seen) {
    film on = ink_films(target_ink(&seen->target), ROOM_CELSIUS).nominal;
    bool has_a_gray = false;
    for (int row = 0; row < PIXEL_ROWS; row++) {
        double end = ink_play(&on, seen, row, 0);
        if (ink_play(&on, seen, row, 1) - end > INK_MARGIN)
            return false;
        has_a_gray |= end > 2 * INK_MARGIN && end < 1 - 2 * INK_MARGIN;
    }
    return has_a_gray;
}

table_look plausible_look(const chip *part, const regset *sent) {
    compiled seen = decode_as_sent(part, MODE_BW, sent);
    film on = ink_films(&default_ink, ROOM_CELSIUS).nominal;
    table_look look = {.selects_red = same(setting_read(&seen.target, sent, SETTING_MODE), "bwr"),
                       .uses_vsh2 = compiled_uses_vsh2(&seen),
                       .needs_old_image = needs_old_image(&seen.timeline, seen.rails.volts)};
    for (int row = 0; row < PIXEL_ROWS; row++) {
        look.ends[row] = (ink_play(&on, &seen, row, 0) + ink_play(&on, &seen, row, 1)) / 2;
        int place = row;
        for (; place > 0 && look.ends[look.darkest_first[place - 1]] > look.ends[row]; place--)
            look.darkest_first[place] = look.darkest_first[place - 1];
        look.darkest_first[place] = (uint8_t)row;
    }
    look.resting_rows = resting_rows(&seen);
    look.ends_gray = looks_gray(&seen);
    look.spares_unchanged =
        !timeline_uses_level(&seen.timeline, ROW_BIT(ROW_WW), LEVEL_VSH) && look.needs_old_image;
    return look;
}

bool plausible_on(const chip *part, const regset *sent) {
    compiled in_bw = decode_as_sent(part, MODE_BW, sent);
    if (!oddity(&in_bw) && !*six_byte_chips(&in_bw, sent))
        return true;
    if (part->groups == part->groups_bwr || !chip_has_mode(part, MODE_BWR))
        return false;
    compiled in_bwr = decode_as_sent(part, MODE_BWR, sent);
    return !oddity(&in_bwr);
}

void plausible_take_as_gray(const importer *run, const chip *part, const regset *sent,
                            waveform *wave) {
    table_look look = plausible_look(part, sent);
    if (look.selects_red || !chip_has_mode(part, MODE_GRAY4))
        return;
    const uint8_t *codes = look.darkest_first;
    wave->mode = MODE_GRAY4;
    if (look.resting_rows)
        return; /* a second pass, whose rows have no order of their own */
    memcpy(wave->gray_codes, codes, sizeof wave->gray_codes);
    if (run->request->gray_order.count)
        return;
    diag_warn(
        run->log, "guessed", wave->at,
        "no code shows the order of these greys; by the ink model's estimate it is %d,%d,%d,%d",
        codes[0], codes[1], codes[2], codes[3]);
    diag_hint(run->log, "if the driver agrees, pass that as --gray-order");
}

/* Drivers map greys to RAM as they like, and the bytes do not say how. */
static void suggest_gray_order(const compiled *seen, position at, diagnostics *log) {
    film on = ink_films(target_ink(&seen->target), ROOM_CELSIUS).nominal;
    int rows[PIXEL_ROWS];
    int codes[PIXEL_ROWS];
    bool in_order = true;
    ink_rank_rows(&on, seen, rows);
    for (int rank = 0; rank < PIXEL_ROWS; rank++) {
        codes[rank] = seen->target.gray_codes[rows[rank]];
        in_order &= rows[rank] == rank;
    }
    if (in_order)
        return;
    diag_note(log, "guessed", at,
              "by the ink model's estimate, this table's RAM values run %d, %d, %d, %d from black "
              "to white",
              codes[0], codes[1], codes[2], codes[3]);
    diag_hint(
        log,
        "if its driver agrees, pass --gray-order %d,%d,%d,%d so that the rows get their true names",
        codes[0], codes[1], codes[2], codes[3]);
}

void plausible_check(waveform *wave, const target *on, const regset *given, diagnostics *log) {
    regset all = lift_complete(on, given);
    compiled seen = decode(on, &all, wave->at);
    if (on->mode == MODE_GRAY4 && !wave->pass.set)
        wave->held_rows = resting_rows(&seen);
    const char *odd = oddity(&seen);
    const char *six_byte = six_byte_chips(&seen, given);
    if (*six_byte) {
        diag_warn(
            log, "implausible", wave->at,
            "%s has groups of seven bytes, but this table reads well in six-byte groups, as on %s",
            on->chip->id, six_byte);
        diag_hint(
            log,
            "boards are sometimes sold under another chip's name: try one of those with --chip");
    } else if (odd) {
        diag_warn(log, "implausible", wave->at, "this is an unlikely table for %s in mode %s: %s",
                  on->chip->id, mode_name(on->mode), odd);
        diag_hint(log, "check the chip and the mode; its length suits %s",
                  sizes_chips_for_tables(given));
    } else if (on->mode == MODE_BW && compiled_uses_vsh2(&seen)) {
        diag_note(log, "guessed", wave->at,
                  "this is read as black and white, but it uses VSH2: for red, pass --mode bwr");
    } else if (on->mode == MODE_BW && looks_gray(&seen)) {
        diag_note(log, "guessed", wave->at,
                  "this is read as black and white, but by the ink model's estimate a row ends "
                  "grey: for greys, pass --mode gray4");
    } else if (on->mode == MODE_GRAY4 && !waveform_paints_over(wave)) {
        suggest_gray_order(&seen, wave->at, log);
    }
}
