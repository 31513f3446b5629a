/* Finds the fewest groups that play a sequence of frames exactly. */
#ifndef LUTC_PACK_PACK_H
#define LUTC_PACK_PACK_H

#include "layout/slots.h"

typedef struct {
    int groups_wanted; /* with more than this, only the count is returned */
    int spare_frames;  /* this many may be left off the end */
    bool more_follow;  /* the last group is not the last of its table */
} pack_request;

typedef struct {
    slot_list slots;
    int groups;  /* 0 if no table can play it */
    bool fewest; /* false if the search was cut short, so that fewer may do */
} packing;

packing pack(const segment_list *list, const layout *shape, pack_request request);

#endif
