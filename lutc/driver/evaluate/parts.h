/* What the files of the machine share. */
#ifndef LUTC_DRIVER_EVALUATE_PARTS_H
#define LUTC_DRIVER_EVALUATE_PARTS_H

#include "driver/evaluate/machine.h"

enum { MOST_LOCALS = 2048, MOST_ARGUMENTS = 256 };
enum { LONGEST_WRITE = 260 }; /* no table is longer, so more data than this is an image */

typedef enum { FLOW_ON, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN, FLOW_STOP } flow;

typedef struct frame {
    struct frame *caller;
    const routine *function; /* NULL while a variable gets its first value */
    type_outline *owner;     /* the class that the code stands in */
    type_outline *self;      /* the class of its object */
    int first_local;
    int at; /* the token of the statement that it has reached */
    int64_t iota;
    value_list spare; /* the arguments that va_arg has not taken yet */
} frame;

typedef struct {
    const symbol *name;
    value held;
} local;

/* What a decision has settled about an unknown. */
typedef struct {
    int identity;
    bool is_equal;
    value compared;
} fact;

/* All that starts afresh for each series of calls. */
typedef struct {
    traffic made;
    const outside_call *call;
    int call_number;
    frame *frame;
    int local_count, depth, calls_deep, arguments_in_use;
    flow flow;
    value returned;
    LIST(fact) facts;
    branching_list occurrences; /* with the count as the option */
    int loops_deep;
    const syntax *first_image; /* the parameter that this call first read pixels from */
    int identities;
    long cells; /* of the arrays made so far */
    int pixel;
    int dc; /* the pin's level, or -1 */
    int command_step;
    int command, data_count; /* the open command, or -1, and its bytes so far */
    long commands, image_uses, loops_cut, guesses; /* only ever compared with earlier counts */
    long work_at_last_step;
    bool is_in_image; /* the data now being sent */
} machine_state;

/* The arguments of a call: as written, which may be NULL, and as values. */
typedef struct {
    int count;
    syntax *written[MOST_ARGUMENTS];
    symbol *labels[MOST_ARGUMENTS];
    value values[MOST_ARGUMENTS];
} arguments;

struct machine {
    source_code *code;
    outline *all;
    const chip *part;

    LIST(variable *) tables; /* that a caller might pass */
    local locals[MOST_LOCALS];
    LIST(arguments *) argument_sets;
    int effects_depth;
    machine_state now;
};

/* machine.c */
bool machine_speaks(const machine *m, language spoken);
void machine_give_up(machine *m, const char *reason);
/* Counts new array items. False, after reporting it, past the limit. */
bool machine_spend_cells(machine *m, int64_t count);

/* evaluate.c. Statements and expressions alike; NULL gives an unknown. */
value follow(machine *m, syntax *tree);
value follow_operation(machine *m, const syntax *site, value a, value b);

/* places.c */
value *place_declare(machine *m, const symbol *name, value held);
value *place_of_variable(machine *m, variable *global);
value place_read_name(machine *m, syntax *name);
value place_read_member(machine *m, syntax *member);
value *place_of_field(machine *m, type_outline *owner, symbol *name);
/* These two are NULL if there is no such thing. */
value *find_local(machine *m, const symbol *name);
value *place_of_name(machine *m, symbol *name);
value *place_of_member(machine *m, value holder, symbol *name);
/* assign.c. Assigns to a name, a member, an item, or a list of those. With `declares`, names are
 * new. */
void place_assign(machine *m, syntax *assigned, value stored, bool declares);
/* Makes unknown whatever this code, which is not followed, might assign. */
void place_forget(machine *m, syntax *tree);
/* The same for one thing that might be assigned, and for the items of an array. */
void place_forget_target(machine *m, syntax *assigned, const syntax *cause);
void place_forget_items(machine *m, value whole, value reason);
value place_address(machine *m, syntax *tree);

