/* The step wedge: patches driven for known times, whose readings calibrate the ink model. */
#ifndef LUTC_TUNE_WEDGE_H
#define LUTC_TUNE_WEDGE_H

#include "layout/target.h"

typedef struct {
    text script, card, readings; /* Lua, PNG and CSV */
    int passes;
} wedge;

/* `panel_name` is how the script should name the target's panel. */
wedge wedge_make(const target *on, const char *panel_name, double celsius);

#endif
