/* A byte layout says what a chip's groups can hold and where each field lies. Encoding, decoding
   and the comments beside the bytes all follow from that one map. */
#ifndef LUTC_LAYOUT_LAYOUT_H
#define LUTC_LAYOUT_LAYOUT_H

#include "device/commands.h"
#include "layout/target.h"

enum { MOST_GROUPS = 24, GROUP_PHASES = 4 };
enum { WHOLE_BYTE = 0xff, HIGH_NIBBLE = 0xf0, LOW_NIBBLE = 0x0f };
/* A level is two bits. In a group of seven bytes it shares its byte with the frames. */
enum { LEVEL_BITS = 2, TOP_LEVEL_MASK = 0xc0, BOTTOM_LEVEL_MASK = 0x03, SIX_FRAME_BITS = 0x3f };

typedef enum {
    FIELD_LEVEL,     /* index: the phase */
    FIELD_FRAMES,    /* index: the phase */
    FIELD_PAIR_RUNS, /* index: the pair */
    FIELD_RUNS,      /* index: the lowest bit of the count that the field holds */
    FIELD_XON,       /* index: the pair */
    FIELD_RATE
} field_kind;

typedef struct {
    bit_field bits;
    uint8_t kind, rows, group, index;
} table_field;

typedef LIST(table_field) field_list;

/* The cursor with which a layout lays out its fields. */
typedef struct {
    const target *target;
    bool with_border;
    bool spares_unchanged; /* on a chip with two tables */
    field_list fields;
    int code, group;
    unsigned rows;
} mapper;

struct layout {
    const char *name;
    void (*map)(mapper *map);
    /* Only where the mode changes the layout: the mode that a table's bytes suit better. */
    color_mode (*likely_mode)(const reg *item);
    family family;
    int fixed_groups[2]; /* in bw and bwr; 0 where the chip decides */

    int phases;      /* in a group */
    int group_bytes; /* where each row has a register of its own */
    int most_frames, most_runs;
    int stored_offset;   /* 1 where a stored count n means n + 1 runs */
    bool has_pairs;      /* phases A B and C D repeat separately, inside the group's repeat */
    bool own_timing;     /* each row has its own frames and repeats */
    bool ends_at_empty;  /* an empty group ends the table, and an empty pair may */
    bool lacks_vcom_row; /* and VSH2 */
    bool has_xon_bits;   /* in the table; else the description may say where they are */
    enum { RATE_IN_REGISTER, RATE_IN_TABLE, RATE_PER_GROUP } rate;
};

extern const layout layout_ssd29, layout_ssd30, layout_ssd70, layout_ssd100, layout_ssd105,
    layout_ssd153, layout_ssd227, layout_uc6, layout_uc6_two, layout_uc7, layout_uc8;

const layout *layout_find(const char *name); /* NULL if unknown */
string_list layout_names(void);
const char *layout_slot_name(const layout *shape); /* what a slot is called: "group" or "phase" */
/* This also answers for a description that target_of has not checked. */
int uc_group_bytes(const chip *part);

/* For layouts. */
void map_field(mapper *map, field_kind kind, int index, int offset, unsigned mask);
void map_level_byte(mapper *map, int offset);  /* phase A in bits 7:6 */
void map_seven_bytes(mapper *map, int offset); /* runs, four phases, the runs of each pair */
void map_transition_byte(mapper *map, int phase, int offset); /* RAM value 0 in bits 1:0 */
void map_rate_nibbles(mapper *map, int offset);               /* even groups in the high nibble */
void map_shared_levels(mapper *map, int groups);              /* five rows of one byte per group */
unsigned map_rows_of_code(const mapper *map, int code);

#endif
