/* What the simulator works out beyond a compile, and its pages and plots. */
#ifndef LUTC_JOB_SIMULATE_H
#define LUTC_JOB_SIMULATE_H

#include "job/load.h"
#include "job/pictures.h"
#include "view/terminal.h"

typedef enum { SHOW_TEXT, SHOW_PAGE, SHOW_CSV, SHOW_VCD, SHOW_PLOT } presentation_kind;

typedef struct {
    presentation_kind kind;
    terminal screen;       /* for text */
    const char *plot_kind; /* one that gnuplot_knows */
    bool reloads;          /* a page that follows a watched file */
} presentation;

/* The worst ghost of the waveforms in turn, as a PNG. */
text simulate_ghost_picture(const compiled_list *waves, const sim_options *how, diagnostics *log);
/* Adds the ink model's warnings, and what keeps a day from being worked out. */
void simulate_check(const load_request *request, const loaded *from, const sim_options *how,
                    diagnostics *log);
/* A page shows the findings in `log`, and is the only kind that takes an empty list of waveforms.
 */
text simulate_present(const compiled_list *waves, const sim_options *how, const pictures *made,
                      const presentation *wanted, diagnostics *log);
text simulate_json(const compiled_list *waves, const sim_options *how, const pictures *made,
                   const diagnostics *log);

#endif
