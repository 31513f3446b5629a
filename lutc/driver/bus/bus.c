/* Decides what each call and store that leaves the source means. */
#include "driver/bus/parts.h"

enum { BITS_OF_A_BYTE = 8, SHORTEST_TABLE = 29, MOST_UNFOLLOWED = 20 };

/* The hints of all that stands before the last name of a call: the `self.spi` of self.spi.write().
 */
static hint_set hints_of_path(const bus *watched, syntax *call, value receiver) {
    syntax *named = call->left;
    return pin_hints(watched, receiver, named->kind == SYNTAX_MEMBER ? named->left : NULL);
}

static hint_set hints_of_callee(const bus *watched, syntax *call) {
    const token *use =
        watched->code->tokens.items[call->first].use; /* #define DC_LOW() gpio(...) */
    return hints_of_name(watched->code, call->left->name) |
           (use ? hints_of_name(watched->code, use->symbol) &
                      (HINT_DC | HINT_RESET | HINT_HIGH | HINT_LOW)
                : 0);
}

static void play_role(bus *watched, role played, const argument_list *given, hint_set hints,
                      const syntax *site) {
    if (played == ROLE_WAIT)
        record_step(watched, BUS_STEP_WAIT, value_unknown(site));
    else if (played == ROLE_RESET)
        record_step(watched, BUS_STEP_RESET, value_unknown(site));
    else
        payload_send(watched, played, given, hints, site);
}

/* What the hardware answers is none of the caller's doing. */
static void note_measured(value *result) {
    result->is_argument = false;
    result->is_measured = true;
}

static void note_unfollowed(bus *watched, syntax *call) {
    EACH(syntax *, earlier, watched->unfollowed)
        if ((*earlier)->left->name == call->left->name)
            return;
    arena *outer = mem_enter(watched->code->home);
    if (watched->unfollowed.count < MOST_UNFOLLOWED && !watched->m->now.muted)
        PUSH(watched->unfollowed, call);
    mem_enter(outer);
}

/* upload(lut) may send it, whatever the function is called. */
static bool is_given_table(const argument_list *given) {
    EACH(const argument, passed, *given)
        if (!value_is_bulk(passed->held) && value_length(passed->held) >= SHORTEST_TABLE &&
            value_cell(passed->held, 0)->held.origin &&
            value_cell(passed->held, 0)->held.origin->list)
            return true;
    return false;
}

static bool is_given_numbers(const bus *watched, const argument_list *given) {
    EACH(const argument, passed, *given)
        if (watched->code->language == LANGUAGE_C && passed->held.kind == VALUE_ARRAY &&
            value_cell(passed->held, 0) && value_cell(passed->held, 0)->held.kind == VALUE_NUMBER)
            return true;
    return false;
}

static bool has_sent_command(const bus *watched) {
    for (int i = watched->steps.count - 1; i >= 0 && watched->steps.items[i].call == watched->call;
         i--)
        if (watched->steps.items[i].kind == BUS_STEP_COMMAND)
            return true;
    return false;
}

