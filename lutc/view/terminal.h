/* A compact picture of a waveform in characters. */
#ifndef LUTC_VIEW_TERMINAL_H
#define LUTC_VIEW_TERMINAL_H

#include "compile/compiled.h"

typedef struct {
    int columns;
    bool colour, unicode;
} terminal;

/* Colour and block characters only on a terminal, and no colour under NO_COLOR. */
terminal terminal_of_output(void);
/* `span_ms` is the time that the full width stands for. */
void terminal_draw(const compiled *wave, double span_ms, terminal screen, text *out);

#endif
