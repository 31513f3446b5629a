/* A panel in use: what it shows, and the impulse that it has been given. */
#ifndef LUTC_LINK_SESSION_H
#define LUTC_LINK_SESSION_H

#include "link/transport.h"
#include "picture/picture.h"

typedef struct {
    transport *link;
    target on;
    arena *home;     /* the session outlives each run of a watch */
    file_set *files; /* for the panel's description, when repaying */
    picture shown;
    double *impulse; /* of each pixel, in volt-seconds */
    bool is_cleared;
    waveform *last_settings; /* the rails, rate and allowances of the waveform played last */
    /* If set, it is told of each refresh that session_show has played. */
    void (*on_refresh)(void *context, const compiled *wave);
    void *context;
} session;

/* These report and return false or NULL on failure. Between calls the panel is powered off. */
session *session_open(const char *port, const target *on, double spi_hz, arena *home,
                      diagnostics *log);
/* The first call starts with a refresh to white, from OTP unless that is blank, so that the old
 * image is known. */
bool session_show(session *live, const panel_update *update, const picture *next, double *busy_ms,
                  diagnostics *log);
/* Drives each pixel's total back to within half a frame of zero, at the rails and VCOM that were
 * played last, and clears to white. */
bool session_repay(session *live, diagnostics *log);
typedef enum { READ_OTP, READ_TABLE, READ_VCOM } readable;
enum { VCOM_READ_BYTES = 2 }; /* the second is the code */
/* 0 if the chip has none. */
uint8_t session_read_command(const chip *part, readable what);
/* The table and VCOM are those that an SSD chip loads from its OTP, for `celsius` unless it is
 * NULL. */
bool session_read(session *live, readable what, const double *celsius, text *bytes,
                  diagnostics *log);

void session_extremes(const session *live, double *least, double *most);
/* Puts the chip into deep sleep, whatever went before. */
void session_close(session *live, diagnostics *log);

#endif
