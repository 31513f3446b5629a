/* Which functions are the bus, by their names and by how the driver uses them. */
#include "driver/bus/parts.h"

enum { DEEPEST = 200 };

/* Words that rule the bus out, as in read_data(), log_command(), data_pin() and init_command(). */
#define NOT_THE_BUS                                                                                \
    (HINT_READ | HINT_LOG | HINT_ELSEWHERE | HINT_OTHER_PIN | HINT_DELAY | HINT_PIN | HINT_SEQUENCE)

static role role_by_words(hint_set hints) {
    if (hints & HINT_BUSY)
        return hints & HINT_SET ? ROLE_NONE : ROLE_WAIT; /* setBusyCallback() waits for nothing */
    /* write_lut_data() and init_command() are the driver's own work. */
    if (hints & (NOT_THE_BUS | HINT_TABLE | HINT_CONFIGURE))
        return ROLE_NONE;
    if ((hints & HINT_DC) && !(hints & HINT_WRITE)) /* the pin, unlike write_cmd_data() */
        return ROLE_NONE;
    /* hardware_reset(), but not reset_counter(). soft_reset() sends a command, and wdt_reset() is
     * the processor's. */
    if ((hints & HINT_ENDS_IN_RESET) && !(hints & (HINT_SOFT | HINT_COMMAND | HINT_HOUSEKEEPING)))
        return ROLE_RESET;
    if (hints & HINT_SET) /* set_data_entry_mode() and set_vcom_register() are settings */
        return ROLE_NONE;
    if (hints & HINT_COMMAND)
        return ROLE_COMMAND;
    /* send_data() and epd_data(), but not on_data_ready(). */
    if ((hints & HINT_DATA) && (hints & (HINT_WRITE | HINT_SPI | HINT_DATA_AT_AN_END)))
        return ROLE_DATA;
    return (hints & HINT_SPI) && (hints & HINT_WRITE) ? ROLE_BYTES : ROLE_NONE;
}

role role_of_name(const bus *watched, symbol *name) {
    hint_set hints = hints_of_name(watched->code, name);
    role worded = role_by_words(hints);
    if (!name || worded != ROLE_NONE || (hints & NOT_THE_BUS))
        return worded;
    if (usage_shows_commands(name))
        return ROLE_COMMAND;
    return usage_shows_data(name, hints) ? ROLE_DATA : ROLE_NONE;
}

role role_of_call(const bus *watched, symbol *name, hint_set path, bool is_method) {
    /* Serial.write() and dc.write() are not the bus. */
    if (path & (HINT_LOG | HINT_ELSEWHERE | HINT_OTHER_PIN | HINT_DC | HINT_RESET | HINT_BUSY))
        return ROLE_NONE;
    hint_set own = hints_of_name(watched->code, name);
    role played = role_of_name(watched, name);
    if (played == ROLE_RESET && (path & HINT_HOUSEKEEPING)) /* timer.reset() */
        return ROLE_NONE;
    bool only_writes =
        (own & HINT_WRITE) &&
        !(own & ((NOT_THE_BUS & ~HINT_READ) | HINT_TABLE | HINT_COMMAND | HINT_DATA));
    /* spi.write(), and device.write() on an object of which nothing else is known. */
    return only_writes && ((path & HINT_SPI) || (is_method && played == ROLE_NONE)) ? ROLE_BYTES
                                                                                    : played;
}

/* A wrapper such as send_command() is not for the driver's user, though reset() is. */
bool bus_is_primitive(const bus *watched, const routine *function) {
    role played = role_of_name(watched, function->name);
    return played != ROLE_NONE && played != ROLE_RESET && function->is_called;
}

/* Looks only at names, and errs towards yes. It saves following the functions that only draw. */
static bool may_reach(bus *watched, routine *function, int depth) {
    source_code *code = watched->code;
    if (function->looked_at == watched->m->searches)
        return false;
    function->looked_at = watched->m->searches;
    for (int at = function->at + 1;
         at < function->body_end && !function->may_send && code_spend(code, 1, NULL); at++) {
        at = GREATER(at, function->is_constructor ? at : function->body_first);
        symbol *name = code->tokens.items[at].symbol;
        if (!code_is_name(code, at))
            continue;
        hint_set hints = hints_of_name(code, name);
        role played = role_of_name(watched, name);
        function->may_send =
            depth == DEEPEST || (hints & (HINT_DC | HINT_RESET | HINT_SEQUENCE | HINT_TABLE)) ||
            (code_is(code, at + 1, "(") &&
             ((played != ROLE_NONE && played != ROLE_WAIT) || (hints & HINT_WRITE)));
        EACH(routine *, named, name->meaning->routines)
            if (!function->may_send && code_spend(code, 1, NULL) && (*named)->has_body)
                function->may_send = (*named)->may_send || may_reach(watched, *named, depth + 1);
        /* A variable may hold a function. */
        function->may_send |= code_is(code, at + 1, "(") &&
                              (name->meaning->variables.count || name->meaning->types.count);
    }
    return function->may_send;
}

bool bus_may_be_reached(bus *watched, routine *function) {
    watched->m->searches++;
    return function->may_send || may_reach(watched, function, 0);
}
