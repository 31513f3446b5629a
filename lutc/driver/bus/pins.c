/* Recognises code that drives the D/C pin or the reset pin. */
#include "driver/bus/parts.h"

#define OWN_PINS (HINT_DC | HINT_RESET)
#define ANY_PIN (OWN_PINS | HINT_BUSY | HINT_OTHER_PIN)

/* Of the name or macro that a value was copied from. */
static hint_set hints_of_copy(const bus *watched, const syntax *tree) {
    if (!tree)
        return 0;
    if (tree->kind == SYNTAX_DECLARE || tree->kind == SYNTAX_MEMBER)
        return hints_of_name(watched->code, tree->name);
    return tree->kind == SYNTAX_NAME || tree->kind == SYNTAX_NUMBER
               ? hints_of_name(watched->code, name_as_written(watched->code, tree))
               : 0;
}

/* Inside "void pin_write(int pin, int level)", only the way by which `pin` came tells which it is.
 */
hint_set pin_hints(const bus *watched, value pin, syntax *written) {
    /* A text names no pin, even if its macro is called RESET_TAG. */
    hint_set hints =
        written && written->kind != SYNTAX_TEXT ? hints_of_syntax(watched->code, written) : 0;
    if (!(hints & ANY_PIN))
        hints |= hints_of_copy(watched, pin.via) & ANY_PIN;
    if (!(hints & ANY_PIN) && (pin.kind != VALUE_UNKNOWN || pin.identity))
        hints |= hints_of_copy(watched, pin.origin) & ANY_PIN;
    return hints;
}

void pin_forget_assumed_dc(bus *watched) {
    if (watched->dc_is_assumed)
        watched->dc->held = value_unknown(NULL);
}

void pin_set_dc(bus *watched, value level) {
    watched->dc_is_assumed = false;
    /* The turns that a loop leaves out move the pin for each row, just as those before them did. */
    if (watched->m->now.in_remainder)
        watched->dc->held = level;
    else
        machine_store(watched->m, watched->dc, level);
}

static void set_pin(bus *watched, hint_set pin, value level, const syntax *site) {
    if (pin & HINT_DC)
        pin_set_dc(watched, level);
    else if (level.kind == VALUE_NUMBER && !level.number.whole && !watched->m->now.in_remainder)
        record_step(watched, BUS_STEP_RESET, value_unknown(site));
}

/* dc.low(), DC_HIGH(), GPIO_PIN_SET, and set_dc(DC_COMMAND). */
static value level_in_words(hint_set hints) {
    hint_set purpose = hints & (HINT_COMMAND | HINT_DATA);
    if ((hints & HINT_LOW) || ((hints & HINT_DC) && purpose == HINT_COMMAND))
        return value_truth(false);
    if ((hints & (HINT_HIGH | HINT_SET)) || ((hints & HINT_DC) && purpose == HINT_DATA))
        return value_truth(true);
    return value_unknown(NULL);
}

static value level_in_argument(const bus *watched, const argument *passed, hint_set verb) {
    value level = passed->held;
    if (level.kind == VALUE_NUMBER &&
        (verb & HINT_TRUE_FOR_COMMAND)) /* NuttX's cmddata(dev, true) */
        return value_truth(!level.number.whole);
    if (level.kind == VALUE_NUMBER || level.blame)
        return level;
    /* A constant from a header that is not here, such as GPIO.LOW. */
    const syntax *named = level.origin && level.origin->name ? level.origin : passed->written;
    hint_set words = hints_of_copy(watched, named);
    /* A flag such as is_dc_set speaks of the pin, and gives no level. */
    bool only_names_pin =
        (words & OWN_PINS) && !(words & (HINT_COMMAND | HINT_DATA | HINT_HIGH | HINT_LOW));
    return only_names_pin ? value_unknown(NULL) : level_in_words(words);
}

bool pin_follow_call(bus *watched, hint_set function, hint_set verb, const argument_list *given,
                     const syntax *site) {
    /* The pin is named by the function, as in dc.value(1), or else by an argument before the level.
     */
    hint_set pin = function & OWN_PINS;
    int arguments_naming = 0;
    for (int i = 0; i < given->count && (i == 0 || i + 1 < given->count) && !(function & OWN_PINS);
         i++) {
        pin |= pin_hints(watched, given->items[i].held, given->items[i].written) & OWN_PINS;
        arguments_naming = i + 1;
    }
    /* soft_reset(0) and delay_ms(RESET_MS) move no pin. */
    if (!pin || (function & (HINT_SOFT | HINT_DELAY)))
        return false;
    watched->now.seen.named_pins++;
    /* pinMode(DC, OUTPUT) and dc.is_high() move nothing. */
    if ((verb & HINT_READ) || ((verb & HINT_CONFIGURE) && !(verb & (HINT_HIGH | HINT_LOW))))
        return true;
    value level = level_in_words(function & (verb | HINT_HIGH | HINT_LOW));
    if (given->count > arguments_naming && !(verb & (HINT_HIGH | HINT_LOW))) {
        const argument *last = &LAST(*given);
        /* In gpio_set(PORT, DC) the last argument is the pin itself. */
        bool is_pin =
            arguments_naming && last->written &&
            (hints_of_syntax(watched->code, last->written) &
             (pin | HINT_HIGH | HINT_LOW | HINT_COMMAND | HINT_DATA)) == pin &&
            !(value_is_whole(last->held) && last->held.number.whole <= 1 && !last->held.via);
        if (!is_pin)
            level = level_in_argument(watched, last, verb);
    }
    set_pin(watched, pin, level, site);
    return true;
}

bool pin_follow_store(bus *watched, syntax *assignment, value target, value stored) {
    hint_set hints = pin_hints(watched, target, assignment->left);
    if (!assignment->operation && (hints & OWN_PINS)) { /* dc.value = 0, and mbed's dc = 0 */
        watched->now.seen.named_pins++;
        /* "config.dc = 17" gives the pin's number, and "dc.direction = 1" prepares it. */
        bool is_level = stored.kind == VALUE_UNKNOWN ||
                        (value_is_whole(stored) && (uint64_t)stored.number.whole <= 1);
        if (is_level && !(hints & HINT_CONFIGURE))
            set_pin(watched, hints, stored, assignment);
        return true;
    }
    hints = hints_of_syntax(watched->code, assignment);
    if (!(hints & OWN_PINS))
        return false;
    watched->now.seen.named_pins++;
    value level = value_unknown(assignment); /* as after GPIOA->BSRR = DC << 16 */
    if (assignment->operation == OPERATION_BIT_OR || assignment->operation == OPERATION_BIT_AND)
        level = value_truth(assignment->operation == OPERATION_BIT_OR); /* PORTB &= ~DC */
    set_pin(watched, hints, level, assignment);
    return true;
}
