/* The frames between lutc and the bridge; docs/play.md describes the protocol. Both ends use this
 * file. SPDX-License-Identifier: MIT */
#ifndef BRIDGE_FRAME_H
#define BRIDGE_FRAME_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BRIDGE_BAUD 500000
enum { BRIDGE_VERSION = 1, BRIDGE_SILENCE_MS = 2000 };

/* A request is a sequence number, one of these, and its data. */
enum {
    BRIDGE_HELLO,   /* version, and 1 for an SSD chip or 0 for a UC one */
    BRIDGE_COMMAND, /* one byte */
    BRIDGE_DATA,    /* bytes */
    BRIDGE_BUSY,    /* answered with the pin's level */
    BRIDGE_DELAY,   /* milliseconds, up to 255 */
    BRIDGE_RESET,   /* 1 drives the pin high; 0 gives a whole low pulse */
    BRIDGE_READ,    /* a count, then a command to begin with, if any; a count of 0 ends the read */
    BRIDGE_BUSY_LEVEL, /* the level that means busy; sent only for a board that inverts it */
    BRIDGE_OTP_LIST    /* a list of otp_guard.h; sent only for a chip whose family's is too short */
};

/* A reply is the sequence number, one of these, the bridge's clock in ms (four bytes, low first),
   and its data. */
enum { BRIDGE_OK, BRIDGE_REFUSED, BRIDGE_NEEDS_HELLO };

/* Where those parts lie in a request and in a reply. */
enum { BRIDGE_AT_SEQUENCE = 0, BRIDGE_AT_REQUEST = 1, BRIDGE_REQUEST_HEADER = 2 };
enum { BRIDGE_AT_STATUS = 1, BRIDGE_AT_CLOCK = 2, BRIDGE_CLOCK_BYTES = 4 };

enum {
    BRIDGE_MOST_DATA = 200,
    BRIDGE_MOST_READ = 32,
    BRIDGE_REPLY_HEADER = 6,
    BRIDGE_LONGEST_FRAME = BRIDGE_MOST_DATA + 4
};

typedef struct {
    uint8_t bytes[BRIDGE_LONGEST_FRAME];
    uint8_t length, escaped, overflowed;
} bridge_receiver;

/* Takes a byte from the wire. Returns the length of a whole frame with a right checksum, which is
   then in `bytes`; else 0. */
uint8_t bridge_receive(bridge_receiver *receiver, uint8_t byte);
void bridge_send(const uint8_t *frame, uint8_t length, void (*put)(void *context, uint8_t byte),
                 void *context);

#ifdef __cplusplus
}
#endif

#endif
