/* Shows waveforms on a panel, and reads from its chip. */
#ifndef LUTC_JOB_PLAY_H
#define LUTC_JOB_PLAY_H

#include "job/load.h"
#include "job/picture_input.h"
#include "link/session.h"
#include "picture/appearance.h"

typedef struct {
    const char *port;
    double spi_hz;
    long rounds;
    picture_input images;
    const char *group; /* to play alone, or NULL */
    string_list muted;
    const double *celsius; /* NULL if not given */
    bool wants_preview;
} play_request;

/* How a front end follows and steers the playing. */
typedef struct {
    void (*say)(const char *line);
    void (*before_next)(const char *label); /* each waveform after the first */
    bool (*is_interrupted)(void);
} play_listener;

typedef struct {
    play_request request;
    play_listener listener;
    arena *home;   /* outlives the waveforms that are played */
    session *live; /* opened for the first waveform that passes */
    appearance predicted;
    bool has_played, has_played_red, link_failed;
} player;

/* Plays nothing if `log` holds an error. `variant` tells this from other runs, and may be empty. */
void play_loaded(player *playing, file_set *files, const loaded *from, const char *variant,
                 diagnostics *log);
/* A PNG of the model's panel; empty if nothing was played on the model. */
text play_preview(const player *playing, diagnostics *log);
/* Reports a chip that has no command for it, and bytes that cannot be an answer. */
bool play_read(player *playing, const target *on, readable what, text *bytes, diagnostics *log);
/* Says what impulse is left, or repays it, and puts the chip to sleep. */
void play_finish(player *playing, bool repays, diagnostics *log);

extern const char *const readable_names[]; /* by `readable`; ends with NULL */

#endif
