/* Puts a driver's functions in the order that a user would, and finds what the chip then plays. */
#ifndef LUTC_DRIVER_CALLS_FOLLOWED_H
#define LUTC_DRIVER_CALLS_FOLLOWED_H

#include "controller/controller.h"
#include "driver/calls/probes.h"

/* Set-up, a table, an image and a refresh, with the last of those repeated. */
typedef struct {
    outside_calls calls;
    traffic sent;
    const probe *loader; /* that the sequence was made for */
    hint_set kinds;      /* HINTS_OF_KIND of the functions that it calls */
    controller *model;   /* whose lines are the numbers of the steps */
} call_sequence;

typedef LIST(const call_sequence *) call_sequences;

/* A waveform that the driver sends. */
typedef struct {
    const call_sequence *in;
    regset registers;     /* as they play */
    int step;             /* of the first refresh that plays them, or the last step if none does */
    int table_step;       /* of the command that sent the first table */
    old_supply old_image; /* once the driver has settled */
    bool is_played;
    bool is_sound; /* its tables are known, and suit the chip; set before it is named */
    bool is_exchanged_at_times; /* kw and wk change places on every second refresh */
} sent_wave;

typedef struct {
    runner *run;
    source_code *code;
    const chip *part;
    probe_list probes;
    LIST(sent_wave) waves;
    routine_list left_unfinished; /* functions with more choices than were followed */
    const call_sequence *plain;   /* the usual set-up and refresh, or NULL */
} followed_driver;

/* loaders.c */
/* Fills in `waves` and `plain` from the probes. */
void driver_find_waves(followed_driver *driver);
/* Each way of refreshing, after its likeliest set-up. Those that draw a picture come first. */
call_sequences driver_refresh_sequences(const followed_driver *driver);

/* call_sequences.c. `setup` and `refresher` may be NULL. */
const call_sequence *calls_that_refresh(const followed_driver *driver, const probe *setup,
                                        const probe *loader, const probe *refresher);
const call_sequence *calls_that_load(const followed_driver *driver, const probe *setup,
                                     const probe *loader);
/* As steps_last_write. */
bus_write calls_last_write(const call_sequence *in, const chip *part, int code, int before);
bool calls_have_reset_before(const call_sequence *in, const chip *part, int step);

/* sent_waves.c */
/* Adds the waveforms that the sequence plays with its loader's tables. False if there are none. */
bool waves_add_played(followed_driver *driver, const call_sequence *in);
/* Adds the registers as the loader's last table leaves them. */
void waves_add_unplayed(followed_driver *driver, const call_sequence *in);
/* Adds the tables that the sequences so far send, and then lose to OTP. */
void waves_add_overwritten(followed_driver *driver);
bool waves_have_equal_tables(const chip *part, const regset *a, const regset *b);
/* Whether a register sets a rail or the rate. */
bool register_sets_drive(const chip *part, int code);

/* alternatives.c: the other values that a waveform's setting has, as its caller chooses. */
typedef struct {
    int code;
    bus_write sent; /* whose bytes are unknown where the caller gives them */
    const probe *by, *usual;
} alternative;
typedef LIST(alternative) alternative_list;
alternative_list wave_alternatives(const followed_driver *driver, const sent_wave *wave);

/* planes.c */
/* Whether, of the planes of three-colour mode, only the red one gets the caller's image. */
bool wave_draws_red_alone(const followed_driver *driver, const sent_wave *wave);
/* Whether each plane, old and new, is written for its refresh. */
void wave_planes(const followed_driver *driver, const sent_wave *wave, bool is_written[2]);
/* False if the old plane is written, but with something other than the image on the panel. */
bool wave_writes_true_old(const followed_driver *driver, const sent_wave *wave);
/* The rows that the driver gives to its caller's pixel values 0 to 3; false if it has no such map.
 */
bool wave_pixel_rows(const followed_driver *driver, const sent_wave *wave,
                     uint8_t rows[PIXEL_ROWS]);

/* trace_write.c */
const char *calls_names(const call_sequence *in); /* "init, display" */
void calls_write_trace(const followed_driver *driver, const call_sequence *in, text *out);
position step_position(const followed_driver *driver, const bus_step *step);
#endif
