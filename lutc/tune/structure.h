/* Which phases a script plays, whatever their lengths and however often. The ink model sees no use
   in shaking or in a kick, so a search that could delete them would. */
#ifndef LUTC_TUNE_STRUCTURE_H
#define LUTC_TUNE_STRUCTURE_H

#include "compile/compiled.h"

/* A phase is known by its line and its levels. */
typedef struct {
    int line;
    uint8_t levels[ROW_COUNT];
} phase_mark;

typedef LIST(phase_mark) structure; /* sorted, with each mark once */

structure structure_of(const compiled_list *waves);
/* Negative if `a` has fewer phases than `b`, and 0 only if they are the same. */
int structure_compare(const structure *a, const structure *b);

#endif
