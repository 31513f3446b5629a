/* Adds each step to the traffic, with the place that it is sent from. */
#include "driver/bus/parts.h"

#include "device/commands.h"

#include <string.h>

enum { MOST_STEPS = 100000, IMAGE_BYTES_KEPT = 2, LONGEST_SETTING = 17 };

bool record_is_in_plane(const bus *watched) {
    const chip *part = watched->part;
    /* The commands for a part of an image start with its window, which is worth keeping. */
    return part && command_writes_image(part, watched->now.command) &&
           (part->family == FAMILY_SSD || watched->now.command <= UC_DTM2);
}

static int bytes_worth_keeping(const bus *watched, value latest) {
    /* A loop over a list of commands must get past any image in that list. */
    if (latest.kind == VALUE_NUMBER && latest.origin && latest.origin->list)
        return LONGEST_WRITE;
    if (record_is_in_plane(watched))
        return IMAGE_BYTES_KEPT;
    /* A loop that sends more than any setting has, to no known register, is cut like an image. */
    bool is_setting = watched->part && !chip_register(watched->part, watched->now.command);
    return is_setting ? LONGEST_SETTING : LONGEST_WRITE;
}

/* The innermost function that is the driver's own, and no mere wrapper of the bus. */
static const frame *own_frame(const bus *watched) {
    const frame *outermost = watched->m->now.frame;
    const frame *active = outermost;
    do {
        if (active->function)
            outermost = active;
        if (active->function && active->function->is_in_main_file &&
            role_of_name(watched, active->function->name) == ROLE_NONE)
            return active;
        active = active->caller;
    } while (active);
    return outermost->caller && outermost->caller->caller ? outermost->caller : outermost;
}

/* A table that load_fast() sends is a fast one, whichever function called that. */
static hint_set innermost_kinds(const bus *watched) {
    for (const frame *active = watched->m->now.frame; active; active = active->caller) {
        hint_set hints =
            active->function ? hints_of_name(watched->code, active->function->name) : 0;
        if (hints & HINTS_OF_KIND)
            return hints & HINTS_OF_KIND;
    }
    return 0;
}

static void close_command(bus *watched) {
    int64_t length = watched->m->now.output.length - watched->now.length_at_command;
    if (watched->now.command_step >= 0)
        watched->steps.items[watched->now.command_step].length = (int)LESSER(length, INT32_MAX);
}

static void open_command(bus *watched, bus_step *step, const frame *own) {
    output *sent = &watched->m->now.output;
    close_command(watched);
    step->kinds = innermost_kinds(watched);
    int kept = 0;
    for (const frame *outer = own->caller; outer && outer->function && kept < CALLERS_KEPT;
         outer = outer->caller)
        step->callers[kept++] = outer->at;
    watched->now.command = step->byte;
    watched->now.command_step = watched->steps.count;
    watched->now.data_count = 0;
    watched->now.length_at_command = sent->length;
    sent->commands++;
    sent->is_image = false;
    if (step->byte >= 0)
        watched->was_sent[step->byte] = true;
}

void record_step(bus *watched, bus_step_kind kind, value byte) {
    machine *m = watched->m;
    bus_steps *steps = &watched->steps;
    bool is_byte = kind == BUS_STEP_COMMAND || kind == BUS_STEP_DATA;
    if (m->now.muted || m->now.flow == FLOW_STOP ||
        (!is_byte && steps->count && LAST(*steps).kind == kind))
        return;
    if (steps->count == MOST_STEPS || !code_spend(m->code, m->now.calls_deep + 1, NULL)) {
        machine_give_up(
            m, format("the code sends more than the limit of %d bytes, images aside", MOST_STEPS));
        return;
    }
    /* Some drivers look at the busy pin before every byte. That divides no command from its data.
     */
    if (kind == BUS_STEP_DATA && steps->count && LAST(*steps).kind == BUS_STEP_WAIT)
        steps->count--;
    if (byte.via)
        m->code->tokens.items[byte.via->end - 1].is_sent_from = true;
    const frame *own = own_frame(watched);
    bus_step step = {.kind = kind,
                     .byte = is_byte ? value_byte(byte) : -1,
                     .at = own->at,
                     .is_argument = byte.is_argument,
                     .origin = byte.origin,
                     .via = byte.via,
                     .call = watched->call};
    if (kind == BUS_STEP_COMMAND) {
        open_command(watched, &step, own);
    } else if (kind == BUS_STEP_DATA) {
        m->now.output.length++;
        m->now.output.is_image = ++watched->now.data_count >= bytes_worth_keeping(watched, byte);
    }
    PUSH(*steps, step);
}

/* The turns that a loop leaves out may repeat commands, such as a poll of the status or the address
   of each row. Anything else that they send is not followed. */
static void record_in_remainder(bus *watched, bool is_data, value byte) {
    int code = is_data ? watched->now.repeated_command : value_byte(byte);
    bool is_register = watched->part && code >= 0 && chip_register(watched->part, code);
    bool is_news = is_data ? is_register && value_byte(byte) < 0
                           : (code < 0 ? !byte.is_argument : !watched->was_sent[code]);
    if (is_news)
        record_step(watched, BUS_STEP_UNREAD, value_unknown(byte.origin));
    else if (is_data && code < 0)
        record_step(watched, BUS_STEP_MORE, value_derived(byte, byte, NULL));
    if (!is_data)
        watched->now.repeated_command = code < 0 ? COMMAND_CODES - 1 : code;
}

void record_byte(bus *watched, bool is_data, value byte) {
    event_standing standing = machine_event(watched->m);
    if (value_byte(byte) < 0)
        byte = value_derived(byte, byte, NULL);
    if (standing == EVENT_IN_REMAINDER) {
        record_in_remainder(watched, is_data, byte);
    } else if (standing == EVENT_CERTAIN) {
        if (!is_data || !record_is_in_plane(watched))
            machine_demand(watched->m, byte);
        watched->now.repeated_command = -1;
        record_step(watched, is_data ? BUS_STEP_DATA : BUS_STEP_COMMAND, byte);
    }
}

void record_image_length(bus *watched, int64_t bytes) {
    if (!watched->m->now.muted && !watched->m->now.in_remainder)
        watched->m->now.output.length += LESSER(bytes, INT32_MAX);
}

void bus_begin(bus *watched, int pixel) {
    watched->steps = (bus_steps){0};
    watched->now = (bus_state){.command = -1, .command_step = -1, .repeated_command = -1};
    watched->dc = machine_cell(watched->m, value_unknown(NULL));
    watched->dc_is_assumed = false;
    watched->pixel = pixel;
    watched->m->now.samples_pixels = pixel != PIXELS_UNKNOWN;
    bus_begin_call(watched, -1);
}

void bus_begin_call(bus *watched, int call) {
    watched->call = call;
    watched->first_image = NULL;
    memset(watched->was_sent, 0, sizeof watched->was_sent);
}

const bus_steps *bus_finish(bus *watched) {
    close_command(watched);
    return &watched->steps;
}
