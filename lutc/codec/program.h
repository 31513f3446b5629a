/* Turns registers and a description's sequences into the steps that the runtime plays. */
#ifndef LUTC_CODEC_PROGRAM_H
#define LUTC_CODEC_PROGRAM_H

#include "codec/compiled.h"
#include "epd_panel.h"

typedef struct {
    LIST(epd_step) steps;
    LIST(const reg *) tables; /* by the numbers that the steps use */
} program;

/* In the order of epd_panel's fields. */
enum { PANEL_PLANES = 4, PANEL_SETUP = 4, PANEL_POWER_OFF, PANEL_SLEEP, PANEL_PROGRAMS };

program program_waveform(const compiled *wave);
program program_otp(const target *on);
/* Loads the OTP table without refreshing, to read it back. */
program program_load(const target *on);
/* These need a target with a panel. */
program program_panel(const target *on, int which);
/* What epd_panel_init gives to epd_set_host; zeros on chips that need nothing. */
void program_host_bytes(const target *on, uint8_t *psr, uint8_t *cdi);

/* What a generated header would define, for playing from lutc itself. */
epd_waveform program_bind(const program *made);
epd_panel program_bind_panel(const target *on);

unsigned long program_timeout_ms(const compiled *wave);
/* The data of a send, with the window on the whole panel. */
byte_list program_constant_data(const target *on, const action *send);

#endif
