/* Keeps commands that program OTP out of every output. */
#ifndef LUTC_DEVICE_GUARD_H
#define LUTC_DEVICE_GUARD_H

#include "device/panel.h"
#include "examples/Bridge/otp_guard.h"

/* Which list of forbidden commands applies to the chip. */
otp_list guard_list(const chip *part);
/* `data` may be NULL. */
bool guard_forbids(const chip *part, int command, const uint8_t *data, int length);
/* Reports every register of `set` that is forbidden. */
void guard_registers(const chip *part, const regset *set, position fallback, diagnostics *log);
/* The same for everything that these descriptions could send. `module` may be NULL. */
void guard_descriptions(const chip *part, const panel *module, diagnostics *log);

#endif
