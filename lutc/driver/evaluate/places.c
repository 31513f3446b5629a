/* What can be assigned to, referred to or pointed at. A place is worked out once, so that
   lut[i++] -= 2 steps once. */
#include "driver/evaluate/parts.h"

static place place_of_content(machine *m, syntax *tree) {
    place found = {.tree = tree, .whole = follow(m, tree->left), .index = whole_number(m, 0)};
    if (found.whole.kind == VALUE_RECORD) {
        value record = found.whole;
        record.is_pointer = false;
        found.cell = cell_new(m, record, NULL);
    } else if (!speaks(m, LANGUAGE_C) && found.whole.kind != VALUE_UNKNOWN &&
               !(found.whole.kind == VALUE_ARRAY && found.whole.array->is_reference)) {
        value itself = found.whole; /* only &mut of a number makes a pointer there */
        itself.is_pointer = false;
        found.cell = cell_new(m, itself, NULL);
    }
    return found;
}

static place place_of_item(machine *m, syntax *tree) {
    operands group;
    order_begin(m, &group, !syntax_is_pure(m->code, tree));
    place found = {.tree = tree, .whole = follow(m, tree->left)};
    order_next(m, &group);
    found.index = follow(m, tree->right);
    if (order_end(m, &group))
        found.index = value_unknown(tree);
    if (found.index.kind == VALUE_ARRAY && speaks(m, LANGUAGE_C)) /* 3[lut] */
        return (place){.tree = tree, .whole = found.index, .index = found.whole};
    return found;
}

place place_of(machine *m, syntax *tree) {
    place found = {.tree = tree};
    switch (tree->kind) {
    case SYNTAX_NAME:
        if (speaks(m, LANGUAGE_PYTHON))
            return found;
        found.cell = name_cell_to_write(m, tree, &found.is_outside);
        return found;
    case SYNTAX_MEMBER:
        found.whole = follow(m, tree->left);
        found.cell = member_cell(m, found.whole, tree);
        found.is_outside = found.whole.kind == VALUE_UNKNOWN;
        return found;
    case SYNTAX_INDEX:
        return place_of_item(m, tree);
    case SYNTAX_CONTENT:
        return place_of_content(m, tree);
    default:
        m->now.referred = NULL;
        found.whole = follow(m, tree);
        if (tree->kind == SYNTAX_CALL || tree->kind == SYNTAX_CHOICE || tree->kind == SYNTAX_ASSIGN)
            found.cell = m->now.referred;
        return found;
    }
}

static bool is_item(const place *where) {
    return !where->cell &&
           (where->tree->kind == SYNTAX_INDEX || where->tree->kind == SYNTAX_CONTENT);
}

value place_read(machine *m, const place *where) {
    if (where->tree->kind == SYNTAX_NAME)
        return name_read(m, where->tree);
    if (where->tree->kind == SYNTAX_MEMBER)
        return member_read(m, where->whole, where->tree);
    if (where->tree->kind == SYNTAX_CONTENT && where->whole.kind == VALUE_UNKNOWN &&
        where->whole.type_name) /* *device */
        return where->whole;
    if (is_item(where))
        return item_read(m, where->tree, where->whole, where->index);
    return where->tree->kind == SYNTAX_CONTENT ? cell_read(m, where->cell) : where->whole;
}

static cell *cell_of(machine *m, const place *where) {
    if (where->cell || !is_item(where))
        return where->cell;
    return item_cell(m, where->whole, where->index);
}

/* Of lut[3].frames, lut. */
static symbol *root_name(const syntax *tree) {
    while (tree->kind == SYNTAX_INDEX || tree->kind == SYNTAX_CONTENT)
        tree = tree->left;
    return tree->name;
}

static void note_write(machine *m, const place *where) {
    symbol *name = root_name(where->tree);
    const cell *holder = name ? name_local(m, name) : NULL;
    if (name && (where->tree->kind == SYNTAX_MEMBER || !holder || holder->is_lasting) &&
        !value_is_bulk(where->whole) && !(is_item(where) && where->whole.kind == VALUE_UNKNOWN))
        name_note_write(m, name);
}

