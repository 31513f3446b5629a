/* The functions, variables and types that a driver declares. */
#ifndef LUTC_DRIVER_SYNTAX_OUTLINE_H
#define LUTC_DRIVER_SYNTAX_OUTLINE_H

#include "driver/syntax/syntax.h"

/* A class, a struct or an enum. */
typedef struct type_outline {
    symbol *name;
    LIST(symbol *) bases;
    syntax_list fields; /* in order, as SYNTAX_DECLARE */
    bool is_in_main_file, is_enum;
    bool is_struct, has_methods; /* of a struct without any there may be many objects */
} type_outline;

typedef struct {
    symbol *name;
    type_outline *owner;      /* NULL for a plain function */
    int at;                   /* the token of its name */
    syntax_list parameters;   /* SYNTAX_DECLARE, with a default in `right` */
    symbol *self;             /* what it calls its object, where the language lets it choose */
    syntax_list initialisers; /* a constructor's, as calls */
    int body_first, body_end;
    syntax *body; /* parsed when it is first needed */
    bool has_body, is_private, is_constructor, is_in_main_file, is_property;
    bool is_called; /* by another function of the main file */
    bool has_effects;
    unsigned effects;
} routine;

typedef LIST(routine *) routine_list;

/* A global, a constant, or a field. Every class is taken to have one object, so fields are kept
   like globals. */
typedef struct {
    symbol *name;
    type_outline *owner;
    bool is_field;
    bool is_in_main_file;
    syntax_list statements; /* that give its first value */

    struct value *cell; /* its value, if `run` is the current one */
    int run;
} variable;

/* All that goes by one name. */
typedef struct meaning {
    routine_list routines;
    LIST(variable *) variables;
    type_outline *type;
    variable *member;         /* for a field of that name which no type declares */
    LIST(variable *) holders; /* whose literals have a field of that name */
    bool has_holders, has_hints;
    unsigned hints;
    struct usage *usage;
    struct builtin_found *builtin;
    bool is_overlaid; /* a member of a union, or a bit field: its value is never known */
    bool has_setter;  /* its variables are among the settable ones */
} meaning;

typedef struct {
    source_code *code;
    routine_list routines;
    LIST(variable *) variables;
    LIST(type_outline *) types;
    LIST(variable *) settable; /* that a public function stores its argument in */
    int run;                   /* counts the times that the variables have started afresh */
    bool is_surveyed;
} outline;

outline outline_of(source_code *code);
meaning *meaning_of(const source_code *code, symbol *name); /* made on first use */
syntax *outline_body(const outline *all, routine *function);
/* How many steps of inheritance lead from `derived` to `base`; -1 if none do. */
int outline_distance(const type_outline *derived, const type_outline *base);

/* For the files that read declarations. */
bool outline_is_main(const outline *all, int token_index);
type_outline *outline_type(outline *all, symbol *name, int at); /* made on first use */
variable *outline_variable(outline *all, symbol *name, type_outline *owner, int at); /* the same */
/* Whether another file, at that token, gives a value that the named file has already given. */
bool outline_is_redefinition(const outline *all, const variable *named, int at);
routine *outline_add_routine(outline *all, int name_at, type_outline *owner);
void outline_read_c(outline *all, int first, int end, type_outline *owner, int depth);
void outline_read_rust(outline *all, int first, int end, type_outline *owner, int depth);
void outline_read_go(outline *all);
void outline_read_python(outline *all);
/* The members between the braces at `open`. */
void outline_read_enum(outline *all, int open, type_outline *owner);

#endif
