/* What is said about a waveform that a driver plays, beside its registers. */
#ifndef LUTC_IMPORT_FOLLOW_FINDINGS_H
#define LUTC_IMPORT_FOLLOW_FINDINGS_H

#include "driver/calls/scenes.h"
#include "import/follow/follow.h"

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

/* doubts.c */
/* Reports what is not known of it, and takes unknown settings out of `registers`. False if a table
is not known, or is not of this chip. */
bool staged_is_sound(const stage *on, const staged_wave *wave, const regset *given,
                     regset *registers, diagnostics *log);

/* describe.c: the panel, as a description. */
void stage_describe(const importer *run, const stage *on, const outline *all, text *out);

/* Whether the names in a driver speak of red, which the bus of an SSD chip does not show. */
bool stage_names_red(const stage *on);
#endif
