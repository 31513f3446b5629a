/* Finds the line of a script that a finding belongs to. */
#include "check/rules.h"

position or_waveform(const compiled *wave, position at) {
    return at.file ? at : wave->source->at;
}

position phase_position(const compiled *wave, int row, int frame) {
    return or_waveform(wave, node_at_frame(&lanes_holding(&wave->written, row)->body, frame)->at);
}

bool find_level(const compiled *wave, unsigned rows, int level, int *row, int *frame) {
    *frame = 0;
    EACH(const segment, part, wave->timeline.segments) {
        for (*row = 0; *row < ROW_COUNT; ++*row)
            if ((rows & ROW_BIT(*row)) && part->drive.levels[*row] == level)
                return true;
        *frame += part->frames;
    }
    return false;
}
