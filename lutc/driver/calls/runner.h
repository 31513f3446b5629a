/* Calls a driver's functions as its user would, from a fresh start, and gives what they send. */
#ifndef LUTC_DRIVER_CALLS_RUNNER_H
#define LUTC_DRIVER_CALLS_RUNNER_H

#include "driver/bus/bus.h"

/* A call from outside the driver, and what is taken to hold for it. */
typedef struct {
    routine *function;
    type_outline *owner; /* the class of its object, or NULL */
    branching_list taken;
    routine *setter;   /* that is called before it, or NULL */
    variable *offered; /* the struct that the caller is taken to pass, or NULL */
    const syntax
        *takes_table; /* the parameter that is given each table of the file in turn, or NULL */
    bool counters_are_unknown;
    int splits_known; /* the outline's count of them when it was first followed */
} outside_call;

typedef LIST(outside_call) outside_calls;
typedef LIST(symbol *) symbol_list;

typedef struct {
    bus_steps steps;
    branching_list met;
    symbol *label; /* the constant or flag of the caller's that the decisions chose, or NULL */
    symbol_list read, written; /* the names of globals and fields, by the last call */
    symbol_list wanted;        /* the types of the unknown structs that were looked into */
    bool has_failed;           /* it ends in an exception */
} traffic;

typedef struct {
    bus *bus;
    machine *m;
    source_code *code;
    LIST(variable *) tables; /* to offer to a function that takes any */
    routine top_level;       /* stands for the statements of a Python script */
} runner;

/* `part` may be NULL. */
runner *runner_new(outline *all, const chip *part);
/* The result is in the current arena. For `pixel`, see bus.h. */
traffic runner_follow(runner *run, const outside_calls *calls, int pixel);
/* The number that a variable starts with, or -1. */
int64_t runner_constant(runner *run, variable *global);

/* entries.c */
/* The functions that the driver offers its user and that may reach the bus; of one class only,
   unless `only` is NULL. */
outside_calls entries_that_send(runner *run, const type_outline *only);
/* The short ones that do not, such as set_border(). */
outside_calls entries_that_set(runner *run, const type_outline *only);
#endif
