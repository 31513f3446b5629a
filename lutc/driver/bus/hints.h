/* What the words in a name suggest. A hint is never believed over what the code does. */
#ifndef LUTC_DRIVER_BUS_HINTS_H
#define LUTC_DRIVER_BUS_HINTS_H

#include "driver/syntax/outline.h"

enum {
    HINT_DC = 1 << 0, /* the pin that tells commands from data */
    HINT_RESET = 1 << 1,
    HINT_PIN = 1 << 2,
    HINT_HIGH = 1 << 3,
    HINT_LOW = 1 << 4,
    HINT_SET = 1 << 5,
    HINT_CONFIGURE = 1 << 6,
    HINT_READ = 1 << 7,
    HINT_SPI = 1 << 8,
    HINT_WRITE = 1 << 9,
    HINT_COMMAND = 1 << 10,
    HINT_DATA = 1 << 11,
    HINT_ELSEWHERE = 1 << 12, /* a log, a file, another bus or another pin */
    HINT_DELAY = 1 << 13,
    HINT_BUSY = 1 << 14,
    HINT_HANDLE = 1 << 15,
    HINT_LENGTH = 1 << 16,
    HINT_TABLE = 1 << 17,
    HINT_SETUP = 1 << 18,
    HINT_ASIDE = 1 << 19, /* draws something other than the caller's next image */
    HINT_SOFT = 1 << 20,
    HINT_GRAY = 1 << 21,
    HINT_PARTIAL = 1 << 22,
    HINT_FAST = 1 << 23,
    HINT_FULL = 1 << 24,
    HINT_RED = 1 << 25,
    HINT_SEQUENCE = 1 << 26, /* of commands */
    HINT_MULTIPLE = 1 << 27,
    HINT_STOP = 1 << 28,
    HINT_OLD = 1 << 29,
    HINTS_OF_KIND = HINT_GRAY | HINT_PARTIAL | HINT_FAST | HINT_FULL
};

/* Lower-case words, split at capitals and digits too: "lutWW1" gives lut, ww, 1. */
string_list words_of_name(const char *name);
unsigned hints_of_name(const source_code *code, symbol *name); /* which may be NULL */
/* Of every name in it, and of the macros that it comes from. */
unsigned hints_of_syntax(const source_code *code, syntax *tree);
/* The macro that a one-word expression comes from, or else its own name; NULL if it has none. */
symbol *name_as_written(const source_code *code, const syntax *tree);

/* A full refresh flashes the pixels that stay, and a partial one does not. */
typedef enum { REFRESH_UNSAID, REFRESH_FULL, REFRESH_PARTIAL } refresh_kind;

/* A refresh that is only called fast may be either. */
refresh_kind refresh_kind_of(unsigned hints);
#endif
