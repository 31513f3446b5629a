/* Dithers in lightness, as CIE L* measures it. Red is dithered beside it, as a share of each pixel.
 */
#include "picture/dither.h"

#include "ink/levels.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLE_VALUES = 256, WHITE = 255, MATRIX_BITS = 3 };
/* A pixel counts as wholly red once its red exceeds its green and blue by this much. */
enum { FULL_RED = 150 };

static bool spread_lightness(palette *made) {
    for (int level = 1; level < made->levels; level++)
        if (made->lightness[level] <= made->lightness[level - 1])
            return false;
    double darkest = made->lightness[0];
    double range = made->lightness[made->levels - 1] - darkest;
    for (int level = 0; level < made->levels; level++)
        made->lightness[level] = (made->lightness[level] - darkest) / range;
    return true;
}

palette palette_of(const panel_update *update, double celsius) {
    palette made = {.levels = update->levels, .has_red = update->has_red};
    for (int level = 0; level < made.levels; level++)
        made.lightness[level] = level_lightness(update, level, celsius);
    if (!spread_lightness(&made))
        for (int level = 0; level < made.levels; level++)
            made.lightness[level] = level / (made.levels - 1.0);
    return made;
}

static int luma_of(const uint8_t *rgb) {
    enum { RED_WEIGHT = 54, GREEN_WEIGHT = 183, BLUE_WEIGHT = 19 }; /* of 256, as in Rec. 709 */
    return (RED_WEIGHT * rgb[0] + GREEN_WEIGHT * rgb[1] + BLUE_WEIGHT * rgb[2]) / SAMPLE_VALUES;
}

static bool is_plainly_red(const uint8_t *rgb) {
    return rgb[0] > SAMPLE_VALUES / 2 && rgb[1] < rgb[0] / 2 && rgb[2] < rgb[0] / 2;
}

static int undithered_tone(const uint8_t *rgb, const palette *tones) {
    if (tones->has_red && is_plainly_red(rgb))
        return TONE_RED;
    return luma_of(rgb) * tones->levels / SAMPLE_VALUES;
}

bool photo_is_prepared(const photo *image, const palette *tones) {
    for (int at = 0; at < image->width * image->height; at++) {
        const uint8_t *rgb = image->rgb + (size_t)at * RGB_CHANNELS;
        int tone = undithered_tone(rgb, tones);
        if (tone != TONE_RED && abs(luma_of(rgb) - tone * WHITE / (tones->levels - 1)) > 1)
            return false;
    }
    return true;
}

/* What a pixel asks for, or what its neighbours have left for it to make up. */
typedef struct {
    double lightness, red;
} shade;

typedef struct {
    const photo *image;
    const palette *tones;
    double lights[SAMPLE_VALUES];
} ditherer;

static shade shade_at(const ditherer *d, int at) {
    const uint8_t *rgb = d->image->rgb + (size_t)at * RGB_CHANNELS;
    int samples[RGB_CHANNELS] = {rgb[0], rgb[1], rgb[2]};
    int excess = d->tones->has_red ? GREATER(rgb[0] - GREATER(rgb[1], rgb[2]), 0) : 0;
    samples[0] -= excess; /* the pixels that stay black or white make up the rest of the colour */
    for (int i = 0; excess && i < RGB_CHANNELS; i++)
        samples[i] = samples[i] * WHITE / GREATER(WHITE - excess, 1);
    double light = 0.2126 * d->lights[samples[0]] + 0.7152 * d->lights[samples[1]] +
                   0.0722 * d->lights[samples[2]];
    double l_star = light > 0.008856 ? 116 * cbrt(light) - 16 : 903.3 * light;
    return (shade){l_star / 100, fmin((double)excess / FULL_RED, 1)};
}

/* Of the two levels around `lightness`, the lighter if it is more than `threshold` of the way
 * there. */
static int level_for(const palette *tones, double lightness, double threshold) {
    int darker = 0;
    while (darker + 2 < tones->levels && lightness >= tones->lightness[darker + 1])
        darker++;
    double gap = tones->lightness[darker + 1] - tones->lightness[darker];
    return darker + (lightness - tones->lightness[darker] > threshold * gap);
}

/* Bayer's matrix of 8 by 8, as thresholds between 0 and 1. */
static double threshold_at(int x, int y) {
    int rank = 0;
    for (int bit = 0; bit < MATRIX_BITS; bit++)
        rank = rank << 2 | (((x ^ y) >> bit) & 1) << 1 | ((y >> bit) & 1);
    return (rank + 0.5) / (1 << (2 * MATRIX_BITS));
}

static int ordered_tone(const ditherer *d, int x, int y) {
    shade wanted = shade_at(d, y * d->image->width + x);
    double threshold = threshold_at(x, y);
    if (wanted.red > threshold)
        return TONE_RED;
    return level_for(d->tones, wanted.lightness, (threshold - wanted.red) / (1 - wanted.red));
}

static void pass_on(shade *to, shade error, int sixteenths) {
    to->lightness += error.lightness * sixteenths / 16;
    to->red += error.red * sixteenths / 16;
}

/* Floyd and Steinberg's weights, with every second row from the right. Pure black and white take no
   error, so text and margins stay clean. */
static void diffuse_row(const ditherer *d, int y, shade *here, shade *below, uint8_t *tones) {
    int width = d->image->width;
    int ahead = y % 2 ? -1 : 1;
    for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += ahead) {
        shade error = shade_at(d, y * width + x);
        bool is_pure = error.red == 0 && (error.lightness < 0.001 || error.lightness > 0.999);
        if (!is_pure)
            pass_on(&error, here[x], 16);
        if (error.red > 0.5) {
            tones[x] = TONE_RED;
            error = (shade){here[x].lightness, error.red - 1};
        } else {
            tones[x] = (uint8_t)level_for(d->tones, error.lightness, 0.5);
            error.lightness -= d->tones->lightness[tones[x]];
        }
        pass_on(&here[x + ahead], error, 7);
        pass_on(&below[x - ahead], error, 3);
        pass_on(&below[x], error, 5);
        pass_on(&below[x + ahead], error, 1);
    }
}

static void diffuse(const ditherer *d, const picture *made) {
    size_t with_margins = (size_t)made->width + 2;
    shade *rows = NEW_ARRAY(shade, 2 * with_margins);
    for (int y = 0; y < made->height; y++) {
        shade *here = rows + (y % 2 ? with_margins : 0);
        shade *below = rows + (y % 2 ? 0 : with_margins);
        memset(below, 0, sizeof *below * with_margins);
        diffuse_row(d, y, here + 1, below + 1, made->tones + (size_t)y * (size_t)made->width);
    }
    mem_free(rows);
}

picture dither(const photo *image, const palette *tones, dither_kind kind) {
    ditherer d = {.image = image, .tones = tones};
    for (int sample = 0; sample < SAMPLE_VALUES; sample++)
        d.lights[sample] = light_of_sample(sample);
    picture made = picture_white(image->width, image->height, tones->levels);
    if (kind != DITHER_ORDERED && kind != DITHER_NONE) {
        diffuse(&d, &made);
        return made;
    }
    for (int at = 0; at < made.width * made.height; at++) {
        if (kind == DITHER_NONE)
            made.tones[at] =
                (uint8_t)undithered_tone(image->rgb + (size_t)at * RGB_CHANNELS, tones);
        else
            made.tones[at] = (uint8_t)ordered_tone(&d, at % made.width, at / made.width);
    }
    return made;
}
