#include "sim/slideshow.h"

#include "model/impulse.h"

#include <math.h>

enum { CURVE_STEPS = 512 };

typedef double transitions[TONE_COUNT][TONE_COUNT];

static int index_for(int wave_count, const long *cycle, long update) {
    long period = 0;
    for (int i = 0; i < wave_count; i++)
        period += cycle ? cycle[i] : 1;
    int index = 0;
    for (update %= GREATER(period, 1); (update -= cycle ? cycle[index] : 1) >= 0;)
        index++;
    return index;
}

/* The waveform of an update: they take turns as how->cycle says, or one update each. */
static const compiled *slideshow_waveform(const compiled_list *waves, const long *cycle,
                                          long update) {
    return waves->items[index_for(waves->count, cycle, update)];
}

/* A pixel makes the same transition whenever one picture follows another. So the rounds are summed
   once for each transition, and the cost for each pixel does not grow with them. */
static void add_impulse(const slideshow *show, int number, long first_round, long end_round,
                        const picture *from, const picture *to) {
    const compiled_list *waves = show->waves;
    long *uses = NEW_ARRAY(long, waves->count);
    for (long round = first_round; round < end_round; round++)
        uses[index_for(waves->count, show->how->cycle, round * show->picture_count + number)]++;
    transitions total = {{0}};
    for (int i = 0; i < waves->count; i++) {
        const compiled *wave = waves->items[i];
        double nets[PIXEL_ROWS];
        for (int row = 0; row < PIXEL_ROWS; row++)
            nets[row] = compiled_impulse(wave, row) * (double)uses[i];
        for (int n = 0; n < TONE_COUNT * TONE_COUNT; n++)
            total[n / TONE_COUNT][n % TONE_COUNT] +=
                nets[picture_row(wave->target.mode, n / TONE_COUNT, n % TONE_COUNT)];
    }
    for (int at = 0; at < to->width * to->height; at++)
        show->impulse[at] += total[from->tones[at]][to->tones[at]];
}

static uint8_t srgb_of(double l_star) {
    double y = l_star > 8 ? pow((l_star + 16) / 116, 3) : l_star / 903.3;
    double level = y > 0.0031308 ? 1.055 * pow(y, 1 / 2.4) - 0.055 : 12.92 * y;
    return (uint8_t)lround(255 * fmin(fmax(level, 0), 1));
}

static text predict(slideshow *show, const picture *next, const film *on) {
    const compiled *wave = slideshow_waveform(show->waves, show->how->cycle, show->shown);
    const ink *parameters = target_ink(&wave->target);
    int pixels = next->width * next->height;
    static float ends[PIXEL_ROWS][CURVE_STEPS + 1];
    uint8_t greys[CURVE_STEPS + 1], *samples = mem_alloc((size_t)pixels);
    for (int step = 0; step <= CURVE_STEPS; step++) {
        for (int row = 0; row < PIXEL_ROWS; row++)
            ends[row][step] = (float)ink_play(on, wave, row, (double)step / CURVE_STEPS);
        greys[step] = srgb_of(ink_l_star(parameters, (double)step / CURVE_STEPS));
    }
    bool starts_white = !show->lightness;
    if (starts_white)
        show->lightness = NEW_ARRAY(float, pixels);
    for (int at = 0; at < pixels; at++) {
        int row = picture_row(wave->target.mode, show->last.tones[at], next->tones[at]);
        show->lightness[at] =
            ends[row][starts_white ? CURVE_STEPS : lroundf(show->lightness[at] * CURVE_STEPS)];
        samples[at] = greys[lroundf(show->lightness[at] * CURVE_STEPS)];
    }
    text png = png_encode(samples, next->width, next->height, 1);
    mem_free(samples);
    return png;
}

void slideshow_add(slideshow *show, picture next, const film *on, text *preview) {
    if (!show->shown) {
        show->first = next;
        show->last = picture_new(next.width, next.height, TONE_WHITE);
        int pixels = next.width * next.height;
        show->impulse = NEW_ARRAY(double, pixels);
    }
    if (preview)
        *preview = predict(show, &next, on);
    add_impulse(show, show->shown, 0, show->shown ? show->rounds : 1, &show->last, &next);
    if (show->last.tones != show->first.tones)
        mem_free(show->last.tones);
    show->last = next;
    if (++show->shown == show->picture_count)
        add_impulse(show, 0, 1, show->rounds, &show->last, &show->first);
}

/* White is zero; orange is towards black and blue towards white, deepest at the extreme. */
text slideshow_map(const slideshow *show, double *least, double *most) {
    static const uint8_t ends[2][3] = {{0, 72, 160}, {200, 80, 0}};
    int pixels = show->last.width * show->last.height;
    impulse_extremes(show->impulse, pixels, least, most);
    double extreme = fmax(fmax(-*least, *most), IMPULSE_EPSILON);
    uint8_t *rgb = NEW_ARRAY(uint8_t, 3 * pixels);
    for (int at = 0; at < 3 * pixels; at++) {
        double share = show->impulse[at / 3] / extreme;
        rgb[at] = (uint8_t)(255.5 - fabs(share) * (255 - ends[share > 0][at % 3]));
    }
    return png_encode(rgb, show->last.width, show->last.height, 3);
}
