/* What must never be sent, because it programs a chip's OTP for good. lutc and the bridge both
 * include this file, and no description can change it. SPDX-License-Identifier: MIT */
#ifndef OTP_GUARD_H
#define OTP_GUARD_H

#include <stdint.h>

/* On the GD7965, this bit of the power setting turns on the programming supply. */
enum { OTP_SUPPLY_COMMAND = 0x01, OTP_SUPPLY_BYTE = 1, OTP_SUPPLY_BIT = 0x80 };

/* Each chip has one of these lists. JD is Jadard's JD79653A and JD79656. */
typedef enum { OTP_LIST_UC, OTP_LIST_SSD, OTP_LIST_JD, OTP_LIST_COUNT } otp_list;

static inline int otp_is_programming_command(otp_list list, int command) {
    switch (command) {
    case 0xa0: /* a UC chip's program mode; refused on all, in case the chip is mistaken */
    case 0xa1: /* and its active programming */
        return 1;
    case 0x08: /* initial code setting */
    case 0x16: /* these two on the SSD1683 */
    case 0x17:
    case 0x2a: /* VCOM */
    case 0x30: /* waveform setting */
    case 0x36: /* OTP selection */
    case 0x39: /* program mode */
        return list == OTP_LIST_SSD;
    case 0x68: /* the internal programming supply */
    case 0xe1: /* the bank to program; the UC8279 sets its gate scan with this */
        return list == OTP_LIST_JD;
    default:
        return 0;
    }
}

static inline int otp_may_raise_supply(otp_list list, int command) {
    return list != OTP_LIST_SSD && command == OTP_SUPPLY_COMMAND;
}

#endif