/* A call that is neither the bus nor one of its pins. True if it changes none of its arguments. */
static bool follow_other_call(bus *watched, const bodiless_call *call, hint_set hints,
                              value *result) {
    activity *seen = &watched->now.seen;
    hint_set pins = hints;
    for (int i = 0; i < LESSER(call->given->count, 2); i++)
        pins |= pin_hints(watched, call->given->items[i].held, call->given->items[i].written);
    /* gpio_get(BUSY) is part of a wait. pinMode(BUSY, INPUT) and setBusyCallback() are not. */
    if ((pins & HINT_BUSY) && !(hints & (HINT_CONFIGURE | HINT_SET | HINT_LOG | HINT_DELAY))) {
        record_step(watched, BUS_STEP_WAIT, value_unknown(call->site));
        result->is_awaited = true;
    } else if (hints & HINT_DELAY) {
        seen->delays++;
    } else if (pins & HINT_OTHER_PIN) {
        seen->pin_moves++;
    } else if (hints & HINT_PIN) {
        seen->pin_moves++;
        /* gpio_put(7, 0) may be the D/C pin. */
        if (!(hints & (HINT_READ | HINT_CONFIGURE))) {
            seen->unnamed_pins++;
            pin_forget_assumed_dc(watched);
        }
    } else {
        seen->strangers++;
    }
    if ((hints | (pins & HINT_BUSY)) &
        (HINT_READ | HINT_PIN | HINT_BUSY | HINT_SPI | HINT_HOUSEKEEPING))
        note_measured(result);
    /* log_bytes(table) and spi_queue_tx(table) leave it as it is, and io_read(table) does not. */
    bool only_reads = (hints & HINT_LOG) || ((hints & HINT_SPI) && (hints & HINT_WRITE));
    bool is_inert = only_reads || !is_given_numbers(watched, call->given);
    if ((hints | (pins & (HINT_BUSY | HINT_OTHER_PIN))) &
        (HINT_DELAY | HINT_LOG | HINT_PIN | HINT_BUSY | HINT_OTHER_PIN))
        return is_inert;
    bool is_housekeeping = hints & (HINT_READ | HINT_SPI | HINT_ELSEWHERE | HINT_HOUSEKEEPING);
    if (is_housekeeping)
        return is_inert && (hints & HINT_SPI) && !(hints & HINT_READ);
    /* board_init() prepares the pins, but panel_init() after a command goes on with the panel. */
    bool is_plain = call->site->left->kind == SYNTAX_NAME;
    bool is_more_setup =
        (hints & HINT_SETUP) && is_plain && !call->given->count && has_sent_command(watched);
    bool prepares = (hints & HINT_CONFIGURE) && !is_more_setup;
    /* image.convert() is of the caller's own object. */
    if (!prepares && !(hints & HINT_STOP) && !call->receiver.is_argument)
        note_unfollowed(watched, call->site);
    /* A method whose body is missing, ops.tune() in C, or load_lut() may well change the waveform.
     */
    bool is_hook = watched->code->language == LANGUAGE_C && watched->code->dialect == DIALECT_C &&
                   !is_plain && !(hints & HINT_STOP);
    if (((call->is_drivers_own || is_hook) && !prepares) || is_more_setup ||
        (hints_of_name(watched->code, call->name) & HINT_TABLE) || is_given_table(call->given))
        record_step(watched, BUS_STEP_UNREAD, value_unknown(call->site));
    return false;
}

/* epd_reset() and epd_reset(dev) are the whole pulse, but reset(0) and reset(LOW) set the pin. */
static bool is_whole_reset(const bus *watched, const bodiless_call *call) {
    if (call->site->left->kind != SYNTAX_NAME || role_of_name(watched, call->name) != ROLE_RESET)
        return false;
    EACH(const argument, passed, *call->given)
        if (passed->held.kind == VALUE_NUMBER ||
            (pin_hints(watched, passed->held, passed->written) & (HINT_HIGH | HINT_LOW)))
            return false;
    return true;
}

static bool on_bodiless_call(void *context, const bodiless_call *call, value *result) {
    bus *watched = context;
    hint_set own = hints_of_callee(watched, call->site);
    hint_set path = hints_of_path(watched, call->site, call->receiver);
    role played =
        is_whole_reset(watched, call)
            ? ROLE_RESET
            : role_of_call(watched, call->name, path, call->site->left->kind == SYNTAX_MEMBER);
    if (played != ROLE_NONE) {
        play_role(watched, played, call->given, own, call->site);
        result->is_awaited = played == ROLE_WAIT;
        note_measured(result);
        return true;
    }
    if ((own & HINT_SEQUENCE) && call->given->count) { /* send_command_list(init) */
        if (!payload_send_sequence(watched, call->given))
            record_step(watched, BUS_STEP_UNREAD, *result);
        return true;
    }
    if (pin_follow_call(watched, own | path, own, call->given, call->site)) {
        note_measured(result);
        return true;
    }
    return follow_other_call(watched, call, own | path, result);
}

