/* Command sequences of a description. */
#ifndef LUTC_DEVICE_SEQUENCE_H
#define LUTC_DEVICE_SEQUENCE_H

#include "base/diag.h"

/* What a data byte is taken from. The first four are known when compiling. */
typedef enum {
    OPERAND_CONSTANT,
    OPERAND_WIDTH,
    OPERAND_HEIGHT,
    OPERAND_LAST_GATE,
    OPERAND_LEFT,
    OPERAND_RIGHT,
    OPERAND_TOP,
    OPERAND_BOTTOM,
    OPERAND_COLUMNS,
    OPERAND_ROWS,
    OPERAND_CELSIUS,
    OPERAND_COUNT
} operand_kind;

typedef struct {
    operand_kind kind;
    int shift;
    uint8_t constant;
} operand;

typedef enum { WHEN_ALWAYS, WHEN_WINDOW, WHEN_NO_WINDOW, WHEN_FORCED, WHEN_NOT_FORCED } condition;

typedef struct {
    bool is_wait;
    uint8_t command;
    LIST(operand) data;
    condition when;
    position at;
} action;

typedef LIST(action) sequence;

typedef enum {
    SEQUENCE_SETUP,
    SEQUENCE_POWER_ON,
    SEQUENCE_REFRESH,
    SEQUENCE_POWER_OFF,
    SEQUENCE_SLEEP,
    SEQUENCE_OTP,
    SEQUENCE_WINDOW,
    SEQUENCE_OLD,
    SEQUENCE_NEW,
    SEQUENCE_BW,
    SEQUENCE_RED,
    SEQUENCE_LOAD,
    SEQUENCE_SOFT_RESET,
    SEQUENCE_COUNT
} sequence_name;

struct element;
sequence sequence_read(struct element parent, diagnostics *log);

#endif
