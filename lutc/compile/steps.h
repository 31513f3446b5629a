/* Builds lists of the runtime's steps, each with a remark in the datasheet's terms. */
#ifndef LUTC_COMPILE_STEPS_H
#define LUTC_COMPILE_STEPS_H

#include "layout/target.h"
#include "lutc.h"

/* BUSY needs SETTLE_MS to assert after a command. */
enum { SETTLE_MS = 2, COMMAND_TIMEOUT_MS = 2000 };
enum { GIVEN_BIT = 8 }; /* the place of LUTC_GIVEN */

typedef struct {
    LIST(lutc_step) steps;
    string_list remarks;      /* one for each step */
    LIST(const reg *) arrays; /* by the numbers that the steps use */
    bool skips_too_far;       /* a description made a condition longer than one step can skip */
} program;

typedef struct {
    const target *on;
    program made;
    int depth; /* of conditions, for indenting remarks */
} step_builder;

/* The bits of one of the runtime's values that a condition looks at, and what they mean. */
typedef struct {
    int value, shift;
    unsigned mask;
    const char *meaning; /* when one of them is set */
} step_test;

void steps_add(step_builder *b, int op, int selector, unsigned first, unsigned second,
               unsigned third, const char *remark);
void steps_command(step_builder *b, int code);
/* A command with constant data. */
void steps_send(step_builder *b, int code, const uint8_t *bytes, int count);
/* A command whose data is the array of `item`, which has that `number`. */
void steps_send_array(step_builder *b, int code, int number, const reg *item);
void steps_wait(step_builder *b, unsigned least_ms, unsigned long most_ms);
void steps_end(step_builder *b, int result);
void steps_sequence(step_builder *b, const sequence *actions);

/* Steps between these two run only if the test's bits are as `is_set` says. The result of one is
   the `start` of the next; steps_else may stand between them. */
int steps_if(step_builder *b, step_test test, bool is_set);
int steps_else(step_builder *b, int start);
void steps_end_if(step_builder *b, int start);

/* The data of a send, with the window on the whole panel. */
byte_list steps_constant_data(const target *on, const action *send);

#endif
