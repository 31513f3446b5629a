/* Running gnuplot, without a shell. */
#ifndef LUTC_VIEW_GNUPLOT_H
#define LUTC_VIEW_GNUPLOT_H

#include "base/diag.h"

/* A plot's commands and its size in pixels. */
typedef struct {
    text commands;
    int width, height;
} figure;

/* Quoted so that gnuplot takes it as literal text. */
const char *gnuplot_quote(const char *string);
bool gnuplot_knows(const char *kind); /* svg, png, pdf, or gp for the script itself */
bool gnuplot_render(const figure *plot, const char *kind, text *out, diagnostics *log);

#endif
