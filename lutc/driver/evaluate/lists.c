/* Builds arrays, structs and dictionaries, and reads their items. */
#include "driver/evaluate/parts.h"

enum { MOST_OPTIONS = 256, MOST_NUMBERS_CHOSEN_FROM = 8, DEEPEST_TYPE = 4 };

static type_outline *struct_of(const machine *m, const declared_type *type) {
    if (!type || !type->name)
        return NULL;
    if (same(type->name->text, "Self"))
        return m->now.frame->self;
    type_outline *found = meaning_of(m->code, type->name)->type;
    return found && !found->is_enum ? found : NULL;
}

/* The type of an array's items. */
static declared_type item_type(const declared_type *type) {
    declared_type inner = *type;
    if (inner.sizes.count) {
        inner.sizes.items++;
        inner.sizes.count--;
    }
    return inner;
}

static value declared_size(machine *m, const declared_type *type) {
    return follow(m, type && type->sizes.count ? type->sizes.items[0] : NULL);
}

static value blank_of(machine *m, const declared_type *type, value fill, int depth);

static value blank_array(machine *m, const declared_type *type, value fill, int depth) {
    value size = declared_size(m, type);
    if (!type->sizes.items[0])
        return value_unknown(NULL);
    if (size.kind != VALUE_NUMBER || size.number > LONGEST_KEPT_ARRAY || size.number < 0)
        return value_new_image(size.kind == VALUE_NUMBER ? size.number : -1, value_unknown(NULL));
    value made = value_new_array();
    declared_type inner = item_type(type);
    for (int64_t i = 0; i < size.number && machine_spend_cells(m, 1); i++) {
        value item = blank_of(m, &inner, fill, depth + 1);
        PUSH(made.array->items, item);
    }
    return made;
}

static value blank_of(machine *m, const declared_type *type, value fill, int depth) {
    if (type && type->sizes.count && depth < DEEPEST_TYPE)
        return blank_array(m, type, fill, depth);
    return value_as_type(fill, type);
}

/* The zeros that a list is filled up with have one origin, which names the list. */
static value padding_of(const machine *m, syntax *list) {
    if (!list->other) {
        arena *outer = mem_enter(m->code->home);
        list->other = NEW(syntax);
        *list->other = (syntax){.kind = SYNTAX_PADDING, .first = list->first, .list = list};
        mem_enter(outer);
    }
    return value_number(0, list->other);
}

static value typed_value(machine *m, syntax *written, const declared_type *type) {
    /* int count{0}; */
    if (written->kind == SYNTAX_LIST && !written->is_unopened && written->items.count == 1 &&
        machine_speaks(m, LANGUAGE_C) && code_is_name(m->code, written->first - 1) && type &&
        !type->sizes.count && !struct_of(m, type))
        return value_as_type(follow(m, written->items.items[0]), type);
    if (written->kind == SYNTAX_LIST && !written->type && m->now.depth < MOST_LOCALS / 2) {
        m->now.depth++;
        value made = list_build(m, written, type);
        m->now.depth--;
        return made;
    }
    return value_as_type(follow(m, written), type);
}

static value key_of(machine *m, syntax *entry) {
    return entry->name ? value_text(entry->name) : follow(m, entry->left);
}

static value build_struct(machine *m, syntax *list, const type_outline *shape) {
    value made = value_new_array();
    made.array->is_record = true;
    EACH(syntax *, field, shape->fields) {
        value blank = blank_of(m, (*field)->type, padding_of(m, list), 0);
        PUSH(made.array->keys, value_text((*field)->name));
        PUSH(made.array->items, blank);
    }
    machine_spend_cells(m, shape->fields.count);
    int place = 0;
    EACH(syntax *, item, list->items) {
        syntax *written = (*item)->kind == SYNTAX_ENTRY ? (*item)->right : *item;
        for (int i = 0; (*item)->kind == SYNTAX_ENTRY && i < shape->fields.count &&
                        code_spend(m->code, 1, NULL);
             i++)
            if (shape->fields.items[i]->name == (*item)->name)
                place = i;
        if (place < shape->fields.count) {
            value given = typed_value(m, written, shape->fields.items[place]->type);
            made.array->items.items[place++] = given;
        }
    }
    return made;
}

