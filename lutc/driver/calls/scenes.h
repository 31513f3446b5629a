/* Puts a driver's functions in the order that a caller would, and finds what the chip then plays.
 */
#ifndef LUTC_DRIVER_CALLS_SCENES_H
#define LUTC_DRIVER_CALLS_SCENES_H

#include "controller/controller.h"
#include "driver/calls/probes.h"

/* Set-up, a table, an image and a refresh, with the last of those repeated. */
typedef struct {
    outside_calls calls;
    traffic sent;
    const probe *loader; /* that the scene was made for */
    unsigned kinds;      /* HINTS_OF_KIND of the functions that it calls */
    controller *model;   /* whose lines are the numbers of the steps */
} scene;

typedef struct {
    const scene *in;
    regset registers;     /* as they play */
    int step;             /* of the first refresh that plays them, or the last step if none does */
    int table_step;       /* of the command that sent the first table */
    old_supply old_image; /* once the driver has settled */
    bool is_played;
    bool is_sound; /* its tables are known, and suit the chip; set before it is named */
    bool is_exchanged_at_times; /* kw and wk change places on every second refresh */
} staged_wave;
typedef LIST(staged_wave) staged_list;

typedef struct {
    machine *m;
    source_code *code;
    const chip *part;
    probe_list probes;
    staged_list waves;
    routine_list left_unfinished; /* functions with more choices than were followed */
    const scene *plain;           /* the usual set-up and refresh, or NULL */
} stage;

/* Fills in `waves` and `plain`. */
void scenes_play(stage *on);
typedef LIST(const scene *) scene_list;
/* Each way of refreshing, after its likeliest set-up. Those that draw a picture come first. */
scene_list scenes_of_refreshers(const stage *on);

/* The latest write to a register before that step, since the last reset; its command is NULL if
 * there is none. */
bus_write scene_last_write(const scene *in, const chip *part, int code, int before);
bool scene_has_reset_before(const scene *in, const chip *part, int step);
bool staged_tables_equal(const chip *part, const regset *a, const regset *b);

/* planes.c */
/* Whether, of the planes of three-colour mode, only the red one gets the caller's image. */
bool staged_draws_red_alone(const stage *on, const staged_wave *wave);
/* Whether each plane, old and new, is written for its refresh. */
void staged_planes(const stage *on, const staged_wave *wave, bool is_written[2]);
/* False if the old plane is written, but with something other than the image on the panel. */
bool staged_writes_true_old(const stage *on, const staged_wave *wave);
/* The rows that the driver gives to its caller's pixel values 0 to 3; false if it has no such map.
 */
bool staged_pixel_rows(const stage *on, const staged_wave *wave, uint8_t rows[PIXEL_ROWS]);

position step_position(const stage *on, const bus_step *step);

/* trace_write.c */
const char *scene_calls(const scene *in); /* "init, display" */
void scene_write_trace(const stage *on, const scene *in, text *out);

#endif
