/* How light the ink model expects each pixel of a panel to be. */
#ifndef LUTC_PICTURE_APPEARANCE_H
#define LUTC_PICTURE_APPEARANCE_H

#include "ink/ink.h"
#include "picture/picture.h"

typedef struct {
    int width, height;
    float *lightness;
} appearance;

appearance appearance_white(int width, int height);
/* Plays `wave`; `rows` holds the row that each pixel gets. */
void appearance_play(const appearance *shown, const film *on, const compiled *wave,
                     const uint8_t *rows);
/* Plays all of an update that takes the panel from one picture to the next. */
void appearance_show(const appearance *shown, const panel_update *update, double celsius,
                     const picture *from, const picture *to);
/* Moves each level that the panel has a reading for from its estimate to that reading. */
void appearance_apply_readings(const appearance *shown, const panel_update *update, double celsius,
                               const picture *image);
/* For red, which the model cannot predict: a PNG of the black, white and red that are asked for. */
text intended_png(const picture *image);
/* A PNG at the film's true contrast, with 1 channel for grey or 3 for RGB. */
text appearance_png(const appearance *shown, const ink *parameters, int channels);

#endif
