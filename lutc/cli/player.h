/* What the two jobs of `lutc play` share: showing waveforms, and reading from the chip. */
#ifndef LUTC_CLI_PLAYER_H
#define LUTC_CLI_PLAYER_H

#include "cli/load.h"
#include "link/session.h"
#include "sim/appearance.h"

typedef struct {
    load_plan plan;
    const char *port;
    double spi_hz;
    long rounds;
    arena *home;          /* outlives each run of a watch, and each candidate */
    session *live;        /* opened for the first waveform that passes */
    appearance predicted; /* for --preview */
    bool has_played, has_played_red, link_failed;
} player;

/* Prints a line at once, as the next may be a refresh away. */
void player_say(const char *pattern, ...) PRINTF_LIKE(1);
/* Opens the port on first use, and later refuses another panel. */
bool player_connect(player *p, const target *on, position at, diagnostics *log);
/* player_read.c: `name` is "otp", "table" or "vcom". */
void player_read_back(player *p, const char *name, diagnostics *log);

#endif
