/* For the packer: which stretches of a frame sequence one unit of a group can play. A unit is a
   few phases with a repeat count: a whole group, or one of its pairs where the chip has them. */
#ifndef LUTC_PACK_FRAMES_H
#define LUTC_PACK_FRAMES_H

#include "layout/slots.h"

enum { WORD_BITS = 64 }; /* sets of frame counts are arrays of uint64_t */

typedef struct {
    int from, to;
} run_span;

/* A position is a frame number; a run is a segment of equal frames. */
typedef struct {
    const segment *runs;
    int run_count, length;
    int *starts; /* of each run, then the length */
    int *run_at; /* of each position */
    int unit_phases, most_frames, most_runs;
    uint64_t *uniform; /* bit n: a repeated unit can play n equal frames; built on first use */
    run_span *matches; /* for each shift in runs, the last span known to repeat at that shift */
    int most_shift;
    long work; /* steps taken, for bounding the search */
} frame_sequence;

/* Where a unit that starts at `from` can end. */
typedef struct {
    int from;
    int reach;       /* played once: anywhere up to here */
    int uniform_end; /* repeated inside one run: up to here, at lengths in `uniform` */
    int period_count;
    struct {
        int length, most;
    } periods[GROUP_PHASES]; /* repeated across runs: at 2 to `most` times `length` */
} unit_ends;

frame_sequence frames_open(const segment_list *list, const layout *shape);
void frames_close(const frame_sequence *frames);
int frames_run_end(const frame_sequence *frames, int at);
bool frames_is_boundary(const frame_sequence *frames, int at);
/* Whether a group can go on across `at`: its pairs share one rate. */
bool frames_rate_continues(const frame_sequence *frames, int at);
/* The period that spans `shift` runs, and how often it repeats from `from`, or 0. */
int frames_repeats(frame_sequence *frames, int from, int shift, int *period);
/* Bit n: a repeated group of two units can play n equal frames. Needs `uniform`. */
uint64_t *frames_group_lengths(const frame_sequence *frames);

unit_ends frames_unit_ends(frame_sequence *frames, int from);
/* The length of one run of a unit that ends at `to`, or 0 if none does. */
int frames_unit_period(const frame_sequence *frames, const unit_ends *ends, int to);
/* Where the second of two units starts if they play from `from` to `to`, or -1. */
int frames_two_units(frame_sequence *frames, int from, int to);

#endif