/* An assignment to what is not known to be a place might change anything that it names. */
static void write_to_nowhere(machine *m, const place *where, value stored) {
    note_escape(m, stored);
    forget_named(m, where->tree, where->tree);
    forget_through(m, value_unknown(where->tree), where->tree);
}

static void place_write(machine *m, const place *where, value stored) {
    syntax *tree = where->tree;
    bool is_outside;
    value earlier = where->cell ? where->cell->held : value_unknown(NULL);
    if (where->cell)
        cell_assign(m, where->cell, stored, tree);
    else if (tree->kind == SYNTAX_NAME)
        cell_assign(m, name_cell_to_write(m, tree, &is_outside), stored, tree);
    else if (tree->kind == SYNTAX_MEMBER)
        member_write(m, where->whole, tree, stored);
    else if (is_item(where))
        item_write(m, tree, where->whole, where->index, stored);
    else
        write_to_nowhere(m, where, stored);
    bool is_unchanged =
        where->cell && earlier.kind == VALUE_NUMBER && values_are_same(earlier, where->cell->held);
    if (!is_unchanged)
        note_write(m, where);
}

static value part_of(machine *m, syntax *names, value whole, int index) {
    if (whole.kind == VALUE_RECORD && value_cell(whole, index) && speaks(m, LANGUAGE_C))
        return value_cell(whole, index)->held;
    if (speaks(m, LANGUAGE_GO) && whole.kind != VALUE_ARRAY) /* v, ok := m[k] */
        return index == 0 ? whole : value_unknown(names);
    bool has_spread = false;
    EACH(syntax *, name, names->items)
        has_spread |= (*name)->kind == SYNTAX_SPREAD;
    if (has_spread || (item_count(whole) >= 0 && item_count(whole) != names->items.count))
        return doubt_may_raise(m, names);
    return item_in_turn(m, names, whole, index);
}

static void assign_parts(machine *m, syntax *names, value stored, bool declares) {
    syntax_open_list(m->code, names);
    /* All are read before any is assigned, as in a, b = b, a. */
    value *parts = machine_alloc(m, sizeof *parts * (size_t)names->items.count);
    for (int i = 0; i < names->items.count; i++)
        parts[i] = part_of(m, names, stored, i);
    for (int i = 0; i < names->items.count; i++)
        place_assign(m, names->items.items[i], parts[i], declares);
}

void place_assign(machine *m, syntax *names, value stored, bool declares) {
    if (names->kind == SYNTAX_LIST) {
        assign_parts(m, names, stored, declares);
    } else if (names->kind == SYNTAX_SPREAD || (declares && names->kind == SYNTAX_ADDRESS)) {
        place_assign(m, names->left, stored, declares); /* *rest, and Rust's for &byte in ... */
    } else if (declares && names->kind == SYNTAX_CALL && names->items.count == 1) {
        place_assign(m, names->items.items[0], stored, true); /* let Some(x) = ... */
    } else if (declares && names->kind == SYNTAX_NAME) {
        name_declare(m, names->name, initialise_with(m, NULL, stored, names));
    } else if (declares) {
        for (int at = names->first; at < names->end; at++)
            if (code_is_name(m->code, at))
                name_declare(m, m->code->tokens.items[at].symbol,
                             cell_new(m, value_unknown(names), NULL));
    } else {
        place where = place_of(m, names);
        place_write(m, &where, stored);
    }
}

static bool mentions(const machine *m, const syntax *tree, const symbol *name) {
    for (int at = tree->first; at < tree->end; at++)
        if (m->code->tokens.items[at].symbol == name)
            return true;
    return false;
}

static void note_counter(machine *m, const syntax *tree) {
    symbol *name = tree->left->name;
    const cell *holder = name && tree->left->kind == SYNTAX_NAME ? name_local(m, name) : NULL;
    if (!name || (holder && !holder->is_lasting) || m->now.before_all)
        return;
    if (tree->operation ? tree->operation == OPERATION_ADD || tree->operation == OPERATION_SUBTRACT
                        : tree->right->kind == SYNTAX_BINARY && mentions(m, tree->right, name))
        meaning_of(m->code, name)->is_counter = true;
}

