/* Where values are kept: locals, globals, fields and the items of arrays. */
#include "driver/evaluate/parts.h"

enum { FARTHEST = 1000, LOCALS_FOR_A_STEP = 16 };

static const arguments no_arguments = {0};

value *place_declare(machine *m, const symbol *name, value held) {
    if (m->now.local_count == MOST_LOCALS) {
        machine_give_up(
            m, format("the code has more than the limit of %d local variables", MOST_LOCALS));
        m->now.local_count--;
    }
    local *made = &m->locals[m->now.local_count++];
    *made = (local){name, held};
    return &made->held;
}

value *find_local(machine *m, const symbol *name) {
    m->code->work += (m->now.local_count - m->now.frame->first_local) / LOCALS_FOR_A_STEP;
    for (int i = m->now.local_count - 1; i >= m->now.frame->first_local; i--)
        if (m->locals[i].name == name)
            return &m->locals[i].held;
    return NULL;
}

/* A variable gets its first value when it is first used. */
value *place_of_variable(machine *m, variable *global) {
    if (global->run == m->all->run)
        return global->cell;
    global->run = m->all->run;
    global->cell = NEW(value);
    *global->cell = decide_fresh(m, NULL, false);
    frame outside = {.caller = m->now.frame,
                     .owner = global->owner,
                     .self = global->owner,
                     .first_local = m->now.local_count,
                     .at = m->now.frame->at};
    flow before = m->now.flow;
    m->now.frame = &outside;
    m->now.flow = FLOW_ON;
    EACH(syntax *, statement, global->statements) {
        syntax *tree = *statement;
        outside.iota = tree->number;
        if (tree->kind == SYNTAX_DECLARE && !tree->right)
            *global->cell =
                list_initial(m, tree, !global->owner || (tree->type && tree->type->is_static));
        else if (tree->kind == SYNTAX_DECLARE)
            *global->cell = follow(m, tree);
        else
            follow(m, tree);
    }
    m->now.flow = m->code->gave_up ? FLOW_STOP : before;
    m->now.local_count = outside.first_local;
    m->now.frame = outside.caller;
    return global->cell;
}

static variable *nearest_field(machine *m, const type_outline *type, symbol *name) {
    const meaning *known = meaning_of(m->code, name);
    variable *best = NULL;
    int best_distance = FARTHEST;
    m->code->work += known->variables.count;
    EACH(variable *, candidate, known->variables) {
        int distance = outline_distance(type, (*candidate)->owner);
        if (distance >= 0 && distance < best_distance) {
            best = *candidate;
            best_distance = distance;
        }
    }
    return best;
}

/* A global, or a member of an enum. One with a value comes before one that is only announced. */
static variable *find_global(machine *m, symbol *name) {
    variable *best = NULL;
    int best_rank = 0;
    bool is_in_main = !m->now.frame->function || m->now.frame->function->is_in_main_file;
    EACH(variable *, item, meaning_of(m->code, name)->variables) {
        const variable *candidate = *item;
        if (candidate->owner && !candidate->owner->is_enum)
            continue;
        int rank = 1;
        if (candidate->statements.count)
            rank += candidate->is_in_main_file == is_in_main ? 2 : 1;
        if (rank > best_rank) {
            best = *item;
            best_rank = rank;
        }
    }
    return best;
}

value *place_of_name(machine *m, symbol *name) {
    value *held = find_local(m, name);
    if (held)
        return held;
    const frame *here = m->now.frame;
    variable *found = NULL;
    if (machine_speaks(m, LANGUAGE_C) || !here->function)
        found = nearest_field(m, here->owner, name);
    if (!found)
        found = find_global(m, name);
    return found ? place_of_variable(m, found) : NULL;
}

/* Without a type that declares it, all fields of one name are one variable. */
value *place_of_field(machine *m, type_outline *owner, symbol *name) {
    meaning *known = meaning_of(m->code, name);
    variable *found = nearest_field(m, owner, name);
    if (!found && !owner && known->variables.count == 1)
        found = known->variables.items[0];
    if (found)
        return place_of_variable(m, found);
    if (!known->member) {
        arena *outer = mem_enter(m->code->home);
        known->member = NEW(variable);
        mem_enter(outer);
    }
    return place_of_variable(m, known->member);
}

static value read_cell(const machine *m, const value *cell, const syntax *site) {
    value held = decide_resolved(m, *cell);
    if (held.kind == VALUE_UNKNOWN && !held.origin)
        held.origin = site;
    if (held.kind == VALUE_ARRAY && !held.via && m->now.frame->function)
        held.via = site;
    return held;
}

static value read_global(const machine *m, const value *cell, const syntax *site) {
    value held = read_cell(m, cell, site);
    if (held.kind == VALUE_ARRAY && m->now.frame->function)
        held.via = site;
    return held;
}

static value object_of(type_outline *type) {
    return (value){.kind = VALUE_OBJECT, .type = type};
}

