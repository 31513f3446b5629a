/* The first values of variables: blank storage, lists in braces, and the literals of each language.
 */
#include "driver/evaluate/parts.h"

#include <string.h>

enum { DEEPEST = 1000 };

static value declared_size(machine *m, const declared_type *type) {
    return follow(m, type->sizes.items[0]);
}

static void push_blank(machine *m, value list, value fill) {
    array_push(m, list, initialise_blank(m, list.array->element, fill));
}

static value blank_array(machine *m, const declared_type *type, value fill) {
    value size = declared_size(m, type);
    bool is_sized = value_is_whole(size) && size.number.whole >= 0;
    bool is_empty = !type->sizes.items[0];
    value made = array_new(m, ARRAY_LIST);
    const declared_type *element = type_of_elements(m, type);
    if (!is_empty && (!is_sized || size.number.whole > LONGEST_KEPT_ARRAY))
        made = array_new_bulk(m, ARRAY_LIST, is_sized ? size.number.whole : -1,
                              element->sizes.count ? value_unknown(NULL)
                                                   : initialise_blank(m, element, fill));
    made.array->element = element;
    made.array->can_grow = is_empty && (type->is_container || shares_all(m));
    for (int64_t i = 0; is_sized && !made.array->is_bulk && i < size.number.whole && spend(m, 1);
         i++)
        push_blank(m, made, fill);
    return made;
}

value initialise_blank(machine *m, const declared_type *type, value fill) {
    type_outline *shape = type_record(m, type);
    if (m->now.depth >= DEEPEST || (shape && shares_all(m)) ||
        (type && type->sizes.count && !type->sizes.items[0] && !type->is_container))
        return value_derived(fill, fill, NULL);
    m->now.depth++;
    value made;
    bool is_unseen = type && type->name && !type->number.kind && !type->pointers;
    if (type && type->sizes.count)
        made = blank_array(m, type, fill);
    else if (shape)
        made = object_blank(m, shape, fill);
    else if (is_unseen && (!fill.origin || fill.origin->kind != SYNTAX_PADDING))
        made = value_derived(fill, fill, NULL); /* it may be a struct */
    else
        made = type_convert(m, fill, type, NULL);
    if (made.kind == VALUE_UNKNOWN)
        made.identity = 0;
    m->now.depth--;
    return made;
}

/* The zeros that a list is filled up with have one origin, which names the list. */
static value padding_of(const machine *m, syntax *list) {
    if (!list->other) {
        arena *outer = mem_enter(m->code->home);
        list->other = NEW(syntax);
        *list->other = (syntax){.kind = SYNTAX_PADDING, .first = list->first, .list = list};
        mem_enter(outer);
    }
    return value_number(number_of(0, m->code->language), list->other);
}

static bool names_only_constants(const machine *m, const syntax *tree) {
    for (int at = tree->first; at < tree->end; at++)
        if (code_is_name(m->code, at) && !m->code->tokens.items[at].use)
            return false;
    return true;
}

/* An element such as T1 + T2 is the origin of its own value. */
static value as_element(const machine *m, value held, syntax *written) {
    bool has_own_origin = held.origin && held.origin->list;
    if (held.kind == VALUE_NUMBER && !has_own_origin &&
        (!m->now.frame->function || (!held.origin && names_only_constants(m, written))))
        held.origin = written;
    if (held.kind == VALUE_NUMBER && !has_own_origin)
        held.via = NULL;
    return held;
}

/* The items of one pair of braces, which may fill several levels of an aggregate. */
typedef struct {
    syntax *list;
    int at;
    bool has_value; /* the item at `at` has been worked out, as `held` */
    value held;
    const syntax *lost_at; /* an item that may stand for any number of them */
} cursor;

static void fill_from_list(machine *m, cell *target, syntax *list);
static void fill_members(machine *m, value whole, cursor *items, bool has_braces);

static bool is_aggregate(const cell *target) {
    return value_holds_cells(target->held) && !target->held.is_pointer;
}

static void fill_from_text(machine *m, value list, const symbol *written, const syntax *site) {
    bool is_unsized = !list.array->cells.count;
    for (int i = 0; i <= (int)strlen(written->text) && spend(m, 1); i++) {
        value character =
            type_convert(m, whole_number(m, (uint8_t)written->text[i]), list.array->element, site);
        if (is_unsized)
            array_push(m, list, character);
        else if (value_cell(list, i))
            value_cell(list, i)->held = character;
    }
}

