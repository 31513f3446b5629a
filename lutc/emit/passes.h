/* What firmware needs to play passes: the two RAM bits that each level gets in each of them. */
#ifndef LUTC_EMIT_PASSES_H
#define LUTC_EMIT_PASSES_H

#include "emit/common.h"

typedef struct {
    const char *name;
    unsigned first_plane, second_plane; /* bit n is that plane's bit for level n */
} pass_entry;

typedef LIST(pass_entry) pass_entry_list;

/* Empty unless waves[index] is the last of a set of passes. */
pass_entry_list passes_ending_at(const compiled_list *waves, int index);
/* NAME_PASSES, for languages that have no runtime. */
void write_pass_table(text *out, const syntax *language, const compiled_list *waves, int index,
                      const char *before_name, const char *after_name, const char *closing);

#endif
