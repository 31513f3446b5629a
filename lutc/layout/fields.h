/* Encodes and decodes tables through their layout's map. */
#ifndef LUTC_LAYOUT_FIELDS_H
#define LUTC_LAYOUT_FIELDS_H

#include "layout/slots.h"

field_list fields_map(const target *on, bool with_border);
/* The map for these registers: the border table counts only while they select it. */
field_list fields_for(const target *on, const regset *registers);

/* Rows that have no table where the others have their own: they rest for as long as kw plays. */
unsigned fields_resting_rows(const target *on, const field_list *fields);
/* `registers` must hold every register of the chip that the map names. */
void fields_encode(const target *on, const field_list *fields, const slot_table *slots,
                   const regset *registers);
/* What the chip plays; fields that have no effect come out as zero. Where each group has a rate,
   `rate_code` becomes the table's own; a negative one picks the commonest. */
slot_table fields_decode(const target *on, const field_list *fields, const regset *registers,
                         int rate_code);

#endif
