/* Turns registers and a description's sequences into the steps that the runtime plays. */
#ifndef LUTC_COMPILE_PROGRAM_H
#define LUTC_COMPILE_PROGRAM_H

#include "compile/compiled.h"
#include "compile/steps.h"

/* A waveform's upload and refresh. */
program program_waveform(const compiled *wave);
program program_otp(const target *on);
/* Loads the OTP table without refreshing, to read it back. */
program program_load(const target *on);
unsigned long program_timeout_ms(const compiled *wave);

typedef struct {
    program planes; /* begins the plane that the run's flags name */
    program setup;
    program power_off; /* and, if the flags ask for it, deep sleep */
    uint8_t psr, cdi;  /* what lutc_panel_init gives to lutc_set_host; zeros on SSD chips */
} panel_programs;

/* Needs a target with a panel. With `loads_vcom`, the set-up loads OTP once, which gives an SSD
   chip the module's own VCOM. */
panel_programs program_panel(const target *on, bool loads_vcom);

/* Reports a description whose sequences do not fit the steps. */
void program_check(const compiled *wave, diagnostics *log);

/* What a generated header would define, for playing from lutc itself. */
lutc_waveform program_bind(const program *made);
lutc_panel program_bind_panel(const target *on, bool loads_vcom);

#endif
