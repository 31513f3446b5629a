/* One self-contained web page about some waveforms. */
#ifndef LUTC_VIEW_REPORT_H
#define LUTC_VIEW_REPORT_H

#include "view/summary.h"

typedef struct {
    const char *caption;
    text png;
} report_image;

typedef struct {
    const compiled_list *waves; /* may be empty, to show only the findings */
    const sim_options *how;
    LIST(report_image) images; /* one without a PNG is shown as its caption alone */
    bool reloads;              /* for --watch */
} report;

/* Shows the findings in `log`. Without gnuplot the page has the terminal's picture instead. */
void report_write(const report *page, diagnostics *log, text *out);

#endif
