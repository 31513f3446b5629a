/* The options that set the conditions of a simulation. */
#ifndef LUTC_CLI_SIM_OPTIONS_H
#define LUTC_CLI_SIM_OPTIONS_H

#include "cli/invocation.h"
#include "ink/simulation.h"

sim_options sim_options_read(const invocation *call, diagnostics *log);
/* --updates, which needs to know the waveforms. */
void sim_options_read_updates(const options *given, const compiled_list *waves, sim_options *how,
                              diagnostics *log);

#endif
