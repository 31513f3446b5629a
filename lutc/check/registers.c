/* Rules about voltages and the other registers beside the tables. */
#include "check/rules.h"
#include "layout/settings.h"

#include <math.h>

static position rail_position(const compiled *wave, rail which) {
    const reg *raw =
        regset_find(&wave->source->registers, wave->target.chip->rails[which].field.code);
    position named = wave->source->volts[which].at;
    return or_waveform(wave, named.file || !raw ? named : raw->at);
}

void rule_panel_rail(const compiled *wave, diagnostics *log) {
    const panel *module = wave->target.panel;
    for (int i = 0; module && i < RAIL_COUNT; i++) {
        quantity most = rails_limit(&wave->target, (rail)i);
        if (!most.kind || !compiled_sends_rail(wave, (rail)i) ||
            fabs(wave->rails.volts[i]) <= fabs(most.value) + MICROVOLT)
            continue;
        diag_error(log, "panel-rail", rail_position(wave, (rail)i),
                   "%s is %s V, but %s takes at most %s V", rail_name((rail)i),
                   decimal(wave->rails.volts[i], 2), module->id, decimal(most.value, 2));
        diag_hint(log, "what the chip can make is not what the film can take");
    }
}

void rule_rail_order(const compiled *wave, diagnostics *log) {
    const double *volts = wave->rails.volts;
    vsh2_limit limit = wave->target.chip->vsh2;
    bool is_strict = limit == VSH2_BELOW_VSH;
    double highest = is_strict ? volts[RAIL_VSH] - MICROVOLT : volts[RAIL_VSH] + MICROVOLT;
    if (limit == VSH2_ANY || volts[RAIL_VSH2] <= highest)
        return;
    rail given = wave->source->volts[RAIL_VSH2].kind ? RAIL_VSH2 : RAIL_VSH;
    diag_error(log, "rail-order", rail_position(wave, given),
               "vsh2 is %s V, but %s needs it %s vsh, %s V", decimal(volts[RAIL_VSH2], 2),
               wave->target.chip->id, is_strict ? "below" : "at or below",
               decimal(volts[RAIL_VSH], 2));
}

void rule_unlisted_code(const compiled *wave, diagnostics *log) {
    for (int i = 0; i < RAIL_COUNT; i++) {
        const scale_point *code = &wave->rails.codes[i];
        if (code->trust == TRUST_LISTED || !compiled_has_rail(wave, (rail)i))
            continue;
        bool matters = i != RAIL_VSH2 || compiled_uses_vsh2(wave);
        bool is_vendors = wave->rails.origins[i] == FROM_PANEL;
        if (is_vendors && i == RAIL_VCOM)
            continue; /* what the panel's own driver sends, and no figure depends on it */
        severity level = matters && !is_vendors ? SEVERITY_WARNING : SEVERITY_NOTE;
        if (wave->target.chip->takes_known_codes_only)
            continue; /* rail-guess speaks for them all */
        const char *consequence = "no phase uses it";
        if (matters)
            consequence = format("%s V is an estimate", decimal(code->value, 2));
        diag_add(log, level, "unlisted-code", rail_position(wave, (rail)i),
                 "%s code 0x%02x is not one that %s is specified for; %s", rail_name((rail)i),
                 code->code, wave->target.chip->id, consequence);
        diag_hint(log, "give volts instead; or, if a driver that works sends this code, pass "
                       "--allow unlisted-code");
    }
}

static void refuse_unseen(const compiled *wave, const char *what, const scale *codes, unsigned code,
                          position at, diagnostics *log) {
    if (scale_defines(codes, code))
        return;
    text seen = {0};
    EACH(const scale_point, point, codes->points)
        text_item(&seen, ", ", format("0x%02x", point->code));
    diag_error(log, "unseen-code", at,
               "no driver is seen to send %s code 0x%02x to %s, and it has no public datasheet",
               what, code, wave->target.chip->id);
    diag_hint(log, "the known codes are %s", text_string(&seen));
}

void rule_unseen_code(const compiled *wave, diagnostics *log) {
    const chip *part = wave->target.chip;
    if (!part->takes_known_codes_only)
        return;
    for (int i = 0; i < RAIL_COUNT; i++)
        if (compiled_has_rail(wave, (rail)i))
            refuse_unseen(wave, rail_name((rail)i), &part->rails[i], wave->rails.codes[i].code,
                          rail_position(wave, (rail)i), log);
    if (!chip_is_line_timed(part))
        refuse_unseen(wave, "rate", &part->rates, wave->rate.code,
                      or_waveform(wave, wave->source->rate.at), log);
}

