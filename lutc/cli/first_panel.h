/* lutc play --first-panel: asks its questions on the terminal, and writes a folder of results. */
#ifndef LUTC_CLI_FIRST_PANEL_H
#define LUTC_CLI_FIRST_PANEL_H

#include "cli/invocation.h"
#include "job/play.h"

void first_panel_run(const invocation *call, player *playing, diagnostics *log);

#endif
