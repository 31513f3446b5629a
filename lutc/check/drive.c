/* Rules about what the rows do to the picture. */
#include "check/rules.h"
#include "compile/duration.h"
#include "compile/explain.h"
#include "layout/settings.h"
#include "model/impulse.h"

/* The last voltage other than zero across a row's pixels, and its frame. */
static double last_pulse(const compiled *wave, int row, int *frame) {
    int end = wave->timeline.frames;
    for (int i = wave->timeline.segments.count - 1; i >= 0; i--) {
        const segment *part = &wave->timeline.segments.items[i];
        double volts = pixel_volts(wave->rails.volts, part->drive.levels, row);
        *frame = end - 1;
        if (volts != 0)
            return volts;
        end -= part->frames;
    }
    return 0;
}

void rule_last_drive(const compiled *wave, diagnostics *log) {
    color_mode mode = wave->target.mode;
    for (int row = 0, frame = 0; row < PIXEL_ROWS; row++) {
        int goal = row_target(mode, row);
        if (waveform_paints_over(wave->source) ||
            (wave->source->has_other_goals && mode == MODE_BW) ||
            (wave->source->pass.set && !(waveform_drawing_rows(wave->source) & ROW_BIT(row))))
            continue;
        if (last_pulse(wave, row, &frame) * goal >= 0)
            continue;
        diag_warn(log, "last-drive", phase_position(wave, row, frame),
                  "%s should end %s, but its last pulse drives towards %s", row_name(mode, row),
                  impulse_direction(goal), impulse_direction(-goal));
        diag_hint(log, "VSH drives black and VSL white: pay any balancing pulse first");
    }
}

void rule_undriven_row(const compiled *wave, diagnostics *log) {
    color_mode mode = wave->target.mode;
    unsigned changing = mode == MODE_BW ? ROW_BIT(ROW_KW) | ROW_BIT(ROW_WK) : compiled_rows(wave);
    changing &= waveform_drawing_rows(wave->source);
    for (int row = 0, frame = 0; row < PIXEL_ROWS; row++) {
        if (!(changing & ROW_BIT(row)) || last_pulse(wave, row, &frame) != 0)
            continue;
        diag_warn(log, "undriven-row", wave->source->at,
                  "%s is never driven, so its pixels keep their old colour", row_name(mode, row));
        if (mode == MODE_BW)
            diag_hint(log, "a row that no phase names rests at GND");
        else
            diag_hint(
                log, "a row that no phase names rests at GND; if that is meant, add holds = \"%s\"",
                row_name(mode, row));
    }
}

void rule_held_row(const compiled *wave, diagnostics *log) {
    for (int row = 0, frame = 0; row < PIXEL_ROWS; row++) {
        if (!(wave->source->held_rows & compiled_rows(wave) & ROW_BIT(row)) ||
            last_pulse(wave, row, &frame) == 0)
            continue;
        diag_warn(log, "held-row", phase_position(wave, row, frame),
                  "%s is meant to hold, but it is driven in frame %d",
                  row_name(wave->target.mode, row), frame);
        diag_hint(log, "'all' and 'vcom' reach it too; name the other rows one by one");
    }
}

void rule_xon_rows(const compiled *wave, diagnostics *log) {
    int frame = 0;
    EACH(const segment, part, wave->timeline.segments) {
        const uint8_t *levels = part->drive.levels;
        if (part->drive.xon &&
            (levels[0] != levels[1] || levels[0] != levels[2] || levels[0] != levels[3])) {
            diag_warn(log, "xon-rows", phase_position(wave, ROW_VCOM, frame),
                      "XON is on in frame %d, where the rows differ (%s)", frame,
                      levels_text(wave->target.mode, levels, PIXEL_MASK));
            diag_hint(log,
                      "with every gate open a whole column gets one level: use all = ... here");
            return;
        }
        frame += part->frames;
    }
}

void rule_budget(const compiled *wave, diagnostics *log) {
    quantity budget = wave->source->budget_ms;
    if (!budget.kind)
        return;
    duration time = duration_of(wave);
    if (time.busy_ms <= budget.value + 1e-6)
        return;
    diag_error(log, "budget", budget.at, "BUSY lasts %s, which is %s ms over the budget of %s ms",
               explain_ms(wave, time.busy_ms), decimal(time.busy_ms - budget.value, 1),
               decimal(budget.value, 1));
    diag_hint(log, "the frames take %s and the chip the rest", explain_ms(wave, time.waveform_ms));
}

void rule_panel_colors(const compiled *wave, diagnostics *log) {
    const panel *module = wave->target.panel;
    if (module && !module->has_red && wave->target.mode == MODE_BWR)
        diag_warn(log, "panel-colors", wave->source->at, "the mode is bwr, but %s has no red",
                  module->id);
}

void rule_old_image(const compiled *wave, diagnostics *log) {
    const target *on = &wave->target;
    if (wave->source->pass.set && compiled_needs_old_image(wave)) {
        diag_warn(log, "old-image", wave->source->at,
                  "this pass needs the old image, but passes are played without one");
        diag_hint(log, "drive white and black whatever the old colour; or return the waveforms as "
                       "a list, and let your driver write the planes");
    }
    if (!same(setting_read(on, &wave->registers, SETTING_OLD_IMAGE), "zeros"))
        return;
    if (on->mode == MODE_BW && !needs_old_image(&wave->timeline, wave->rails.volts))
        return;
    int code = on->chip->settings[SETTING_OLD_IMAGE].field.code;
    const reg *raw = regset_find(&wave->source->registers, code);
    diag_warn(log, "old-image", or_waveform(wave, raw ? raw->at : NOWHERE),
              "the table needs both planes, but register 0x%02X makes the chip read one as zeros",
              code);
    diag_hint(log, "remove that register, and lutc sends the right value");
}
