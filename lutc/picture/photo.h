/* A user's picture in sRGB: reading it, and fitting it to a panel. */
#ifndef LUTC_PICTURE_PHOTO_H
#define LUTC_PICTURE_PHOTO_H

#include "base/files.h"

enum { RGB_CHANNELS = 3 };

typedef struct {
    int width, height;
    uint8_t *rgb;    /* NULL on failure */
    int orientation; /* as EXIF numbers it: 1 is upright */
} photo;

/* PNG, JPEG or BMP, by its content. What is transparent becomes white. */
photo photo_decode(const source *file, diagnostics *log);

enum { TURN_TO_SUIT = -1 };

typedef struct {
    int width, height; /* 0 keeps the picture's own size */
    int quarter_turns; /* clockwise, or TURN_TO_SUIT */
    bool crops;        /* to fill the panel; otherwise white margins do */
} photo_frame;

/* A new photo, upright and centred. `was_scaled` says whether its pixels were resampled. */
photo photo_fit(const photo *original, photo_frame frame, bool *was_scaled);

/* Between an sRGB sample and linear light from 0 to 1. */
double light_of_sample(int sample);
uint8_t sample_of_light(double light);

#endif
