/* Tries the ways in which planes can map to rows. */
#include "patch/polarity.h"

#include "model/impulse.h"

#include <math.h>
#include <string.h>

#define DECISIVE_IMPULSE 0.5 /* V·s */

/* The row of the chip that plays kk, kw, wk and ww: as usual, with the planes exchanged, and with 1
 * for black. */
static const int arrangements[][PIXEL_ROWS] = {{0, 1, 2, 3}, {0, 2, 1, 3}, {3, 2, 1, 0}};

/* 1 if its last pulse drives towards white, -1 towards black, and 0 if it has none. */
static int last_drive(const compiled *wave, int row) {
    int direction = 0;
    EACH(const segment, part, wave->timeline.segments) {
        double volts = pixel_volts(wave->rails.volts, part->drive.levels, row);
        if (volts != 0)
            direction = volts < 0 ? 1 : -1;
    }
    return direction;
}

/* A last pulse is often a short one that only trims, so a row's net impulse counts first. */
static int direction_of(const compiled *host, int row) {
    double net = compiled_impulse(host, row);
    bool is_changing = row == ROW_KW || row == ROW_WK;
    if (is_changing && fabs(net) > DECISIVE_IMPULSE &&
        compiled_impulse(host, ROW_KW) * compiled_impulse(host, ROW_WK) < 0 &&
        !timeline_rows_equal(&host->timeline, ROW_KW, ROW_WW))
        return net < 0 ? 1 : -1;
    return last_drive(host, row);
}

static int contradictions(const compiled *host, const int *chip_rows) {
    int count = 0;
    for (int row = 0; row < PIXEL_ROWS; row++) {
        bool ends_white = row == ROW_KW || row == ROW_WW;
        bool is_changing = row == ROW_KW || row == ROW_WK;
        if (direction_of(host, chip_rows[row]) == (ends_white ? -1 : 1))
            count += is_changing ? 2 : 1;
    }
    return count;
}

bool polarity_is_usual(const compiled *host) {
    if (host->target.mode != MODE_BW)
        return true;
    /* Pixels that stay are often given a touch either way, which shows nothing. */
    return direction_of(host, ROW_KW) >= 0 || direction_of(host, ROW_WK) <= 0;
}

static void move_levels(node *tree, const int *chip_rows) {
    uint8_t levels[PIXEL_ROWS];
    memcpy(levels, tree->levels, sizeof levels);
    for (int row = 0; row < PIXEL_ROWS; row++)
        tree->levels[chip_rows[row]] = levels[row];
    EACH(node, child, tree->children)
        move_levels(child, chip_rows);
}

static const compiled *arranged(const compiled *wave, const int *chip_rows, diagnostics *log) {
    waveform *moved = waveform_copy(wave->source);
    moved->patch.count = 0;
    EACH(lane, item, moved->lanes) {
        unsigned rows = item->rows & ~(unsigned)PIXEL_MASK;
        for (int row = 0; row < PIXEL_ROWS; row++)
            if (item->rows & ROW_BIT(row))
                rows |= ROW_BIT(chip_rows[row]);
        item->rows = rows;
        move_levels(&item->body, chip_rows);
    }
    return compile(moved, log);
}

const compiled *polarity_apply(const compiled *wave, const compiled *host, diagnostics *log) {
    if (polarity_is_usual(host))
        return wave;
    int exchanged = contradictions(host, arrangements[1]);
    int inverted = contradictions(host, arrangements[2]);
    if (exchanged == inverted && !timeline_rows_equal(&wave->timeline, ROW_KK, ROW_WW)) {
        diag_error(log, "unsupported", host->source->at,
                   "this driver has black and white, or its planes, the other way round, and its "
                   "table does not show which");
        diag_hint(log, "a waveform that plays kk and ww alike would suit both");
        return NULL;
    }
    diag_note(log, "not-kept", host->source->at,
              "this driver has %s the other way round, so the rows change places",
              exchanged < inverted ? "its planes" : "black and white");
    return arranged(wave, arrangements[exchanged < inverted ? 1 : 2], log);
}