/* spi.write() is not a method of the driver, even if it has one of that name. */
static bool is_hardware(void *context, syntax *call, value receiver) {
    return hints_of_path(context, call, receiver) &
           (HINT_SPI | HINT_PIN | HINT_DC | HINT_RESET | HINT_BUSY | HINT_OTHER_PIN | HINT_LOG |
            HINT_ELSEWHERE);
}

static void on_outside_store(void *context, syntax *assignment, value target, value stored) {
    bus *watched = context;
    if (pin_follow_store(watched, assignment, target, stored))
        return;
    watched->now.seen.pin_moves++;
    if (!(pin_hints(watched, target, assignment) & HINT_OTHER_PIN)) { /* such as SPDR = byte */
        watched->now.seen.strangers++;
        watched->now.seen.unnamed_pins++;
    }
}

/* How things stood as a function was entered. */
typedef struct {
    const routine *function;
    argument_list given;
    bus_state state;
    output output;
    int steps;
    long loops_cut;
} entry;

static void *on_enter(void *context, const routine *function, const argument_list *given) {
    bus *watched = context;
    machine *m = watched->m;
    bool may_stand_in = role_of_name(watched, function->name) != ROLE_NONE ||
                        (hints_of_name(watched->code, function->name) &
                         (HINT_DC | HINT_RESET | HINT_PIN | HINT_WRITE));
    if (!may_stand_in || m->now.muted)
        return NULL;
    if (role_of_name(watched, function->name) == ROLE_COMMAND)
        pin_forget_assumed_dc(watched);
    entry *made = machine_alloc(m, sizeof *made);
    *made = (entry){.function = function,
                    .given = *given,
                    .state = watched->now,
                    .output = m->now.output,
                    .steps = watched->steps.count,
                    .loops_cut = m->now.loops_cut};
    return made;
}

/* As a board's function is when no #ifdef in it holds, or "(void)byte;". */
static bool does_nothing(const bus *watched, const routine *function) {
    EACH(syntax *, statement, function->body->items) {
        syntax_kind kind = *statement ? (*statement)->kind : SYNTAX_BLOCK;
        if (kind == SYNTAX_RETURN ? (*statement)->left != NULL
                                  : !syntax_is_pure(watched->code, *statement))
            return false;
    }
    return function->body->kind == SYNTAX_BLOCK;
}

/* Whether the body handed on what its name promises, in a way that shows no bus: to DMA, to a
   register, to a log, or bit by bit to pins. */
static bool hides_its_role(const bus *watched, const entry *before, role played) {
    const activity *then = &before->state.seen;
    const activity *now = &watched->now.seen;
    if (played == ROLE_RESET || played == ROLE_WAIT) {
        /* A reset moves a pin down and up, and a wait may be only a delay. */
        bool has_acted = played == ROLE_RESET
                             ? now->unnamed_pins > then->unnamed_pins + 1
                             : now->delays + now->pin_moves + now->strangers >
                                   then->delays + then->pin_moves + then->strangers;
        return watched->steps.count == before->steps &&
               (has_acted || does_nothing(watched, before->function));
    }
    /* send_command() { gpio_put(7, 0); spi_write(byte); } has a D/C pin without a name. */
    if (now->lost_bytes > then->lost_bytes)
        return played != ROLE_BYTES;
    return watched->m->now.output.events == before->output.events &&
           (now->strangers > then->strangers ||
            now->pin_moves >= then->pin_moves + BITS_OF_A_BYTE ||
            does_nothing(watched, before->function));
}