static void fill_from_value(machine *m, cell *target, value given, syntax *site) {
    type_outline *shape = type_record(m, target->type);
    argument only = {.held = given, .written = site};
    if (given.kind == VALUE_TEXT && target->held.kind == VALUE_ARRAY && is_aggregate(target))
        fill_from_text(m, target->held, given.text, site);
    else if (shape && given.kind != VALUE_UNKNOWN && object_has_constructor(shape) &&
             is_aggregate(target) && (given.kind != VALUE_RECORD || site->kind != SYNTAX_CALL))
        object_construct(m, target->held, shape, &(argument_list){&only, 1, 1}, site);
    else if (is_aggregate(target) && given.kind == VALUE_UNKNOWN)
        target->held = initialise_blank(m, target->type, given);
    else if (is_aggregate(target) && !shares_all(m))
        cell_assign(m, target, given, site);
    else
        target->held = type_convert(m, given, target->type, site);
    if (!is_aggregate(target) && target->held.kind == VALUE_UNKNOWN && !target->held.identity &&
        !target->held.test)
        target->held.identity = ++m->now.identities;
}

static bool is_bare_list(const machine *m, const syntax *tree) {
    return tree->kind == SYNTAX_LIST && !tree->type && !speaks(m, LANGUAGE_PYTHON) &&
           !tree->is_tuple;
}

/* Without braces of its own, an inner aggregate takes as many items as it has members. */
static void fill_next(machine *m, cell *target, cursor *items, syntax *written) {
    if (!items->has_value && is_bare_list(m, written)) {
        items->at++;
        fill_from_list(m, target, written);
        return;
    }
    if (!items->has_value)
        items->held = as_element(m, follow(m, written), written);
    items->has_value = true;
    if (written->kind == SYNTAX_UNREAD && !items->lost_at)
        items->lost_at = written;
    value given = items->held;
    bool is_whole = given.kind == VALUE_TEXT ? target->held.kind == VALUE_ARRAY
                                             : value_holds_cells(given) && !given.is_pointer &&
                                                   given.kind == target->held.kind;
    const type_outline *shape = type_record(m, target->type);
    if (is_aggregate(target) && !is_whole && target->held.array->cells.count &&
        !(shape && object_has_constructor(shape)) &&
        written == items->list->items.items[items->at]) {
        fill_members(m, target->held, items, false);
        return;
    }
    items->has_value = false;
    items->at++;
    if (!target->type && !shares_all(m) && !speaks(m, LANGUAGE_C))
        given = copy_deeply(m, given);
    fill_from_value(m, target, given, written);
}

/* Where .name = or [index] = leads; -1 if that is not known. */
static int64_t designated_place(machine *m, value whole, syntax *entry) {
    if (whole.kind == VALUE_ARRAY) {
        value index = follow(m, entry->left);
        bool fits = value_is_whole(index) && index.number.whole < LONGEST_KEPT_ARRAY;
        return fits ? index.number.whole : -1;
    }
    for (int i = 0; i < whole.array->keys.count && spend(m, 1); i++)
        if (whole.array->keys.items[i].text == entry->name)
            return i;
    return -1;
}

static void fill_members(machine *m, value whole, cursor *items, bool has_braces) {
    bool grows = has_braces && whole.kind == VALUE_ARRAY && !whole.array->cells.count;
    const type_outline *shape = whole.array->type;
    for (int64_t at = 0; items->at < items->list->items.count && spend(m, 1); at++) {
        syntax *item = items->list->items.items[items->at];
        bool is_entry = item->kind == SYNTAX_ENTRY;
        if (!has_braces && (is_entry || !value_cell(whole, at)))
            return;
        if (is_entry)
            at = designated_place(m, whole, item);
        while (grows && at >= whole.array->cells.count && !whole.array->is_bulk)
            push_blank(m, whole, padding_of(m, items->list));
        if (at < 0 || !value_cell(whole, at) || (shape && shape->has_gaps && !is_entry) ||
            item->kind == SYNTAX_SPREAD) {
            items->lost_at = item;
            items->at = items->list->items.count;
            return;
        }
        fill_next(m, value_cell(whole, at), items, is_entry ? item->right : item);
    }
}

