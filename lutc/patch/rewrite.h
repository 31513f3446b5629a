/* The edits that make a driver send other bytes. */
#ifndef LUTC_PATCH_REWRITE_H
#define LUTC_PATCH_REWRITE_H

#include "compile/compiled.h"
#include "patch/spans.h"

typedef struct {
    const source *file; /* the one that is edited; NULL if nothing changes */
    edit_list edits;
    const char *obstacle; /* why it cannot be done, or NULL */
    position obstacle_at;
} rewriting;

/* `host` is the driver's waveform, and `wanted` the same chip's registers that are to replace it.
 */
rewriting rewrite_bytes(const compiled *host, const compiled *wanted);
/* sharing.c: gives one register a copy of an array that something else must go on reading. The
result has no file if nothing is shared. */
rewriting rewrite_shared(const compiled *host, const compiled *wanted, const compiled_list *others);

/* For the files of this folder. */
void rewriting_add(rewriting *made, text_span span, const char *with, const char *what);
void rewriting_refuse(rewriting *made, position at, const char *why);
void rewriting_sort(rewriting *made);
/* What a register holds at that offset once the driver is patched. */
int wanted_byte(const compiled *wanted, const register_origin *sent, int offset);
/* comments.c: for each line of this table whose bytes change. */
void rewrite_comments(rewriting *made, const compiled *wanted, const wave_origins *origins);

#endif
