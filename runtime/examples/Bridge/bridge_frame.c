/* SLIP framing (RFC 1055) round a payload and its CRC-16/CCITT. SPDX-License-Identifier: MIT */
#include "bridge_frame.h"

enum { END = 0xc0, ESCAPE = 0xdb, ESCAPED_END = 0xdc, ESCAPED_ESCAPE = 0xdd };

enum { CRC_BYTES = 2, SHORTEST_FRAME = BRIDGE_REQUEST_HEADER + CRC_BYTES };
#define CRC_START 0xffffu
#define CRC_POLYNOMIAL 0x1021u
#define CRC_TOP_BIT 0x8000u

static uint16_t checksum(const uint8_t *bytes, uint8_t length) {
    unsigned crc = CRC_START;
    for (uint8_t i = 0; i < length; i++) {
        crc ^= (unsigned)bytes[i] << 8;
        for (int bit = 0; bit < 8; bit++) {
            unsigned carries = crc & CRC_TOP_BIT;
            crc <<= 1;
            if (carries)
                crc ^= CRC_POLYNOMIAL;
        }
    }
    return (uint16_t)crc;
}

uint8_t bridge_receive(bridge_receiver *receiver, uint8_t byte) {
    if (byte == END) {
        /* The CRC of a frame that ends with its own CRC is zero. */
        uint8_t length = receiver->length;
        int is_whole = length >= SHORTEST_FRAME && !receiver->overflowed &&
                       checksum(receiver->bytes, length) == 0;
        receiver->length = receiver->escaped = receiver->overflowed = 0;
        return is_whole ? (uint8_t)(length - CRC_BYTES) : 0;
    }
    uint8_t meant = byte;
    if (receiver->escaped)
        meant = byte == ESCAPED_END ? END : ESCAPE;
    receiver->escaped = byte == ESCAPE;
    if (receiver->length == BRIDGE_LONGEST_FRAME)
        receiver->overflowed = 1;
    else if (byte != ESCAPE)
        receiver->bytes[receiver->length++] = meant;
    return 0;
}

static void put_escaped(uint8_t byte, void (*put)(void *context, uint8_t byte), void *context) {
    if (byte == END || byte == ESCAPE) {
        put(context, ESCAPE);
        put(context, byte == END ? ESCAPED_END : ESCAPED_ESCAPE);
    } else {
        put(context, byte);
    }
}

void bridge_send(const uint8_t *frame, uint8_t length, void (*put)(void *context, uint8_t byte),
                 void *context) {
    uint16_t crc = checksum(frame, length);
    put(context, END);
    for (uint8_t i = 0; i < length; i++)
        put_escaped(frame[i], put, context);
    put_escaped((uint8_t)(crc >> 8), put, context);
    put_escaped((uint8_t)crc, put, context);
    put(context, END);
}
