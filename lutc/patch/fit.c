/* Compares what the old and the new table do to a pixel. */
#include "patch/fit.h"

#include "ink/charge.h"
#include "ink/ink.h"
#include "layout/settings.h"

#include <math.h>

/* A row that ends further than this from its colour is not merely driven too weakly. */
#define GREY_MISS 0.3
#define MIDDLE 0.5

static unsigned resting_rows(const compiled *wave) {
    unsigned rows = 0;
    for (int row = 0; row < PIXEL_ROWS; row++)
        if ((compiled_rows(wave) & ROW_BIT(row)) && charge_peak_volts(wave, row) == 0)
            rows |= ROW_BIT(row);
    return rows;
}

refresh_kind fit_kind_of(const compiled *wave) {
    if (wave->target.mode != MODE_BW)
        return resting_rows(wave) ? REFRESH_PARTIAL : REFRESH_FULL;
    bool flashes = charge_flashes(wave, ROW_KK) || charge_flashes(wave, ROW_WW);
    return flashes ? REFRESH_FULL : REFRESH_PARTIAL;
}

refresh_kind fit_kind_in_driver(const compiled *host) {
    refresh_kind said = host->source->origins->kind;
    return said == REFRESH_UNSAID || host->target.mode != MODE_BW ? fit_kind_of(host) : said;
}

const char *fit_kind_name(refresh_kind kind) {
    return kind == REFRESH_PARTIAL ? "partial" : "full";
}

/* How far a row ends from its colour on the film that favours it most. */
static double least_miss(const compiled *wave, int row) {
    film_range films = ink_films(target_ink(&wave->target), ROOM_CELSIUS);
    return fmin(ink_miss(&films.nominal, wave, row), ink_miss(&films.fast, wave, row));
}

static bool refuse_mode(const compiled *host, const char *why, const char *advice,
                        diagnostics *log) {
    diag_error(log, "unsupported", host->source->at,
               "%s is read in mode %s, but %s, so lutc may have misunderstood its planes",
               host->source->name, mode_name(host->target.mode), why);
    diag_hint(log, "%s", advice);
    return false;
}

static bool is_believable_as_bw(const compiled *host, diagnostics *log) {
    unsigned resting = resting_rows(host) & (ROW_BIT(ROW_KW) | ROW_BIT(ROW_WK));
    if (resting)
        return refuse_mode(host, format("its row %s holds", row_name(MODE_BW, first_row(resting))),
                           "if it paints greys over a finished page, pass --mode gray4; if its "
                           "planes do hold the old and the new image, pass --mode bw",
                           log);
    if (compiled_uses_vsh2(host) && chip_has_mode(host->target.chip, MODE_BWR) &&
        timeline_rows_equal(&host->timeline, ROW_RED0, ROW_RED))
        return refuse_mode(host, "two of its rows drive as for red",
                           "if the driver draws red, pass --mode bwr; if not, pass --mode bw", log);
    int wrong = -1;
    bool has_gray = false;
    for (int row = 0; row < PIXEL_ROWS; row++) {
        double miss = least_miss(host, row);
        bool is_gray = miss > GREY_MISS && miss < 1 - GREY_MISS;
        if (miss > GREY_MISS && !has_gray)
            wrong = row;
        has_gray |= is_gray;
    }
    if (wrong < 0)
        return true;
    const char *why = format("by the ink model's estimate its row %s ends %s",
                             row_name(MODE_BW, wrong), has_gray ? "grey" : "in the other colour");
    return refuse_mode(host, why,
                       "if the driver draws four greys, pass --mode gray4; if it draws black and "
                       "white, pass --mode bw,\nand the new rows go where the old ones end in "
                       "their colours",
                       log);
}

static bool is_believable_as_gray(const compiled *host, diagnostics *log) {
    if (resting_rows(host))
        return true; /* a second pass, whose rows have no order */
    film on = ink_films(target_ink(&host->target), ROOM_CELSIUS).nominal;
    double darkest = ink_mean(ink_end_of(&on, host, 0));
    double lightest = ink_mean(ink_end_of(&on, host, PIXEL_ROWS - 1));
    if (darkest < MIDDLE && lightest > MIDDLE)
        return true;
    return refuse_mode(host, "by the ink model's estimate its rows do not run from black to white",
                       "pass --mode bw if the driver draws no greys; or else --mode gray4 with "
                       "its --gray-order",
                       log);
}

bool fit_mode_is_believable(const compiled *host, diagnostics *log) {
    switch (host->target.mode) {
    case MODE_BW:
        return is_believable_as_bw(host, log);
    case MODE_GRAY4:
        return is_believable_as_gray(host, log);
    default:
        return true; /* the ink model cannot judge red */
    }
}

bool fit_has_rows_of(const compiled *own, const compiled *host, diagnostics *log) {
    const char *name = host->source->name;
    if (own->target.mode != host->target.mode) {
        diag_error(log, "unsupported", host->source->at,
                   "%s is played in mode %s, and %s is for mode %s", name,
                   mode_name(host->target.mode), own->source->name, mode_name(own->target.mode));
        diag_hint(log, "the driver's planes would not mean what the new rows expect");
        return false;
    }
    unsigned differing = resting_rows(own) ^ resting_rows(host);
    if (host->target.mode != MODE_GRAY4 || !differing)
        return true;
    int row = first_row(differing);
    bool is_hosts = resting_rows(host) & ROW_BIT(row);
    diag_error(log, "unsupported", host->source->at,
               "%s is a second pass, in which %s holds, and %s drives that row",
               is_hosts ? name : "the new waveform", row_name(MODE_GRAY4, row),
               is_hosts ? "the new waveform" : name);
    diag_hint(log, "a second pass paints over a finished page, so only one in which the same rows "
                   "hold can take its place");
    return false;
}

void fit_check_border(const compiled *before, const compiled *after, position at,
                      diagnostics *log) {
    const target *on = &after->target;
    int row = border_row(on, &after->registers);
    if (row < 0 || !charge_flashes(after, row) || (before && charge_flashes(before, row)))
        return;
    diag_warn(log, "border-flash", at,
              "the driver's border follows %s, which now flashes, so the border will flash at "
              "every such refresh",
              row_name(on->mode, row));
}
