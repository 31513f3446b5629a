/* Judges candidates in the ink model, and keeps the trade-off of time against error.

   Candidates have one order: the shorter first, then the one with less error, then the one with the
   smaller parameters. The winner is the first whose error is within the margin. */
#ifndef LUTC_TUNE_SCORE_H
#define LUTC_TUNE_SCORE_H

#include "compile/compiled.h"
#include "tune/space.h"
#include "view/gnuplot.h"

typedef struct {
    long candidate;
    double ms;    /* of all the script's waveforms together */
    double error; /* of the range: the worst miss of black or white, or of an evenly spaced grey */
    double ghost; /* the worst of any update, on the nominal film */
    bool reaches, is_gray, is_estimate;
} score;

typedef struct {
    const space *space;
    arena *home; /* for the front, which outlives each candidate */
    double margin;
    const double *celsius; /* NULL for each waveform's own */
    int history;
    double most_ghost; /* 1 accepts any */
    long tried, passed, too_ghostly;
    LIST(score) front; /* by rising time, each with less error than the one before */
    score best;        /* has `reaches` once there is one */
} standings;

/* For a candidate that passes the checks; none of its waveforms is red. */
void standings_add(standings *so_far, long candidate, const compiled_list *waves);
/* After the last: picks the winner, and drops from the front what gains too little to be shown. */
void standings_finish(standings *result);
/* What the table and the plot show: the grey error, or what is left of the margin. */
double standings_figure(const standings *result, const score *item);
/* Needs a winner. */
figure standings_plot(const standings *result);

#endif
