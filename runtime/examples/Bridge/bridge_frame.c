/* SLIP framing (RFC 1055) round a payload and its CRC-16/CCITT. SPDX-License-Identifier: MIT */
#include "bridge_frame.h"

enum { END = 0xc0, ESCAPE = 0xdb, ESCAPED_END = 0xdc, ESCAPED_ESCAPE = 0xdd };

static uint16_t checksum(const uint8_t *bytes, uint8_t length) {
    uint16_t crc = 0xffff;
    while (length--) {
        crc ^= (uint16_t)((unsigned)*bytes++ << 8);
        for (int bit = 0; bit < 8; bit++)
            crc = (uint16_t)(crc & 0x8000 ? (unsigned)crc << 1 ^ 0x1021 : (unsigned)crc << 1);
    }
    return crc;
}

uint8_t bridge_receive(bridge_receiver *receiver, uint8_t byte) {
    if (byte == END) {
        /* The CRC of a frame that ends with its own CRC is zero. */
        uint8_t length = receiver->length;
        int is_whole = length >= 4 && !receiver->overflowed && !checksum(receiver->bytes, length);
        receiver->length = receiver->escaped = receiver->overflowed = 0;
        return is_whole ? (uint8_t)(length - 2) : 0;
    }
    if (receiver->length == BRIDGE_LONGEST_FRAME)
        receiver->overflowed = 1;
    else if (byte != ESCAPE)
        receiver->bytes[receiver->length++] = !receiver->escaped    ? byte
                                              : byte == ESCAPED_END ? END
                                                                    : ESCAPE;
    receiver->escaped = byte == ESCAPE;
    return 0;
}

void bridge_send(const uint8_t *frame, uint8_t length, void (*put)(void *context, uint8_t byte),
                 void *context) {
    uint16_t crc = checksum(frame, length);
    put(context, END);
    for (int i = 0; i < length + 2; i++) {
        uint8_t byte = i < length ? frame[i] : (uint8_t)(i == length ? crc >> 8 : crc);
        if (byte == END || byte == ESCAPE)
            put(context, ESCAPE);
        put(context, byte == END ? ESCAPED_END : byte == ESCAPE ? ESCAPED_ESCAPE : byte);
    }
    put(context, END);
}
