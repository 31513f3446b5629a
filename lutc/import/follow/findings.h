/* What is said about a waveform that a driver plays, beside its registers. */
#ifndef LUTC_IMPORT_FOLLOW_FINDINGS_H
#define LUTC_IMPORT_FOLLOW_FINDINGS_H

#include "driver/calls/followed.h"
#include "import/follow/follow.h"

struct following {
    importer *run;
    outline *all;
    followed_driver driver;
    bool is_one_of_several; /* classes, so that the tables of the others go unused */
};

typedef struct {
    int index; /* among the driver's waveforms */
    const char *name;
    const char *numbered_name; /* such as full_2, which also names it; or NULL */
} named_wave;
typedef LIST(named_wave) named_waves;

/* naming.c: all the waveforms, in the order that they are shown, each with a name of its own. */
named_waves driver_names(const followed_driver *driver, const bool *is_gray);
hint_set wave_kinds(const followed_driver *driver, const sent_wave *wave);
const syntax *wave_list_of(const sent_wave *wave); /* its first table's literal, or NULL */

/* otp_driver.c: the first refresh of a call sequence that plays OTP; NULL if none does, or there is
 * no call sequence. */
const refresh *otp_refresh_in(const call_sequence *in);

/* refreshes.c: lists the refresh that plays that waveform, if they are asked for. */
void refreshes_add_table(const following *done, const sent_wave *sent, const char *name);

/* follow.c: the family whose commands they send; -1 if that is not plain. */
int follow_family_of(const probe_list *probes);

/* classes.c. Both are false after an error. */
/* The class that --class names, or NULL without that option. */
bool follow_find_class(importer *run, const outline *all, const type_outline **found);
/* Keeps the probes of one class. `gates` is the named panel's, or 0. */
bool follow_choose_class(following *done, int gates);

/* changers.c: a function that alters its table as the driver runs, or NULL. */
const routine *wave_changer(const followed_driver *driver, const sent_wave *wave);

/* gaps.c: the quoted headers that were not found, or NULL. */
const char *follow_missing_headers(const source_code *code);

/* unknowns.c */
const char *unknown_cause(const followed_driver *driver, const bus_step *unknown);
void wave_report_alternatives(const followed_driver *driver, const sent_wave *wave,
                              const regset *given, driver_facts *facts, diagnostics *log);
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
