/* Picks the nearest code for each rail, within the panel's limits. */
#include "compile/rails.h"

#include <math.h>

rail_set rails_read(const target *on, const regset *registers) {
    rail_set rails = {0};
    for (int i = 0; i < RAIL_COUNT; i++) {
        const scale *codes = &on->chip->rails[i];
        if (regset_has(registers, codes->field))
            rails.codes[i] = scale_at_code(codes, regset_get(registers, codes->field));
        rails.volts[i] = rails.asked[i] = rails.codes[i].value;
    }
    return rails;
}

static void report_rounding(const target *on, rail which, quantity wanted, double used,
                            diagnostics *log) {
    const scale *codes = &on->chip->rails[which];
    double lowest = scale_lowest(codes);
    double highest = scale_highest(codes);
    if (wanted.value > lowest - MILLIVOLT && wanted.value < highest + MILLIVOLT) {
        diag_note(log, "rounded", wanted.at, "%s has no %s of %s V; using %s V", on->chip->id,
                  rail_name(which), decimal(wanted.value, 3), decimal(used, 3));
        return;
    }
    diag_error(log, "rail-range", wanted.at, "%s is %s V, but %s gives %s to %s V",
               rail_name(which), decimal(wanted.value, 3), on->chip->id, decimal(lowest, 2),
               decimal(highest, 2));
    if (-wanted.value > lowest - MILLIVOLT && -wanted.value < highest + MILLIVOLT)
        diag_hint(log, "the sign is wrong: write %s = %s", rail_name(which),
                  decimal(-wanted.value, 3));
    else
        diag_hint(log, "choose a value in that range, or leave it out for the default");
}

static unsigned choose_code(const target *on, rail which, quantity wanted, diagnostics *log) {
    const scale *codes = &on->chip->rails[which];
    if (wanted.kind == QUANTITY_CODE) {
        if (wanted.value > bit_field_max(codes->field))
            diag_error(log, "range", wanted.at, "%s code 0x%x is over the 0x%02x that %s can hold",
                       rail_name(which), (unsigned)wanted.value, bit_field_max(codes->field),
                       on->chip->id);
        return (unsigned)wanted.value;
    }
    scale_point point = scale_nearest(codes, wanted.value);
    if (fabs(point.value - wanted.value) > MILLIVOLT / 2)
        report_rounding(on, which, wanted, point.value, log);
    return point.code;
}

static void write_rail(const target *on, rail which, quantity wanted, const regset *registers,
                       diagnostics *log) {
    const scale *codes = &on->chip->rails[which];
    if (!codes->field.mask) {
        diag_error(log, "unsupported", wanted.at, "%s has no %s rail", on->chip->id,
                   rail_name(which));
        return;
    }
    regset_set(registers, codes->field, choose_code(on, which, wanted, log));
    const scale *low = &on->chip->rails[RAIL_GATE_LOW];
    if (which == RAIL_GATE && low->field.mask) { /* mirrors the gate unless it is given too */
        double gate = scale_at_code(codes, regset_get(registers, codes->field)).value;
        regset_set(registers, low->field, scale_nearest(low, -gate).code);
    }
}

static void check_shared_field(const target *on, const waveform *wave, const rail_set *rails,
                               diagnostics *log) {
    bit_field high = on->chip->rails[RAIL_VSH].field;
    bit_field low = on->chip->rails[RAIL_VSL].field;
    quantity vsh = wave->volts[RAIL_VSH];
    if (high.code != low.code || high.byte != low.byte || !(high.mask & low.mask) || !vsh.kind)
        return;
    diagnostics reported_already = {0};
    if (choose_code(on, RAIL_VSH, vsh, &reported_already) != rails->codes[RAIL_VSH].code)
        diag_error(log, "unsupported", vsh.at,
                   "%s sets vsh and vsl together, so they must be equal and opposite",
                   on->chip->id);
}

rail_set rails_write(const target *on, const waveform *wave, const regset *registers,
                     diagnostics *log) {
    origin origins[RAIL_COUNT] = {FROM_CHIP};
    for (int i = 0; i < RAIL_COUNT; i++) {
        if (wave->volts[i].kind || regset_has(&wave->registers, on->chip->rails[i].field)) {
            origins[i] = FROM_WAVEFORM;
        } else if (on->panel && on->panel->volts[i].kind) {
            origins[i] = FROM_PANEL;
            write_rail(on, (rail)i, on->panel->volts[i], registers, log);
        } else if (on->panel && regset_has(&on->panel->registers, on->chip->rails[i].field)) {
            origins[i] = FROM_PANEL;
        }
    }
    for (int i = 0; i < RAIL_COUNT; i++)
        if (wave->volts[i].kind)
            write_rail(on, (rail)i, wave->volts[i], registers, log);
    rail_set rails = rails_read(on, registers);
    for (int i = 0; i < RAIL_COUNT; i++) {
        rails.origins[i] = origins[i];
        if (wave->volts[i].kind == QUANTITY_VALUE)
            rails.asked[i] = wave->volts[i].value;
        else if (origins[i] == FROM_PANEL && on->panel && on->panel->volts[i].kind)
            rails.asked[i] = on->panel->volts[i].value;
    }
    check_shared_field(on, wave, &rails, log);
    return rails;
}

quantity rails_limit(const target *on, rail which) {
    if (!on->panel)
        return (quantity){0};
    if (which == RAIL_VSH2 && !on->panel->most_volts[RAIL_VSH2].kind)
        return on->panel->most_volts[RAIL_VSH]; /* it reaches the same film */
    return on->panel->most_volts[which];
}

double rails_nearest(const target *on, rail which, double wanted) {
    quantity limit = rails_limit(on, which);
    const scale *codes = &on->chip->rails[which];
    scale within_limit = {.field = codes->field};
    EACH(const scale_point, point, codes->points)
        if (point->trust != TRUST_UNLISTED &&
            (!limit.kind || fabs(point->value) <= fabs(limit.value) + MICROVOLT))
            PUSH(within_limit.points, *point);
    if (!within_limit.points.count) /* panel-rail then reports it */
        return scale_nearest(codes, 0).value;
    double volts = scale_nearest(&within_limit, wanted).value;
    mem_free(within_limit.points.items);
    return volts;
}

static bool can_make(const target *on, rail which, double volts) {
    return fabs(rails_nearest(on, which, volts) - volts) < MICROVOLT;
}

double rails_equal_default(const target *on) {
    if (!on->panel || !on->panel->at.file->built_in)
        return 0;
    quantity high = on->panel->volts[RAIL_VSH];
    quantity low = on->panel->volts[RAIL_VSL];
    if (!high.kind || !low.kind || fabs(high.value + low.value) < MILLIVOLT)
        return 0;
    return rails_nearest_pair(on, fmin(high.value, -low.value));
}

double rails_nearest_pair(const target *on, double wanted) {
    double best = rails_nearest(on, RAIL_VSH, wanted);
    double best_gap = INFINITY;
    EACH(const scale_point, point, on->chip->rails[RAIL_VSH].points) {
        double gap = fabs(point->value - wanted);
        if (gap < best_gap - MICROVOLT && can_make(on, RAIL_VSH, point->value) &&
            can_make(on, RAIL_VSL, -point->value)) {
            best = point->value;
            best_gap = gap;
        }
    }
    return best;
}
