/* Some files count on a header that they do not include, as Adafruit_EPD's panels do. */
#ifndef LUTC_IMPORT_SOURCE_BORROW_H
#define LUTC_IMPORT_SOURCE_BORROW_H

#include "import/source/arrays.h"

/* "NAME=VALUE" for the unknown names in C arrays, from the headers of the -I folders, of ../drivers
   and, for a fragment, beside it. A name that those headers disagree on stays unknown. */
string_list borrow_macros(source_code *code, const array_list *arrays);

#endif
