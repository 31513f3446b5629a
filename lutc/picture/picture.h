/* Images as a panel takes them, and writing PNG files. */
#ifndef LUTC_PICTURE_PICTURE_H
#define LUTC_PICTURE_PICTURE_H

#include "ink/update.h"

typedef struct {
    int width, height;
    int levels;     /* that its tones count in */
    uint8_t *tones; /* NULL on failure */
} picture;

picture picture_white(int width, int height, int levels);
/* The row that pass `index` plays on each pixel, to go from one picture to the next. */
uint8_t *picture_rows(const panel_update *update, int index, const picture *from,
                      const picture *to);
/* One bit of the RAM value of each row, as the runtime takes a plane: 1 is the old or red plane. */
text picture_plane(const target *on, const uint8_t *rows, int bit);
/* Four bits for each pixel, as lutc_paint takes them. */
text picture_packed(const panel *module, const picture *image);

/* `channels` is 1 for grey or 3 for RGB. */
text png_encode(const uint8_t *samples, int width, int height, int channels);

#endif
