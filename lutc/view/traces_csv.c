/* The CSV that sim writes. */
#include "base/escape.h"
#include "model/impulse.h"
#include "view/traces.h"

#include <math.h>

static void add_csv_row(const compiled *wave, int row, text *out) {
    const char *name = escape_csv(wave->source->name);
    segment_list own = segments_of_rows(&wave->timeline.segments, ROW_BIT(row) | ROW_BIT(ROW_VCOM));
    double now = 0;
    double impulse = 0;
    int frame = 0;
    EACH(const segment, part, own) {
        int level = part->drive.levels[row];
        double ms = segment_ms(&wave->timeline, part);
        double across = pixel_volts(wave->rails.volts, part->drive.levels, row);
        impulse += across * ms / 1000;
        text_printf(out, "%s,%s,%d,%d,%.3f,%.3f,%s,%.6g,%.6g,%.4f,%d,%d\n", name,
                    row_name(wave->target.mode, row), frame, part->frames, now, now + ms,
                    level_name(row, level), level_volts(wave->rails.volts, row, level), across,
                    fabs(impulse) < 5e-5 ? 0 : impulse, part->drive.xon,
                    compiled_rate(wave, part->drive.rate_index).trust != TRUST_LISTED);
        frame += part->frames;
        now += ms;
    }
}

void traces_csv(const compiled_list *waves, text *out) {
    text_add(out, "waveform,row,first_frame,frames,start_ms,end_ms,level,volts,"
                  "pixel_volts,impulse_vs,xon,estimate\n");
    EACH(const compiled *, wave, *waves)
        for (int row = 0; row < ROW_COUNT; row++)
            if (compiled_rows(*wave) & ROW_BIT(row))
                add_csv_row(*wave, row, out);
}
