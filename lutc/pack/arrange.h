/* Decides which slots a waveform's lanes take: as written if they fit, else through the packer. */
#ifndef LUTC_PACK_ARRANGE_H
#define LUTC_PACK_ARRANGE_H

#include "layout/slots.h"

/* `wanted` is what the measured `lanes` play. Reports what overflowed when nothing fits. */
bool arrange(const target *on, const lane_list *lanes, const timeline *wanted, slot_table *slots,
             diagnostics *log);

#endif
