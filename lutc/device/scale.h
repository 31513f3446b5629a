/* The codes of a register field and the volts, hertz or microseconds they stand for. */
#ifndef LUTC_DEVICE_SCALE_H
#define LUTC_DEVICE_SCALE_H

#include "model/regset.h"

typedef enum {
    TRUST_LISTED,  /* in a datasheet, or confirmed by published measurements */
    TRUST_GUESS,   /* usable, but the value is inferred */
    TRUST_UNLISTED /* read when found, never chosen */
} trust;

typedef struct {
    unsigned code;
    double value;
    trust trust;
} scale_point;

typedef struct {
    bit_field field;
    LIST(scale_point) points; /* where two give one value or one code, the first wins */
    const char *doubt;        /* why its guesses are guesses, or NULL */
} scale;

/* A code that the description lacks is extrapolated from its neighbours, as unlisted. */
scale_point scale_at_code(const scale *codes, unsigned code);
bool scale_defines(const scale *codes, unsigned code);
scale_point scale_nearest(const scale *codes, double value);
/* The ends of the usable values. */
double scale_lowest(const scale *codes);
double scale_highest(const scale *codes);

#endif
