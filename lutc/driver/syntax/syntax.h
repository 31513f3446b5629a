/* The statements and expressions of driver source, as one kind of tree for every language. */
#ifndef LUTC_DRIVER_SYNTAX_SYNTAX_H
#define LUTC_DRIVER_SYNTAX_SYNTAX_H

#include "driver/syntax/numbers.h"

typedef enum {
    SYNTAX_UNREAD,   /* tokens that the parser does not understand */
    SYNTAX_OPAQUE,   /* a value that is not modelled and does nothing, such as an f-string */
    SYNTAX_NUMBER,   /* number */
    SYNTAX_TEXT,     /* name: what stands between the quotes */
    SYNTAX_NOTHING,  /* NULL, None, nil */
    SYNTAX_NAME,     /* name */
    SYNTAX_LIST,     /* items, once syntax_open_list has read them; of `type`, if it names one */
    SYNTAX_PADDING,  /* the zeros that fill `list` up to its declared size */
    SYNTAX_ENTRY,    /* right, under the label `name` or the key `left` */
    SYNTAX_SPREAD,   /* *left or ...left, among items */
    SYNTAX_REPEAT,   /* [left; right] */
    SYNTAX_MEMBER,   /* left.name, left->name, left::name */
    SYNTAX_INDEX,    /* left[right] */
    SYNTAX_RANGE,    /* left..right or left:right:other; each may be NULL */
    SYNTAX_CALL,     /* left(items) */
    SYNTAX_FUNCTION, /* `function`, written where it is used */
    SYNTAX_NEW,    /* storage for `type`, from the list or the constructor's arguments in `right` */
    SYNTAX_NEGATE, /* these five apply to left */
    SYNTAX_INVERT,
    SYNTAX_NOT,
    SYNTAX_ADDRESS,
    SYNTAX_CONTENT,
    SYNTAX_SIZE_OF, /* left, or else `type` */
    SYNTAX_CAST,    /* left, as `type` */
    SYNTAX_BINARY,  /* left `operation` right */
    SYNTAX_AND,
    SYNTAX_OR,
    SYNTAX_IS_IN,   /* left in right */
    SYNTAX_CHOICE,  /* left ? body : other */
    SYNTAX_ASSIGN,  /* left = right, or left `operation`= right */
    SYNTAX_COLLECT, /* the list that the loop in `body` fills, through a SYNTAX_GATHER of left */
    SYNTAX_GATHER,
    SYNTAX_BLOCK,   /* items */
    SYNTAX_DECLARE, /* `name`, or the names in `left`, of `type`, = right or (other) */
    SYNTAX_OUTER,   /* Python's global and nonlocal, for the names in items */
    SYNTAX_CLASS,   /* the statements in the body of Python's class `name` */
    SYNTAX_IF,      /* if left then body, else other */
    SYNTAX_LOOP,    /* right; while left { body; other } */
    SYNTAX_EACH,    /* for left, of `type`, in right { body } */
    SYNTAX_SWITCH,  /* on left, among the cases in items */
    SYNTAX_CASE,    /* body, for the patterns in items; with none, for anything */
    SYNTAX_TRY,     /* body, with the cases in items for exceptions; else right; finally other */
    SYNTAX_WITH,    /* with right as left: body */
    SYNTAX_RETURN,  /* left, which may be NULL */
    SYNTAX_BREAK,
    SYNTAX_CONTINUE,
    SYNTAX_GOTO,  /* name */
    SYNTAX_LABEL, /* name */
    SYNTAX_RAISE  /* left, which may be NULL */
} syntax_kind;

typedef struct syntax syntax;
typedef LIST(syntax *) syntax_list;

typedef struct declared_type {
    symbol *name;       /* of a struct, a class, an enum or an alias; NULL for any other type */
    number_type number; /* of it, its elements, or what it points at */
    int pointers;       /* its stars. Those of an array belong to its elements */
    bool is_reference, is_static, is_const, is_volatile;
    bool is_container; /* an array that is copied as it is stored, as a std::vector is */
    bool is_overlaid;  /* a member of a union, whose value is never known */
    bool is_view;      /* a pointer that knows its length, as a std::span does */
    bool is_bit_field;
    syntax *like;                         /* typeof(like) */
    syntax_list sizes;                    /* outermost first; NULL for [] */
    const struct declared_type *resolved; /* the same without aliases, once that is worked out */
} declared_type;

/* Why each way through a branch must be followed in a run of its own. See evaluate/doubt.c. */
typedef enum {
    SPLIT_NONE,
    SPLIT_FOR_LEAVING,  /* one way leaves before something is sent */
    SPLIT_FOR_THE_BYTES /* one way sends, or changes what is sent */
} split_reason;

struct syntax {
    syntax_kind kind;
    int first, end; /* its tokens */
    symbol *name;
    number number;
    operation operation;
    syntax *left, *right, *other, *body;
    syntax *completed; /* what a Python loop runs if no break ends it */
    syntax_list items;
    LIST(const declared_type *) type_arguments; /* name<...>; a number is the size of its type */
    const declared_type *type;
    struct routine *function;
    syntax *list; /* that this is an element of, as its number `place` */
    int place;
    int length;         /* of a list */
    bool is_unopened;   /* a list whose items are still tokens */
    bool is_bulk;       /* a list too long to be a table, whose items are never read */
    bool is_bytes;      /* a list that is written as a string */
    bool is_tuple;      /* a list in round brackets, or in none */
    bool is_inclusive;  /* a range that includes its end */
    bool gives_earlier; /* left++: an assignment with the value from before */
    bool tests_after;   /* do ... while */
    bool falls_through; /* a switch as C has it */
    bool has_no_scope;  /* a block whose names outlive it */
    bool is_variadic;   /* a parameter that takes the rest of the arguments */
    bool takes_labels;  /* a parameter such as **options, or such an argument */

    /* Notes that following the code leaves. */
    split_reason split;
    int split_number;     /* how many branches had been split once this one was */
    int needed_in_series; /* the latest series of runs that needed it split, */
    uint32_t needed_by;   /* and a bit for each call there that did */
    int8_t purity;        /* 1 if it only reads, -1 if it may do more, 0 if not worked out yet */
    bool has_hints;
    uint64_t hints;
    struct variable *kept; /* a static local, or a default argument */
};

/* No table or command list is longer. A longer array is an image, whose bytes are not kept. */
enum { LONGEST_KEPT_ARRAY = 2048 };

void type_remember(const declared_type *type, const declared_type *resolved);

/* Reads the items of a list. Most long lists are fonts and pictures, and are never opened. */
void syntax_open_list(source_code *code, syntax *list);
/* The statements of a function, from its tokens. */
syntax *syntax_of_body(source_code *code, int first, int end);
/* Whether working it out calls nothing and assigns nothing. NULL is pure. */
bool syntax_is_pure(const source_code *code, syntax *tree);
/* The value of tokens that hold only numbers and operators. In a condition of #if, any name is 0.
   False if they have none. */
bool syntax_constant(source_code *code, const token *first, const token *end, bool is_condition,
                     int64_t *result);
#endif
