/* Keeps commands that program OTP out of every output. The lists are in the code, so that no
   description can change them. */
#ifndef LUTC_CODEC_GUARD_H
#define LUTC_CODEC_GUARD_H

#include "codec/layout.h"

bool guard_forbids(family maker, int command, const uint8_t *data, int length);
/* Reports every register of `set` that the target's family forbids. */
void guard_registers(const target *on, const regset *set, position fallback, diagnostics *log);
/* The same for everything that the target's descriptions could send. */
void guard_descriptions(const target *on, diagnostics *log);

#endif
