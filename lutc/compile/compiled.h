/* A waveform on its chip: the registers to send and, decoded from them, what the chip plays. */
#ifndef LUTC_COMPILE_COMPILED_H
#define LUTC_COMPILE_COMPILED_H

#include "compile/rails.h"
#include "layout/fields.h"

typedef struct {
    const waveform *source;
    target target;
    regset registers; /* in upload order */
    rail_set rails;
    scale_point rate;

    /* False if the chip cannot hold it. The tables are then empty, and `played` and `timeline`
       show what was asked for, so that checks and plots still work. */
    bool encoded;
    field_list fields;
    slot_table table;
    lane_list written; /* the source's lanes, resolved and measured */
    lane_list played;  /* one top-level node per slot, named after the groups it came from */
    timeline timeline;

    bool passed; /* set by gate_admit alone; nothing else is written or played */
} compiled;

typedef LIST(const compiled *) compiled_list;

/* Encodes, decodes again and compares. NULL when not even the timing can be worked out. */
compiled *compile(const waveform *wave, diagnostics *log);
/* What a chip that holds all these registers plays; no timeline past the frame limit. */
compiled decode(const target *on, const regset *registers, position at);

/* The rate code of a segment's or node's rate_index. */
scale_point compiled_rate(const compiled *wave, int rate_index);
/* Whether any frame's length rests on a guessed rate code. */
bool compiled_is_estimate(const compiled *wave);
/* The rows worth showing: the pixel rows that the chip tells apart, VCOM, and a driven border. */
unsigned compiled_rows(const compiled *wave);
/* Whether a pixel's row depends on its old colour. */
bool compiled_needs_old_image(const compiled *wave);
bool compiled_uses_vsh2(const compiled *wave);
bool compiled_sends_rail(const compiled *wave, rail which);
/* Whether the figures rest on its voltage: it is sent, or lutc has to assume it. */
bool compiled_has_rail(const compiled *wave, rail which);
double compiled_impulse(const compiled *wave, int row);

#endif
