/* What a driver sends, step by step, and where each byte comes from. */
#ifndef LUTC_DRIVER_BUS_TRAFFIC_H
#define LUTC_DRIVER_BUS_TRAFFIC_H

#include "device/chip.h"
#include "driver/bus/hints.h"

typedef enum {
    BUS_STEP_COMMAND,
    BUS_STEP_DATA,
    BUS_STEP_RESET,
    BUS_STEP_WAIT,
    BUS_STEP_MORE,  /* more data bytes, of which not even the number is known */
    BUS_STEP_UNREAD /* code that may send something, and that was not followed */
} bus_step_kind;

enum { CALLERS_KEPT = 4, COMMAND_CODES = 256 };
enum { LONGEST_WRITE = 260 }; /* no table is longer, so more data than this is an image */

typedef struct {
    bus_step_kind kind;
    int byte;             /* -1 if it is not known */
    int at;               /* the token, in the driver's own code, of the statement that sends it */
    bool is_argument;     /* it comes from the driver's caller; a known one is from a default */
    const syntax *origin; /* these two as for a value */
    const syntax *via;
    int call; /* which of the calls that were asked for; -1 for a constructor before them */

    /* Of a command only. */
    hint_set kinds;            /* HINTS_OF_KIND, from the innermost function that has any */
    int callers[CALLERS_KEPT]; /* the statements that lead to `at`, innermost first; then 0 */
    int length; /* its data bytes, with those of loops that were cut short where those can be
                   counted */
} bus_step;

typedef LIST(bus_step) bus_steps;

/* One command, with its data. */
typedef struct {
    const bus_step *command; /* followed by `count` steps of data */
    int count;
    bool is_cut; /* more data follows, which is not known */
} bus_write;

/* The write that starts at that step, which must be a command. */
bus_write write_at(const bus_steps *steps, int step);
byte_list write_data(bus_write whole);                            /* with 0 for an unknown byte */
const bus_step *write_first_unknown(bus_write whole, int length); /* NULL if there is none */
const syntax *write_list(bus_write whole); /* the literal that its data comes from, or NULL */
bool write_is_table(const chip *part, bus_write whole);
bool command_writes_image(const chip *part, int code);
/* `update` is the latest value of an SSD chip's 0x22, or -1. */
bool command_is_refresh(const chip *part, int code, int update);
bool step_is_reset(const chip *part, const bus_step *step);
/* The latest write to a register at or before that step, since the last reset. Its command is NULL
   if there is none. */
bus_write steps_last_write(const bus_steps *steps, const chip *part, int code, int before);
#endif
