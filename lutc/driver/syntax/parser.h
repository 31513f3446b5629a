/* What the files of the parser share. It is tolerant: what it cannot read becomes SYNTAX_UNREAD. */
#ifndef LUTC_DRIVER_SYNTAX_PARSER_H
#define LUTC_DRIVER_SYNTAX_PARSER_H

#include "driver/syntax/syntax.h"

typedef struct {
    source_code *code;
    int at, end;
    int depth;
    bool has_failed;
    bool stops_at_brace; /* in a condition of Rust or Go, where { opens the body */
} parser;

/* parser.c */
parser parser_within(const parser *outer, int first, int end);
const token *parser_token(const parser *p, int ahead); /* NULL past the end */
const char *parser_peek(const parser *p, int ahead);   /* "" past the end */
bool parser_sees(const parser *p, const char *spelling);
bool parser_sees_name(const parser *p, int ahead);
/* Two marks with nothing between them, as in ++ and .. */
bool parser_sees_joined(const parser *p, const char *first, const char *second);
bool parser_take(parser *p, const char *spelling);
bool parser_speaks(const parser *p, language spoken);
/* The bracket that closes the one here; -1 if there is none before the end. */
int parser_closer(const parser *p);
/* The first token spelt so from `from` on, outside brackets; or the end. */
int parser_find(const parser *p, int from, const char *spelling);
/* A parser for the inside of the bracket here, which `p` then leaves behind. */
parser parser_enter(parser *p);
/* Passes over <...> after a type's name, if that is what stands here. */
bool parser_skip_generics(parser *p);
/* False, after reporting it, past the limit of nesting. Pair it with p->depth--. */
bool parser_descend(parser *p);

syntax *parser_node(parser *p, syntax_kind kind, int first); /* which ends here */
syntax *parser_pair(parser *p, syntax_kind kind, syntax *left, syntax *right);
syntax *parser_wrap(parser *p, syntax_kind kind, syntax *inner, int first);
syntax *parser_number(parser *p, int64_t whole, int first);
syntax *parser_unread(parser p, int first); /* from there to its end */
syntax *parser_name(parser *p);             /* takes the token here */
syntax *parser_fail(parser *p);

/* parse_literal.c */
syntax *parse_number_literal(parser *p);
syntax *parse_strings(parser *p);
/* The bracket here, as a list. */
syntax *parse_list(parser *p, const declared_type *type);
/* All that `p` holds, split at its commas. */
syntax_list parse_items(parser p);

/* parse_type.c */
/* Whether the word is known to name a type. */
bool parser_is_type_name(const source_code *code, int at);
/* Reads a type as C writes it, up to but not including the token `end`. */
declared_type *parse_c_type(parser *p, int end);
/* Reads a type as Rust, Go and Python's annotations write it. */
declared_type *parse_trailing_type(parser *p);
/* Where the name is, if a C declaration starts here; else -1. */
int find_declared_name(const parser *p);
/* One or more SYNTAX_DECLARE in a block without scope. */
syntax *parse_c_declaration(parser *p, int name_at);
/* The same after the type, which the names share. */
syntax *parse_c_declarators(parser *p, const declared_type *shared);
/* The <...> here, as the type arguments of a name. */
void parse_type_arguments(parser *p, syntax *named);

/* parse_function.c */
/* The inside of the brackets after a function's name. */
void parse_c_parameters(parser list, struct routine *function);
void parse_python_parameters(parser list, struct routine *function, bool takes_self);
void parse_trailing_parameters(parser list, struct routine *function);
/* A lambda or a closure; NULL if none starts here. */
syntax *parse_lambda(parser *p);
/* A def inside a function or a branch, as the assignment of a lambda. `whole` holds only it. */
syntax *parse_inner_def(parser whole);

/* parse_operand.c and parse_expression.c */
syntax *parse_operand(parser *p); /* with its prefixes and suffixes */
syntax *parse_expression(parser *p);
/* The same, but "a, b" is a list, also on either side of an assignment. */
syntax *parse_tuple(parser *p);
/* All that `p` holds, or else SYNTAX_UNREAD. */
syntax *parse_whole_expression(parser p);

/* parse_statement.c, for the languages with braces */
syntax *parse_statement(parser *p);
syntax *parse_statements(parser p); /* all that it holds */
/* What follows let, const, static or var in Rust and Go, without the semicolon. */
syntax *parse_let(parser p);
/* What stands between if, for, while or switch and the body. */
parser parser_take_head(parser *p);
/* The semicolon, or in Go the next line. */
int parser_statement_end(const parser *p);
/* parse_switch.c: after switch or match. */
syntax *parse_switch(parser *p);

/* parse_python.c */
int python_line_end(const parser *p, int from);
int python_statement_end(const parser *p, int from); /* with the lines indented under it */
syntax *parse_python_statement(parser *p);
syntax *parse_python_block(parser p);

#endif
