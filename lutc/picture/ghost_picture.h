/* A ghost drawn as text replaced by text. */
#ifndef LUTC_PICTURE_GHOST_PICTURE_H
#define LUTC_PICTURE_GHOST_PICTURE_H

#include "ink/ghost.h"

#define FAINTEST_DRAWN_GHOST 1e-5 /* below this, even the magnified half shows nothing */

/* A PNG: on the left at the film's true contrast, on the right with differences magnified. The
   strokes of the old text have the worst history. */
text ghost_picture(const ghost *found);
/* Says how much the right half is magnified. */
const char *ghost_picture_caption(const ghost *found);

#endif
