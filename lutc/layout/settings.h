/* The named choices of a chip: table source, mode, power steps, ending and border. */
#ifndef LUTC_LAYOUT_SETTINGS_H
#define LUTC_LAYOUT_SETTINGS_H

#include "layout/target.h"

/* The name of the choice in force, or NULL if none is or the register is absent. */
const char *setting_read(const target *on, const regset *registers, setting_name which);
/* False if the chip has no such choice. Leaves the bits alone if they already mean it. */
bool setting_write(const target *on, const regset *registers, setting_name which, const char *name);
/* Makes the chip play its table registers, in the target's mode. */
void setting_select_tables(const target *on, const regset *registers);
string_list setting_names(const target *on, setting_name which);

/* Borders go by the names that scripts use: a choice, or the row that the border follows. */
const char *border_read(const target *on, const regset *registers);
int border_row(const target *on, const regset *registers); /* -1 unless it follows a pixel row */
bool border_write(const target *on, const regset *registers, const char *name);
bool border_follow(const target *on, const regset *registers, int row);
string_list border_names(const target *on);

#endif