/* lists.c */
value list_build(machine *m, syntax *list, const declared_type *type);
/* `count` copies of a value, or of an array's items. */
value list_repeat(machine *m, value repeated, value count);
/* In C a struct is copied as it is stored; anything else comes back as it is. */
value list_copy_struct(machine *m, value given);
/* A struct, or an array of arrays, as the bytes that it is made of. */
value list_as_bytes(machine *m, const syntax *site, value whole);
value list_join(machine *m, value first, value second);
void list_extend(machine *m, value list, value more);
value list_slice(value whole, value range);
value list_index(machine *m, const syntax *site, value whole, value index);
/* The value of a SYNTAX_DECLARE. */
value list_initial(machine *m, syntax *declared, bool is_zeroed);

/* decide.c */
value decide_fresh(machine *m, const syntax *site, bool is_argument);
value decide_resolved(const machine *m, value given);
value decide_equal(machine *m, const syntax *site, value a, value b);
value decide_not(value given);
int decide_truth(const machine *m, value given); /* 0, 1, or -1 if it is not known */
void decide_assume(machine *m, value asked, bool holds);
/* How often this site has been reached before, in the call from outside. */
int decide_occurrence(machine *m, const syntax *site);
int decide_option(machine *m, const syntax *site, int options);

/* branches.c and loops.c */
value follow_if(machine *m, syntax *tree);
value follow_logic(machine *m, syntax *tree);
value follow_switch(machine *m, syntax *tree);
void follow_loop(machine *m, syntax *tree);
value follow_each(machine *m, syntax *tree);

/* calls.c */
value follow_call(machine *m, syntax *call);
value call_routine(machine *m, routine *function, type_outline *self, const arguments *given);
void call_constructor(machine *m, type_outline *type, type_outline *self, const arguments *given);
bool call_is_builtin(machine *m, syntax *call, value receiver, const arguments *given,
                     value *result); /* builtins.c */

/* callees.c */
/* What a call goes to. */
typedef struct {
    routine *function; /* NULL if its source is not here */
    type_outline *self, *constructed;
    value receiver;
} callee;

callee find_callee(machine *m, syntax *call, value receiver, arguments *given);
bool is_call_of_base(const syntax *holder); /* super or base */
int times_active(const machine *m, const routine *function);
/* The nearest method of that name, or NULL. */
routine *call_find_method(const machine *m, const type_outline *type, symbol *name,
                          const arguments *given);

/* roles.c */
typedef enum {
    ROLE_NONE,
    ROLE_COMMAND, /* sends a command, perhaps with its data */
    ROLE_DATA,
    ROLE_BYTES, /* sends bytes, which the D/C pin makes one or the other */
    ROLE_RESET,
    ROLE_WAIT
} role;
/* Finds how each function is used. */
void roles_survey(machine *m);
role role_of_name(const machine *m, symbol *name);
role role_of_call(const machine *m, syntax *call);

/* effects.c: what code might do, without following it. */
enum { EFFECT_SENDS = 1, EFFECT_PINS = 2, EFFECT_TABLE = 4, EFFECT_SETS_CONSTANT = 8 };
unsigned effects_of(machine *m, syntax *tree);
unsigned effects_of_routine(machine *m, routine *function);
bool is_table_variable(const variable *global);

/* bus.c */
void bus_add(machine *m, bus_step_kind kind, value byte);
/* The data bytes of the open command so far, and adding those that are not followed one by one. */
int bus_length(const machine *m);
void bus_count_unseen(machine *m, int64_t bytes);
/* pins.c: where the code sets the D/C or the reset pin, these do that. */
bool bus_call_sets_pin(machine *m, syntax *call, const arguments *given);
void bus_assignment_sets_pin(machine *m, syntax *assignment, value stored);
/* Sends what a function of that role would. */
void bus_play_role(machine *m, role played, const arguments *given, unsigned hints);
/* Sends an argument that is a list of commands in a framing which lutc knows; false if it is none.
 */
bool bus_play_sequence(machine *m, const arguments *given);
/* Whether the steps from `first` on are what a function of that role should have sent. */
bool bus_shows_role(const machine *m, role played, const arguments *given, int first);

#endif
