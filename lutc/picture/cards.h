/* Test cards: pictures that lutc draws itself. */
#ifndef LUTC_PICTURE_CARDS_H
#define LUTC_PICTURE_CARDS_H

#include "picture/picture.h"

/* The names of the cards, ending with NULL. The first is the one that is shown unless another is
 * named. */
extern const char *const card_names[];

typedef enum {
    CARD_MIXED,
    CARD_BARS,
    CARD_CHECKERS,
    CARD_LINES,
    CARD_TEXT,
    CARD_FLAT,
    CARD_CORNER
} card_kind;

/* `variant` 1 moves and inverts parts, so that every row is used. With more than four levels the
   mixed card is the bars: one for each level, black at the top. */
picture card_draw(card_kind kind, int width, int height, int levels, int variant);

#endif
