/* What the files of this folder share. */
#ifndef LUTC_DRIVER_EVALUATE_PARTS_H
#define LUTC_DRIVER_EVALUATE_PARTS_H

#include "driver/evaluate/machine.h"

/* machine.c */
bool speaks(const machine *m, language spoken);
/* Whether its objects and arrays are all shared, and never copied by an assignment. */
bool shares_all(const machine *m);
value whole_number(const machine *m, int64_t whole);
bool spend(machine *m, long steps);
void run_start_up(machine *m, int file);
/* Code that stands outside any function is followed between these two. */
typedef struct {
    frame frame;
    doubt doubt;
    flow flow;
    unsigned may_have_left;
    int tries_deep, in_remainder;
    operands *operands;
} interlude;
void interlude_begin(machine *m, interlude *saved, int file, type_outline *owner);
void interlude_end(machine *m, const interlude *saved);

/* storage.c */
cell *cell_new(machine *m, value held, const declared_type *type);
value cell_read(machine *m, cell *target);
/* Converts to the cell's type, and copies what the language copies. */
void cell_assign(machine *m, cell *target, value stored, const syntax *site);
value array_new(machine *m, array_kind kind);
value array_new_bulk(machine *m, array_kind kind, int64_t length, value fill);
void array_push(machine *m, value list, value item);
void array_share_cell(machine *m, value list, cell *shared);
void array_lose(machine *m, array *whole, value reason); /* its items and its length */
value array_pair(machine *m, value first, value second);
/* Both go bulk if the items of `more` are not known, or are too many. */
void array_extend(machine *m, value list, value more, const syntax *site);
value array_copy(machine *m, array_kind kind, value from, const syntax *site);
value array_repeat(machine *m, value repeated, value count, const syntax *site);
/* False if the list may not be reshaped for certain; it is then forgotten. */
bool array_may_reshape(machine *m, value list, const syntax *site);
value pointer_to(machine *m, cell *target);
cell *record_add(machine *m, array *record, value key, value held, const declared_type *type);
value copy_deeply(machine *m, value given);

/* doubt.c */
void doubt_begin(machine *m, syntax *site);
/* After one of the ways: what left it, only may have. */
void doubt_absorb(machine *m);
/* These two stand around a branch, a loop or a function, where the flows in `ended` arrive. With
   no other flow under way, the doubt from before is then in force again. */
typedef struct {
    doubt doubt;
    unsigned may_have_left;
} doubt_mark;
doubt_mark doubt_open(machine *m);
void doubt_close(machine *m, doubt_mark before, unsigned ended);
bool doubt_is_split(const machine *m, const syntax *site);
/* Whether one way may be chosen at that branch now. */
bool doubt_may_decide(const machine *m, const syntax *site);
void doubt_note_change(machine *m, int born);
bool doubt_covers(const machine *m, int born);
value doubt_join(machine *m, value a, value b, syntax *site);
/* Something that is not modelled may have raised an exception. Gives an unknown. */
value doubt_may_raise(machine *m, const syntax *site);
/* Python raises that for certain. It matters only inside a try. Gives an unknown. */
value raise_error(machine *m, const syntax *site, const char *name);

/* order.c: C may work out operands in any order. */
struct operands {
    operands *outer;
    uint32_t first, current; /* the clock as the first one began, and as this one did */
    bool clash;
};
void order_begin(machine *m, operands *group, bool may_matter);
void order_next(machine *m, operands *group);
bool order_end(machine *m, const operands *group); /* true if the order mattered */
void order_note_read(machine *m, cell *target);
bool order_note_write(machine *m, cell *target); /* true if the order matters to what it holds */

/* forget.c */
void forget_cell(machine *m, cell *target, value reason);
/* All that can be reached from it. */
void forget_contents(machine *m, value whole, value reason);
/* Something unknown may now point at it. */
void note_escape(machine *m, value lost);
void forget_through(machine *m, value unknown_pointer, const syntax *site);
value follow_unread(machine *m, syntax *tree);
/* All that those tokens name. */
void forget_named(machine *m, const syntax *tokens, syntax *site);
void forget_in_body(machine *m, routine *function, syntax *site);

