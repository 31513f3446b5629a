/* Makes unknown whatever code that is not followed could have written. */
#include "driver/evaluate/parts.h"

enum { DEEPEST = 50 };

static void forget_within(machine *m, value whole, value reason, int depth);

static void forget_one(machine *m, cell *target, value reason, int depth) {
    value held = target->held;
    forget_within(m, held, reason, depth + 1);
    /* An array in C is its storage, and stays where it is. */
    bool is_storage = value_holds_cells(held) && !held.is_pointer && !shares_all(m);
    if (target->is_constant || is_storage)
        return;
    note_escape(m, held);
    value lost = value_derived(held, reason, reason.origin);
    if (!lost.origin || held.kind != VALUE_UNKNOWN)
        lost.origin = reason.origin;
    lost.type_name = held.type_name;
    lost.via = held.kind == VALUE_UNKNOWN ? held.via : NULL;
    machine_store(m, target, lost);
}

static void forget_within(machine *m, value whole, value reason, int depth) {
    if (!value_holds_cells(whole) || whole.is_read_only || whole.array->is_constant ||
        whole.array->visit == m->now.visits || !spend(m, whole.array->cells.count))
        return;
    if (depth == DEEPEST) {
        machine_give_up(m, format("the code's data nests deeper than the limit of %d", DEEPEST));
        return;
    }
    array *items = whole.array;
    items->visit = m->now.visits;
    EACH(cell *, item, items->cells) {
        if (items->kind == ARRAY_TUPLE && shares_all(m))
            forget_within(m, (*item)->held, reason, depth + 1);
        else if (!items->is_bulk || !m->now.samples_pixels)
            forget_one(m, *item, reason, depth);
    }
    bool can_grow = shares_all(m) || items->can_grow;
    if (items->kind == ARRAY_RECORD || items->kind == ARRAY_DICTIONARY)
        items->is_open |= can_grow;
    else if (can_grow && items->kind != ARRAY_TUPLE && !items->is_bulk)
        array_lose(m, items, reason);
    items->is_mixed |= items->is_bulk;
    items->changed_at = ++m->now.clock;
}

void forget_cell(machine *m, cell *target, value reason) {
    m->now.visits++;
    forget_one(m, target, reason, 0);
}

void forget_contents(machine *m, value whole, value reason) {
    m->now.visits++;
    forget_within(m, whole, reason, 0);
}

void note_escape(machine *m, value lost) {
    if (!value_holds_cells(lost) || lost.is_read_only || lost.array->is_constant ||
        lost.array->has_escaped)
        return;
    lost.array->has_escaped = true;
    PUSH(m->now.escaped, lost.array);
}

void forget_through(machine *m, value unknown_pointer, const syntax *site) {
    machine_demand(m, unknown_pointer);
    if (unknown_pointer.is_argument && !unknown_pointer.blame)
        return; /* it points at the caller's own memory */
    m->now.visits++;
    for (int i = 0; i < m->now.escaped.count; i++)
        forget_within(m, value_of_array(m->now.escaped.items[i]), value_unknown(site), 0);
}

/* A search through tokens, and through the functions that they name. */
typedef struct {
    machine *m;
    syntax *site;
    int depth;
} search;

static bool is_member_mark(const source_code *code, int at) {
    return IS_ONE_OF(code_text(code, at), ".", "->");
}

/* Of self.a.b, only b is forgotten. In another function's tokens, locals are not at hand, so a
   member is taken to be the current object's. */
static void forget_path(const search *in, int at, int end) {
    machine *m = in->m;
    symbol *name = m->code->tokens.items[at].symbol;
    const frame *here = m->now.frame;
    bool is_self = IS_ONE_OF(name->text, "this", "self") && here->self.kind == VALUE_RECORD;
    cell *found = is_self ? cell_new(m, here->self, NULL) : name_cell(m, name, in->site);
    for (; found && at + 2 < end && is_member_mark(m->code, at + 1); at += 2) {
        if (found->held.kind != VALUE_RECORD)
            break;
        cell *field = member_field(m, found->held, m->code->tokens.items[at + 2].symbol);
        if (!field && code_is(m->code, at + 3, "("))
            return; /* a method, whose own tokens are searched */
        if (!field)
            break;
        found = field;
    }
    if (found)
        forget_cell(m, found, value_unknown(in->site));
    type_outline *type = outline_find_type(name, here->file);
    if (!found && type && at + 2 < end &&
        (found = member_of_class(m, type, m->code->tokens.items[at + 2].symbol)))
        forget_cell(m, found, value_unknown(in->site));
}

