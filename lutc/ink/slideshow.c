/* Counts which waveform makes which change of each pixel. */
#include "ink/slideshow.h"

#include "model/impulse.h"

#include <math.h>

typedef double transitions[TONE_COUNT][TONE_COUNT];

static int index_for(int wave_count, const long *cycle, long update) {
    if (!cycle)
        return (int)(update % wave_count);
    long period = 0;
    for (int i = 0; i < wave_count; i++)
        period += cycle[i];
    long place = update % GREATER(period, 1);
    int index = 0;
    while (place >= cycle[index]) {
        place -= cycle[index];
        index++;
    }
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

static text predict(slideshow *show, const picture *next, const film *on) {
    const compiled *wave = slideshow_waveform(show->waves, show->how->cycle, show->shown);
    int pixels = next->width * next->height;
    if (!show->predicted.lightness)
        show->predicted = appearance_white(next->width, next->height);
    uint8_t *rows = NEW_ARRAY(uint8_t, pixels);
    for (int at = 0; at < pixels; at++)
        rows[at] = (uint8_t)picture_row(wave->target.mode, show->last.tones[at], next->tones[at]);
    appearance_play(&show->predicted, on, wave, rows);
    mem_free(rows);
    return appearance_png(&show->predicted, target_ink(&wave->target), 1);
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
