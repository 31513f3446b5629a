/* A waveform as its author wrote it. Every reader yields this. */
#ifndef LUTC_MODEL_WAVEFORM_H
#define LUTC_MODEL_WAVEFORM_H

#include "base/files.h"
#include "model/regset.h"
#include "model/rows.h"

enum { FRAME_LIMIT = 100000, MOST_LEVELS = 16 };
enum { COLDEST = -128, WARMEST = 128 }; /* the outermost edges that a band can have */

/* Volts, hertz or milliseconds, or the raw register code for them. */
typedef struct {
    enum { QUANTITY_UNSET, QUANTITY_VALUE, QUANTITY_CODE } kind;
    double value;
    position at;
} quantity;

typedef struct {
    const char *text; /* NULL when not given */
    position at;
} located_text;

typedef struct node node;
struct node {
    bool is_group;
    const char *name;
    position at;
    double frames; /* of a group: all its runs, once node_measure has run */

    /* Phases. */
    quantity ms; /* instead of frames */
    uint8_t levels[ROW_COUNT];

    /* Groups. */
    LIST(node) children;
    double times;
    quantity rate;

    /* Set on groups by the author; compiling passes them down to every phase. */
    bool xon;
    uint8_t rate_index;
};

/* Rows that share their timing. Each row is in exactly one lane. */
typedef struct {
    unsigned rows;
    node body;
} lane;

typedef LIST(lane) lane_list;

/* A table byte that has no effect on what is played. */
typedef struct {
    uint8_t code, value;
    int offset;
} patch_byte;

typedef struct {
    const char *check, *reason;
    position at;
} allowance;

/* Covers `from` <= degrees C < `to`; the warmest band of a set includes `to`. */
typedef struct {
    const char *set; /* NULL for a waveform that is not part of a set */
    int from, to;
} band;

/* A waveform's place among passes: refreshes that together paint one picture. */
typedef struct {
    const char *set; /* NULL for a waveform that is not a pass */
    int index, count;
    int levels;                /* of the picture, from black to white */
    uint8_t rows[MOST_LEVELS]; /* the row that a pixel of each level plays */
} pass_place;

/* How the driver that a waveform was read from plays it. */
typedef struct {
    const char *calls;        /* its functions, in the order that they were followed */
    const char *update;       /* the command that starts the refresh, or NULL */
    const char *old_image;    /* written, copied, ping-pong or none */
    string_list alternatives; /* a sentence for each setting that depends on the caller */
    const char *trace;        /* all that those calls send */
    bool is_played;
    bool is_exchanged_at_times; /* kw and wk change places on every second refresh */
    bool draws_red_alone;       /* in mode bwr, the image goes to the red plane and no other */
    bool writes_plane[2]; /* the old one and the new one; with red, the chip's first and second */
} driver_facts;

typedef struct {
    const char *name, *description;
    const char *former_name;            /* that an earlier release gave it, and that outputs keep */
    const struct wave_origins *origins; /* where its bytes stand in a driver, or NULL */
    const driver_facts *driver;         /* NULL unless its code was followed */
    bool has_other_goals; /* in a log: it clears the panel or draws greys, so its rows are not black
                             and white */
    const char *parameters; /* "write=10, shakes=4", or NULL */
    position at;
    located_text chip, panel;
    file_set *files; /* where descriptions of those two are read from; NULL for the disk */
    color_mode mode;
    lane_list lanes;

    quantity rate, volts[RAIL_COUNT];
    int gates; /* lines scanned, where it differs from the panel's height */
    located_text border, ending;
    bool keep_power;
    bool display_mode_2, ping_pong; /* of SSD chips; the second needs the first */
    uint8_t gray_codes[PIXEL_ROWS]; /* the RAM bits that select each row */
    regset registers;               /* raw values, under the named settings */
    LIST(patch_byte) patch;
    position patch_at;

    LIST(allowance) allowed;
    quantity balance_limit, budget_ms;
    band band;
    pass_place pass;
    unsigned held_rows; /* that rest on purpose, and so keep what the panel shows */
} waveform;

typedef LIST(waveform *) waveform_list;

waveform *waveform_new(const char *name, position at);
/* A copy whose lanes can be changed without touching the original. */
waveform *waveform_copy(const waveform *original);
/* False unless `codes` holds each of 0 to 3 once. */
bool waveform_set_gray_order(waveform *wave, const byte_list *codes);
bool waveform_has_gray_order(const waveform *wave); /* other than 0, 1, 2, 3 */
/* Also names the waveform after its set and range. */
void waveform_set_band(waveform *wave, band range);
/* Orders the waveforms from `first` on from cold to warm. */
void waveforms_sort_bands(const waveform_list *waves, int first);
/* Whether the rails stay on after it: because it asks for that, or another pass follows. */
bool waveform_keeps_power(const waveform *wave);
/* Whether its rows are only RAM values, as in a pass, and not four greys from black to white. */
bool waveform_paints_over(const waveform *wave);
/* A table that moves some pixels of a black and white page, which another waveform has drawn. */
bool waveform_is_second_pass(const waveform *wave);
/* Whether it is meant to play straight after another refresh of the same picture. */
bool waveform_follows_a_pass(const waveform *wave);
/* The pixel rows that are meant to move a pixel. */
unsigned waveform_drawing_rows(const waveform *wave);
/* The name of its bands or passes, or else its own. */
const char *waveform_set_name(const waveform *wave);

/* The lane that holds `row`, or else the first. */
const lane *lanes_holding(const lane_list *lanes, int row);

node node_group(const char *name, double times, position at);
node node_phase(double frames, const uint8_t levels[ROW_COUNT], position at);
node node_copy(const node *original);
/* Keeps the timing, with every row at rest. */
void node_make_idle(node *tree);
/* Fills in the frames of every group and returns the total. */
double node_measure(node *tree);
/* The phase of a measured tree that plays `frame`, or the tree itself past its end. */
const node *node_at_frame(const node *tree, double frame);

quantity quantity_of(double value, position at);

#endif
