/* Finds balanced pulses for evenly spaced greys, painted on a panel that was cleared to white. */
#ifndef LUTC_INK_GRAY_SOLVER_H
#define LUTC_INK_GRAY_SOLVER_H

#include "ink/levels.h"

#define LEAST_GRAY_STEP 0.02 /* between neighbouring levels, on the nominal film */

enum { MOST_GRAY_PULSES = 7 };

typedef struct {
    const ink *ink;
    double celsius, frame_ms, vsh, vsl;
    int levels;
} gray_problem;

typedef struct {
    int count;
    int frames[MOST_GRAY_PULSES]; /* positive towards black; the signs alternate, and the sum is 0
                                   */
} gray_pulses;

typedef struct {
    int clearing_frames;           /* towards black, and then as many towards white */
    gray_pulses rows[MOST_LEVELS]; /* by level; white has none */
} gray_plan;

/* False if no pulses put that many levels in order on every film. */
bool gray_solve(const gray_problem *problem, gray_plan *plan);

#endif