void rule_rail_guess(const compiled *wave, diagnostics *log) {
    const panel *module = wave->target.panel;
    const char *high = decimal(wave->rails.volts[RAIL_VSH], 2);
    const char *low = decimal(wave->rails.volts[RAIL_VSL], 2);
    if (wave->target.chip->takes_known_codes_only) {
        diag_warn(log, "rail-guess", wave->source->at,
                  "%s has no public datasheet, so its rails of %s V and %s V are guesses",
                  wave->target.chip->id, high, low);
        diag_hint(
            log, "every impulse is an estimate; a balanced waveform stays so if the two are equal");
    } else if (module && module->has_default_rails && wave->rails.origins[RAIL_VSH] == FROM_CHIP) {
        diag_warn(
            log, "rail-guess", wave->source->at,
            "no known table sets the rails of %s, so they are the chip's defaults, %s V and %s V",
            module->id, high, low);
        diag_hint(log,
                  "check them against the panel's specification, then put vsh = %s, vsl = %s into "
                  "the script's volts",
                  high, low);
    }
}

/* How many groups both of the panel's chips play alike. */
static int groups_for_either_chip(const target *on) {
    int own = chip_groups(on->chip, on->mode);
    int other = chip_groups(on->panel->other_chip, on->mode);
    if (other > own)
        return own - 1; /* an empty group must end the table, or it runs on into older bytes */
    return other;
}

static int groups_played(const compiled *wave) {
    int most = 0;
    EACH(const lane, item, wave->played)
        most = GREATER(most, item->body.children.count);
    return most;
}

static void report_other_chip(const compiled *wave, diagnostics *log) {
    const panel *module = wave->target.panel;
    const chip *other = module->other_chip;
    target on_other = target_of_chip(other, wave->target.mode);
    rail_set rails = rails_read(&on_other, &wave->registers);
    diag_warn(log, "chip-guess", wave->source->at,
              "%s may have %s instead of %s; vsh and vsl would then be %s V and %s V, not %s V and "
              "%s V",
              module->id, other->id, module->chip->id, decimal(rails.volts[RAIL_VSH], 2),
              decimal(rails.volts[RAIL_VSL], 2), decimal(wave->rails.volts[RAIL_VSH], 2),
              decimal(wave->rails.volts[RAIL_VSL], 2));
    diag_hint(log, "confirm the chip with the panel's specification or its seller");
    int most = groups_for_either_chip(&wave->target);
    if (!wave->encoded || groups_played(wave) <= most)
        return;
    diag_error(log, "chip-guess", wave->source->at,
               "the waveform takes %s, but only %d play alike on %s and %s",
               plural(groups_played(wave), "group"), most, module->chip->id, other->id);
    diag_hint(log, "use fewer; or, if you know that yours has %s, pass --allow chip-guess",
              module->chip->id);
}

void rule_chip_guess(const compiled *wave, diagnostics *log) {
    const panel *module = wave->target.panel;
    if (module && module->other_chip)
        report_other_chip(wave, log);
    if (!module || !module->is_chip_inferred)
        return;
    diag_warn(log, "chip-guess", wave->source->at,
              "the chip of %s is not confirmed; %s is inferred from its driver's commands",
              module->id, module->chip->id);
    diag_hint(log, "another chip would misread this table: confirm it with the panel's "
                   "specification or its seller");
}

void rule_vsh2_unset(const compiled *wave, diagnostics *log) {
    int row;
    int frame;
    if (wave->rails.origins[RAIL_VSH2] != FROM_CHIP || !compiled_sends_rail(wave, RAIL_VSH2) ||
        !find_level(wave, SOURCE_ROWS, LEVEL_VSH2, &row, &frame))
        return;
    diag_warn(log, "vsh2-unset", phase_position(wave, row, frame),
              "%s uses VSH2, which is left at the chip's default of %s V",
              row_name(wave->target.mode, row), decimal(wave->rails.volts[RAIL_VSH2], 2));
    diag_hint(log, "red needs a voltage that suits the film: add volts = { vsh2 = ... }");
}

