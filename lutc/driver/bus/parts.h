/* What the files of this folder share. */
#ifndef LUTC_DRIVER_BUS_PARTS_H
#define LUTC_DRIVER_BUS_PARTS_H

#include "driver/bus/bus.h"

typedef enum {
    ROLE_NONE,
    ROLE_COMMAND, /* a command, and perhaps its data */
    ROLE_DATA,
    ROLE_BYTES, /* commands or data, as the D/C pin says */
    ROLE_RESET,
    ROLE_WAIT
} role;

/* What has left the source. Two readings of it show what a function's body did. */
typedef struct {
    int lost_bytes;   /* that reached the bus, but not so that they could be read */
    int strangers;    /* calls and stores whose names say nothing, and logs */
    int pin_moves;    /* of any pin */
    int unnamed_pins; /* moves of a pin whose name says nothing */
    int named_pins;   /* uses of the D/C or the reset pin */
    int delays;
} activity;

/* All that is taken back when a function's name stands in for its body. */
typedef struct {
    int command;      /* the latest; -1 if it is not known */
    int command_step; /* -1 before the first */
    int data_count;
    int64_t length_at_command;
    int repeated_command; /* in the turns of a loop that are left out; else -1 */
    activity seen;
} bus_state;

struct bus {
    machine *m;
    source_code *code;
    const chip *part;
    syntax_list unfollowed;

    /* Of the current run. */
    bus_steps steps;
    bus_state now;
    cell *dc; /* the level of that pin */
    bool
        dc_is_assumed; /* from a function that sends a command, and was not seen to leave it high */
    int call, call_of_image, pixel;
    const syntax *first_image;
    bool was_sent[COMMAND_CODES]; /* in this call */
};

/* record.c */
void record_step(bus *watched, bus_step_kind kind, value byte);
void record_byte(bus *watched, bool is_data, value byte);
void record_image_length(bus *watched, int64_t bytes); /* that are sent, but not recorded */
bool record_is_in_plane(const bus *watched);

/* payloads.c */
void payload_send(bus *watched, role played, const argument_list *given, hint_set hints,
                  const syntax *site);
/* False unless the one argument is a list of commands in a framing that is known. */
bool payload_send_sequence(bus *watched, const argument_list *given);

/* pins.c */
/* The hints in the names by which the code reached a value. `written` may be NULL. */
hint_set pin_hints(const bus *watched, value pin, syntax *written);
/* False if it names neither the D/C nor the reset pin. `function` holds the hints of the names
   before its bracket, and `verb` those of the last of them. */
bool pin_follow_call(bus *watched, hint_set function, hint_set verb, const argument_list *given,
                     const syntax *site);
void pin_set_dc(bus *watched, value level);
/* Something that was not recognised may have moved it. */
void pin_forget_assumed_dc(bus *watched);
bool pin_follow_store(bus *watched, syntax *assignment, value target, value stored);

/* roles.c and usage.c */
role role_of_name(const bus *watched, symbol *name);
role role_of_call(const bus *watched, symbol *name, hint_set path, bool is_method);
void usage_survey(bus *watched);
bool usage_shows_commands(const symbol *name);
bool usage_shows_data(const symbol *name, hint_set hints);
#endif
