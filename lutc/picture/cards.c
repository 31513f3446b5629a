/* Draws each card from a rule for its pixels. */
#include "picture/cards.h"

const char *const card_names[] = {"mixed", "bars", "checkers", "lines",
                                  "text",  "flat", "corner",   NULL};

enum { BLACK, WHITE = 3, FOUR_LEVELS };
enum { LETTER_WIDTH = 5, LETTER_HEIGHT = 7, LETTERS = 3, SQUARE = 16 };

typedef struct {
    int x, y, width, height, variant;
} spot;

static int ink_if(bool is_inked) {
    return is_inked ? BLACK : WHITE;
}

static int checker_tone(spot at) {
    return ink_if((at.x / SQUARE + at.y / SQUARE + at.variant) % 2 == 0);
}

/* Four columns, of lines 1, 2, 4 and 8 pixels wide. */
static int line_tone(spot at) {
    return ink_if(((at.x >> (at.x * 4 / at.width)) + at.variant) % 2 == 0);
}

static int mixed_tone(spot at) {
    int column = at.x * 4 / at.width;
    int shifted = (column + at.variant) % 4;
    switch (at.y * 6 / at.height) {
    case 0:
        return shifted;
    case 1:
        return ink_if(column < 2); /* never changes */
    case 2:
        return checker_tone(at);
    case 3:
        return line_tone(at);
    case 4:
        return ink_if((at.x + at.y + 6 * at.variant) % 12 < 2);
    default:
        return shifted == 1 ? TONE_RED : ink_if(shifted == 3);
    }
}

/* "OLD", and then "NEW" in its place. */
static int text_tone(spot at) {
    /* clang-format off */
    static const char *const words[2][LETTER_HEIGHT] = {
        {" ###  #     #### ",
         "#   # #     #   #",
         "#   # #     #   #",
         "#   # #     #   #",
         "#   # #     #   #",
         "#   # #     #   #",
         " ###  ##### #### "},
        {"#   # ##### #   #",
         "##  # #     #   #",
         "##  # #     #   #",
         "# # # ####  # # #",
         "#  ## #     # # #",
         "#  ## #     ## ##",
         "#   # ##### #   #"}};
    /* clang-format on */
    int columns = LETTERS * (LETTER_WIDTH + 1) - 1;
    int dot = GREATER(LESSER(at.width / (columns + 2), at.height / (LETTER_HEIGHT + 2)), 1);
    int x = at.x - (at.width - columns * dot) / 2;
    int y = at.y - (at.height - LETTER_HEIGHT * dot) / 2;
    if (x < 0 || y < 0 || x >= columns * dot || y >= LETTER_HEIGHT * dot)
        return WHITE;
    return ink_if(words[at.variant % 2][y / dot][x / dot] == '#');
}

/* A black F in the top left of a white page, which no turn or mirror leaves alike. */
static int corner_tone(spot at) {
    int unit = GREATER(LESSER(at.width, at.height) / 8, 1);
    int column = at.x / unit;
    int row = at.y / unit;
    bool is_stem = column == 0 && row < 5;
    return ink_if(is_stem || (row == 0 && column < 4) || (row == 2 && column < 3));
}

static int tone_at(card_kind kind, spot at, int levels) {
    int bar = at.y * levels / at.height;
    switch (kind) {
    case CARD_MIXED:
        return mixed_tone(at);
    case CARD_BARS:
        return at.variant ? levels - 1 - bar : bar;
    case CARD_CHECKERS:
        return checker_tone(at);
    case CARD_LINES:
        return line_tone(at);
    case CARD_TEXT:
        return text_tone(at);
    case CARD_FLAT:
        return ink_if(!at.variant);
    default:
        return corner_tone(at);
    }
}

picture card_draw(card_kind kind, int width, int height, int levels, int variant) {
    if (kind == CARD_MIXED && levels > FOUR_LEVELS)
        kind = CARD_BARS;
    picture card = picture_white(width, height, kind == CARD_BARS ? levels : FOUR_LEVELS);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            card.tones[y * width + x] =
                (uint8_t)tone_at(kind, (spot){x, y, width, height, variant}, levels);
    return card;
}
