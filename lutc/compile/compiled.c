/* Questions about a compiled waveform. */
#include "compile/compiled.h"

#include "compile/rate.h"
#include "model/impulse.h"

scale_point compiled_rate(const compiled *wave, int rate_index) {
    if (!rate_index)
        return wave->rate;
    return rate_of_code(&wave->target, wave->rate.code ^ (unsigned)rate_index);
}

bool compiled_is_estimate(const compiled *wave) {
    EACH(const segment, part, wave->timeline.segments)
        if (compiled_rate(wave, part->drive.rate_index).trust != TRUST_LISTED)
            return true;
    return false;
}

unsigned compiled_rows(const compiled *wave) {
    unsigned rows = PIXEL_MASK | ROW_BIT(ROW_VCOM);
    if (wave->target.mode == MODE_BWR && timeline_rows_equal(&wave->timeline, ROW_RED0, ROW_RED))
        rows &= ~ROW_BIT(ROW_RED0);
    return timeline_drives(&wave->timeline, ROW_BORDER) ? rows | ROW_BIT(ROW_BORDER) : rows;
}

bool compiled_uses_vsh2(const compiled *wave) {
    return timeline_uses_level(&wave->timeline, SOURCE_ROWS, LEVEL_VSH2);
}

bool compiled_sends_rail(const compiled *wave, rail which) {
    return regset_has(&wave->registers, wave->target.chip->rails[which].field);
}

bool compiled_has_rail(const compiled *wave, rail which) {
    const chip *part = wave->target.chip;
    return compiled_sends_rail(wave, which) || chip_never_sends(part, part->rails[which].field);
}

double compiled_impulse(const compiled *wave, int row) {
    return row_impulse(&wave->timeline, wave->rails.volts, row);
}

bool compiled_needs_old_image(const compiled *wave) {
    return wave->target.mode == MODE_BW && needs_old_image(&wave->timeline, wave->rails.volts);
}
