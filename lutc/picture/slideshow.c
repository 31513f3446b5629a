/* Counts which waveform makes which change of each pixel. */
#include "picture/slideshow.h"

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

static void add_update(transitions total, const panel_update *update, long uses, int from_levels,
                       int to_levels) {
    for (int a = 0; uses && a < TONE_COUNT; a++)
        for (int b = 0; b < TONE_COUNT; b++)
            if ((a < from_levels || a == TONE_RED) && (b < to_levels || b == TONE_RED))
                total[a][b] +=
                    (double)uses * update_impulse(update, update_tone_for(update, a, from_levels),
                                                  update_tone_for(update, b, to_levels));
}

/* A pixel makes the same transition whenever one picture follows another. So the rounds are summed
   once for each transition, and the cost for each pixel does not grow with them. */
static void add_impulse(const slideshow *show, int number, long first_round, long end_round,
                        const picture *from, const picture *to) {
    const update_list *updates = show->updates;
    long *uses = NEW_ARRAY(long, updates->count);
    for (long round = first_round; round < end_round; round++)
        uses[index_for(updates->count, show->cycle, round * show->picture_count + number)]++;
    transitions total = {{0}};
    for (int i = 0; i < updates->count; i++)
        add_update(total, &updates->items[i], uses[i], from->levels, to->levels);
    for (int at = 0; at < to->width * to->height; at++)
        show->impulse[at] += total[from->tones[at]][to->tones[at]];
}

static text predict(slideshow *show, const picture *next, double celsius) {
    const panel_update *update =
        &show->updates->items[index_for(show->updates->count, show->cycle, show->shown)];
    if (!show->predicted.lightness)
        show->predicted = appearance_white(next->width, next->height);
    appearance_show(&show->predicted, update, celsius, &show->last, next);
    return appearance_png(&show->predicted, target_ink(&update_first(update)->target), 1);
}

void slideshow_add(slideshow *show, picture next, double celsius, text *preview) {
    if (!show->shown) {
        show->first = next;
        show->last = picture_white(next.width, next.height, next.levels);
        int pixels = next.width * next.height;
        show->impulse = NEW_ARRAY(double, pixels);
    }
    if (preview)
        *preview = predict(show, &next, celsius);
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
