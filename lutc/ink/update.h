/* An update is all that plays to show one picture: a waveform, a set of passes, or a waveform and
   the second pass over it. */
#ifndef LUTC_INK_UPDATE_H
#define LUTC_INK_UPDATE_H

#include "ink/ink.h"

/* A pixel's tone is a level, from 0 for black to one less than the count for white, or this. */
enum { TONE_RED = MOST_LEVELS, TONE_COUNT };

typedef struct {
    const compiled *wave;
    uint8_t rows[MOST_LEVELS]; /* by level; in mode bw, as if the old colour were white */
} update_pass;

typedef struct {
    const char *name;
    LIST(update_pass) passes;
    int levels;
    bool has_red;
    /* For a second pass by itself: it is taken to play over a clean page, white for these levels.
     */
    bool lacks_page;
    bool page_is_white[MOST_LEVELS];
} panel_update;

typedef LIST(panel_update) update_list;

/* In the order of the waveforms. A second pass joins the nearest black and white one for its panel,
 * in that one's place.
 */
update_list updates_of(const compiled_list *waves);
panel_update update_of_waveform(const compiled *wave);

/* The first of those with the most levels; of two levels, one with red. */
const panel_update *updates_richest(const update_list *updates);

const compiled *update_first(const panel_update *update);
/* Whether it has passes or is a second pass, so that its levels are not the rows of one table. */
bool update_is_layered(const panel_update *update);
/* The name of one of `updates`, which holds a user's text; with its file if another has that name.
 */
const char *update_label(const update_list *updates, int index);
/* "black", "level 3", "white" or "red". */
const char *update_tone_name(const panel_update *update, int tone);

/* What stands for `tone`, of a picture with `levels`, among the update's own tones. */
int update_tone_for(const panel_update *update, int tone, int levels);
/* The row that pass `index` plays on a pixel that goes from one of the update's tones to another.
 */
int update_row(const panel_update *update, int index, int from, int to);

/* In volt-seconds: at the chip's rails, and at the volts before they were rounded to its codes. */
double update_impulse(const panel_update *update, int from, int to);
double update_impulse_as_asked(const panel_update *update, int from, int to);
double update_frames_ms(const panel_update *update);
double update_busy_ms(const panel_update *update);

/* Where the ink model leaves such a pixel, from `lightness`. */
double update_play(const panel_update *update, const film *on, int from, int to, double lightness);
/* The same from clean black or clean white. */
double update_end(const panel_update *update, const film *on, int level, bool from_white);

#endif
