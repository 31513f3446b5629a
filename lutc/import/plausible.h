/* Signs that a table is being read as something it is not. */
#ifndef LUTC_IMPORT_PLAUSIBLE_H
#define LUTC_IMPORT_PLAUSIBLE_H

#include "import/importer.h"

void plausible_check(const waveform *wave, const target *on, const regset *given, diagnostics *log);

#endif
