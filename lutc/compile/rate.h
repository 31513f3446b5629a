/* Frame rates. Where the rate comes from line timing, a code is 0x3A x 256 + 0x3B. */
#ifndef LUTC_COMPILE_RATE_H
#define LUTC_COMPILE_RATE_H

#include "layout/target.h"

enum { DEFAULT_HZ = 50 };

/* Rates that differ by this share count as one: it is a tenth of the oscillator's own tolerance. */
#define SAME_RATE 0.005

unsigned rate_dummy_lines(unsigned code);

/* A code that nothing describes is unlisted, and assumed to give the default rate. */
scale_point rate_of_code(const target *on, unsigned code);
scale_point rate_nearest(const target *on, double hz);
/* Reports a rate that is out of range, and notes one that is rounded. */
scale_point rate_resolve(const target *on, quantity wanted, diagnostics *log);

/* For chips whose rate is in registers. */
unsigned rate_read(const target *on, const regset *registers);
void rate_write(const target *on, const regset *registers, unsigned code);
bool rate_is_in(const target *on, const regset *registers);
/* The lines that an SSD chip with these registers scans, or else `otherwise`. */
int rate_gates(const chip *part, const regset *registers, int otherwise);

#endif
