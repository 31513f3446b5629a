/* The record formats of bb_epaper, Adafruit_EPD, CircuitPython and U8g2. */
#include "driver/bus/sequences.h"

#include "device/commands.h"

enum { NO_COMMAND = -1, LONGEST_HEADER = 3 };
enum { BB_FIRST_ACTION = 0xfc };
enum { ADAFRUIT_END = 0xfe, ADAFRUIT_DELAY = 0xff };
enum { CIRCUITPYTHON_DELAY = 0x80 }; /* a bit of the length, which announces one more byte */
enum {
    U8G2_COMMAND = 21,
    U8G2_ARGUMENT,
    U8G2_DATA,
    U8G2_START,
    U8G2_FINISH,
    U8G2_DELAY = 0xfe,
    U8G2_END
};

typedef struct {
    int command;
    int header, length, trailer; /* in bytes */
    bool is_end;
} record;

const char *framing_name(framing style) {
    static const char *const names[FRAMING_COUNT] = {"bb_epaper", "Adafruit_EPD", "CircuitPython",
                                                     "CircuitPython", "U8g2"};
    return names[style];
}

static record read_record(const uint8_t at[LONGEST_HEADER], framing style) {
    int length = at[1] & ~CIRCUITPYTHON_DELAY;
    int delay = (at[1] & CIRCUITPYTHON_DELAY) != 0;
    switch (style) {
    case FRAMING_BB_EPAPER: /* the count includes the command */
        if (at[0] == 0 || at[0] >= BB_FIRST_ACTION)
            return (record){.command = NO_COMMAND, .header = 1, .is_end = at[0] == 0};
        return (record){.command = at[1], .header = 2, .length = at[0] - 1};
    case FRAMING_ADAFRUIT:
        if (at[0] == ADAFRUIT_END)
            return (record){.command = NO_COMMAND, .header = 1, .is_end = true};
        if (at[0] == ADAFRUIT_DELAY)
            return (record){.command = NO_COMMAND, .header = 2};
        return (record){.command = at[0], .header = 2, .length = at[1]};
    case FRAMING_CIRCUITPYTHON:
        return (record){.command = at[0], .header = 2, .length = length, .trailer = delay};
    default:
        return (record){
            .command = at[0], .header = 3, .length = length << 8 | at[2], .trailer = delay};
    }
}

static record record_at(const byte_list *bytes, int at, framing style) {
    uint8_t head[LONGEST_HEADER] = {0};
    for (int i = 0; i < LONGEST_HEADER && at + i < bytes->count; i++)
        head[i] = bytes->items[at + i];
    return read_record(head, style);
}

/* Every byte has a tag before it. */
static bool mark_tagged(const byte_list *bytes, byte_use *uses) {
    for (int at = 0; at < bytes->count; at++) {
        int tag = bytes->items[at];
        if (tag == U8G2_END)
            return at + 1 == bytes->count;
        if (tag == U8G2_START || tag == U8G2_FINISH)
            continue;
        if (++at == bytes->count)
            return false;
        if (tag == U8G2_COMMAND)
            uses[at] = BYTE_IS_COMMAND;
        else if (tag == U8G2_ARGUMENT || tag == U8G2_DATA)
            uses[at] = BYTE_IS_DATA;
        else if (tag != U8G2_DELAY)
            return false;
    }
    return false;
}

static bool mark_records(const byte_list *bytes, framing style, byte_use *uses) {
    bool has_no_end_mark = !framing_has_end_mark(style);
    int empty = 0; /* records, as which a bare table's zeros would parse */
    for (int at = 0; at < bytes->count;) {
        record next = record_at(bytes, at, style);
        int end = at + next.header + next.length + next.trailer;
        if (has_no_end_mark && next.command == 0 && next.length == 0)
            empty++;
        if (end > bytes->count || next.is_end || empty > 1)
            return next.is_end && end == bytes->count;
        if (next.command != NO_COMMAND)
            uses[style == FRAMING_BB_EPAPER ? at + 1 : at] = BYTE_IS_COMMAND;
        for (int i = 0; i < next.length; i++)
            uses[at + next.header + i] = BYTE_IS_DATA;
        at = end;
    }
    return has_no_end_mark;
}

bool framing_has_end_mark(framing style) {
    return style != FRAMING_CIRCUITPYTHON && style != FRAMING_CIRCUITPYTHON_LONG;
}

byte_use *sequence_uses(const byte_list *bytes, framing style) {
    byte_use *uses = NEW_ARRAY(byte_use, bytes->count);
    if (style == FRAMING_U8G2 ? mark_tagged(bytes, uses) : mark_records(bytes, style, uses))
        return uses;
    mem_free(uses);
    return NULL;
}

/* An SSD's 0x22 that only loads or powers says nothing about the refresh. */
static void add_write(regset *found, int command, const byte_list *data) {
    bool is_preparation =
        command == SSD_UPDATE_CONTROL_2 && data->count == 1 && !(data->items[0] & SSD_STEP_DISPLAY);
    if (command != NO_COMMAND && data->count && !is_preparation)
        regset_put(found, command, data->items, data->count);
}

bool sequence_unpack(const byte_list *bytes, framing style, regset *found) {
    byte_use *uses = sequence_uses(bytes, style);
    if (!uses)
        return false;
    int command = NO_COMMAND;
    byte_list data = {0};
    for (int at = 0; at < bytes->count; at++) {
        if (uses[at] == BYTE_IS_DATA)
            PUSH(data, bytes->items[at]);
        if (uses[at] != BYTE_IS_COMMAND)
            continue;
        add_write(found, command, &data);
        command = bytes->items[at];
        data.count = 0;
    }
    add_write(found, command, &data);
    mem_free(data.items);
    mem_free(uses);
    return true;
}

bool sequence_breaks_off(const byte_list *bytes, const chip *part, reg *promised, int *held) {
    for (framing style = 0; style < FRAMING_U8G2; style++) {
        for (int at = 0, records = 0; at < bytes->count; records++) {
            record next = record_at(bytes, at, style);
            *held = bytes->count - at - next.header;
            at += next.header + next.length + next.trailer;
            if (next.is_end)
                break;
            if (records > 0 && *held >= 0 && *held < next.length &&
                chip_is_table(part, next.command) &&
                chip_register(part, next.command)->length == next.length) {
                *promised = (reg){.code = (uint8_t)next.command, .length = next.length};
                return true;
            }
        }
    }
    return false;
}
