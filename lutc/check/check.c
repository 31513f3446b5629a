/* The table of checks, and allowances. */
#include "base/suggest.h"
#include "check/rules.h"

const check checks[] = {
    {"capacity", "error", false, NULL, "the waveform needs more groups than the chip has"},
    {"range", "error", false, NULL, "a count, rate or code is outside its field"},
    {"rail-range", "error", false, NULL, "a voltage is outside what the chip can make"},
    {"unsupported", "error", false, NULL, "the chip lacks a feature that the waveform uses"},
    {"otp-program", "error", false, NULL, "a command would program OTP"},
    {"limit", "error", false, NULL, "an input is over a limit of size, time or depth"},
    {"unseen-code", "error", false, rule_unseen_code,
     "a chip without a datasheet is given a code that no driver sends"},
    {"dc-balance", "error", true, rule_dc_balance, "a loop of updates leaves charge behind"},
    {"panel-rail", "error", true, rule_panel_rail, "a voltage is over the panel's maximum"},
    {"rail-order", "error", true, rule_rail_order, "VSH2 is too high for VSH on this chip"},
    {"vcom-level", "error", true, rule_vcom_level, "the VCOM row floats or is undefined"},
    {"vcom-stop", "error", true, rule_vcom_stop, "a VCOM level byte of FF may end the refresh"},
    {"undefined-level", "error", true, rule_undefined_level,
     "a row uses VSH2 on a chip without it"},
    {"hazard-bit", "error", true, rule_hazard_bit, "a bit changes the drive in a way lutc ignores"},
    {"band-overlap", "error", false, NULL, "two temperature bands cover the same degree"},
    {"passes", "error", false, NULL, "passes cannot play as one update"},
    {"budget", "error", true, rule_budget, "BUSY lasts longer than the script's budget_ms"},
    {"border-balance", "warning", true, rule_border_balance, "the border gathers charge"},
    {"border-flash", "warning", true, NULL, "a patch makes the border flash"},
    {"long-pulse", "warning", true, rule_long_pulse,
     "a row is driven one way far longer than in any known table"},
    {"last-drive", "warning", true, rule_last_drive, "a row's last pulse is away from its colour"},
    {"undriven-row", "warning", true, rule_undriven_row, "a row that must change is never driven"},
    {"held-row", "warning", true, rule_held_row, "a row that is meant to hold is driven"},
    {"row-length", "warning", true, rule_row_length,
     "tables with their own timing differ in length"},
    {"empty-group", "warning", true, rule_empty_group,
     "an empty UC group or pair ends a table early"},
    {"xon-rows", "warning", true, rule_xon_rows, "XON is on while pixel rows differ"},
    {"vsh2-unset", "warning", true, rule_vsh2_unset, "VSH2 is used but no voltage is given"},
    {"vcom-default", "warning", true, rule_vcom_default, "a UC chip is sent its reset VCOM"},
    {"old-image", "warning", true, rule_old_image,
     "a table needs the old image, and the chip is told to ignore it"},
    {"rate-guess", "warning", true, rule_rate_guess, "the rate of a code is not documented"},
    {"rail-guess", "warning", true, rule_rail_guess,
     "nothing says what rails the chip makes, or the panel needs"},
    {"chip-guess", "warning", true, rule_chip_guess, "the panel's chip is inferred, not known"},
    {"unlisted-code", "warning", true, rule_unlisted_code,
     "the chip is not specified for a voltage code"},
    {"ending", "warning", true, rule_ending, "the end option leaves pixels charged"},
    {"panel-colors", "warning", true, rule_panel_colors,
     "a red waveform is for a panel without red"},
    {"otp-selected", "warning", true, NULL, "the registers select OTP, so the table is ignored"},
    {"band-gap", "warning", true, NULL, "part of the panel's temperature range has no band"},
    {"band-rating", "warning", true, NULL, "a band goes outside the panel's rated temperatures"},
    {"panel-dropped", "warning", true, NULL,
     "another chip is named, so the panel's limits no longer apply"},
    {"unused", "warning", true, NULL, "a script makes something that is never played"},
    {"key-twice", "warning", true, rule_repeated_element,
     "a value is given twice, and only the last counts"},
    {"not-kept", "warning", true, NULL, "retargeting had to change or drop something"},
    {"not-expressed", "warning", true, NULL, "an output format cannot carry a register"},
    {"guessed", "warning", true, NULL, "an import had to guess"},
    {"implausible", "warning", true, NULL, "an imported table looks meant for another chip"},
    {"protocol", "warning", true, NULL, "a bus capture breaks the chip's protocol"},
    {"rails-left-on", "warning", true, NULL, "a driver never turns the rails off"},
    {"under-drive", "warning", true, NULL, "the ink model predicts that a row misses its colour"},
    {"gray-order", "warning", true, NULL, "the ink model predicts greys out of order"},
    {"side-effect", "warning", true, NULL, "balance or match makes the predicted picture worse"},
    {"rounded", "note", true, NULL, "a value lies between two codes"},

    {"second-pass", "note", true, NULL, "a table is played over a page that another has drawn"},
    {"raw-replaced", "note", true, rule_raw_replaced, "a named setting overrides a raw register"},
    {"stale-patch", "note", true, NULL, "a patched byte is now in use and is left out"},
    {NULL, NULL, false, NULL, NULL},
};

static const check *check_find(const char *name) {
    for (const check *item = checks; item->name; item++)
        if (same(item->name, name))
            return item;
    return NULL;
}

static string_list check_names(void) {
    string_list names = {0};
    for (const check *item = checks; item->name; item++)
        PUSH(names, item->name);
    return names;
}

bool check_can_allow(const char *name) {
    const check *found = check_find(name);
    return found && found->can_allow;
}

bool check_is_allowable(const char *name, position at, diagnostics *log) {
    const check *found = check_find(name);
    if (found && found->can_allow)
        return true;
    if (found) {
        diag_error(log, "allow", at, "%s cannot be allowed: %s", name, found->summary);
        return false;
    }
    string_list names = check_names();
    const char *nearest = suggest_nearest(name, &names);
    diag_error(log, "allow", at, "there is no check called '%s'", name);
    diag_hint(log, "%s",
              nearest ? format("did you mean '%s'?", nearest) : "see 'lutc list checks'");
    log->trouble |= !at.file;
    return false;
}

void check_apply_allowances(const waveform *wave, int first, diagnostics *log) {
    for (int i = first; i < log->list.count; i++) {
        diagnostic *finding = &log->list.items[i];
        if (finding->severity == SEVERITY_NOTE || !check_can_allow(finding->check))
            continue;
        EACH(const allowance, allowed, wave->allowed) {
            if (same(allowed->check, finding->check)) {
                finding->severity = SEVERITY_NOTE;
                finding->hint = format("allowed: %s", allowed->reason);
            }
        }
    }
}

void check_promote_warnings(diagnostics *log) {
    EACH(diagnostic, finding, log->list)
        if (finding->severity == SEVERITY_WARNING)
            finding->severity = SEVERITY_ERROR;
}
