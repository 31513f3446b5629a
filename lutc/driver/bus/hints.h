/* What the words in a name suggest. A hint is never believed over what the code does. */
#ifndef LUTC_DRIVER_BUS_HINTS_H
#define LUTC_DRIVER_BUS_HINTS_H

#include "driver/syntax/outline.h"

typedef uint64_t hint_set;

#define HINT(bit) ((hint_set)1 << (bit))
/* The bus and its pins. */
#define HINT_DC HINT(0) /* the pin that tells commands from data */
#define HINT_RESET HINT(1)
#define HINT_BUSY HINT(2)
#define HINT_OTHER_PIN HINT(3)
#define HINT_PIN HINT(4)
#define HINT_HIGH HINT(5)
#define HINT_LOW HINT(6)
#define HINT_SET HINT(7)
#define HINT_CONFIGURE HINT(8)
#define HINT_READ HINT(9)
#define HINT_SPI HINT(10)
#define HINT_WRITE HINT(11)
#define HINT_COMMAND HINT(12)
#define HINT_DATA HINT(13)
#define HINT_SEQUENCE HINT(14) /* of commands */
#define HINT_MULTIPLE HINT(15)
#define HINT_SOFT HINT(16)
#define HINT_HANDLE HINT(17)
#define HINT_LENGTH HINT(18)
/* What is not the bus. */
#define HINT_DELAY HINT(19)
#define HINT_LOG HINT(20)
#define HINT_ELSEWHERE HINT(21)    /* a file or another bus */
#define HINT_HOUSEKEEPING HINT(22) /* memory, locks and clocks */
/* Where a word stands. */
#define HINT_ENDS_IN_RESET HINT(23)
#define HINT_DATA_AT_AN_END HINT(24)
#define HINT_TRUE_FOR_COMMAND HINT(25) /* "command" comes before "data" */
/* What a user calls a function for. */
#define HINT_TABLE HINT(26)
#define HINT_SETUP HINT(27)
#define HINT_STOP HINT(28)
#define HINT_ASIDE HINT(29) /* draws something other than the caller's next image */
#define HINT_GRAY HINT(30)
#define HINT_PARTIAL HINT(31)
#define HINT_FAST HINT(32)
#define HINT_FULL HINT(33)
#define HINT_RED HINT(34)
#define HINT_OLD HINT(35)
#define HINTS_OF_KIND (HINT_GRAY | HINT_PARTIAL | HINT_FAST | HINT_FULL)

/* Lower-case words, split at capitals and digits too: "lutWW1" gives lut, ww, 1. */
string_list words_of_name(const char *name);
hint_set hints_of_name(const source_code *code, symbol *name); /* which may be NULL */
/* Of every name in it, and of the macros that it comes from. */
hint_set hints_of_syntax(const source_code *code, syntax *tree);
/* The macro that a one-word expression comes from, or else its own name; NULL if it has none. */
symbol *name_as_written(const source_code *code, const syntax *tree);

/* A full refresh flashes the pixels that stay, and a partial one does not. */
typedef enum { REFRESH_UNSAID, REFRESH_FULL, REFRESH_PARTIAL } refresh_kind;

/* A refresh that is only called fast may be either. */
refresh_kind refresh_kind_of(hint_set hints);
#endif
