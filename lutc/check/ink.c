/* Warnings from the ink model, which only the simulator gives. */
#include "ink/ink.h"
#include "check/check.h"

static void check_gray_order(const film *on, const compiled *wave, diagnostics *log) {
    for (int row = 1; row < PIXEL_ROWS; row++) {
        gray_step step = ink_gray_step(on, wave, row);
        if (ink_step_rises(step))
            continue;
        diag_warn(log, "gray-order", wave->source->at,
                  "the ink model predicts that gray%d and gray%d %s: %.2f and %.2f, from %s",
                  row - 1, row,
                  step.lighter < step.darker - INK_GRAY_STEP ? "are swapped" : "look alike",
                  step.darker, step.lighter, step.from_black ? "black" : "white");
        diag_hint(log,
                  "this is an estimate; if the driver maps its greys otherwise, set gray_order");
    }
}

static void check_one(const compiled *wave, double celsius, diagnostics *log) {
    if (!ink_applies(wave))
        return;
    film on = ink_films(target_ink(&wave->target), celsius).nominal;
    text short_rows = {0};
    for (int row = 0; row < PIXEL_ROWS; row++)
        if (ink_miss(&on, wave, row) > INK_MARGIN)
            text_item(
                &short_rows, ", ",
                format("%s by %.2f", row_name(wave->target.mode, row), ink_miss(&on, wave, row)));
    if (short_rows.length) {
        diag_warn(log, "under-drive", wave->source->at,
                  "at %s °C the ink model predicts that rows miss their colour: %s of the range",
                  decimal(celsius, 1), short_rows.bytes);
        diag_hint(log,
                  "this is an estimate; lengthen the last pulse, and its balancing pulse with it");
    }
    if (wave->target.mode == MODE_GRAY4)
        check_gray_order(&on, wave, log);
}

void check_ink(const compiled_list *waves, const double *celsius, diagnostics *log) {
    EACH(const compiled *, wave, *waves) {
        int first = log->list.count;
        check_one(*wave, ink_temperature(*wave, celsius), log);
        for (int i = first; waves->count > 1 && i < log->list.count; i++)
            log->list.items[i].subject = (*wave)->source->name;
    }
}
