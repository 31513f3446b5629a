/* Recognises code that drives the D/C or the reset pin. */
#include "driver/evaluate/parts.h"

static void set_pin(machine *m, unsigned hints, int level, const syntax *site) {
    if (hints & HINT_DC)
        m->now.dc = level;
    else if (level == 0)
        bus_add(m, BUS_STEP_RESET, value_unknown(site));
}

static int level_in_words(unsigned hints) {
    if (hints & HINT_LOW)
        return 0;
    if ((hints & HINT_DC) && (hints & (HINT_COMMAND | HINT_DATA)) == HINT_COMMAND)
        return 0;
    if ((hints & HINT_DC) && (hints & (HINT_COMMAND | HINT_DATA)) == HINT_DATA)
        return 1;
    return hints & (HINT_HIGH | HINT_SET) ? 1 : -1;
}

bool bus_call_sets_pin(machine *m, syntax *call, const arguments *given) {
    const unsigned pins = HINT_DC | HINT_RESET;
    unsigned function = hints_of_syntax(m->code, call->left);
    unsigned named = function;
    /* The pin is named by the function, or by the arguments before the level. */
    for (int i = 0; i < given->count && (i == 0 || i + 1 < given->count) && !(function & pins); i++)
        if (given->written[i] && given->written[i]->kind != SYNTAX_TEXT)
            named |= hints_of_syntax(m->code, given->written[i]) & pins;
    role played = role_of_call(m, call);
    bool is_own_reset = played == ROLE_RESET && !(function & HINT_PIN);
    if (!(named & pins) || (played != ROLE_NONE && played != ROLE_RESET) || is_own_reset ||
        (function & (HINT_READ | HINT_SOFT | HINT_DELAY)))
        return false;
    unsigned verb = hints_of_name(m->code, call->left->name);
    if ((verb & HINT_CONFIGURE) && !(verb & (HINT_HIGH | HINT_LOW)))
        return false;
    int level = level_in_words(function & (verb | HINT_HIGH | HINT_LOW));
    bool has_level = given->count > ((function & pins) ? 0 : 1) && !(verb & (HINT_HIGH | HINT_LOW));
    if (has_level) {
        value last = given->values[given->count - 1];
        syntax *written = given->written[given->count - 1];
        unsigned words = written ? hints_of_syntax(m->code, written) : 0;
        if (last.kind == VALUE_NUMBER && !(words & pins & named & ~function))
            level = last.number != 0;
        else if (!(words & pins & named) || (words & (HINT_HIGH | HINT_LOW)))
            level = level_in_words(words);
    }
    set_pin(m, named, level, call);
    return true;
}

void bus_assignment_sets_pin(machine *m, syntax *assignment, value stored) {
    if (!m->now.frame->function || m->now.frame->function->is_constructor)
        return;
    if (!assignment->operation) { /* dc.value = 0 */
        unsigned hints = hints_of_syntax(m->code, assignment->left);
        bool is_level = stored.kind == VALUE_NUMBER && (stored.number == 0 || stored.number == 1);
        bool is_pin = (hints & HINT_DC) || ((hints & HINT_RESET) && (hints & HINT_PIN));
        if (is_pin && is_level && !(hints & HINT_CONFIGURE))
            set_pin(m, hints, (int)stored.number, assignment);
        return;
    }
    unsigned hints = hints_of_syntax(m->code, assignment); /* PORTB &= ~DC */
    bool sets = assignment->operation == operator_find("|");
    if ((hints & HINT_DC) && (sets || assignment->operation == operator_find("&")))
        set_pin(m, hints, sets, assignment);
}
