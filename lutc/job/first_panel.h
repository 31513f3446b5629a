/* The check of a first panel: what a person sees on it, its VCOM, and the time of each rate code.
 */
#ifndef LUTC_JOB_FIRST_PANEL_H
#define LUTC_JOB_FIRST_PANEL_H

#include "job/play.h"

typedef struct {
    const char *question;
    const char *answers[5]; /* ends with NULL */
} panel_question;

enum { ASK_POLARITY, ASK_MIRROR, ASK_CORNER, ASK_CABLE, QUESTION_COUNT };
enum { NOT_ANSWERED = -1, AS_EXPECTED }; /* the first answer of each, but for the cable */

extern const panel_question panel_questions[QUESTION_COUNT];

typedef struct {
    scale_point described;
    double hz, overhead_ms; /* the first is 0 if the times made no sense */
} measured_rate;

typedef struct {
    target on;
    bool is_model;
    int answers[QUESTION_COUNT];
    bool has_vcom;
    scale_point vcom;
    const char *vcom_problem;
    LIST(measured_rate) rates;
    bool is_cut_short; /* by an error or an interrupt */
} panel_findings;

/* `ask` returns the place of the answer, or NOT_ANSWERED. False if nothing could be shown. */
bool job_first_panel(player *playing, const load_request *request,
                     int (*ask)(const panel_question *), panel_findings *found, diagnostics *log);

text first_panel_report(const panel_findings *found);
/* A chip with the measured rates; empty if there are none that a description can hold. */
text first_panel_chip(const panel_findings *found);
/* `chip_path` names that chip, or is NULL; `path` is where this will be saved. */
text first_panel_description(const panel_findings *found, const char *chip_path, const char *path,
                             diagnostics *log);

#endif
