/* The record formats of bb_epaper, Adafruit_EPD and CircuitPython. */
#include "import/source/sequences.h"

enum { SSD_UPDATE_REGISTER = 0x22, DISPLAY_STEP = 0x04 };

typedef struct {
    int command; /* -1 for a wait or a delay */
    int header, length, trailer;
    bool is_end;
} record;

const char *framing_name(framing style) {
    static const char *const names[FRAMING_COUNT] = {"bb_epaper", "Adafruit_EPD", "CircuitPython",
                                                     "CircuitPython"};
    return names[style];
}

static record read_record(const uint8_t at[3], framing style) {
    switch (style) {
    case FRAMING_BB_EPAPER: /* the count includes the command; FC to FF are actions */
        return !at[0] || at[0] >= 0xfc ? (record){-1, 1, 0, 0, !at[0]}
                                       : (record){at[1], 2, at[0] - 1, 0, false};
    case FRAMING_ADAFRUIT:
        return at[0] >= 0xfe ? (record){-1, at[0] == 0xfe ? 1 : 2, 0, 0, at[0] == 0xfe}
                             : (record){at[0], 2, at[1], 0, false};
    case FRAMING_CIRCUITPYTHON: /* bit 7 of the length announces a delay byte */
        return (record){at[0], 2, at[1] & 0x7f, at[1] >> 7, false};
    default:
        return (record){at[0], 3, (at[1] & 0x7f) << 8 | at[2], at[1] >> 7, false};
    }
}

bool sequence_unpack(const byte_list *bytes, framing style, regset *found) {
    for (int at = 0, empty = 0; at < bytes->count;) {
        uint8_t head[3] = {0};
        for (int i = 0; i < 3 && at + i < bytes->count; i++)
            head[i] = bytes->items[at + i];
        record next = read_record(head, style);
        const uint8_t *data = bytes->items + LESSER(at + next.header, bytes->count);
        at += next.header + next.length + next.trailer;
        empty += style >= FRAMING_CIRCUITPYTHON && !next.command &&
                 !next.length; /* a bare table's zeros would parse as these */
        if (at > bytes->count || next.is_end || empty > 1)
            return next.is_end && at == bytes->count;
        /* An SSD's 0x22 that only loads or powers says nothing about the refresh. */
        bool is_preparation =
            next.command == SSD_UPDATE_REGISTER && next.length == 1 && !(data[0] & DISPLAY_STEP);
        if (next.command >= 0 && next.length && !is_preparation)
            regset_put(found, next.command, data, next.length);
    }
    return style >= FRAMING_CIRCUITPYTHON;
}
