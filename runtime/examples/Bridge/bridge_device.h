/* The bridge's end of the protocol, without anything of Arduino's. SPDX-License-Identifier: MIT */
#ifndef BRIDGE_DEVICE_H
#define BRIDGE_DEVICE_H

#include "bridge_frame.h"

#include <lutc.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Zero it, then set the first five fields. */
typedef struct {
    lutc_display display;
    void (*put)(void *context, uint8_t byte); /* to the serial port */
    uint32_t (*now_ms)(void);
    void (*set_reading)(int command); /* a negative one ends the read */
    uint8_t (*read_byte)(void);

    bridge_receiver receiver;
    uint8_t reply[BRIDGE_REPLY_HEADER + BRIDGE_MOST_READ], reply_length;
    uint8_t greeted, is_ssd, guard_list, busy_level, asleep, reading, command, data_count;
    uint32_t heard_ms;
} bridge;

/* Tells a waiting host that the bootloader has ended. Call it once, at the start. */
void bridge_announce(bridge *self);
void bridge_take(bridge *self, uint8_t byte);
/* Call often: once the host has gone silent, this lets a refresh end and then resets the chip. */
void bridge_watch(bridge *self);

#ifdef __cplusplus
}
#endif

#endif