static void on_leave(void *context, void *entered, syntax *call, value *result) {
    bus *watched = context;
    machine *m = watched->m;
    const entry *before = entered;
    if (!call || call->kind != SYNTAX_CALL || m->now.flow != FLOW_ON || !before->function->body)
        return;
    hint_set own = hints_of_name(watched->code, before->function->name);
    role played = role_of_name(watched, before->function->name);
    const activity *then = &before->state.seen;
    if (played != ROLE_NONE && hides_its_role(watched, before, played)) {
        watched->steps.count = before->steps;
        watched->now = before->state;
        m->now.output = before->output;
        m->now.loops_cut = before->loops_cut;
        play_role(watched, played, &before->given, own, call);
        result->is_awaited |= played == ROLE_WAIT && result->kind == VALUE_UNKNOWN;
    } else if (played == ROLE_NONE && watched->steps.count == before->steps &&
               watched->now.seen.named_pins == then->named_pins) {
        /* dc_low() counts only if it moved some pin; pin_write(DC, 0) whatever its body does. */
        bool has_acted = watched->now.seen.unnamed_pins + watched->now.seen.strangers >
                             then->unnamed_pins + then->strangers ||
                         does_nothing(watched, before->function);
        if (has_acted || !(own & (HINT_DC | HINT_RESET)))
            pin_follow_call(watched, own, own, &before->given, call);
    }
}

/* Code that cannot be read is a gap if it is called like the bus, or if its calls are not known. */
static void on_unread(void *context, syntax *site, symbol *called) {
    bus *watched = context;
    role played = role_of_name(watched, called);
    hint_set hints = hints_of_name(watched->code, called);
    if (!called || played == ROLE_COMMAND || played == ROLE_DATA || played == ROLE_BYTES ||
        (hints & HINT_SEQUENCE) || ((hints & HINT_WRITE) && !(hints & (HINT_PIN | HINT_LOG)))) {
        watched->now.seen.lost_bytes++;
        record_step(watched, BUS_STEP_UNREAD, value_unknown(site));
    }
}

/* while (PINB & BUSY); */
static void on_loop_end(void *context, syntax *loop) {
    bus *watched = context;
    if (loop->kind == SYNTAX_LOOP && loop->left && !loop->right &&
        (hints_of_syntax(watched->code, loop->left) & HINT_BUSY))
        record_step(watched, BUS_STEP_WAIT, value_unknown(loop));
}

/* An image that an earlier call was given, and that the driver has kept, is still that call's. */
static bool is_from_earlier_call(const bus *watched, const syntax *parameter) {
    const frame *outermost = watched->m->now.frame;
    while (outermost->caller && outermost->caller->function)
        outermost = outermost->caller;
    return outermost->function && !outermost->function->parameters.count && parameter &&
           parameter->kind == SYNTAX_DECLARE;
}

static value on_pixel(void *context, value image) {
    bus *watched = context;
    const syntax *from = image.origin;
    bool is_earlier_image = from && (hints_of_name(watched->code, from->name) & HINT_OLD);
    if (image.is_argument && from && from->kind == SYNTAX_DECLARE &&
        watched->pixel == PIXELS_BY_CALL) {
        if (!watched->first_image)
            watched->first_image = from;
        is_earlier_image |= from != watched->first_image; /* either of two may be the old one */
    }
    if (is_earlier_image)
        return value_unknown(NULL);
    if (!is_from_earlier_call(watched, from))
        watched->call_of_image = watched->call;
    int sample = watched->pixel == PIXELS_BY_CALL ? watched->call_of_image + 2 : watched->pixel;
    return value_number(number_of(sample, watched->code->language), NULL);
}

bus *bus_new(outline *all, const chip *part) {
    bus *made = NEW(bus);
    made->code = all->code;
    made->part = part;
    made->m = machine_new(all, (observer){.context = made,
                                          .bodiless_call = on_bodiless_call,
                                          .is_hardware = is_hardware,
                                          .enter = on_enter,
                                          .leave = on_leave,
                                          .outside_store = on_outside_store,
                                          .unread = on_unread,
                                          .loop_ended = on_loop_end,
                                          .pixel = on_pixel});
    machine_begin(made->m);
    bus_begin(made, PIXELS_UNKNOWN);
    usage_survey(made);
    machine_end(made->m);
    return made;
}

machine *bus_machine(const bus *watched) {
    return watched->m;
}

const syntax_list *bus_unfollowed(const bus *watched) {
    return &watched->unfollowed;
}