/* decide.c */
value decide_resolved(const machine *m, value given);
value decide_compare(machine *m, const syntax *site, operation does, value a, value b);
/* An unknown that is the same whenever the operation and the operands are. */
value decide_derived(machine *m, const syntax *site, operation does, value a, value b);
value decide_not(machine *m, value given);
value decide_joined(machine *m, test_kind how, value a, value b, const syntax *site);
int decide_truth(const machine *m, value given);       /* 0, 1, or -1 if it is not known */
bool decide_knows_of(const machine *m, value unknown); /* anything at all */
void decide_assume(machine *m, value asked, bool holds);
/* After machine_decide: the unknown that the branch depends on. */
void decide_note_cause(machine *m, const syntax *site, value asked);
/* Counts the times that a branch is met, from 0. */
int decide_occurrence(machine *m, const syntax *site);
/* For a branch that leaves a loop: each time that it is met is an option, after "never". */
bool decide_leaves(machine *m, const syntax *site, int occurrence, bool is_callers);

/* types.c */
const declared_type *type_resolve(machine *m, const declared_type *type); /* which may be NULL */
const declared_type *type_of_elements(machine *m, const declared_type *type);
type_outline *type_record(const machine *m, const declared_type *type); /* NULL for any other */
value type_convert(machine *m, value given, const declared_type *type, const syntax *site);
/* As many bytes as sizeof gives; -1 if that depends on the processor, unless `is_for_ratio`. */
int64_t type_size_of_value(machine *m, value given, bool is_for_ratio);
/* A view of a struct or of an array of arrays as the bytes that it is made of, or an unknown. */
value type_as_bytes(machine *m, value whole, const syntax *site);

/* initialise.c and objects.c */
cell *initialise(machine *m, syntax *declared, bool is_zeroed);
cell *initialise_as(machine *m, const declared_type *type, syntax *given, bool is_zeroed);
cell *initialise_with(machine *m, const declared_type *resolved, value given, syntax *site);
void initialise_name_list(syntax *given, symbol *name);
value initialise_blank(machine *m, const declared_type *type, value fill);
value follow_list(machine *m, syntax *list);
value follow_new(machine *m, syntax *tree);
value object_blank(machine *m, type_outline *type, value fill);
bool object_has_constructor(const type_outline *type);
void object_construct(machine *m, value object, type_outline *type, const argument_list *given,
                      syntax *site);
void object_construct_all(machine *m, value whole, const declared_type *type); /* by default */
void object_set_defaults(machine *m, value object);
void object_run_initialisers(machine *m, const routine *constructor);
value object_new(machine *m, type_outline *type, const argument_list *given, syntax *site);
void object_destroy(machine *m, value object);

/* names.c */
local *name_declare(machine *m, const symbol *name, cell *target);
cell *name_local(machine *m, const symbol *name);
cell *name_variable(machine *m, variable *global);
/* NULL if it names no variable. */
cell *name_cell(machine *m, symbol *name, const syntax *site);
/* The same, but one is made where the language would make one, or where it must be outside. */
cell *name_cell_to_write(machine *m, syntax *name, bool *is_outside);
cell *name_global_cell(machine *m, symbol *name, const symbol *space, const syntax *site);
/* Higher for a declaration that the code here more likely means. */
int name_nearness(const machine *m, int file, const symbol *space, const symbol *asked_space);
cell *name_python_global(machine *m, syntax *name, type_outline *owner);
value name_read(machine *m, syntax *name);
value name_in_module(machine *m, int file, symbol *name, syntax *site);
value name_function(machine *m, routine *function, value self);
value name_value_of(machine *m, cell *target, symbol *name, const syntax *site);
void name_note_write(machine *m, symbol *name);

/* members.c */
/* The record that a value is or points at, or that stands for it. */
value member_holder(machine *m, value holder);
cell *member_field(machine *m, value record, const symbol *name);
cell *member_of_class(machine *m, const type_outline *type, symbol *name);
cell *member_cell(machine *m, value holder, syntax *member);
value member_read(machine *m, value holder, syntax *member);
void member_write(machine *m, value holder, syntax *member, value stored);

/* items.c */
value item_read(machine *m, syntax *site, value whole, value index);
cell *item_cell(machine *m, value whole, value index);
void item_write(machine *m, syntax *site, value whole, value index, value stored);
/* 1 with its cell, 0 if there is no such key, -1 if that is not known. */
int item_under_key(machine *m, value dictionary, value key, cell **found);
int64_t item_count(value over); /* that going through it gives; -1 if that is not known */
value item_in_turn(machine *m, syntax *site, value over, int64_t turn);

/* places.c */
typedef struct {
    syntax *tree;
    cell *cell;  /* or NULL, and then: */
    value whole; /* what it is an item or a member of */
    value index;
    bool is_outside;
} place;
place place_of(machine *m, syntax *tree);
value place_read(machine *m, const place *where);
void place_assign(machine *m, syntax *names, value stored, bool declares);
value follow_assignment(machine *m, syntax *tree);
value follow_address(machine *m, syntax *tree);
/* Its value, and the cell that a reference to it would share. */
argument follow_referable(machine *m, syntax *tree);
cell *place_refer(machine *m, argument referred, const declared_type *type);

