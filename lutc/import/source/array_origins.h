/* Where the bytes of a candidate stand, for a file whose code was not followed. */
#ifndef LUTC_IMPORT_SOURCE_ARRAY_ORIGINS_H
#define LUTC_IMPORT_SOURCE_ARRAY_ORIGINS_H

#include "import/origins.h"
#include "import/source/candidates.h"

const wave_origins *origins_of_candidate(source_code *code, const candidate *item);

#endif
