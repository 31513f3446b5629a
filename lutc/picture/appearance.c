/* Plays a waveform on every pixel, and draws the result. */
#include "picture/appearance.h"

#include "ink/levels.h"
#include "picture/photo.h"
#include "picture/picture.h"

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
    return lroundf(fminf(fmaxf(lightness, 0), 1) * CURVE_STEPS);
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

void appearance_show(const appearance *shown, const panel_update *update, double celsius,
                     const picture *from, const picture *to) {
    film on = ink_films(target_ink(&update_first(update)->target), celsius).nominal;
    int pixels = shown->width * shown->height;
    for (int at = 0; update->lacks_page && at < pixels; at++)
        shown->lightness[at] =
            update->page_is_white[update_tone_for(update, to->tones[at], to->levels)];
    for (int i = 0; i < update->passes.count; i++) {
        uint8_t *rows = picture_rows(update, i, from, to);
        appearance_play(shown, &on, update->passes.items[i].wave, rows);
        mem_free(rows);
    }
    appearance_apply_readings(shown, update, celsius, to);
}

void appearance_apply_readings(const appearance *shown, const panel_update *update, double celsius,
                               const picture *image) {
    const ink *parameters = target_ink(&update_first(update)->target);
    if (!parameters->grays.count)
        return;
    film on = ink_films(parameters, celsius).nominal;
    float off_by[TONE_COUNT] = {0};
    for (int level = 0; level < update->levels; level++)
        off_by[level] =
            (float)(level_lightness(update, level, celsius) - update_end(update, &on, level, true));
    for (int at = 0; at < shown->width * shown->height; at++)
        shown->lightness[at] += off_by[update_tone_for(update, image->tones[at], image->levels)];
}

/* CIE L* to luminance, and then the sRGB transfer curve. */
static uint8_t srgb_of(double l_star) {
    return sample_of_light(l_star > 8 ? pow((l_star + 16) / 116, 3) : l_star / 903.3);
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

text intended_png(const picture *image) {
    static const uint8_t red[RGB_CHANNELS] = {200, 30, 30};
    int samples = image->width * image->height * RGB_CHANNELS;
    uint8_t *rgb = NEW_ARRAY(uint8_t, samples);
    for (int at = 0; at < samples; at++) {
        int tone = image->tones[at / RGB_CHANNELS];
        if (tone == TONE_RED)
            rgb[at] = red[at % RGB_CHANNELS];
        else
            rgb[at] = 2 * tone >= image->levels ? UINT8_MAX : 0;
    }
    return png_encode(rgb, image->width, image->height, RGB_CHANNELS);
}
