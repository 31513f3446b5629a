/* What is said about a waveform that a driver plays, beside its registers. */
#ifndef LUTC_IMPORT_FOLLOW_FINDINGS_H
#define LUTC_IMPORT_FOLLOW_FINDINGS_H

#include "driver/calls/followed.h"
#include "import/follow/follow.h"

struct following {
    importer *run;
    outline *all;
    followed_driver driver;
};

typedef struct {
    int index; /* among the driver's waveforms */
    const char *name;
} named_wave;
typedef LIST(named_wave) named_waves;

/* naming.c: all the waveforms, in the order that they are shown, each with a name of its own. */
named_waves driver_names(const followed_driver *driver, const bool *is_gray);
hint_set wave_kinds(const followed_driver *driver, const sent_wave *wave);
const syntax *wave_list_of(const sent_wave *wave); /* its first table's literal, or NULL */

/* otp_driver.c: the first refresh of a call sequence that plays OTP; NULL if none does, or there is
 * no call sequence. */
const refresh *otp_refresh_in(const call_sequence *in);

/* unknowns.c */
/* Reports what is not known of it, and takes unknown settings out of `registers`. False if a table
is not known, or is not of this chip. */
bool wave_is_sound(const followed_driver *driver, const sent_wave *wave, const regset *given,
                   regset *registers, diagnostics *log);

/* describe.c: the panel, as a description. */
void driver_describe(const importer *run, const followed_driver *driver, const outline *all,
                     text *out);

/* Whether the names in a driver speak of red, which the bus of an SSD chip does not show. */
bool driver_names_red(const followed_driver *driver);
#endif