static value build_dictionary(machine *m, syntax *list) {
    value made = value_new_array();
    made.array->is_record = true;
    EACH(syntax *, item, list->items) {
        value key = (*item)->kind == SYNTAX_ENTRY ? key_of(m, *item) : value_text((*item)->name);
        value held = follow(m, *item);
        PUSH(made.array->keys, key);
        PUSH(made.array->items, held);
    }
    return made;
}

/* In Rust and Go a literal makes the one object of a type that has methods. */
static value build_object(machine *m, syntax *list, type_outline *type) {
    EACH(syntax *, item, list->items) {
        value held = follow(m, *item);
        if ((*item)->name)
            *place_of_field(m, type, (*item)->name) = held;
    }
    return (value){.kind = VALUE_OBJECT, .type = type};
}

static void pad_to(machine *m, value made, int64_t size, syntax *list, const declared_type *inner) {
    while (made.array->items.count < LESSER(size, LONGEST_KEPT_ARRAY) &&
           machine_spend_cells(m, 1)) {
        value blank = blank_of(m, inner, padding_of(m, list), 0);
        PUSH(made.array->items, blank);
    }
}

static bool is_all_numbers(const machine *m, const syntax *tree) {
    for (int at = tree->first; at < tree->end; at++)
        if (code_is_name(m->code, at) &&
            !same(code_text(m->code, at), upper_case(code_text(m->code, at))))
            return false;
    return true;
}

static value build_array(machine *m, syntax *list, const declared_type *type) {
    value size = declared_size(m, type);
    if (size.kind == VALUE_NUMBER && size.number > LONGEST_KEPT_ARRAY)
        return value_new_image(size.number, value_unknown(list));
    value made = value_new_array();
    declared_type inner = type ? item_type(type) : (declared_type){0};
    if (type && !type->sizes.count)
        inner.is_pointer = false;
    int64_t place = 0;
    EACH(syntax *, item, list->items) {
        if ((*item)->kind == SYNTAX_SPREAD) {
            list_extend(m, made, follow(m, *item));
            place = made.array->items.count;
            continue;
        }
        bool has_index = (*item)->kind == SYNTAX_ENTRY;
        value index = has_index ? key_of(m, *item) : value_number(place, NULL);
        if (index.kind != VALUE_NUMBER || index.number < 0 || index.number >= LONGEST_KEPT_ARRAY ||
            made.array->is_image)
            return value_unknown(*item);
        value held = typed_value(m, has_index ? (*item)->right : *item, &inner);
        /* An element such as T1 + T2 is the origin of its own value. */
        if (held.kind == VALUE_NUMBER &&
            (!m->now.frame->function || (!held.origin && is_all_numbers(m, *item))) &&
            !(held.origin && held.origin->list))
            held.origin = has_index ? (*item)->right : *item;
        place = index.number;
        pad_to(m, made, place, list, &inner);
        if (place >= made.array->items.count)
            PUSH(made.array->items, held);
        else
            made.array->items.items[place] = held;
        place++;
    }
    if (size.kind == VALUE_NUMBER)
        pad_to(m, made, size.number, list, &inner);
    return made;
}

value list_build(machine *m, syntax *list, const declared_type *type) {
    syntax_open_list(m->code, list);
    if (list->is_bulk)
        return value_new_image(list->number, value_unknown(list));
    if (!machine_spend_cells(m, list->items.count + 1))
        return value_unknown(list);
    bool is_array = type && type->sizes.count;
    type_outline *shape = is_array ? NULL : struct_of(m, type);
    if (shape && !machine_speaks(m, LANGUAGE_C))
        return build_object(m, list, shape);
    if (shape && shape->fields.count)
        return build_struct(m, list, shape);
    bool has_keys = machine_speaks(m, LANGUAGE_PYTHON) && code_is(m->code, list->first, "{") &&
                    !list->items.count;
    EACH(syntax *, item, list->items)
        has_keys |= (*item)->kind == SYNTAX_ENTRY;
    value made = has_keys && !is_array ? build_dictionary(m, list) : build_array(m, list, type);
    if (made.kind == VALUE_ARRAY && list->is_bytes)
        made.array->is_constant = true;
    return made;
}

