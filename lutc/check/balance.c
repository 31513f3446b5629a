/* Rules about the charge that one waveform leaves behind. */
#include "check/rules.h"
#include "layout/settings.h"
#include "model/impulse.h"

#include <math.h>
#include <string.h>

/* The longest push one way, in volt-seconds, that passes without a warning. Among 69 public tables
   the longest is 40 in bw and gray4, and 239 in bwr. */
enum { LONGEST_PUSH = 100, LONGEST_RED_PUSH = 500 };

double balance_limit_of(const compiled *wave) {
    quantity given = wave->source->balance_limit;
    return given.kind ? given.value : DEFAULT_BALANCE_LIMIT;
}

static bool balances_at(const compiled *wave, const double volts[RAIL_COUNT], const loop *cycle) {
    return fabs(loop_impulse(&wave->timeline, volts, cycle)) < IMPULSE_EPSILON;
}

/* Whether the loop would balance if the chip had a code for each voltage that was asked for. */
static bool is_from_rounding(const compiled *wave, const loop *cycle) {
    return balances_at(wave, wave->rails.asked, cycle);
}

/* Names equal and opposite rails, if those would balance the loop. */
static bool hint_matching_rails(const compiled *wave, const loop *cycle, diagnostics *log) {
    const target *on = &wave->target;
    double matched[RAIL_COUNT];
    memcpy(matched, wave->rails.volts, sizeof matched);
    matched[RAIL_VSH] = rails_nearest_pair(on, wave->rails.volts[RAIL_VSH]);
    matched[RAIL_VSL] = rails_nearest(on, RAIL_VSL, -matched[RAIL_VSH]);
    if (!balances_at(wave, matched, cycle))
        return false;
    diag_hint(log, "the rails are %s V and %s V; these match: volts = { vsh = %s, vsl = %s }",
              decimal(wave->rails.volts[RAIL_VSH], 2), decimal(wave->rails.volts[RAIL_VSL], 2),
              decimal(matched[RAIL_VSH], 2), decimal(matched[RAIL_VSL], 2));
    return true;
}

double frames_to_cancel(const compiled *wave, double impulse) {
    rail opposite = impulse > 0 ? RAIL_VSL : RAIL_VSH;
    double one_frame = fabs(wave->rails.volts[opposite]) / wave->rate.value;
    return fabs(impulse) / fmax(one_frame, 1e-6);
}

/* kk is only ever driven towards black, or ww towards white. */
static bool is_top_up(const compiled *wave, const loop *cycle, double impulse) {
    unsigned own_row = 1U << (impulse > 0 ? ROW_KK : ROW_WW);
    double one_way[RAIL_COUNT];
    memcpy(one_way, wave->rails.volts, sizeof one_way);
    one_way[impulse > 0 ? RAIL_VSL : RAIL_VSH] = 0;
    return wave->target.mode == MODE_BW && cycle->rows == own_row &&
           fabs(loop_impulse(&wave->timeline, one_way, cycle) - impulse) < IMPULSE_EPSILON;
}

static void hint_top_up(const compiled *wave, double impulse, diagnostics *log) {
    diag_hint(
        log,
        "this is a top-up, which keeps unchanged pixels from fading; 100 updates add up to %s V·s\n"
        "in frames that is %s an update: put as much %s before it, or accept it with --allow "
        "dc-balance",
        decimal(100 * fabs(impulse), 1), decimal(frames_to_cancel(wave, impulse), 1),
        impulse > 0 ? "VSL" : "VSH");
}

static void hint_repayment(const compiled *wave, const loop *cycle, double per_update,
                           diagnostics *log) {
    double frames = frames_to_cancel(wave, per_update * __builtin_popcount(cycle->rows));
    const char *lacking = per_update > 0 ? "VSL" : "VSH";
    const char *surplus = per_update > 0 ? "VSH" : "VSL";
    diag_hint(log, "in frames that is %s: add as much %s before the last pulse, or use less %s",
              decimal(frames, 1), lacking, surplus);
}

