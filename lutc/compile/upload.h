/* Builds the registers that go with a table: rails, rate, border and the bits that select it. */
#ifndef LUTC_COMPILE_UPLOAD_H
#define LUTC_COMPILE_UPLOAD_H

#include "compile/compiled.h"

/* Sets the result's registers, rails and rate from its source and target. */
void upload_begin(compiled *result, diagnostics *log);
/* Chooses the border for what `wanted` plays, and drops the registers that are not to be sent. */
void upload_finish(compiled *result, const timeline *wanted, diagnostics *log);
void upload_warn_if_otp(const target *on, const regset *given, position at, diagnostics *log);

#endif