/* A struct from a header that is not here has the fields that its list names. */
static value record_of_entries(machine *m, syntax *list, type_outline *type) {
    value made = array_new(m, ARRAY_RECORD);
    made.array->type = type;
    made.array->is_open = true;
    EACH(syntax *, item, list->items) {
        value held = follow(m, *item);
        if ((*item)->name)
            record_add(m, made.array, value_text((*item)->name), held, NULL);
    }
    return made;
}

static value dictionary_of(machine *m, syntax *list) {
    value made = array_new(m, ARRAY_DICTIONARY);
    EACH(syntax *, item, list->items) {
        value key = (*item)->name ? value_text((*item)->name) : follow(m, (*item)->left);
        if ((*item)->kind == SYNTAX_ENTRY)
            item_write(m, *item, made, key, follow(m, (*item)->right));
        else
            forget_contents(m, made, value_unknown(*item));
    }
    return made;
}

static value plain_list(machine *m, syntax *list, array_kind kind) {
    value made = array_new(m, kind);
    EACH(syntax *, item, list->items) {
        value held = follow(m, *item);
        if ((*item)->kind == SYNTAX_SPREAD)
            array_extend(m, made, held, *item);
        else if (!shares_all(m) && !speaks(m, LANGUAGE_C))
            array_push(m, made, as_element(m, copy_deeply(m, held), *item));
        else
            array_push(m, made, as_element(m, held, *item));
    }
    return made;
}

static bool has_entries(const syntax *list) {
    EACH(syntax *, item, list->items)
        if ((*item)->kind == SYNTAX_ENTRY)
            return true;
    return false;
}

static value untyped_list(machine *m, syntax *list) {
    bool is_in_braces = code_is(m->code, list->first, "{");
    if (list->is_bulk)
        return array_new_bulk(m, ARRAY_LIST, list->length, value_unknown(list));
    if (list->is_bytes) {
        value made = plain_list(m, list, ARRAY_BYTES);
        if (speaks(m, LANGUAGE_C) && !shares_all(m))
            array_push(m, made, padding_of(m, list));
        return made;
    }
    if (has_entries(list) && !shares_all(m))
        return record_of_entries(m, list, NULL);
    if (shares_all(m) && is_in_braces && (has_entries(list) || !list->items.count))
        return dictionary_of(m, list);
    if (speaks(m, LANGUAGE_PYTHON) && is_in_braces)
        return plain_list(m, list, ARRAY_SET);
    return plain_list(m, list, list->is_tuple ? ARRAY_TUPLE : ARRAY_LIST);
}

static void fill_aggregate(machine *m, cell *target, syntax *list) {
    value whole = target->held;
    bool has_double_braces = target->type && target->type->is_container && list->items.count == 1 &&
                             is_bare_list(m, list->items.items[0]) && whole.array->element &&
                             whole.array->element->number.kind &&
                             !whole.array->element->sizes.count;
    if (has_double_braces) { /* std::array<uint8_t, 2> a = {{1, 2}}; */
        fill_from_list(m, target, list->items.items[0]);
        return;
    }
    if (whole.array->is_bulk || list->is_bulk) {
        int64_t length = whole.array->is_bulk ? whole.array->bulk_length : list->length;
        target->held = array_new_bulk(m, ARRAY_LIST, length, value_unknown(list));
        target->held.array->element = whole.array->element;
        return;
    }
    if (whole.kind == VALUE_RECORD)
        object_set_defaults(m, whole);
    bool is_unsized = !whole.array->cells.count;
    cursor items = {.list = list};
    fill_members(m, whole, &items, true);
    if (list->is_bytes && is_unsized && speaks(m, LANGUAGE_C))
        push_blank(m, whole, padding_of(m, list));
    if (items.lost_at)
        forget_contents(m, whole, value_unknown(items.lost_at));
}

