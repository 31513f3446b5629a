/* What must never be sent, because it programs a chip's OTP for good. lutc and the bridge both
 * include this file, and no description can change it. SPDX-License-Identifier: MIT */
#ifndef OTP_GUARD_H
#define OTP_GUARD_H

#include <stdint.h>

/* On the GD7965, this bit of the power setting turns on the programming supply. */
enum { OTP_SUPPLY_COMMAND = 0x01, OTP_SUPPLY_BYTE = 1, OTP_SUPPLY_BIT = 0x80 };

static inline int otp_is_programming_command(int is_ssd, int command) {
    switch (command) {
    case 0xa0: /* a UC chip's program mode; refused on both, in case the chip is mistaken */
    case 0xa1: /* and its active programming */
        return 1;
    case 0x08: /* initial code setting */
    case 0x16: /* these two on the SSD1683 */
    case 0x17:
    case 0x2a: /* VCOM */
    case 0x30: /* waveform setting */
    case 0x36: /* OTP selection */
    case 0x39: /* program mode */
        return is_ssd;
    default:
        return 0;
    }
}

static inline int otp_may_raise_supply(int is_ssd, int command) {
    return !is_ssd && command == OTP_SUPPLY_COMMAND;
}

#endif
