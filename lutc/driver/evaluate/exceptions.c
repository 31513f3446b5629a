/* try and with. */
#include "driver/evaluate/parts.h"

value raise_error(machine *m, const syntax *site, const char *name) {
    if (speaks(m, LANGUAGE_PYTHON) && m->now.tries_deep && m->now.flow == FLOW_ON &&
        !m->now.is_peeking) {
        m->now.flow = FLOW_RAISE;
        m->now.raised = symbol_at_home(m->code, name);
    }
    return value_unknown(site);
}

static bool is_leaf_error(const symbol *name) {
    return name &&
           IS_ONE_OF(name->text, "ValueError", "TypeError", "KeyError", "IndexError",
                     "ZeroDivisionError", "AttributeError", "KeyboardInterrupt", "ImportError");
}

/* 1 or 0; -1 if that is not known. */
static int catches(const syntax *handler, const symbol *raised) {
    int outcome = !handler->items.count;
    EACH(syntax *, caught, handler->items) {
        const symbol *name = (*caught)->name;
        if (name && (name == raised || IS_ONE_OF(name->text, "Exception", "BaseException")))
            return 1;
        if (!is_leaf_error(name) || !is_leaf_error(raised))
            outcome = -1;
    }
    return outcome;
}

/* NULL if the exception goes further. */
static syntax *handler_for(machine *m, syntax *tree) {
    syntax_list possible = {0};
    int is_caught = 0;
    for (int i = 0; i < tree->items.count && is_caught < 1; i++) {
        is_caught = catches(tree->items.items[i], m->now.raised);
        if (is_caught)
            PUSH(possible, tree->items.items[i]);
    }
    if (!possible.count || (is_caught < 1 && m->now.tries_deep))
        PUSH(possible, NULL);
    return possible.items[machine_decide(m, possible.items[0], possible.count, true)];
}

static void follow_handlers(machine *m, syntax *tree) {
    bool may_have_raised = m->now.may_have_left & FLOW_RAISE;
    if (m->now.flow == FLOW_RAISE && !may_have_raised) {
        syntax *handler = handler_for(m, tree);
        if (handler) {
            m->now.flow = FLOW_ON;
            follow(m, handler->body);
        }
        return;
    }
    follow(m, tree->right);
    if (!may_have_raised)
        return;
    doubt_absorb(m);
    EACH(syntax *, handler, tree->items) {
        doubt_begin(m, tree);
        follow(m, (*handler)->body);
        doubt_absorb(m);
    }
    if (!m->now.tries_deep)
        m->now.may_have_left &= ~(unsigned)FLOW_RAISE;
}

/* Runs between a way out and its arrival, as a finally clause does. */
static flow pause_flow(machine *m) {
    flow leaving = m->now.flow;
    if (leaving != FLOW_STOP)
        m->now.flow = FLOW_ON;
    return leaving;
}

static void resume_flow(machine *m, flow leaving) {
    if (m->now.flow == FLOW_ON)
        m->now.flow = leaving;
}

value follow_try(machine *m, syntax *tree) {
    syntax *outer = m->now.try_site;
    bool has_handlers = tree->items.count > 0;
    doubt_mark before = doubt_open(m);
    m->now.tries_deep += has_handlers;
    m->now.try_site = has_handlers ? tree : outer;
    follow(m, tree->body);
    m->now.tries_deep -= has_handlers;
    m->now.try_site = outer;
    if (has_handlers)
        follow_handlers(m, tree);
    doubt_close(m, before, 0);
    if (tree->other) {
        bool was_certain = m->now.flow == FLOW_RETURN && !m->now.doubt.number;
        frame returning = *m->now.frame;
        m->now.frame->has_result &= !was_certain; /* a return in the clause replaces that one */
        flow leaving = pause_flow(m);
        follow(m, tree->other);
        if (was_certain && m->now.flow == FLOW_ON)
            note_result(m, returning.result);
        resume_flow(m, leaving);
    }
    return value_unknown(tree);
}

static routine *special_method(machine *m, value manager, const char *name) {
    if (manager.kind != VALUE_RECORD || !manager.array->type)
        return NULL;
    return callee_method(m, manager.array->type, symbol_at_home(m->code, name), NULL);
}

value follow_with(machine *m, syntax *tree) {
    value manager = follow(m, tree->right);
    routine *opening = special_method(m, manager, "__enter__");
    routine *closing = special_method(m, manager, "__exit__");
    value entered = opening ? call_method(m, opening, manager, &(argument_list){0}, tree->right)
                            : value_derived(manager, manager, tree->right);
    if (!opening)
        entered.via = tree->right;
    if (tree->left)
        place_assign(m, tree->left, entered, false);
    follow(m, tree->body);
    if (closing) {
        argument details[3] = {0};
        for (int i = 0; i < COUNT_OF(details); i++)
            details[i].held = m->now.flow == FLOW_RAISE ? value_unknown(tree) : value_nothing();
        flow leaving = pause_flow(m);
        value swallows = call_method(m, closing, manager, &(argument_list){details, 3, 3}, tree);
        resume_flow(m, leaving == FLOW_RAISE && decide_truth(m, swallows) > 0 ? FLOW_ON : leaving);
    }
    return value_unknown(tree);
}