static void judge_loop(const compiled *wave, const loop *cycle, diagnostics *log) {
    double impulse = loop_impulse(&wave->timeline, wave->rails.volts, cycle);
    if (fabs(impulse) < IMPULSE_EPSILON)
        return;
    const char *limit = decimal(balance_limit_of(wave), 3);
    bool is_over_limit = fabs(impulse) > balance_limit_of(wave) + IMPULSE_EPSILON;
    severity level = SEVERITY_WARNING;
    const char *verdict;
    if (is_from_rounding(wave, cycle)) {
        if (!is_over_limit)
            return;
        verdict = "it comes from rounding the rails to the chip's codes";
    } else if (wave->target.mode == MODE_BWR && !wave->source->balance_limit.kind) {
        verdict = "in mode bwr this is an error only if you set a limit";
    } else if (is_over_limit) {
        level = SEVERITY_ERROR;
        verdict = format("the limit is %s V·s", limit);
    } else {
        verdict = format("that adds up, and over %s V·s it is an error", limit);
    }
    diag_add(log, level, "dc-balance", wave->source->at,
             "%s nets %s V·s per update towards %s%s; %s", cycle->name, decimal(fabs(impulse), 3),
             impulse_direction(impulse), compiled_is_estimate(wave) ? " (estimate)" : "", verdict);
    if (is_top_up(wave, cycle, impulse))
        hint_top_up(wave, impulse, log);
    else if (!hint_matching_rails(wave, cycle, log))
        hint_repayment(wave, cycle, impulse, log);
}

void rule_dc_balance(const compiled *wave, diagnostics *log) {
    if (wave->source->pass.set)
        return; /* check_updates judges the passes together */
    for (const loop *cycle = mode_loops(wave->target.mode); cycle->name; cycle++)
        if (cycle->rows & compiled_rows(wave))
            judge_loop(wave, cycle, log);
}

void rule_border_balance(const compiled *wave, diagnostics *log) {
    const target *on = &wave->target;
    position at = or_waveform(wave, wave->source->border.at);
    const char *border = border_read(on, &wave->registers);
    if (border && IS_ONE_OF(border, "vsh", "vsl", "vsh2")) {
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
    bool is_slight_rounding = is_from_rounding(wave, &(loop){"", ROW_BIT(row)}) &&
                              fabs(impulse) <= balance_limit_of(wave) + IMPULSE_EPSILON;
    if (fabs(impulse) < IMPULSE_EPSILON || is_slight_rounding)
        return;
    diag_warn(log, "border-balance", at,
              "the border plays %s on every update and nets %s V·s towards %s each time",
              row == ROW_BORDER ? "its table" : row_name(on->mode, row), decimal(fabs(impulse), 3),
              impulse_direction(impulse));
    diag_hint(log, "set border = \"float\", or let it play a row that nets zero");
}

/* The first frame of the strongest stretch that `row` plays. */
static int strongest_frame(const compiled *wave, int row) {
    int frame = 0;
    int strongest = 0;
    double most = 0;
    EACH(const segment, part, wave->timeline.segments) {
        double volts = pixel_volts(wave->rails.volts, part->drive.levels, row);
        double impulse = fabs(volts) * segment_ms(&wave->timeline, part);
        if (impulse > most) {
            most = impulse;
            strongest = frame;
        }
        frame += part->frames;
    }
    return strongest;
}

void rule_long_pulse(const compiled *wave, diagnostics *log) {
    int limit = wave->target.mode == MODE_BWR ? LONGEST_RED_PUSH : LONGEST_PUSH;
    int worst_row = 0;
    double worst = 0;
    for (int row = 0; row < ROW_COUNT; row++) {
        if (row == ROW_VCOM || !(compiled_rows(wave) & ROW_BIT(row)))
            continue;
        double push = row_longest_push(&wave->timeline, wave->rails.volts, row);
        if (push > worst + IMPULSE_EPSILON) {
            worst = push;
            worst_row = row;
        }
    }
    if (worst <= limit + IMPULSE_EPSILON)
        return;
    diag_warn(log, "long-pulse", phase_position(wave, worst_row, strongest_frame(wave, worst_row)),
              "%s is driven %s V·s one way, far beyond any table that is known to ship",
              row_name(wave->target.mode, worst_row), decimal(worst, 1));
    diag_hint(log,
              "a frame lasts %s ms here: if the length was meant in milliseconds, write ms = N",
              decimal(1000 / wave->rate.value, 1));
}
