/* How light the ink model expects each pixel of a panel to be. */
#ifndef LUTC_INK_APPEARANCE_H
#define LUTC_INK_APPEARANCE_H

#include "ink/ink.h"

typedef struct {
    int width, height;
    float *lightness;
} appearance;

appearance appearance_white(int width, int height);
/* Plays `wave`; `rows` holds the row that each pixel gets. */
void appearance_play(const appearance *shown, const film *on, const compiled *wave,
                     const uint8_t *rows);
/* A PNG at the film's true contrast, with 1 channel for grey or 3 for RGB. */
text appearance_png(const appearance *shown, const ink *parameters, int channels);

#endif