value list_initial(machine *m, syntax *declared, bool is_zeroed) {
    const declared_type *type = declared->type;
    if (declared->right) {
        value given = typed_value(m, declared->right, type);
        bool is_reference = type && type->is_reference;
        if (is_reference && !type->is_const && given.kind != VALUE_ARRAY &&
            given.kind != VALUE_OBJECT)
            place_forget_target(m, declared->right, declared);
        if (!is_reference && declared->right->kind != SYNTAX_LIST)
            given = list_copy_struct(m, given);
        if (given.kind == VALUE_ARRAY && !m->now.frame->function &&
            (machine_speaks(m, LANGUAGE_RUST) || (type && type->is_const)))
            given.array->is_constant = true;
        if (given.kind == VALUE_UNKNOWN && !given.identity)
            given.identity = ++m->now.identities;
        return given;
    }
    type_outline *shape = struct_of(m, type);
    if (shape && !type->sizes.count && !type->is_pointer && shape->is_struct &&
        !shape->has_methods && shape->fields.count && machine_spend_cells(m, shape->fields.count)) {
        value made = value_new_array();
        made.array->is_record = true;
        EACH(syntax *, field, shape->fields) {
            value blank = blank_of(m, (*field)->type,
                                   is_zeroed && (*field)->type->bytes ? value_number(0, NULL)
                                                                      : value_unknown(declared),
                                   0);
            PUSH(made.array->keys, value_text((*field)->name));
            PUSH(made.array->items, blank);
        }
        return made;
    }
    if (shape && !type->sizes.count)
        return (value){.kind = VALUE_OBJECT, .type = shape};
    bool is_plain = type && (type->bytes || (type->name && same(type->name->text, "bool")));
    if (is_zeroed && is_plain && !type->is_pointer)
        return blank_of(m, type, value_number(0, NULL), 0);
    return blank_of(
        m, type, type && type->sizes.count ? value_unknown(NULL) : decide_fresh(m, NULL, false), 0);
}

void list_extend(machine *m, value list, value more) {
    if (list.kind != VALUE_ARRAY || list.array->is_borrowed || list.array->is_record)
        return;
    int64_t count = value_length(more);
    array *items = list.array;
    if (items->is_image || count < 0 || items->items.count + count > LONGEST_KEPT_ARRAY) {
        value fill = value_item(more, 0) ? *value_item(more, 0) : value_derived(more, more, NULL);
        *items = *value_new_image(-1, fill).array;
        m->now.image_uses++;
        return;
    }
    for (int64_t i = 0; i < count && machine_spend_cells(m, 1); i++) {
        value item = value_item(more, i) ? *value_item(more, i) : value_unknown(NULL);
        if (!item.via)
            item.via = more.via;
        PUSH(items->items, item);
    }
}

value list_copy_struct(machine *m, value given) {
    if (given.kind != VALUE_ARRAY || !given.array->is_record || given.is_address ||
        !machine_speaks(m, LANGUAGE_C) || !machine_spend_cells(m, given.array->items.count))
        return given;
    array *copy = NEW(array);
    copy->is_record = true;
    EACH(const value, key, given.array->keys)
        PUSH(copy->keys, *key);
    EACH(const value, field, given.array->items) {
        value held = *field;
        if (held.kind == VALUE_ARRAY && !held.array->is_record && !held.via &&
            !held.array->is_image)
            held = list_join(m, held, value_new_array());
        PUSH(copy->items, held);
    }
    given.array = copy;
    return given;
}

value list_as_bytes(machine *m, const syntax *site, value whole) {
    const value *first = value_item(whole, 0);
    if (!first || whole.array->is_image ||
        (!whole.array->is_record && first->kind != VALUE_ARRAY && first->width <= 1))
        return whole;
    value made = value_new_array();
    value_flatten(whole, LONGEST_KEPT_ARRAY, &made.array->items);
    machine_spend_cells(m, made.array->items.count);
    EACH(const value, item, made.array->items)
        if (item->width > 1) /* the order of its bytes is the processor's */
            return value_unknown(site);
    return made;
}

value list_join(machine *m, value first, value second) {
    value made = value_new_array();
    machine_spend_cells(m, 1);
    list_extend(m, made, first);
    list_extend(m, made, second);
    return made;
}

value list_repeat(machine *m, value repeated, value count) {
    int64_t length = value_length(repeated);
    value fill = value_item(repeated, 0) ? *value_item(repeated, 0) : value_unknown(NULL);
    machine_spend_cells(m, 2);
    if (count.kind != VALUE_NUMBER || length < 0 || count.number > INT32_MAX || length > INT32_MAX)
        return value_new_image(-1, fill);
    int64_t times = GREATER(count.number, 0);
    if (length * times > LONGEST_KEPT_ARRAY)
        return value_new_image(length * times, fill);
    value made = value_new_array();
    for (int64_t i = 0; i < times && length; i++)
        list_extend(m, made, repeated);
    return made;
}

