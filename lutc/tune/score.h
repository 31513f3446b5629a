/* Judges candidates in the ink model, and keeps the trade-off of time against margin. */
#ifndef LUTC_TUNE_SCORE_H
#define LUTC_TUNE_SCORE_H

#include "codec/compiled.h"
#include "sim/gnuplot.h"

typedef struct {
    long candidate;
    double ms;    /* of all the script's waveforms together */
    double error; /* of the range: the worst miss of black or white, or of an evenly spaced grey */
    bool reaches, is_gray, is_estimate;
} score;

typedef struct {
    double margin;
    const double *celsius; /* NULL for each waveform's own */
    long tried, passed;
    LIST(score) front; /* by rising time, each with less error than the one before */
    score best;        /* has `reaches` once there is one */
} standings;

/* Which phases play, by their line and levels, whatever their lengths and however often. */
typedef struct {
    uint64_t bits[64];
} structure;

structure structure_of(const compiled_list *waves);
/* For a candidate that passes the checks; none of its waveforms is red. */
void standings_add(standings *so_far, long candidate, const compiled_list *waves);
figure standings_plot(const standings *result);

#endif
