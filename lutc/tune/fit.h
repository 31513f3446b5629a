/* Fits the ink model to readings by least squares. */
#ifndef LUTC_TUNE_FIT_H
#define LUTC_TUNE_FIT_H

#include "device/panel.h"
#include "ink/update.h"
#include "tune/readings.h"

typedef struct {
    ink ink;
    bool fitted_gamma, fitted_doubling; /* each needs readings at a second voltage or temperature */
    double worst;                       /* the largest residual */
} fit;

/* Fits the swing and the softness to the lightness of an update's levels, and keeps each reading
   under its level's pulses. Reports readings that lack black or white. */
bool fit_levels(const reading_list *readings, const panel_update *update, position at, fit *result,
                diagnostics *log);
/* Reports readings that cannot pin the model down. */
bool fit_ink(const reading_list *readings, ink start, position at, fit *result, diagnostics *log);

#endif
