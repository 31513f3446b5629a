/* Gives each pixel of the text card the darkest or the lightest that its colour can be. */
#include "picture/ghost_picture.h"

#include "picture/appearance.h"
#include "picture/cards.h"

#include <math.h>

enum { WIDTH = 160, HEIGHT = 80, GAP = 8, MOST_MAGNIFICATION = 10000 };
#define MAGNIFIED_SIZE 0.45 /* the most that a ghost is magnified to */

/* 1, 2 or 5 times a power of ten. */
static double magnification(const ghost *found) {
    if (found->size == 0)
        return 1;
    double most = fmin(fmax(MAGNIFIED_SIZE / found->size, 1), MOST_MAGNIFICATION);
    double power = pow(10, floor(log10(most)));
    if (most >= 5 * power)
        return 5 * power;
    return most >= 2 * power ? 2 * power : power;
}

text ghost_picture(const ghost *found) {
    picture before = card_draw(CARD_TEXT, WIDTH, HEIGHT, 2, 0);
    picture after = card_draw(CARD_TEXT, WIDTH, HEIGHT, 2, 1);
    /* The paper has the level with the worst ghost, unless that is black: then the text has it. */
    int paper = found->level ? found->level : found->after->levels - 1;
    appearance both = appearance_white(2 * WIDTH + GAP, HEIGHT);
    for (int at = 0; at < WIDTH * HEIGHT; at++) {
        int level = after.tones[at] ? paper : 0;
        double lightness = before.tones[at] ? found->lightest[level] : found->darkest[level];
        double clean = level ? found->lightest[level] : found->darkest[level];
        int place = at / WIDTH * both.width + at % WIDTH;
        both.lightness[place] = (float)lightness;
        both.lightness[place + WIDTH + GAP] =
            (float)(clean + (lightness - clean) * magnification(found));
    }
    return appearance_png(&both, target_ink(&update_first(found->after)->target), 1);
}

const char *ghost_picture_caption(const ghost *found) {
    return format("OLD replaced by NEW, an estimate: at true contrast, and with differences "
                  "magnified %g times",
                  magnification(found));
}
