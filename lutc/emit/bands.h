/* The table by which firmware picks a temperature band. */
#ifndef LUTC_EMIT_BANDS_H
#define LUTC_EMIT_BANDS_H

#include "emit/common.h"

typedef struct {
    const char *name;
    int coldest, warmest; /* whole degrees, both included */
} band_entry;

typedef LIST(band_entry) band_entry_list;

/* Whether waves[index] is the last of its set, or in none. */
bool ends_its_set(const compiled_list *waves, int index);
/* The bands of the set whose last is waves[index]; empty for any other waveform. */
band_entry_list bands_ending_at(const compiled_list *waves, int index);

/* Those bands as NAME_BANDS, a list of tuples; nothing if there are none. */
void write_band_table(text *out, const syntax *language, const compiled_list *waves, int index,
                      const char *before_name, const char *after_name, const char *closing);

#endif
