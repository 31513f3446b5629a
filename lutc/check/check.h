/* Named checks. docs/checks.md has an entry for each. */
#ifndef LUTC_CHECK_CHECK_H
#define LUTC_CHECK_CHECK_H

#include "compile/compiled.h"

#define DEFAULT_BALANCE_LIMIT 0.5 /* volt-seconds per update */

typedef struct {
    const char *name;
    const char *severity; /* as `lutc list checks` shows it */
    bool can_allow;
    void (*run)(const compiled *wave, diagnostics *log); /* NULL if another stage reports it */
    const char *summary;
} check;

extern const check checks[]; /* ends with a NULL name */

bool check_can_allow(const char *name); /* false if there is no such check */
/* Reports a name that cannot be allowed. */
bool check_is_allowable(const char *name, position at, diagnostics *log);

/* Loops that cross waveforms for one panel. */
void check_across(const compiled_list *waves, diagnostics *log);
/* Passes, and second passes with the waveform beneath them, each judged as one update. */
void check_updates(const compiled_list *waves, diagnostics *log);
/* Gaps, overlaps and mixed targets among temperature bands. */
void check_bands(const compiled_list *waves, diagnostics *log);
/* Under-drive and greys out of order, at `celsius`, or at each waveform's own if that is NULL. */
void check_ink(const compiled_list *waves, const double *celsius, diagnostics *log);

/* Turns the findings from `first` on that `wave` allows into notes. */
void check_apply_allowances(const waveform *wave, int first, diagnostics *log);
void check_promote_warnings(diagnostics *log);

#endif
