/* Works out what functions of a driver send, by following their statements. Nothing of the
   driver is run: what depends on pins, clocks or callers stays unknown. */
#ifndef LUTC_DRIVER_EVALUATE_MACHINE_H
#define LUTC_DRIVER_EVALUATE_MACHINE_H

#include "device/chip.h"
#include "driver/bus/hints.h"
#include "driver/evaluate/value.h"

typedef enum {
    BUS_STEP_COMMAND,
    BUS_STEP_DATA,
    BUS_STEP_RESET,
    BUS_STEP_WAIT,
    BUS_STEP_MORE,  /* more data bytes, of which not even the number is known */
    BUS_STEP_UNREAD /* code that may send something, and that was not followed */
} bus_step_kind;

enum { CALLERS_KEPT = 4 };

typedef struct {
    bus_step_kind kind;
    int byte; /* -1 if it is not known */
    int at;   /* the token, in the driver's own code, of the statement that sends it */
    bool is_argument;
    const syntax *origin; /* as for a value */
    const syntax *via;
    unsigned kinds;            /* HINTS_OF_KIND, from the innermost function that has any */
    int call;                  /* which of the calls that were asked for */
    int callers[CALLERS_KEPT]; /* of a command: the statements that lead to `at`, innermost first;
                                  then 0 */
    int length; /* of a command: its data bytes, with those of loops that were cut short where those
                   can be counted */
} bus_step;
typedef LIST(bus_step) bus_steps;

/* A place where what is sent depends on something unknown. Option 0 is taken unless another is
 * asked for. */
typedef struct {
    const syntax *site;
    int option, options;
} branching;
typedef LIST(branching) branching_list;

/* A call from outside the driver. */
typedef struct {
    routine *function;
    type_outline *owner; /* the class of its object, or NULL */
    branching_list taken;
    bool offers_tables; /* a parameter that is named as a table is given each table of the file in
                           turn */
} outside_call;
typedef LIST(outside_call) outside_calls;

typedef struct {
    bus_steps steps;
    branching_list met;
    symbol *label;   /* the constant or flag of the caller's that the decisions chose, or NULL */
    bool took_table; /* see offers_tables */
    bool has_failed; /* it ends in an exception */
} traffic;

typedef struct machine machine;

/* With `part`, which may be NULL, images are known by their commands and cut short. */
machine *machine_new(outline *all, const chip *part);
/* Follows the calls from a fresh start. With a `pixel` of 0 to 255, every byte of the caller's
image has that value; with PIXELS_BY_CALL, each call has a value of its own. The result is in the
current arena. */
enum { PIXELS_UNKNOWN = -1, PIXELS_BY_CALL = 256 };
traffic machine_follow(machine *m, const outside_calls *calls, int pixel);
/* The number that a variable starts with, or -1. */
int64_t machine_constant(machine *m, variable *global);
/* The functions that the driver offers its caller, and that reach the bus. */
outside_calls machine_entries(machine *m);

#endif