static void fill_from_list(machine *m, cell *target, syntax *list) {
    syntax_open_list(m->code, list);
    const declared_type *type = target->type;
    type_outline *shape = type_record(m, type);
    if (++m->now.depth >= DEEPEST || !spend(m, 1)) {
        target->held = value_unknown(list);
    } else if (shape && !speaks(m, LANGUAGE_C)) {
        target->held = record_of_entries(m, list, shape);
    } else if (shape && object_has_constructor(shape)) {
        argument_list given = call_arguments(m, &list->items);
        target->held = object_new(m, shape, &given, list);
    } else if (shape || (type && type->sizes.count)) {
        target->held = shape ? object_blank(m, shape, padding_of(m, list))
                             : blank_array(m, type, padding_of(m, list));
        /* With a size from a header that is not here, it has its items and perhaps more. */
        bool is_open = value_is_bulk(target->held) && value_length(target->held) < 0;
        if (is_open) {
            target->held = array_new(m, ARRAY_LIST);
            target->held.array->element = type_of_elements(m, type);
        }
        fill_aggregate(m, target, list);
        target->held.array->is_open |= is_open;
    } else if (type && (type->number.kind || type->pointers) && !list->is_bytes &&
               list->items.count <= 1 && speaks(m, LANGUAGE_C) && !type->is_view) { /* int n{0}; */
        value given = list->items.count ? follow(m, list->items.items[0]) : whole_number(m, 0);
        target->held = type_convert(m, given, type, list);
    } else if (type && type->name && !has_entries(list) && !list->is_bytes && list->length <= 1 &&
               speaks(m, LANGUAGE_C)) { /* spi_transaction_t t = {0}; */
        follow(m, list->items.count ? list->items.items[0] : NULL);
        target->held = machine_fresh(m, list, false);
    } else {
        target->held = untyped_list(m, list);
        if (type && type->pointers)
            target->held = type_convert(m, target->held, type, list);
    }
    m->now.depth--;
}

static void make_constant(cell *target, int depth) {
    target->is_constant = true;
    if (!is_aggregate(target) || depth == LONGEST_KEPT_ARRAY || target->held.array->is_constant)
        return;
    /* A const struct may still point at what is not const. */
    bool is_all_constant = true;
    EACH(cell *, item, target->held.array->cells) {
        make_constant(*item, depth + 1);
        value held = (*item)->held;
        is_all_constant &= !value_holds_cells(held) || held.is_read_only || held.array->is_constant;
    }
    target->held.array->is_constant = is_all_constant;
}

static cell *blank_cell(machine *m, const declared_type *type, syntax *site, bool is_zeroed) {
    value fill = is_zeroed ? whole_number(m, 0) : value_unknown(site);
    cell *made = cell_new(m, value_unknown(site), type);
    made->held = initialise_blank(m, type, fill);
    if (made->held.kind == VALUE_UNKNOWN)
        made->held.identity = ++m->now.identities;
    return made;
}

/* "auto x = small;" is as narrow as what it is given. */
static const declared_type *deduced(machine *m, const declared_type *type, value given) {
    bool is_auto =
        type && !type->name && !type->number.kind && !type->pointers && !type->sizes.count;
    bool is_number = (given.kind == VALUE_NUMBER || (given.kind == VALUE_UNKNOWN && !given.test)) &&
                     given.number.type.kind;
    if (!is_auto || !is_number || given.type_name || !speaks(m, LANGUAGE_C) ||
        m->code->dialect != DIALECT_CPP)
        return type;
    declared_type *made = machine_alloc(m, sizeof *made);
    *made = *type;
    made->number = given.number.type;
    return made;
}

cell *initialise_with(machine *m, const declared_type *type, value given, syntax *site) {
    type = deduced(m, type, given);
    /* Only in C does an array become a pointer to itself. */
    if (given.kind == VALUE_ARRAY && speaks(m, LANGUAGE_C) && !shares_all(m) &&
        (!type || (!type->sizes.count && !type->is_container)) && !given.array->is_container &&
        !given.array->can_grow)
        given.is_pointer = true;
    bool needs_storage = !shares_all(m) && speaks(m, LANGUAGE_C) && type && !type->is_reference &&
                         (type->sizes.count || type_record(m, type));
    if (!needs_storage && !shares_all(m))
        given = copy_deeply(m, type_convert(m, given, type, site));
    cell *made = needs_storage ? blank_cell(m, type, site, type->sizes.count > 0)
                               : cell_new(m, value_nothing(), type);
    fill_from_value(m, made, given, site);
    return made;
}

cell *initialise_as(machine *m, const declared_type *written, syntax *given, bool is_zeroed) {
    const declared_type *type = type_resolve(m, written);
    cell *made;
    if (!given) {
        made = blank_cell(m, type, NULL, is_zeroed);
        object_construct_all(m, made->held, type);
    } else if (is_bare_list(m, given) && (speaks(m, LANGUAGE_C) || (type && type->sizes.count))) {
        made = cell_new(m, value_nothing(), type);
        fill_from_list(m, made, given);
    } else {
        made = initialise_with(m, type, follow(m, given), given);
    }
    return made;
}

