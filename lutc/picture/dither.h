/* From a photo's colours to the tones that an update can show. */
#ifndef LUTC_PICTURE_DITHER_H
#define LUTC_PICTURE_DITHER_H

#include "picture/photo.h"
#include "picture/picture.h"

typedef enum { DITHER_UNSAID, DITHER_DIFFUSION, DITHER_ORDERED, DITHER_NONE } dither_kind;

typedef struct {
    int levels;
    bool has_red;
    double lightness[MOST_LEVELS]; /* rising, from 0 for the darkest to 1 for the lightest */
} palette;

/* As the levels are measured or predicted; evenly spaced if that puts them out of order. */
palette palette_of(const panel_update *update, double celsius);
/* Whether every pixel already has one of the evenly spaced values that stand for the levels. */
bool photo_is_prepared(const photo *image, const palette *tones);
picture dither(const photo *image, const palette *tones, dither_kind kind);

#endif