void rule_vcom_default(const compiled *wave, diagnostics *log) {
    if (wave->rails.origins[RAIL_VCOM] != FROM_CHIP || !compiled_sends_rail(wave, RAIL_VCOM))
        return;
    diag_warn(log, "vcom-default", wave->source->at,
              "VCOM is the chip's reset value, %s V; panels usually need -1 to -2 V",
              decimal(wave->rails.volts[RAIL_VCOM], 2));
    diag_hint(log, "put vcom = ... into the script's volts%s, or override it in firmware",
              wave->target.panel ? "" : ", name a panel");
}

static position rate_position(const node *tree, int rate_index) {
    if (tree->rate.kind && tree->rate_index == rate_index)
        return tree->rate.at;
    EACH(const node, child, tree->children) {
        position at = rate_position(child, rate_index);
        if (at.file)
            return at;
    }
    return NOWHERE;
}

void rule_rate_guess(const compiled *wave, diagnostics *log) {
    bool seen[RATE_INDEXES] = {false};
    EACH(const segment, part, wave->timeline.segments) {
        int index = part->drive.rate_index;
        if (seen[index])
            continue;
        seen[index] = true;
        scale_point rate = compiled_rate(wave, index);
        if (rate.trust == TRUST_LISTED)
            continue;
        position at;
        if (index)
            at = rate_position(&lanes_holding(&wave->written, ROW_VCOM)->body, index);
        else
            at = wave->source->rate.at;
        diag_warn(log, "rate-guess", or_waveform(wave, at),
                  "rate code 0x%02x is not documented for %s; %s Hz is a guess", rate.code,
                  wave->target.chip->id, decimal(rate.value, 2));
        const char *doubt = wave->target.chip->rates.doubt;
        diag_hint(log,
                  "times and impulses are estimates, and so is any balance between groups at "
                  "different rates%s%s",
                  doubt ? ";\n" : "", doubt ? doubt : "");
    }
}

void rule_ending(const compiled *wave, diagnostics *log) {
    const setting *ending = &wave->target.chip->settings[SETTING_ENDING];
    const char *name = setting_read(&wave->target, &wave->registers, SETTING_ENDING);
    if (!ending->choices.count || same(name, "discharge"))
        return;
    diag_warn(log, "ending", or_waveform(wave, wave->source->ending.at), "end option 0x%02x %s",
              regset_get(&wave->registers, ending->field),
              name ? "leaves the pixels at their last voltage" : "is not documented");
    diag_hint(log, "ending = \"discharge\" is the normal one");
}

void rule_hazard_bit(const compiled *wave, diagnostics *log) {
    EACH(const hazard, item, wave->target.chip->hazards) {
        bool is_set = regset_get(&wave->registers, item->field) != 0;
        if (!regset_has(&wave->registers, item->field) || is_set == item->is_when_clear)
            continue;
        const reg *raw = regset_find(&wave->source->registers, item->field.code);
        diag_add(log, item->severity, "hazard-bit",
                 or_waveform(wave, raw ? raw->at : wave->source->patch_at),
                 "a %sbit in mask 0x%02x of byte %d in register 0x%02x %s", is_set ? "" : "clear ",
                 item->field.mask, item->field.byte, item->field.code, item->effect);
        diag_hint(log, "lutc's figures leave that out: %s it unless you know the panel needs it",
                  is_set ? "clear" : "set");
    }
}

void rule_raw_replaced(const compiled *wave, diagnostics *log) {
    EACH(const reg, raw, wave->source->registers) {
        const reg *sent = regset_find(&wave->registers, raw->code);
        if (!sent || sent->length < raw->length || !raw->at.line)
            continue;
        reg start = {.length = raw->length, .bytes = sent->bytes};
        if (!reg_equal(raw, &start))
            diag_note(log, "raw-replaced", raw->at,
                      "register 0x%02x is sent as %s, because named settings win", raw->code,
                      hex_string(sent->bytes, sent->length));
    }
}

static void report_repeats(const position_list *repeats, diagnostics *log) {
    EACH(const position, at, *repeats) {
        diag_warn(log, "key-twice", *at, "this element replaces an earlier one of its kind whole");
        diag_hint(log, "merge the two, or delete one");
    }
}

void rule_repeated_element(const compiled *wave, diagnostics *log) {
    report_repeats(&wave->target.chip->repeated, log);
    if (wave->target.panel)
        report_repeats(&wave->target.panel->repeated, log);
}
