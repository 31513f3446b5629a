/* The steps that lutc writes into a header and the runtime plays. Include lutc.h, not this file.
 * docs/steps.md specifies each step. SPDX-License-Identifier: MIT */
#ifndef LUTC_STEPS_INCLUDED
#define LUTC_STEPS_INCLUDED

#include <stdint.h>

/* What the program has told the runtime, for steps to read. */
enum {
    LUTC_VALUE_RUN, /* the flags of this run */
    LUTC_VALUE_PSR, /* the host driver's own bytes, on UC chips */
    LUTC_VALUE_CDI,
    LUTC_VALUE_VCOM,
    LUTC_VALUE_CELSIUS,
    LUTC_VALUE_WINDOW, /* 1 unless the window is the whole panel */
    LUTC_VALUE_LEFT,
    LUTC_VALUE_RIGHT,
    LUTC_VALUE_TOP,
    LUTC_VALUE_BOTTOM,
    LUTC_VALUE_COLUMNS,
    LUTC_VALUE_ROWS,
    LUTC_VALUE_EXCHANGED, /* bit 0: a UC8253's planes are exchanged; 1: UC rails are on */
    LUTC_VALUE_DOWNWARDS, /* 1 if the top row is the last gate */
    LUTC_VALUE_COUNT
};

/* Set in PSR, VCOM and CELSIUS once they have a value. */
enum { LUTC_GIVEN = 0x100 };

enum {
    LUTC_RUN_TO_END = 0,
    LUTC_RUN_UPLOAD = 0x01,  /* end before the refresh */
    LUTC_RUN_TO_WAIT = 0x02, /* return LUTC_BUSY instead of blocking */
    LUTC_RUN_SLEEP = 0x04,   /* go on from power-off to deep sleep */
    LUTC_RUN_OLD = 0x10      /* begin this plane; the next three bits are NEW, BW and RED */
};

enum {
    LUTC_OP_COMMAND,
    LUTC_OP_DATA,
    LUTC_OP_ARRAY,
    LUTC_OP_SKIP_UNLESS,
    LUTC_OP_WAIT_WHILE_LOW,
    LUTC_OP_WAIT_WHILE_HIGH,
    LUTC_OP_END,
    LUTC_OP_MERGE,
    LUTC_OP_SET
};

enum { LUTC_OP_MASK = 0x0f, LUTC_SELECTOR_SHIFT = 4, LUTC_MOST_ARRAYS = 14 };

/* In a command, in place of the count of its data bytes. */
enum { LUTC_DATA_IS_ARRAY = 3 };

/* The low nibble of `op` is the operation. The high one selects a value or, in a command, counts
   its data bytes. The macros below say what the other three bytes hold. */
typedef struct {
    uint8_t op, shift, mask, add;
} lutc_step;

/* clang-format off */
#define LUTC_STEP(op, selector, a, b, c) {LUTC_OP_##op | (selector) << LUTC_SELECTOR_SHIFT, a, b, c}

/* A command, alone or with constant data. */
#define LUTC_COMMAND(code) LUTC_STEP(COMMAND, 0, 0, 0, code)
#define LUTC_COMMAND_1(code, first) LUTC_STEP(COMMAND, 1, first, 0, code)
#define LUTC_COMMAND_2(code, first, second) LUTC_STEP(COMMAND, 2, first, second, code)
/* A command, with the first `count` bytes of one of the waveform's arrays. */
#define LUTC_COMMAND_ARRAY(code, number, count) LUTC_STEP(COMMAND, LUTC_DATA_IS_ARRAY, number, count, code)
/* One data byte: a constant, or ((value >> shift) & mask) + add. */
#define LUTC_BYTE(byte) LUTC_STEP(DATA, 0, 0, 0, byte)
#define LUTC_BYTE_OF(value, shift, mask, add) LUTC_STEP(DATA, LUTC_VALUE_##value, shift, mask, add)
/* Data bytes from one of the waveform's arrays. */
#define LUTC_ARRAY(number, first, count) LUTC_STEP(ARRAY, 0, number, first, count)
/* One data byte: the bits in `mask` of a value, and the others of an array's first byte XOR `flip`. */
#define LUTC_MERGE(value, mask, number, flip) LUTC_STEP(MERGE, LUTC_VALUE_##value, number, mask, flip)
/* Skips `count` steps: always, or unless (value >> shift) & mask has a bit set. */
#define LUTC_SKIP(count) LUTC_STEP(SKIP_UNLESS, 0, 0, 0, count)
#define LUTC_SKIP_UNLESS(value, shift, mask, count) LUTC_STEP(SKIP_UNLESS, LUTC_VALUE_##value, shift, mask, count)
/* Waits at least `least_ms`, and while BUSY is at `level`; fails after `most` << `shift` ms. */
#define LUTC_WAIT_WHILE(level, least_ms, most, shift) LUTC_STEP(WAIT_WHILE_##level, 0, shift, least_ms, most)
/* value = (value & keep) ^ flip. */
#define LUTC_SET(value, keep, flip) LUTC_STEP(SET, LUTC_VALUE_##value, 0, keep, flip)
#define LUTC_END(result) LUTC_STEP(END, 0, 0, 0, -(result))
/* clang-format on */

#endif
