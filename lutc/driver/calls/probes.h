/* What each public function of a driver sends by itself, for each choice that its caller has. */
#ifndef LUTC_DRIVER_CALLS_PROBES_H
#define LUTC_DRIVER_CALLS_PROBES_H

#include "driver/evaluate/machine.h"

typedef struct {
    outside_call call;
    traffic sent;
    unsigned hints; /* of its name; the kind is that of its label, if that has one */
    unsigned kinds; /* those among the hints, or else of the table that it loads */
    int commands, refresh_count;
    bool resets, loads_table, writes_image, refreshes, sleeps;
    bool has_more_variants; /* than were followed */
    bool ends_with_table;   /* which it does not play */
} probe;
typedef LIST(probe) probe_list;

/* `part` may be NULL, and then only `call` and `sent` are filled in. */
probe_list probes_run(machine *m, source_code *code, const chip *part);

/* One command of some traffic, with its data. */
typedef struct {
    const bus_step *command; /* followed by `count` steps of data */
    int count;
    bool is_cut; /* more data follows, which is not known */
} bus_write;

/* The write that starts at that step, which must be a command. */
bus_write write_at(const traffic *sent, int step);
byte_list write_data(bus_write whole);                            /* with 0 for an unknown byte */
const bus_step *write_first_unknown(bus_write whole, int length); /* NULL if there is none */
const syntax *write_list(bus_write whole); /* the literal that its data comes from, or NULL */
/* `update` is the latest value of an SSD chip's 0x22, or -1. */
bool command_is_refresh(const chip *part, int code, int update);
bool write_is_table(const chip *part, bus_write whole);
bool write_is_image(const chip *part, bus_write whole);

#endif
