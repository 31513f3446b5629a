/* The one road from a user's picture, or a test card, to the tones of an update. */
#ifndef LUTC_JOB_PICTURE_INPUT_H
#define LUTC_JOB_PICTURE_INPUT_H

#include "picture/cards.h"
#include "picture/dither.h"

typedef struct {
    string_list paths; /* none: a test card and its variant */
    card_kind card;
    dither_kind dither; /* unsaid: diffusion, except for a picture that is already in the panel's
                           size and levels */
    int quarter_turns;  /* or TURN_TO_SUIT */
    bool crops;
} picture_input;

#define TEST_CARDS ((picture_input){.quarter_turns = TURN_TO_SUIT})

int picture_input_count(const picture_input *input);
/* Without a panel, a picture keeps its size. It has no tones on failure. */
picture picture_input_load(const picture_input *input, int index, file_set *files,
                           const panel *module, const palette *tones, diagnostics *log);

#endif
