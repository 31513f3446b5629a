/* Puts groups into slots the way their author wrote them, where the chip allows it. */
#ifndef LUTC_PACK_AS_WRITTEN_H
#define LUTC_PACK_AS_WRITTEN_H

#include "layout/slots.h"

/* One measured group as one slot. */
bool as_written_group(const node *group, const layout *shape, bool more_follow, slot *fitted);
/* For layouts of single phases: a slot for every phase played, at most `capacity` of them. */
bool as_written_phases(const node *tree, const layout *shape, int capacity, slot_list *slots);

#endif