/* Python's += and *= change a list where it is. */
static bool update_in_place(machine *m, syntax *tree, value list, value more) {
    bool is_mutable = list.kind == VALUE_ARRAY && speaks(m, LANGUAGE_PYTHON) &&
                      list.array->kind != ARRAY_TUPLE && list.array->kind != ARRAY_BYTES;
    if (!is_mutable)
        return false;
    bool is_list = list.array->kind == ARRAY_LIST || list.array->kind == ARRAY_BYTEARRAY;
    if (!is_list || (tree->operation != OPERATION_ADD && tree->operation != OPERATION_MULTIPLY)) {
        forget_contents(m, list, value_unknown(tree));
        return true;
    }
    value added = tree->operation == OPERATION_ADD ? array_copy(m, ARRAY_LIST, more, tree)
                                                   : array_repeat(m, list, more, tree);
    if (!array_may_reshape(m, list, tree))
        return true;
    if (tree->operation == OPERATION_MULTIPLY)
        list.array->cells.count = 0;
    array_extend(m, list, added, tree);
    return true;
}

static value assigned_value(machine *m, syntax *tree, const place *where) {
    bool is_braced = tree->right->kind == SYNTAX_LIST && !tree->right->type &&
                     speaks(m, LANGUAGE_C) && !tree->right->is_bytes;
    if (is_braced && where && where->cell)
        return initialise_as(m, where->cell->type, tree->right, false)->held;
    return follow(m, tree->right);
}

static void tell_of_store(machine *m, syntax *tree, const place *where, value stored) {
    const cell *target = where->cell;
    bool is_unseen_type = target && target->type && target->type->name &&
                          !outline_find_type(target->type->name, 0) && !target->type->number.kind &&
                          !target->type->pointers; /* such as mbed's DigitalOut */
    bool is_through_unknown =
        is_item(where) && where->whole.kind == VALUE_UNKNOWN && !where->whole.is_argument;
    if ((where->is_outside || is_unseen_type || is_through_unknown) && m->observer.outside_store)
        m->observer.outside_store(m->observer.context, tree, where->whole, stored);
}

/* Python works out the value first. Where the order is open, order.c sees whether it matters. */
value follow_assignment(machine *m, syntax *tree) {
    initialise_name_list(tree->right, tree->left->name);
    note_counter(m, tree);
    if (tree->left->kind == SYNTAX_LIST) {
        value stored = follow(m, tree->right);
        place_assign(m, tree->left, stored, false);
        return stored;
    }
    bool is_value_first =
        !tree->operation && (speaks(m, LANGUAGE_PYTHON) || speaks(m, LANGUAGE_RUST));
    value stored = is_value_first ? follow(m, tree->right) : value_nothing();
    operands group;
    order_begin(m, &group,
                !syntax_is_pure(m->code, tree->left) || !syntax_is_pure(m->code, tree->right));
    place where = place_of(m, tree->left);
    value earlier = tree->operation ? place_read(m, &where) : value_nothing();
    order_next(m, &group);
    if (!is_value_first)
        stored = assigned_value(m, tree, &where);
    if (order_end(m, &group)) {
        stored = value_unknown(tree);
        where.index = stored;
    }
    if (m->now.flow != FLOW_ON)
        return value_unknown(tree);
    if (tree->operation && update_in_place(m, tree, earlier, stored))
        stored = earlier;
    else if (tree->operation)
        stored = operate(m, tree, tree->operation, earlier, stored);
    if (m->now.flow != FLOW_ON)
        return value_unknown(tree);
    if (where.cell && where.cell->held.kind == VALUE_RECORD && !where.cell->held.is_pointer &&
        where.cell->held.array->type && where.cell->held.array->type->has_operators &&
        speaks(m, LANGUAGE_C))
        return follow_unread(m, tree);
    tell_of_store(m, tree, &where, stored);
    place_write(m, &where, stored);
    const cell *target = m->now.referred = cell_of(m, &where);
    if (tree->gives_earlier)
        return earlier;
    return target ? type_convert(m, stored, target->type, tree) : stored;
}