static void search_tokens(search in, int first, int end);

static void search_function(search in, routine *function) {
    if (function->looked_at == in.m->searches || !function->has_body)
        return;
    function->looked_at = in.m->searches;
    function->unseen_in_run = in.m->all->run;
    if (++in.depth == DEEPEST)
        machine_give_up(in.m, format("calls nest deeper than the limit of %d", DEEPEST));
    else
        search_tokens(in, function->body_first, function->body_end);
}

static void search_tokens(search in, int first, int end) {
    machine *m = in.m;
    for (int at = first; at < end && spend(m, 4); at++) {
        if (!code_is_name(m->code, at))
            continue;
        symbol *name = m->code->tokens.items[at].symbol;
        if (!is_member_mark(m->code, at - 1))
            forget_path(&in, at, end);
        const routine_list *namesakes = &meaning_of(m->code, name)->routines;
        bool has_body = false;
        EACH(routine *, function, *namesakes) {
            has_body |= (*function)->has_body;
            search_function(in, *function);
        }
        const cell *holder = name_local(m, name);
        if (holder && holder->held.kind == VALUE_FUNCTION)
            search_function(in, holder->held.closure->function);
        if (!has_body && code_is(m->code, at + 1, "(") && m->observer.unread)
            m->observer.unread(m->observer.context, in.site, name);
    }
}

void forget_named(machine *m, const syntax *tokens, syntax *site) {
    m->searches++;
    search_tokens((search){.m = m, .site = site}, tokens->first, tokens->end);
}

void forget_in_body(machine *m, routine *function, syntax *site) {
    const routine *searched = function ? function : m->now.frame->function;
    m->searches++;
    if (function)
        function->unseen_in_run = m->all->run;
    if (searched)
        search_tokens((search){.m = m, .site = site}, searched->body_first, searched->body_end);
}

/* In Python, what such code assigns is a new local, which may hide a global. */
static void declare_assigned(machine *m, syntax *tree) {
    for (int at = tree->first; at < tree->end; at++) {
        bool is_bound = IS_ONE_OF(code_text(m->code, at - 1), "def", "class", "as", "for") ||
                        IS_ONE_OF(code_text(m->code, at + 1), "=", ":=");
        if (!code_is_name(m->code, at) || !is_bound || is_member_mark(m->code, at - 1))
            continue;
        syntax name = {.kind = SYNTAX_NAME, .name = m->code->tokens.items[at].symbol, .first = at};
        bool is_outside;
        forget_cell(m, name_cell_to_write(m, &name, &is_outside), value_unknown(tree));
    }
}

/* A break with a label may leave every loop of the function, so all of these count as a return. */
static bool may_leave(const source_code *code, const syntax *tree) {
    if (IS_ONE_OF(code_text(code, tree->first), "@", "class"))
        return false;
    for (int at = tree->first; at < tree->end; at++)
        if (IS_ONE_OF(code_text(code, at), "return", "goto", "break", "continue"))
            return true;
    return false;
}

value follow_unread(machine *m, syntax *tree) {
    if (m->now.is_peeking)
        return value_unknown(tree);
    forget_named(m, tree, tree);
    if (speaks(m, LANGUAGE_PYTHON))
        declare_assigned(m, tree);
    /* It is split once something has been sent after it, which it may have skipped. */
    if (m->observer.unread &&
        (doubt_is_split(m, tree) || m->code->tokens.items[tree->first].kind == TOKEN_MISSING_FILE))
        m->observer.unread(m->observer.context, tree, NULL);
    if (may_leave(m->code, tree) && (!doubt_is_split(m, tree) || m->now.doubt.number)) {
        doubt_begin(m, tree);
        m->now.may_have_left |= FLOW_RETURN;
        note_result(m, value_unknown(tree));
    }
    return doubt_may_raise(m, tree);
}
