/* The statements and expressions of driver source, as one kind of tree for every language. */
#ifndef LUTC_DRIVER_SYNTAX_SYNTAX_H
#define LUTC_DRIVER_SYNTAX_SYNTAX_H

#include "driver/syntax/operators.h"

typedef enum {
    SYNTAX_UNREAD, /* tokens that the parser does not understand */
    SYNTAX_NUMBER, /* number */
    SYNTAX_FRACTION,
    SYNTAX_TEXT,    /* name: what stands between the quotes */
    SYNTAX_NOTHING, /* NULL, None, nil */
    SYNTAX_NAME,    /* name */
    SYNTAX_LIST,    /* items, once syntax_open_list has read them */
    SYNTAX_PADDING, /* the zeros that fill `list` up to its declared size */
    SYNTAX_ENTRY,   /* right, under the label `name` or the key `left` */
    SYNTAX_SPREAD,  /* *left or ...left, among items */
    SYNTAX_REPEAT,  /* [left; right] */
    SYNTAX_MEMBER,  /* left.name, left->name, left::name */
    SYNTAX_INDEX,   /* left[right] */
    SYNTAX_RANGE,   /* left..right or left:right, with `number` added to the end; either may be NULL
                     */
    SYNTAX_CALL,    /* left(items) */
    SYNTAX_NEGATE,  /* these six apply to left */
    SYNTAX_INVERT,
    SYNTAX_NOT,
    SYNTAX_ADDRESS,
    SYNTAX_CONTENT,
    SYNTAX_SIZE_OF,
    SYNTAX_CAST,   /* left, as `type` */
    SYNTAX_BINARY, /* left `operation` right; without an operation its result is not known */
    SYNTAX_AND,
    SYNTAX_OR,
    SYNTAX_IS_IN,      /* left in right */
    SYNTAX_ASSIGN,     /* left = right, or left `operation`= right */
    SYNTAX_STEP_AFTER, /* left++ or left--: the assignment in `body`, with the value from before */
    SYNTAX_COLLECT,    /* [body for left in right if other] */
    SYNTAX_BLOCK,      /* items */
    SYNTAX_DECLARE,    /* `name`, or the names in `left`, of `type`, = right */
    SYNTAX_IF,         /* if left then body, else other; also ?: */
    SYNTAX_LOOP,       /* right; while left { body; other } */
    SYNTAX_EACH,       /* for left in right { body } */
    SYNTAX_SWITCH,     /* on left, among the cases in items */
    SYNTAX_CASE,       /* body, for the patterns in items; with none, for anything */
    SYNTAX_RETURN,     /* left, which may be NULL */
    SYNTAX_BREAK,
    SYNTAX_CONTINUE,
    SYNTAX_FAIL /* throw, raise */
} syntax_kind;

typedef struct syntax syntax;
typedef LIST(syntax *) syntax_list;

/* As much of a type as changes what is sent. */
typedef struct {
    symbol *name;
    int bytes; /* of an integer, or of an array's elements; 0 if not known */
    bool is_signed, is_pointer, is_reference, is_static, is_const;
    syntax_list sizes; /* outermost first; NULL for [] */
} declared_type;

struct syntax {
    syntax_kind kind;
    int first, end; /* its tokens */
    symbol *name;
    int64_t number;
    const operator_kind *operation;
    syntax *left, *right, *other, *body;
    syntax_list items;
    const declared_type *type;
    syntax *list; /* that this is an element of, as its number `place` */
    int place;
    bool is_unopened;            /* a list whose items are still tokens */
    bool is_bulk;                /* a list too long to be a table, of `number` items */
    bool is_bytes;               /* a list that is written as a string */
    bool tests_after;            /* do ... while */
    bool falls_through;          /* a switch as C has it */
    bool has_no_scope;           /* a block whose names outlive it */
    bool is_variadic;            /* a parameter */
    bool has_effects, has_hints; /* these two have been worked out: */
    unsigned effects, hints;
};

/* No table or command list is longer. A longer array is an image, whose bytes are not kept. */
enum { LONGEST_KEPT_ARRAY = 2048 };

/* Reads the items of a list. Most long lists are fonts and pictures, and are never opened. */
void syntax_open_list(source_code *code, syntax *list);
/* The statements of a function, from its tokens. */
syntax *syntax_of_body(source_code *code, int first, int end);

#endif
