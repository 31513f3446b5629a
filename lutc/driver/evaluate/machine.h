/* Works out what the code of a driver computes, without running any of it.

   An expression has its language's true value, or is unknown, with the place and the reason. What
   is not modelled makes unknown whatever it could have written. Nothing here looks at what a
   driver calls things: the observer is told of all that leaves the source, and decides what that
   means.

   It assumes that nothing fails: exceptions are not raised from outside, a wait for the busy pin
   ends at once, and code that returns an error because hardware reported one is not taken. */
#ifndef LUTC_DRIVER_EVALUATE_MACHINE_H
#define LUTC_DRIVER_EVALUATE_MACHINE_H

#include "driver/evaluate/value.h"

typedef struct machine machine;

/* The arguments of a call. */
typedef struct {
    value held;
    syntax *written;     /* may be NULL */
    const symbol *label; /* or NULL */
    cell *cell;          /* that a reference to it would share, or NULL */
    value within;        /* the array that it is some item of, where that cell is not known */
    bool is_open;        /* it stands for any number of them, as *unknown does */
} argument;

typedef LIST(argument) argument_list;

/* A call whose body is not in the source. */
typedef struct {
    syntax *site;
    symbol *name;   /* may be NULL */
    value receiver; /* or the value that is called; unknown if there is none */
    const argument_list *given;
    bool is_drivers_own; /* the driver declares it, so only its source is missing */
} bodiless_call;

typedef struct {
    void *context;
    /* True if it knows the call to change none of its arguments. It may mark the result. */
    bool (*bodiless_call)(void *context, const bodiless_call *call, value *result);
    /* Whether the object in such a call is hardware, and so none of the driver's classes. */
    bool (*is_hardware)(void *context, syntax *call, value receiver);
    /* Around a call whose body is followed. What the first returns, the second is given. */
    void *(*enter)(void *context, const routine *function, const argument_list *given);
    void (*leave)(void *context, void *entered, syntax *call, value *result);
    /* An assignment to something that the source does not define. */
    void (*outside_store)(void *context, syntax *assignment, value target, value stored);
    /* Code that is not followed, and each function without a body that it might call. */
    void (*unread)(void *context, syntax *site, symbol *called);
    void (*loop_ended)(void *context, syntax *loop);
    /* A byte of the caller's image, where a sample is asked for; unknown to leave it so. */
    value (*pixel)(void *context, value image);
} observer;

/* A place where each way is followed in a run of its own. Option 0 is taken unless another is asked
   for. */
typedef struct {
    const syntax *site;
    int option, options;
    uint64_t cases;  /* of a switch: a bit for each that it could take */
    bool is_callers; /* the caller or the driver's state decides it, and not the hardware */
    const syntax
        *unfollowed; /* the code that decides it, if only that was not followed; else NULL */
} branching;

typedef LIST(branching) branching_list;

/* What a decision has settled about an unknown. */
typedef struct {
    value test;
    bool holds;
} fact;

typedef enum {
    FLOW_ON = 0,
    FLOW_BREAK = 1,
    FLOW_CONTINUE = 2,
    FLOW_RETURN = 4,
    FLOW_RAISE = 8,
    FLOW_GOTO = 16,
    FLOW_STOP = 32 /* past a limit, or on a way that earlier decisions rule out */
} flow;

typedef struct frame {
    struct frame *caller;
    const routine *function; /* NULL while a variable gets its first value, and in a start-up */
    type_outline *owner;     /* the class that the code stands in */
    value self;
    scope *scope;
    const symbol *space;
    bool is_first_value; /* of a global */
    int file;
    int at;   /* the token of the statement that it has reached */
    int born; /* see doubt.c */
    int64_t iota;
    value_list spare; /* the arguments for va_arg */
    int spare_taken;  /* -1 if that is not known */
    bool has_result;
    value result;   /* of every return that may have been taken */
    value returned; /* by the latest return alone */
    syntax *result_blame;
    cell *result_cell;
    value gathered; /* the list that a comprehension fills */
} frame;

/* Code that may or may not run is followed under a doubt. */
typedef struct {
    syntax *site; /* the outermost branch that caused it */
    int number;   /* 0 if there is none */
    bool is_past; /* that branch has ended, but one of its ways may have left */
} doubt;

