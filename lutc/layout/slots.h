/* A waveform in the shape of a chip's groups ("slots"), but not yet in its bytes. */
#ifndef LUTC_LAYOUT_SLOTS_H
#define LUTC_LAYOUT_SLOTS_H

#include "layout/layout.h"
#include "model/timeline.h"

/* Plays ((A B) x pair_runs[0], (C D) x pair_runs[1]) x runs. */
typedef struct {
    uint8_t levels[GROUP_PHASES][ROW_COUNT];
    int frames[GROUP_PHASES];
    int pair_runs[2], runs;
    uint8_t xon[2];
    uint8_t rate_index; /* its rate code XOR the table's, so 0 is the table's own rate */
} slot;

typedef LIST(slot) slot_list;

typedef struct {
    unsigned rows;
    slot_list slots;
} slot_lane;

typedef struct {
    LIST(slot_lane) lanes;
    unsigned rate_code;
    /* Rows in which an empty group, at `cut_at`, hides later ones that would have played. */
    unsigned cut_rows;
    int cut_at;
} slot_table;

int slot_pair_frames(const slot *group, int pair); /* one run of it */
double slot_frames(const slot *group);
/* Whether frames follow its second pair, which could end the table if it were empty. */
bool slot_plays_on(const slot *group, bool more_follow);
/* Moves frames into an empty second pair; false if there is only one frame to share. */
bool slot_fill_pairs(slot *group);
const slot_lane *table_lane(const slot_table *slots, int row); /* NULL if no lane has the row */
/* The table as measured trees, one top-level node per slot, that arrange into the same slots. */
lane_list table_to_lanes(const slot_table *slots, const layout *shape, position at);

#endif