argument follow_referable(machine *m, syntax *tree) {
    bool is_place = tree->kind == SYNTAX_NAME || tree->kind == SYNTAX_MEMBER ||
                    tree->kind == SYNTAX_INDEX || tree->kind == SYNTAX_CONTENT ||
                    tree->kind == SYNTAX_CALL || tree->kind == SYNTAX_CHOICE;
    if (!is_place || !speaks(m, LANGUAGE_C) || !spend(m, 1))
        return (argument){.held = follow(m, tree), .written = tree};
    if (tree->kind == SYNTAX_NAME)
        return (argument){
            .held = name_read(m, tree), .written = tree, .cell = name_cell(m, tree->name, tree)};
    if (tree->kind == SYNTAX_MEMBER) {
        value holder = follow(m, tree->left);
        value held = member_read(m, holder, tree);
        bool is_field = held.kind != VALUE_FUNCTION && held.kind != VALUE_TYPE;
        return (argument){
            .held = held, .written = tree, .cell = is_field ? member_cell(m, holder, tree) : NULL};
    }
    place where = place_of(m, tree);
    argument found = {.held = place_read(m, &where), .written = tree, .cell = cell_of(m, &where)};
    if (!found.cell && is_item(&where))
        found.within = where.whole;
    return found;
}

cell *place_refer(machine *m, argument referred, const declared_type *type) {
    const declared_type *own = referred.cell ? referred.cell->type : NULL;
    bool converts =
        type->number.kind && own && !type->pointers && !type->sizes.count &&
        (own->number.kind != type->number.kind || own->number.bits != type->number.bits);
    /* A record keeps its cells however it is passed, but is seen as the reference's class. */
    if (referred.cell && !converts && !value_holds_cells(referred.held) &&
        (referred.held.kind != VALUE_UNKNOWN || !type->name))
        return referred.cell;
    if (referred.cell && referred.held.is_pointer && type->pointers)
        return referred.cell;
    if (!type->is_const && referred.within.kind == VALUE_ARRAY) /* an item, but not which */
        item_write(m, NULL, referred.within, value_unknown(referred.written),
                   value_unknown(referred.written));
    value held = type_convert(m, referred.held, type, referred.written);
    held.is_read_only |= type->is_const && value_holds_cells(held);
    return cell_new(m, held, value_holds_cells(held) ? NULL : type);
}

static value address_of_item(machine *m, syntax *tree) {
    place where = place_of(m, tree);
    value whole = where.whole;
    if (where.cell)
        whole = where.cell->held;
    else if (whole.kind == VALUE_ARRAY &&
             (where.index.kind == VALUE_RANGE || !speaks(m, LANGUAGE_C)))
        whole = place_read(m, &where);
    else if (whole.kind == VALUE_ARRAY)
        whole = operate(m, tree, OPERATION_ADD, whole, where.index);
    if (!speaks(m, LANGUAGE_C) && whole.kind == VALUE_NUMBER && cell_of(m, &where) &&
        (speaks(m, LANGUAGE_GO) || code_is(m->code, tree->first - 1, "mut"))) {
        whole = pointer_to(m, cell_of(m, &where));
        whole.array->is_reference = true;
    }
    whole.is_pointer = value_holds_cells(whole);
    return whole;
}

value follow_address(machine *m, syntax *tree) {
    if (tree->kind == SYNTAX_INDEX || tree->kind == SYNTAX_CONTENT)
        return address_of_item(m, tree);
    bool is_field = tree->kind == SYNTAX_MEMBER;
    value holder = is_field ? follow(m, tree->left) : value_nothing();
    value held = is_field ? member_read(m, holder, tree) : follow(m, tree);
    if (held.kind == VALUE_FUNCTION || (value_holds_cells(held) && !held.is_pointer)) {
        held.is_pointer = held.kind != VALUE_FUNCTION;
        return held;
    }
    /* Rust's &x only lends the value. */
    if (speaks(m, LANGUAGE_RUST) &&
        (!code_is(m->code, tree->first - 1, "mut") || held.kind != VALUE_NUMBER))
        return held;
    cell *target = NULL;
    if (tree->kind == SYNTAX_NAME)
        target = name_cell(m, tree->name, tree);
    else if (is_field)
        target = member_cell(m, holder, tree);
    if (!target && held.kind == VALUE_UNKNOWN)
        return held;
    value pointer = pointer_to(m, target ? target : cell_new(m, held, NULL));
    pointer.array->is_reference = true;
    pointer.via = tree;
    return pointer;
}