value list_slice(value whole, value range) {
    int64_t length = value_length(whole);
    if (length < 0)
        return whole;
    int64_t from = range.number < 0 ? range.number + length : range.number;
    int64_t to = range.end < 0 ? range.end + length : range.end;
    whole.end =
        (int)GREATER(whole.number + LESSER(GREATER(to, 0), LESSER(length, INT32_MAX / 2)), 0);
    whole.number += LESSER(GREATER(from, 0), LESSER(length, INT32_MAX / 2));
    return whole;
}

/* An unknown index into tables, or into a few settings, is a choice among them. */
static value choose_item(machine *m, const syntax *site, value whole, value index) {
    int count = (int)LESSER(value_length(whole), MOST_OPTIONS);
    bool holds_tables =
        count > 0 && value_item(whole, 0) && value_item(whole, 0)->kind == VALUE_ARRAY;
    bool is_mode = index.identity && !index.test && count > 0 && count <= MOST_NUMBERS_CHOSEN_FROM;
    if (!site || !(holds_tables || is_mode))
        return value_derived(index, index, site);
    int option = decide_option(m, site, count);
    value key = option < whole.array->keys.count ? whole.array->keys.items[option]
                                                 : value_number(option, NULL);
    if (index.identity && !index.test && key.kind != VALUE_UNKNOWN) {
        value is_key = decide_equal(m, &(syntax){.first = site->first}, index, key);
        if (decide_truth(m, is_key) == 0) /* an earlier decision has ruled it out */
            m->now.flow = FLOW_STOP;
        decide_assume(m, is_key, true);
    }
    return value_item(whole, option) ? *value_item(whole, option) : value_unknown(site);
}

static value read_pixel(machine *m, const syntax *site, value image) {
    m->now.image_uses++;
    value held = image.kind == VALUE_ARRAY ? *value_item(image, 0) : image;
    if (held.kind == VALUE_NUMBER)
        return value_number(held.number, NULL);
    bool is_earlier_image = held.origin && (hints_of_name(m->code, held.origin->name) & HINT_OLD);
    if (held.is_argument && held.origin && held.origin->kind == SYNTAX_DECLARE &&
        m->now.pixel == PIXELS_BY_CALL) {
        if (!m->now.first_image)
            m->now.first_image = held.origin;
        is_earlier_image |=
            held.origin != m->now.first_image; /* either of two may be the old one */
    }
    if (m->now.pixel == PIXELS_UNKNOWN || is_earlier_image)
        return value_derived(held, held, site);
    return value_number(m->now.pixel == PIXELS_BY_CALL ? m->now.call_number + 2 : m->now.pixel,
                        NULL);
}

value list_index(machine *m, const syntax *site, value whole, value index) {
    if (whole.kind != VALUE_ARRAY)
        return index.kind == VALUE_RANGE ? value_derived(whole, whole, site)
                                         : read_pixel(m, site, value_derived(whole, whole, site));
    if (index.kind == VALUE_RANGE && machine_speaks(m, LANGUAGE_PYTHON) && !value_is_image(whole))
        return list_join(m, list_slice(whole, index),
                         value_new_array()); /* there a slice is a copy */
    if (index.kind == VALUE_RANGE)
        return list_slice(whole, index);
    bool is_slice = site && site->right && site->right->kind == SYNTAX_RANGE;
    if (whole.array->is_image)
        return is_slice ? whole : read_pixel(m, site, whole);
    if (index.kind == VALUE_UNKNOWN)
        return is_slice ? index : choose_item(m, site, whole, index);
    const value *item = NULL;
    if (whole.array->is_record && !machine_speaks(m, LANGUAGE_C) &&
        code_spend(m->code, whole.array->keys.count, NULL))
        item = value_under_key(whole, index);
    else if (whole.array->is_record && index.kind == VALUE_NUMBER && index.number == 0)
        return whole;
    else if (index.kind == VALUE_NUMBER && index.number < 0 && machine_speaks(m, LANGUAGE_PYTHON))
        item = value_item(whole, index.number + value_length(whole));
    else if (index.kind == VALUE_NUMBER)
        item = value_item(whole, index.number);
    if (!item)
        return value_unknown(site);
    value found = decide_resolved(m, *item);
    if (!found.via)
        found.via = whole.via;
    return found;
}
