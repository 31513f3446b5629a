/* The functions, variables and types that a driver declares. */
#ifndef LUTC_DRIVER_SYNTAX_OUTLINE_H
#define LUTC_DRIVER_SYNTAX_OUTLINE_H

#include "driver/syntax/parser.h"

/* A class, a struct or an enum. */
typedef struct type_outline {
    symbol *name;
    int file, at, end; /* its tokens */
    LIST(symbol *) base_names;
    LIST(struct type_outline *) bases; /* those that are here */
    syntax_list fields;                /* in order, as SYNTAX_DECLARE */
    number_type number;                /* of an enum */
    bool is_in_main_file, is_defined, is_enum, is_scoped_enum, is_union, has_methods;
    bool has_operators; /* it gives operators, or in Python special methods, its own meaning */
    bool has_namesake;  /* in another namespace or class, or a specialisation */
    bool has_gaps;      /* `fields` may not be all that it has, or not in their order */
} type_outline;

typedef struct routine {
    symbol *name;
    type_outline *owner;    /* NULL for a plain function */
    symbol *space;          /* its namespace or module, or NULL */
    int file, at;           /* the token of its name */
    syntax_list parameters; /* SYNTAX_DECLARE, with a default in `right` */
    const declared_type *result;
    LIST(symbol *) template_names;
    symbol *self;             /* what it calls its object, where the language lets it choose */
    syntax_list initialisers; /* a constructor's, as calls */
    int body_first, body_end;
    syntax *body; /* parsed when it is first needed */
    bool has_body, is_private, is_in_main_file, is_virtual;
    bool is_constructor, is_destructor, is_property, is_setter, is_class_method;
    bool is_opaque; /* a generator, or one that a decorator wraps: its body is not what a call does
                     */
    bool is_called; /* by another function of the main file; set by the survey in bus/ */
    bool was_followed; /* in any run */
    bool was_reached;  /* from other code, and not as if a user had called it */
    bool may_send;     /* as far as bus/ has found */
    int unseen_in_run; /* the last run in which code that is not followed may have called it */
    int looked_at;     /* the last search through all that some code might call */
} routine;

typedef LIST(routine *) routine_list;

/* A global, a constant, or what belongs to a class and not to each of its objects. */
typedef struct variable {
    symbol *name;
    type_outline *owner;
    symbol *space;
    int file;
    bool is_in_main_file;
    syntax *declared;  /* gives its first value; NULL if only announced, or set by a start-up */
    struct cell *cell; /* holds its value, if `run` is the current one */
    int run;
} variable;

/* Python's "from module import member as name". Without a member it names the module, and without
   a name it brings all of it. */
typedef struct {
    int file;
    symbol *name, *module, *member;
} import_line;

/* Statements that run before any function is called. */
typedef struct {
    int file;
    syntax_list statements;
    int run; /* the last in which they did */
} start_up;

/* All that goes by one name. */
typedef struct meaning {
    routine_list routines;
    LIST(variable *) variables;
    LIST(type_outline *) types;
    LIST(const declared_type *) aliases;
    bool is_template_name;

    /* Notes that following the code leaves. */
    bool has_hints;
    uint64_t hints;
    struct usage *usage;
    int read_in_run, written_in_run;
    bool is_counter; /* some code works out its new value from its old one */
} meaning;

typedef struct outline {
    source_code *code;
    routine_list routines;
    LIST(variable *) variables;
    LIST(type_outline *) types;
    LIST(import_line) imports;
    LIST(start_up) start_ups;
    symbol *space;      /* that is being read */
    int run;            /* counts the times that the variables have started afresh */
    int splits, series; /* as evaluate/doubt.c counts them */
    bool is_surveyed;
} outline;

outline *outline_of(source_code *code);
meaning *meaning_of(const source_code *code, symbol *name); /* made on first use */
syntax *outline_body(const outline *all, routine *function);
/* How many steps of inheritance lead from `derived` to `base`; -1 if none do. */
int outline_distance(const type_outline *derived, const type_outline *base);
/* The type of that name, best the one in that file; NULL if there is none, or no name. */
type_outline *outline_find_type(const symbol *name, int file);
/* Whether it inherits from a class whose source is not here. */
bool outline_lacks_base(const type_outline *type);
/* The function whose body holds a token, or NULL. */
routine *outline_function_at(const outline *all, int at);

/* For the files that read declarations. */
bool outline_is_main(const outline *all, int token_index);
type_outline *outline_type(outline *all, symbol *name, int at); /* made on first use */
variable *outline_variable(outline *all, symbol *name, type_outline *owner, int at); /* the same */
/* Gives a variable its first value, unless the named file has given it one. */
void outline_define(outline *all, syntax *declared, type_outline *owner);
routine *outline_add_routine(outline *all, int name_at, type_outline *owner);
void outline_add_start_up(outline *all, syntax *statement);
void outline_read_c(outline *all, int first, int end, type_outline *owner, int depth);
/* If a statement declares a type, reads it and returns what it declares besides; else NULL. */
syntax *outline_read_local_type(parser *p);
void outline_read_rust(outline *all, int first, int end, type_outline *owner, int depth);
void outline_read_go(outline *all);
void outline_read_python(outline *all);
/* `whole` holds a def from its opening bracket on. */
void outline_read_python_signature(parser whole, routine *function, bool takes_self);
/* The members between the braces at `open`. */
void outline_read_enum(outline *all, int open, type_outline *owner);
#endif