/* What has gone out so far. The observer keeps it, and loops are cut short by it. */
typedef struct {
    long events, commands;
    int64_t length; /* of all data, with that of the turns which were left out */
    bool is_image;  /* what is now being sent */
} output;

typedef struct operands operands;
typedef struct loop_run loop_run;

/* All that starts afresh with each run. */
typedef struct {
    frame *frame;
    flow flow;
    const symbol *raised;  /* the class of the exception, or NULL if that is not known */
    const syntax *leaving; /* the goto that is under way */
    int depth, calls_deep, tries_deep;
    syntax *try_site;
    loop_run *loop;
    output output;

    doubt doubt;
    int doubts;
    unsigned may_have_left; /* the flows that may be under way */
    int oldest_changed;     /* the earliest `born` of what has become unknown under a doubt */
    int muted;              /* what is sent counts for nothing */
    int in_remainder;       /* in the turns of a loop that are not followed one by one */
    bool must_repeat;       /* a branch has been split, so this run is of no use */
    bool is_peeking;        /* only the type of a value is wanted */
    bool samples_pixels, is_program;
    int before_all; /* what is made now has been there from the start */
    bool counters_are_unknown;

    const branching_list *taken; /* or NULL */
    int splits_known, call;      /* see doubt_is_split */
    branching_list met, occurrences;
    LIST(fact) facts;
    value_list derived; /* see decide_derived */
    int identities;
    variable *offered; /* that the caller's unknown struct of the same type is taken to be */
    LIST(symbol *) read, written; /* the names of globals and fields */

    uint32_t clock;
    operands *operands;
    long bytes_taken;
    long image_uses, loops_cut, work_at_last_event, work_at_call;
    int visits;
    LIST(array *) escaped;
    value_list outsiders; /* the records that stand for unknown objects */
    array *undeclared;
    cell *referred; /* by the result of the latest call */
    char *room;
    size_t room_left;
} machine_state;

struct machine {
    source_code *code;
    outline *all;
    observer observer;
    machine_state now;
    frame outside;
    arena scratch, *outer;
    int searches;
};

/* The observer may be empty. */
machine *machine_new(outline *all, observer watching);
/* Between these two, all memory is the run's own. */
void machine_begin(machine *m);
void machine_end(machine *m);
/* Runs what the named file does before any call. Unless `is_program`, that sends nothing, and a
   Python module is imported. */
void machine_start_up(machine *m, bool is_program);
void machine_give_up(machine *m, const char *reason);

/* Each leaves FLOW_RAISE or FLOW_STOP in `now.flow` if it does not end well. */
value machine_call(machine *m, routine *function, value self, const argument_list *given);
/* An object of that class, made by `constructor`, which may be NULL. */
value machine_construct(machine *m, type_outline *type, routine *constructor,
                        const argument_list *given);
value machine_default(machine *m, const routine *function, syntax *parameter);
value machine_variable(machine *m, variable *global);
/* The value of an expression by itself, as `type`, which may be NULL. */
value machine_expression(machine *m, syntax *tree, const declared_type *type);
/* A value that is unknown, but the same wherever it goes. */
value machine_fresh(machine *m, const syntax *site, bool is_argument);
int machine_decide(machine *m, const syntax *site, int options, bool is_callers);

/* Empties `now.read` and `now.written`. */
void machine_forget_uses(machine *m);

/* For observers. */
typedef enum {
    EVENT_CERTAIN,
    EVENT_IN_REMAINDER, /* in a turn of a loop that stands for all those that are left */
    EVENT_IGNORED
} event_standing;

/* To be asked before each byte is sent. One in doubt splits the branch that causes the doubt. */
event_standing machine_event(machine *m);
/* The observer needs this value. If a branch made it unknown, that is split. */
void machine_demand(machine *m, value needed);
cell *machine_cell(machine *m, value held);
/* Under a doubt the cell keeps only what both values have in common. */
void machine_store(machine *m, cell *target, value stored);
value machine_item(machine *m, value whole, int64_t index);
void *machine_alloc(machine *m, size_t size); /* zeroed */
#endif
