/* A panel in use: what it shows, and the impulse that it has been given. */
#ifndef LUTC_LINK_SESSION_H
#define LUTC_LINK_SESSION_H

#include "link/transport.h"
#include "sim/picture.h"

typedef struct {
    transport *link;
    target on;
    arena *home; /* the session outlives each run of a watch */
    picture shown;
    double *impulse; /* of each pixel, in volt-seconds */
    bool is_cleared;
    waveform *last_settings; /* the rails, rate and allowances of the waveform played last */
} session;

/* These report and return false or NULL on failure. Between calls the panel is powered off. */
session *session_open(const char *port, const target *on, double spi_hz, arena *home,
                      diagnostics *log);
/* The first call starts with an OTP refresh to white, so that the old image is known. */
bool session_show(session *live, const compiled *wave, const picture *next, double *busy_ms,
                  diagnostics *log);
/* Drives each pixel's total back to within half a frame of zero, at the rails and VCOM that were
 * played last, and clears to white. */
bool session_repay(session *live, diagnostics *log);
/* `celsius`, which may be NULL, picks the table that an SSD chip loads from its OTP. */
bool session_read(session *live, bool whole_otp, const double *celsius, text *bytes,
                  diagnostics *log);
void session_extremes(const session *live, double *least, double *most);
/* Puts the chip into deep sleep, whatever went before. */
void session_close(session *live);

#endif
