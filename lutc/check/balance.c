/* Rules about charge. */
#include "check/rules.h"
#include "codec/settings.h"
#include "model/impulse.h"

#include <math.h>
#include <string.h>

/* True if the loop balances at the volts asked for, or would if VSL mirrored VSH and already is
   the nearest code to that. A tolerance in volt-seconds would hide whole frames of long rows. */
static bool is_rail_rounding(const compiled *wave, const loop *cycle) {
    const rail_set *rails = &wave->rails;
    if (fabs(loop_impulse(&wave->timeline, rails->asked, cycle)) < IMPULSE_EPSILON)
        return true;
    const scale *scales = wave->target.chip->rails;
    double mirrored[RAIL_COUNT];
    memcpy(mirrored, rails->volts, sizeof mirrored);
    mirrored[RAIL_VSL] = -rails->volts[RAIL_VSH];
    double gap = fabs(mirrored[RAIL_VSL] - rails->volts[RAIL_VSL]);
    double least_gap =
        fabs(mirrored[RAIL_VSL] - scale_nearest(&scales[RAIL_VSL], mirrored[RAIL_VSL]).value);
    return gap <= fmin(least_gap, 0.25) + 1e-9 &&
           fabs(loop_impulse(&wave->timeline, mirrored, cycle)) < IMPULSE_EPSILON;
}

static void hint_repayment(const compiled *wave, const loop *cycle, double impulse,
                           diagnostics *log) {
    rail opposite = impulse > 0 ? RAIL_VSL : RAIL_VSH;
    double frame = fabs(wave->rails.volts[opposite]) / wave->rate.value;
    double frames = fabs(impulse) * __builtin_popcount(cycle->rows) / fmax(frame, 1e-6);
    diag_hint(log, "in frames that is %s: add as much %s before the last pulse, or use less %s",
              decimal(frames, 1), impulse > 0 ? "VSL" : "VSH", impulse > 0 ? "VSH" : "VSL");
}

void rule_dc_balance(const compiled *wave, diagnostics *log) {
    quantity given = wave->source->balance_limit;
    double limit = given.kind ? given.value : DEFAULT_BALANCE_LIMIT;
    color_mode mode = wave->target.mode;
    for (const loop *cycle = mode_loops(mode); cycle->name; cycle++) {
        double impulse = loop_impulse(&wave->timeline, wave->rails.volts, cycle);
        if (fabs(impulse) < IMPULSE_EPSILON || !(cycle->rows & compiled_rows(wave)) ||
            is_rail_rounding(wave, cycle))
            continue;
        bool is_error = fabs(impulse) > limit + IMPULSE_EPSILON && mode != MODE_BWR;
        diag_add(
            log, is_error ? SEVERITY_ERROR : SEVERITY_WARNING, "dc-balance", wave->source->at,
            "%s nets %s V·s per update towards %s%s; %s", cycle->name, decimal(fabs(impulse), 3),
            impulse_direction(impulse), compiled_is_estimate(wave) ? " (estimate)" : "",
            mode == MODE_BWR ? "red tables rarely balance"
                             : format(is_error ? "the limit is %s V·s"
                                               : "that adds up, and over %s V·s it is an error",
                                      decimal(limit, 3)));
        hint_repayment(wave, cycle, impulse, log);
    }
}

void rule_border_balance(const compiled *wave, diagnostics *log) {
    const target *on = &wave->target;
    position at = or_waveform(wave, wave->source->border.at);
    const char *border = border_read(on, &wave->registers);
    if (border && index_in("vsh vsl vsh2", border) >= 0) {
        diag_warn(log, "border-balance", at, "the border is held at %s for the whole refresh",
                  border);
        diag_hint(log, "let it follow a balanced row, or float");
        return;
    }
    int row = same(border, "table") ? ROW_BORDER : border_row(on, &wave->registers);
    /* dc-balance already judges the rows that are loops by themselves. */
    if (row != ROW_BORDER && (on->mode != MODE_BW || (row != ROW_KW && row != ROW_WK)))
        return;
    double impulse = compiled_impulse(wave, row);
    if (fabs(impulse) < IMPULSE_EPSILON || is_rail_rounding(wave, &(loop){"", ROW_BIT(row)}))
        return;
    diag_warn(log, "border-balance", at,
              "the border plays %s on every update and nets %s V·s towards %s each time",
              row == ROW_BORDER ? "its table" : row_name(on->mode, row), decimal(fabs(impulse), 3),
              impulse_direction(impulse));
    diag_hint(log, "set border = \"float\", or let it play a row that nets zero");
}
