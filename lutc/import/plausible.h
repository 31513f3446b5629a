/* Signs that a table is being read as something it is not. */
#ifndef LUTC_IMPORT_PLAUSIBLE_H
#define LUTC_IMPORT_PLAUSIBLE_H

#include "import/importer.h"

/* What tables seem to do on a chip. `sent` may hold other commands, and tables of any length. */
typedef struct {
    bool selects_red, uses_vsh2, needs_old_image;
    bool ends_gray;          /* in some row */
    bool spares_unchanged;   /* white that stays white is not made to flash */
    unsigned resting_rows;   /* by their RAM values */
    double ends[PIXEL_ROWS]; /* each row's lightness, by the ink model */
    uint8_t darkest_first[PIXEL_ROWS];
} table_look;
table_look plausible_look(const chip *part, const regset *sent);
bool plausible_on(const chip *part, const regset *sent);

/* For a table that is called grey: sets the mode, and the order that the ink model gives, with a
 * warning. */
void plausible_take_as_gray(const importer *run, const chip *part, const regset *sent,
                            waveform *wave);

/* Also marks the rows of a grey table that rest: such a table is a second pass. */
void plausible_check(waveform *wave, const target *on, const regset *given, diagnostics *log);

#endif
