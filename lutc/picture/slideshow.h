/* Pictures shown in turn on a panel that starts white: how each looks, and what they leave. */
#ifndef LUTC_PICTURE_SLIDESHOW_H
#define LUTC_PICTURE_SLIDESHOW_H

#include "ink/simulation.h"
#include "picture/appearance.h"
#include "picture/picture.h"

typedef struct {
    const update_list *updates;
    const long *cycle; /* how many each plays in its turn; NULL for one each */
    int picture_count;
    long rounds;

    int shown;
    picture first, last;
    double *impulse;      /* of each pixel, in volt-seconds */
    appearance predicted; /* empty until a preview is asked for */
} slideshow;

/* Give each of the pictures once, all of one size. With `preview`, also predicts the panel after
   its first showing, as a PNG. Takes over the picture's memory. */
void slideshow_add(slideshow *show, picture next, double celsius, text *preview);
/* After the last picture: the exact impulse after all rounds, as a PNG and as its extremes. */
text slideshow_map(const slideshow *show, double *least, double *most);

#endif