value place_read_name(machine *m, syntax *name) {
    const value *cell = place_of_name(m, name->name);
    if (cell)
        return find_local(m, name->name) ? read_cell(m, cell, name) : read_global(m, cell, name);
    const frame *here = m->now.frame;
    const char *word = name->name->text;
    const meaning *known = meaning_of(m->code, name->name);
    if (here->self &&
        ((here->function && name->name == here->function->self) || IS_ONE_OF(word, "this", "Self")))
        return object_of(here->self);
    if (known->type)
        return object_of(known->type);
    if (known->routines.count)
        return (value){.kind = VALUE_FUNCTION, .function = LAST(known->routines)};
    if (IS_ONE_OF(word, "HIGH", "LOW"))
        return value_number(same(word, "HIGH"), NULL);
    if (same(word, "iota"))
        return value_number(here->iota, NULL);
    /* A field of a base class whose source is not here. */
    if (known->member && machine_speaks(m, LANGUAGE_C))
        return read_cell(m, place_of_variable(m, known->member), name);
    return value_unknown(name);
}

/* The struct that a value is, or points at; else the value itself. */
static value record_at(value holder) {
    if (holder.kind == VALUE_ARRAY && !holder.array->is_record && value_item(holder, 0))
        return *value_item(holder, 0);
    return holder;
}

value *place_of_member(machine *m, value holder, symbol *name) {
    holder = record_at(holder);
    if (holder.kind == VALUE_ARRAY && holder.array->is_record) {
        m->code->work += holder.array->keys.count;
        value *field = value_under_key(holder, value_text(name));
        if (field)
            return field;
    }
    return place_of_field(m, holder.kind == VALUE_OBJECT ? holder.type : NULL, name);
}

static bool has_entry(const machine *m, const variable *global, const symbol *label) {
    const syntax *list = is_table_variable(global) ? global->statements.items[0]->right : NULL;
    for (int at = list ? list->first : 0;
         list && at + 1 < list->end && code_spend(m->code, 1, NULL); at++)
        if (m->code->tokens.items[at].symbol == label &&
            IS_ONE_OF(code_text(m->code, at + 1), ":", "="))
            return true;
    return false;
}

/* A caller's struct of options is taken to be each of those that the file defines, in turn. */
static value *place_in_options(machine *m, symbol *name) {
    meaning *known = meaning_of(m->code, name);
    if (!known->has_holders) {
        known->has_holders = true;
        arena *outer = mem_enter(m->code->home);
        EACH(variable *, global, m->all->variables)
            if (code_spend(m->code, 1, NULL) && has_entry(m, *global, name))
                PUSH(known->holders, *global);
        mem_enter(outer);
    }
    if (!known->holders.count)
        return NULL;
    int option =
        decide_option(m, known->holders.items[0]->statements.items[0], known->holders.count);
    return place_of_member(m, *place_of_variable(m, known->holders.items[option]), name);
}

value place_read_member(machine *m, syntax *member) {
    value holder = follow(m, member->left);
    const meaning *known = meaning_of(m->code, member->name);
    if (known->is_overlaid)
        return value_unknown(member);
    if (holder.kind == VALUE_ARRAY && !holder.array->is_record &&
        IS_ONE_OF(member->name->text, "length", "Length", "Count"))
        return value_length(holder) < 0 ? value_unknown(member)
                                        : value_number(value_length(holder), NULL);
    if (holder.kind == VALUE_NUMBER && IS_ONE_OF(member->name->text, "value", "index"))
        return holder;
    if (holder.kind == VALUE_UNKNOWN && known->type && !known->variables.count && !known->member)
        return object_of(known->type); /* in a namespace or a module */
    if (holder.kind == VALUE_OBJECT && !nearest_field(m, holder.type, member->name)) {
        routine *method = call_find_method(m, holder.type, member->name, NULL);
        if (method && method->is_property)
            return call_routine(m, method, holder.type, &no_arguments);
        if (method && machine_speaks(m, LANGUAGE_PYTHON))
            return (value){.kind = VALUE_FUNCTION, .function = method};
    }
    value held = read_cell(m, place_of_member(m, holder, member->name), member);
    if (held.kind == VALUE_ARRAY && m->now.frame->function)
        held.via = holder.kind == VALUE_ARRAY ? holder.via : member;
    const value *option = held.kind == VALUE_UNKNOWN && holder.kind == VALUE_UNKNOWN
                              ? place_in_options(m, member->name)
                              : NULL;
    if (option)
        held = read_cell(m, option, member);
    if (held.kind == VALUE_UNKNOWN && holder.is_argument)
        held.is_argument = true;
    return held;
}

value place_address(machine *m, syntax *tree) {
    if (machine_speaks(m, LANGUAGE_RUST))
        return follow(m, tree);
    if (tree->kind == SYNTAX_INDEX) {
        value whole = follow(m, tree->left);
        value index = follow(m, tree->right);
        const value *item = index.kind == VALUE_NUMBER ? value_item(whole, index.number) : NULL;
        if (item && (item->kind != VALUE_ARRAY || item->array->is_record) && !value_is_image(whole))
            whole.number += index.number;
        else if (whole.kind == VALUE_ARRAY && !value_is_image(whole))
            return list_index(m, tree, whole, index);
        return whole;
    }
    value held = follow(m, tree);
    held.is_address = held.kind == VALUE_ARRAY;
    if (held.kind != VALUE_NUMBER && (held.kind != VALUE_UNKNOWN || !held.width))
        return held;
    value pointer = value_new_array();
    value *cell = tree->kind == SYNTAX_NAME ? place_of_name(m, tree->name) : NULL;
    machine_spend_cells(m, 2);
    pointer.array->is_borrowed = cell != NULL;
    if (cell)
        pointer.array->items = (value_list){cell, 1, 1};
    else
        PUSH(pointer.array->items, held);
    return pointer;
}
