/* The stretches of a waveform that people name: its groups, as the chip plays them. */
#ifndef LUTC_VIEW_SECTIONS_H
#define LUTC_VIEW_SECTIONS_H

#include "compile/compiled.h"

typedef struct {
    int number;       /* of its first slot */
    const char *name; /* or NULL */
    int frames, runs;
    double start_ms, ms;
    bool xon;
} section;

typedef LIST(section) section_list;

/* From the longest lane. Slots that came from one named group are one section. */
section_list sections_of(const compiled *wave);
/* The name, or else "group 2". */
const char *section_title(const compiled *wave, const section *part);

#endif
