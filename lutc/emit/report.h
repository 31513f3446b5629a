/* One self-contained web page about some waveforms. */
#ifndef LUTC_EMIT_REPORT_H
#define LUTC_EMIT_REPORT_H

#include "sim/summary.h"

typedef struct {
    const char *caption;
    text png;
} report_image;

typedef struct {
    const compiled_list *waves; /* may be empty, to show only the findings */
    const sim_options *how;
    LIST(report_image) images;
    bool reloads; /* for --watch */
} report;

/* Shows the findings in `log`. Without gnuplot the page has the terminal's picture instead. */
void emit_report(const report *page, diagnostics *log, text *out);

#endif
