/* Images as a panel takes them, and PNG files. */
#ifndef LUTC_INK_PICTURE_H
#define LUTC_INK_PICTURE_H

#include "compile/compiled.h"

/* The first four are the rows of mode gray4. */
enum { TONE_BLACK, TONE_DARK_GRAY, TONE_LIGHT_GRAY, TONE_WHITE, TONE_RED, TONE_COUNT };

typedef struct {
    int width, height;
    uint8_t *tones;
} picture;

picture picture_new(int width, int height, int tone);
/* Turned a quarter if that makes it fit `module`, which may be NULL. No tones on failure. */
picture picture_read(file_set *files, const char *path, const panel *module, diagnostics *log);
/* Patches, bars and fine detail; `variant` 1 moves and inverts parts, so that every row is used. */
picture picture_test_card(int width, int height, int variant);
/* The row of `mode` that takes a pixel from one tone to another. */
int picture_row(color_mode mode, int from, int to);

/* `channels` is 1 for grey or 3 for RGB. */
text png_encode(const uint8_t *samples, int width, int height, int channels);

#endif
