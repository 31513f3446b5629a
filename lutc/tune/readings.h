/* The readings of a step wedge, or of grey levels, from a CSV file. */
#ifndef LUTC_TUNE_READINGS_H
#define LUTC_TUNE_READINGS_H

#include "base/diag.h"

/* A patch that started at the far end from where `volts` drives it. */
typedef struct {
    double volts, ms, celsius, lightness;
    double level; /* in place of volts and ms, for readings of the levels of an update */
} reading;

typedef LIST(reading) reading_list;

/* Rows whose lightness is blank are left out. Empty on failure. */
reading_list readings_parse(const source *file, bool is_of_levels, diagnostics *log);

#endif
