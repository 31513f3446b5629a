/* What registers and their bytes mean, in words. */
#ifndef LUTC_COMPILE_EXPLAIN_H
#define LUTC_COMPILE_EXPLAIN_H

#include "compile/compiled.h"

/* Bytes of a register that belong together: a group, a row of levels, or a whole setting. */
typedef struct {
    int offset, length;
    const char *meaning; /* may hold a user's text */
} byte_line;

typedef LIST(byte_line) byte_line_list;

byte_line_list explain_lines(const compiled *wave, const reg *item);
const char *explain_byte(const compiled *wave, const reg *item, int offset);
/* "VCOM table", "source volts". */
const char *explain_register(const compiled *wave, const reg *item);
/* "vsh 15 V, vsl -15 V, ...", for the rails that are sent. */
const char *explain_rails(const compiled *wave);
/* "50 Hz", or "75 Hz (estimate)". */
const char *explain_rate(scale_point rate);
/* "940 ms", or "940 ms (estimate)" where the rate is a guess. */
const char *explain_ms(const compiled *wave, double ms);

#endif
