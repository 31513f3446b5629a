/* Ghosts: differences in lightness between pixels that should look alike, but have different
   histories. They are estimates for ranking; docs/ink.md says what they leave out. */
#ifndef LUTC_INK_GHOST_H
#define LUTC_INK_GHOST_H

#include "ink/turns.h"

typedef struct {
    bool is_known;             /* not for red */
    double size;               /* of the range from black to white */
    const panel_update *after; /* the update that leaves it */
    int level;
    /* What the two pixels were told to show, from the clean colour that each began in. */
    const char *darker_history, *lighter_history;
    double darkest[MOST_LEVELS], lightest[MOST_LEVELS]; /* that each level can be at that moment */
} ghost;

/* The worst after 1 to `history` updates. */
ghost ghost_of_update(const panel_update *update, const film *on, int history);
/* The same on the nominal film, at the temperature asked for or the waveform's own. */
ghost ghost_nominal(const panel_update *update, const sim_options *how);
/* The worst when updates take turns: over two cycles if they have counts, or else over `history`.
 */
ghost ghost_of_turns(const turns *taken, int history);
/* In the second cycle, just before updates[index] has its turn. */
ghost ghost_before_turn(const turns *taken, int index);
/* How many of `fast` can follow `full` within the limit; LONGEST_HISTORY if that many can. */
int ghost_longest_run(const panel_update *full, const panel_update *fast, double celsius,
                      double limit);

/* "0.0075", "2.1e-07" or "0": two significant digits, as the figure is only for ranking. */
const char *ghost_text(double size);
/* The two histories, in a sentence. */
const char *ghost_cause(const ghost *found);

#endif
