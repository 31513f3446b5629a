/* The files that a driver's calls lead into, beyond those that it includes. */
#ifndef LUTC_DRIVER_SYNTAX_COMPANIONS_H
#define LUTC_DRIVER_SYNTAX_COMPANIONS_H

#include "driver/syntax/code.h"

/* Appends their tokens: the .c or .cpp beside each header, the modules that Python and Rust
import, and the rest of a Go package. Pointers to the earlier tokens stay valid. */
void companions_add(source_code *code);

#endif
