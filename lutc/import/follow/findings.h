/* What is said about a waveform that a driver plays, beside its registers. */
#ifndef LUTC_IMPORT_FOLLOW_FINDINGS_H
#define LUTC_IMPORT_FOLLOW_FINDINGS_H

#include "import/follow/follow.h"
#include "import/follow/scenes.h"

struct following {
    importer *run;
    outline all;
    stage on;
};

typedef struct {
    int index; /* among the stage's waveforms */
    const char *name;
} named_wave;
typedef LIST(named_wave) named_waves;

/* naming.c: all the waveforms, in the order that they are shown, each with a name of its own. */
named_waves stage_names(const stage *on, const bool *is_gray);
unsigned staged_kinds(const stage *on, const staged_wave *wave);
const syntax *staged_list_of(const staged_wave *wave); /* its first table's literal, or NULL */

/* otp_driver.c: the first refresh of a scene that plays OTP; NULL if none does, or there is no
 * scene. */
const refresh *otp_refresh_in(const scene *in);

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

/* doubts.c */
position step_position(const stage *on, const bus_step *step);
/* Reports what is not known of it, and takes unknown settings out of `registers`. False if a table
is not known, or is not of this chip. */
bool staged_is_sound(const stage *on, const staged_wave *wave, regset *registers, diagnostics *log);

/* trace_write.c */
const char *scene_calls(const scene *in); /* "init, display" */
void scene_write_trace(const stage *on, const scene *in, text *out);

/* describe.c: the panel, as a description. */
void stage_describe(const stage *on, const outline *all, text *out);

/* Whether the names in a driver speak of red, which the bus of an SSD chip does not show. */
bool stage_names_red(const stage *on);
#endif
