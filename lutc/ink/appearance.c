/* Plays a waveform on every pixel, and draws the result. */
#include "ink/appearance.h"

#include "ink/picture.h"

#include <math.h>

/* The model runs once for each of this many starting points, not once for each pixel. */
enum { CURVE_STEPS = 512 };

appearance appearance_white(int width, int height) {
    int pixels = width * height;
    appearance made = {width, height, NEW_ARRAY(float, pixels)};
    for (int at = 0; at < pixels; at++)
        made.lightness[at] = 1;
    return made;
}

static long nearest_step(float lightness) {
    return lroundf(lightness * CURVE_STEPS);
}

void appearance_play(const appearance *shown, const film *on, const compiled *wave,
                     const uint8_t *rows) {
    float ends[PIXEL_ROWS][CURVE_STEPS + 1];
    for (int row = 0; row < PIXEL_ROWS; row++)
        for (int step = 0; step <= CURVE_STEPS; step++)
            ends[row][step] = (float)ink_play(on, wave, row, (double)step / CURVE_STEPS);
    for (int at = 0; at < shown->width * shown->height; at++)
        shown->lightness[at] = ends[rows[at]][nearest_step(shown->lightness[at])];
}

/* CIE L* to luminance, and then the sRGB transfer curve. */
static uint8_t srgb_of(double l_star) {
    double luminance = l_star > 8 ? pow((l_star + 16) / 116, 3) : l_star / 903.3;
    double level = 12.92 * luminance;
    if (luminance > 0.0031308)
        level = 1.055 * pow(luminance, 1 / 2.4) - 0.055;
    return (uint8_t)lround(255 * fmin(fmax(level, 0), 1));
}

text appearance_png(const appearance *shown, const ink *parameters, int channels) {
    uint8_t greys[CURVE_STEPS + 1];
    for (int step = 0; step <= CURVE_STEPS; step++)
        greys[step] = srgb_of(ink_l_star(parameters, (double)step / CURVE_STEPS));
    int count = shown->width * shown->height * channels;
    uint8_t *samples = NEW_ARRAY(uint8_t, count);
    for (int at = 0; at < count; at++)
        samples[at] = greys[nearest_step(shown->lightness[at / channels])];
    text png = png_encode(samples, shown->width, shown->height, channels);
    mem_free(samples);
    return png;
}
