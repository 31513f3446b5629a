/* A small model of black and white ink. Lightness runs from 0, black, to 1, white. It indicates end
   states and the order of greys; docs/ink.md says what it cannot. */
#ifndef LUTC_INK_INK_H
#define LUTC_INK_INK_H

#include "compile/compiled.h"

#define INK_MARGIN 0.1     /* how far from black or white a row may end */
#define INK_GRAY_STEP 0.03 /* how close two greys may be */

enum { ROOM_CELSIUS = 25, REFERENCE_VOLTS = 15 };

/* The film at one temperature. */
typedef struct {
    double swing_ms, softness, gamma;
} film;

/* The film that the panel's parameters give, and the slowest and fastest that the evidence allows.
   For a calibrated panel all three are the same. */
typedef struct {
    film nominal, slow, fast;
} film_range;

film_range ink_films(const ink *parameters, double celsius);
double ink_l_star(const ink *parameters, double lightness);
/* The speed of the ink at `volts`, where 15 V gives 1. */
double ink_strength(const film *on, double volts);
double ink_drive(const film *on, double lightness, double volts, double ms);
double ink_play(const film *on, const compiled *wave, int row, double lightness);

typedef struct {
    double from_black, from_white; /* equal in bw, where a row has one start */
} ink_end;

ink_end ink_end_of(const film *on, const compiled *wave, int row);
double ink_mean(ink_end end);
/* The pixel rows in the order of their mean ends, darkest first. */
void ink_rank_rows(const film *on, const compiled *wave, int rows[PIXEL_ROWS]);
/* Where a grey and the one before it end, from the start that leaves them closer. */
typedef struct {
    double darker, lighter;
    bool from_black;
} gray_step;

gray_step ink_gray_step(const film *on, const compiled *wave, int row);
bool ink_step_rises(gray_step step);
/* How far a black or white row ends from its colour; 0 for a grey. */
double ink_miss(const film *on, const compiled *wave, int row);
/* Whether each grey ends at least a step above the one before, from black and from white. */
bool ink_grays_rise(const film *on, const compiled *wave);
/* The furthest that a black or white row ends from its colour. */
double ink_worst_miss(const film *on, const compiled *wave);
/* The furthest that a grey ends from its share of the range. */
double ink_worst_gray_error(const film *on, const compiled *wave);
bool ink_applies(const compiled *wave); /* not to red */
bool ink_applies_to_all(const compiled_list *waves);
/* The temperature asked for if there is one; else the cold edge of the waveform's band, or 25 C. */
double ink_temperature(const compiled *wave, const double *asked);
#endif