/* A table is known by the name that it is first given. */
void initialise_name_list(syntax *given, symbol *name) {
    while (given && given->kind == SYNTAX_CALL && given->items.count == 1)
        given = given->items.items[0];
    while (given && (given->kind == SYNTAX_ADDRESS || given->kind == SYNTAX_CAST))
        given = given->left;
    if (given && given->kind == SYNTAX_NEW)
        given = given->right;
    if (given && given->kind == SYNTAX_LIST && !given->name)
        given->name = name;
}

/* Type name(arguments); */
static cell *initialise_by_arguments(machine *m, const declared_type *type, syntax *list) {
    syntax_open_list(m->code, list);
    argument_list given = call_arguments(m, &list->items);
    if (type_record(m, type))
        return cell_new(m, object_new(m, type_record(m, type), &given, list), type);
    if (given.count == 1 && (type->number.kind || type->pointers) && !type->sizes.count)
        return initialise_with(m, type, given.items[0].held, list);
    if (!type->is_container || !given.count || given.items[0].held.kind != VALUE_NUMBER) {
        EACH(const argument, passed, given)
            note_escape(m, passed->held);
        return cell_new(m, value_unknown(list), NULL);
    }
    value one = blank_array(m, type, value_nothing()); /* std::vector<uint8_t> v(30, 0); */
    value fill = given.count > 1 ? given.items[1].held : whole_number(m, 0);
    array_push(m, one, type_convert(m, fill, one.array->element, list));
    value made = array_new(m, ARRAY_LIST);
    *made.array = (array){.element = one.array->element, .can_grow = true, .born = one.array->born};
    array_extend(m, made, array_repeat(m, one, given.items[0].held, list), list);
    return cell_new(m, made, type);
}

cell *initialise(machine *m, syntax *declared, bool is_zeroed) {
    initialise_name_list(declared->right, declared->name);
    const declared_type *type = type_resolve(m, declared->type);
    if (type && type->is_reference && declared->right && !is_bare_list(m, declared->right))
        return place_refer(m, follow_referable(m, declared->right), type);
    cell *made = declared->other && type ? initialise_by_arguments(m, type, declared->other)
                                         : initialise_as(m, type, declared->right, is_zeroed);
    if (made->held.kind == VALUE_ARRAY && type && type->is_container)
        made->held.array->is_container = true;
    bool is_constant = type && type->is_const && (!type->pointers || type->sizes.count);
    if ((is_constant && !shares_all(m)) || (speaks(m, LANGUAGE_RUST) && !m->now.frame->function &&
                                            !code_is(m->code, declared->first - 1, "mut")))
        make_constant(made, 0);
    return made;
}

value follow_list(machine *m, syntax *list) {
    syntax_open_list(m->code, list);
    const declared_type *type = type_resolve(m, list->type);
    if (!type)
        return untyped_list(m, list);
    cell *made = cell_new(m, value_nothing(), type);
    if (type->pointers && speaks(m, LANGUAGE_GO)) { /* a slice */
        declared_type element = {.number = type->number};
        made->held = untyped_list(m, list);
        for (int i = 0; value_cell(made->held, i); i++)
            value_cell(made->held, i)->held =
                type_convert(m, value_cell(made->held, i)->held, &element, list);
        made->held.is_pointer = true;
        return made->held;
    }
    fill_from_list(m, made, list);
    if (made->held.kind == VALUE_ARRAY && type->is_container)
        made->held.array->is_container = true;
    return made->held;
}

value follow_new(machine *m, syntax *tree) {
    const declared_type *type = type_resolve(m, tree->type);
    type_outline *shape = type_record(m, type);
    cell *made = cell_new(m, value_nothing(), type);
    if (tree->right && !tree->right->is_tuple)
        fill_from_list(m, made, tree->right);
    else if (tree->right && !type->sizes.count)
        made = initialise_by_arguments(m, type, tree->right);
    else if (shape)
        made->held = object_new(m, shape, &(argument_list){0}, tree);
    else
        made = blank_cell(m, type, tree, tree->right || shares_all(m));
    if (made->held.kind == VALUE_UNKNOWN && !type->number.kind)
        return machine_fresh(m, tree, false);
    value pointer = value_holds_cells(made->held) ? made->held : pointer_to(m, made);
    pointer.is_pointer = true;
    return pointer;
}
