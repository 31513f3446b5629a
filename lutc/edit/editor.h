/* lutc edit: a page on this computer that edits one file. It parses requests and shows results; the
   jobs do the work. */
#ifndef LUTC_EDIT_EDITOR_H
#define LUTC_EDIT_EDITOR_H

#include "job/load.h"
#include "job/play.h"

typedef struct {
    load_request load;       /* its only input is the file */
    const char *script_path; /* where the script of an imported file may be saved, or NULL */
    play_request play;       /* the port, and its clock */
    bool repays, opens_browser;
    bool (*is_interrupted)(void);
} editor_settings;

/* Prints its address on standard output, and serves until it is interrupted. */
void editor_serve(const editor_settings *settings, diagnostics *log);

#endif
