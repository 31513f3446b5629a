/* The vocabulary of a waveform: modes, rows, levels and rails. */
#ifndef LUTC_MODEL_ROWS_H
#define LUTC_MODEL_ROWS_H

#include "base/text.h"

typedef enum { MODE_BW, MODE_BWR, MODE_GRAY4, MODE_COUNT } color_mode;

/* A pixel row's number is its two RAM bits: old or red, then new or white. */
enum { ROW_KK, ROW_KW, ROW_WK, ROW_WW, ROW_VCOM, ROW_BORDER, ROW_COUNT };
enum { ROW_BLACK, ROW_WHITE, ROW_RED0, ROW_RED }; /* the same four in bwr */
enum { PIXEL_ROWS = 4, PIXEL_MASK = 0x0f, EVERY_ROW = 0x3f, SOURCE_ROWS = 0x2f /* all but VCOM */ };
#define ROW_BIT(row) (1u << (row))

/* The two-bit codes of both families. In the VCOM row, code 3 floats or is undefined. */
enum { LEVEL_GND, LEVEL_VSH, LEVEL_VSL, LEVEL_VSH2, LEVEL_COUNT, LEVEL_FLOAT = LEVEL_VSH2 };

typedef enum {
    RAIL_VSH,
    RAIL_VSL,
    RAIL_VSH2,
    RAIL_VCOM,
    RAIL_GATE,
    RAIL_GATE_LOW,
    RAIL_COUNT
} rail;

typedef struct {
    const char *name;
    unsigned rows;
} row_set;

/* Of a set that is not empty. */
int first_row(unsigned rows);
int last_row(unsigned rows);

const char *mode_name(color_mode mode);
string_list mode_names(void);
bool mode_parse(const char *name, color_mode *mode);
const char *row_name(color_mode mode, int row);
const char *level_name(int row, int level);
const char *rail_name(rail which);
int rail_parse(const char *name); /* -1 if unknown */

/* The names a script may use in `mode`, widest first, ending with a NULL name. */
const row_set *row_sets(color_mode mode);
unsigned row_set_parse(color_mode mode, const char *name); /* 0 if unknown */
/* The fewest names that cover exactly `rows`. */
string_list row_set_names(color_mode mode, unsigned rows);
/* "white = VSH, black = VSL": the driven rows among `rows`, as a script would name them. */
const char *levels_text(color_mode mode, const uint8_t levels[ROW_COUNT], unsigned rows);
/* The row that takes a black or white pixel to black or white. */
int row_between(color_mode mode, bool from_white, bool to_white);
/* +1 for a row that should end black, -1 for white, 0 for greys and red. */
int row_target(color_mode mode, int row);

#endif
