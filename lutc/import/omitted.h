/* The settings that an input leaves out. */
#ifndef LUTC_IMPORT_OMITTED_H
#define LUTC_IMPORT_OMITTED_H

#include "import/importer.h"
#include "layout/target.h"

/* Adds the panel's values for them to `fitted`, and says what was assumed. */
void omitted_fill_in(const importer *run, const waveform *wave, const target *on, regset *fitted);

#endif