/* evaluate.c. Statements and expressions alike; NULL gives an unknown. */
value follow(machine *m, syntax *tree);
void leave_scope(machine *m, local *outer);

/* operations.c */
value operate(machine *m, syntax *site, operation does, value a, value b);
value follow_binary(machine *m, syntax *tree);
value follow_unary(machine *m, syntax *tree);
value follow_is_in(machine *m, syntax *tree);
value follow_size_of(machine *m, syntax *tree);
int values_equal(machine *m, value a, value b); /* 0, 1, or -1 if it is not known */

/* branches.c, loops.c and exceptions.c */
value follow_condition(machine *m, syntax *tree); /* of which only the truth counts */
value follow_if(machine *m, syntax *tree);
value follow_logic(machine *m, syntax *tree);
value follow_switch(machine *m, syntax *tree);
void note_result(machine *m, value result);
struct loop_run {
    loop_run *outer;
    syntax *tree;
    const frame *frame;
    bool is_endless; /* no condition of its own ends it */
};
void follow_loop(machine *m, syntax *tree);
value follow_collect(machine *m, syntax *tree);
value follow_gather(machine *m, syntax *tree);
value follow_try(machine *m, syntax *tree);
value follow_with(machine *m, syntax *tree);

/* overloads.c */
typedef LIST(const type_outline *) ancestor_list;
typedef struct {
    routine *best;  /* which may have no body; NULL if none suits */
    routine *rival; /* that suits as well, or NULL */
    int score;
} overload_choice;
/* Among the ancestors of `type` that come after `after`, which may be NULL. */
overload_choice overload_of_method(machine *m, const type_outline *type, const type_outline *after,
                                   const symbol *name, const argument_list *given);
overload_choice overload_of_function(machine *m, const symbol *name, const symbol *space,
                                     const argument_list *given);
routine *callee_method(machine *m, const type_outline *type, const symbol *name,
                       const argument_list *given);
routine *callee_function(machine *m, const symbol *name, const symbol *space,
                         const argument_list *given);
bool callee_is_only_declared(const type_outline *type, const symbol *name);

/* callees.c */
typedef struct {
    const closure *closure; /* NULL if its source is not here */
    type_outline *constructed;
    value receiver;
    symbol *name;
    bool is_method, is_drivers_own;
    bool is_inherited; /* from a class that is not here */
} callee;
value callee_receiver(machine *m, syntax *call);
callee callee_find(machine *m, syntax *call, value receiver, const argument_list *given);

/* parameters.c and calls.c */
argument_list call_arguments(machine *m, const syntax_list *written);
void call_add_argument(machine *m, argument_list *given, argument added);
value_list parameters_of_template(machine *m, const syntax *site); /* as in name<...>() */
void parameters_bind_template(machine *m, const routine *function, const value_list *written,
                              const argument_list *given);
void parameters_bind(machine *m, const closure *called, const argument_list *given);
value call_method(machine *m, routine *function, value self, const argument_list *given,
                  syntax *site);
value follow_call(machine *m, syntax *call);
value follow_function(machine *m, syntax *tree);

/* The functions of each language's own library. A method's object is its first argument. */
typedef struct {
    machine *m;
    syntax *site;
    const char *name;
    const argument *given;
    int count;
    value first, second, third; /* unknown where there is none */
} library_call;
typedef value library_function(const library_call *call);
typedef struct {
    const char *name;
    library_function *run;
    int least, most; /* arguments */
} library_entry;
/* Each ends with a NULL name. */
extern const library_entry c_functions[], python_functions[], python_methods[], other_methods[];
/* False if the call is none that is modelled. */
bool library_run(machine *m, syntax *site, const callee *found, const argument_list *given,
                 value *result);
bool library_has_function(const machine *m, const char *name);
library_function library_unknown, library_length, library_least_or_most, library_absolute,
    library_numbered, library_zipped, library_reversed, library_append, library_extend;
/* Stores `count` items of `from` in `to`, as if all were read first. */
void library_copy_items(const library_call *call, value to, value from, int64_t count);
void library_fill(const library_call *call, value to, value fill, int64_t count);
/* The lowest `count` bytes of a number. */
void library_add_bytes(const library_call *call, value list, value whole, int count,
                       bool is_big_endian);
#endif
