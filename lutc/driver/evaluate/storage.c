/* Cells, and the arrays and records that are made of them. */
#include "driver/evaluate/parts.h"

#include <string.h>

enum { DEEPEST_COPY = 8, FIRST_CAPACITY = 4 };

static int birth(const machine *m) {
    return m->now.before_all && !m->now.doubt.number ? 0 : m->now.doubts;
}

cell *cell_new(machine *m, value held, const declared_type *type) {
    cell *made = machine_alloc(m, sizeof *made);
    if (held.kind == VALUE_UNKNOWN && !held.identity && !held.test)
        held.identity = ++m->now.identities;
    made->held = held;
    made->type = type;
    made->born = birth(m);
    return made;
}

cell *machine_cell(machine *m, value held) {
    return cell_new(m, held, NULL);
}

value cell_read(machine *m, cell *source_cell) {
    order_note_read(m, source_cell);
    if (source_cell->type && source_cell->type->is_overlaid)
        return value_unknown(NULL);
    return decide_resolved(m, source_cell->held);
}

/* An old block stays as it is, since a loop may still be going through it. */
static void *with_room(machine *m, void *items, int count, int *capacity, size_t size) {
    if (count < *capacity)
        return items;
    *capacity = GREATER(2 * count, FIRST_CAPACITY);
    void *larger = machine_alloc(m, size * (size_t)*capacity);
    return count ? memcpy(larger, items, size * (size_t)count) : larger;
}

static void add_cell(machine *m, array *whole, cell *added) {
    whole->cells.items = with_room(m, whole->cells.items, whole->cells.count,
                                   &whole->cells.capacity, sizeof(cell *));
    whole->cells.items[whole->cells.count++] = added;
}

void array_share_cell(machine *m, value list, cell *shared) {
    add_cell(m, list.array, shared);
}

cell *record_add(machine *m, array *record, value key, value held, const declared_type *type) {
    record->keys.items =
        with_room(m, record->keys.items, record->keys.count, &record->keys.capacity, sizeof key);
    record->keys.items[record->keys.count++] = key;
    add_cell(m, record, cell_new(m, held, type));
    LAST(record->cells)->born = record->born;
    return LAST(record->cells);
}

value array_new(machine *m, array_kind kind) {
    array *made = machine_alloc(m, sizeof *made);
    made->kind = kind;
    made->born = birth(m);
    made->is_constant = kind == ARRAY_BYTES;
    return value_of_array(made);
}

static void make_bulk(machine *m, array *whole, int64_t length, value fill, bool is_mixed) {
    EACH(cell *, item, whole->cells)
        note_escape(m, (*item)->held);
    note_escape(m, fill);
    whole->cells.items = NULL;
    whole->cells.count = whole->cells.capacity = 0;
    add_cell(m, whole, cell_new(m, fill, NULL));
    LAST(whole->cells)->born = whole->born;
    whole->is_bulk = true;
    whole->is_mixed = is_mixed || value_holds_cells(fill);
    whole->bulk_length = length;
}

value array_new_bulk(machine *m, array_kind kind, int64_t length, value fill) {
    value made = array_new(m, kind);
    make_bulk(m, made.array, length, fill, false);
    return made;
}

void array_lose(machine *m, array *whole, value reason) {
    whole->changed_at = ++m->now.clock;
    if (!whole->is_bulk || !whole->is_mixed || whole->bulk_length >= 0)
        doubt_note_change(m, whole->born);
    make_bulk(m, whole, -1, reason, true);
}

bool array_may_reshape(machine *m, value list, const syntax *site) {
    list.array->changed_at = ++m->now.clock;
    if (list.array->is_bulk) {
        array_lose(m, list.array, LAST(list.array->cells)->held);
        return false;
    }
    if (!doubt_covers(m, list.array->born))
        return true;
    value reason = value_unknown(site);
    reason.blame = m->now.doubt.site;
    array_lose(m, list.array, reason);
    return false;
}

void array_push(machine *m, value list, value item) {
    array *whole = list.array;
    if (whole->is_bulk || whole->cells.count == LONGEST_KEPT_ARRAY) {
        make_bulk(m, whole, -1, item, true);
        return;
    }
    add_cell(m, whole, cell_new(m, item, whole->element));
    LAST(whole->cells)->born = whole->born;
}

value array_pair(machine *m, value first, value second) {
    value pair = array_new(m, ARRAY_TUPLE);
    array_push(m, pair, first);
    array_push(m, pair, second);
    return pair;
}

void array_extend(machine *m, value list, value more, const syntax *site) {
    int64_t count = item_count(more);
    int64_t held = value_length(list);
    if (held < 0 || count < 0 || value_is_bulk(more) || held + count > LONGEST_KEPT_ARRAY ||
        list.array->is_bulk) {
        /* An image of one colour stays so when it is only copied. */
        bool is_plain = held == 0 && value_is_bulk(more) && !more.array->is_mixed;
        value fill = item_in_turn(m, NULL, more, 0);
        if (fill.kind == VALUE_UNKNOWN && !fill.origin)
            fill.origin = site;
        note_escape(m, more);
        make_bulk(m, list.array, held < 0 || count < 0 ? -1 : held + count, fill, !is_plain);
        m->now.image_uses++;
    } else {
        for (int64_t i = 0; i < count && spend(m, 1); i++)
            array_push(m, list, item_in_turn(m, NULL, more, i));
    }
    if (more.kind == VALUE_ARRAY)
        more.array->is_spent = more.array->kind == ARRAY_ITERATOR;
}

value array_copy(machine *m, array_kind kind, value from, const syntax *site) {
    value made = array_new(m, kind);
    array_extend(m, made, from, site);
    return made;
}

value array_repeat(machine *m, value repeated, value count, const syntax *site) {
    int64_t length = value_length(repeated);
    array_kind kind = repeated.array->kind;
    bool is_counted = value_is_whole(count) && count.number.whole <= INT32_MAX && length >= 0 &&
                      length <= INT32_MAX;
    int64_t times = is_counted ? GREATER(count.number.whole, 0) : 0;
    if (!is_counted || length * times > LONGEST_KEPT_ARRAY) {
        value made = array_new_bulk(m, kind, is_counted ? length * times : -1,
                                    item_in_turn(m, NULL, repeated, 0));
        made.array->is_mixed |= length != 1;
        made.blame = count.blame;
        return made;
    }
    value made = array_new(m, kind);
    for (int64_t i = 0; i < times && length; i++)
        array_extend(m, made, repeated, site);
    return made;
}

value pointer_to(machine *m, cell *target) {
    value pointer = array_new(m, ARRAY_LIST);
    add_cell(m, pointer.array, target);
    pointer.array->born = target->born;
    pointer.array->is_constant = target->is_constant;
    pointer.is_pointer = true;
    return pointer;
}

static value copy_within(machine *m, value given, int depth) {
    if (!value_holds_cells(given) || given.is_pointer)
        return given;
    if (depth == DEEPEST_COPY || !spend(m, given.array->cells.count))
        return value_unknown(NULL);
    const array *from = given.array;
    value made = given;
    made.array = array_new(m, from->kind).array;
    made.array->type = from->type;
    made.array->element = from->element;
    made.array->is_open = from->is_open;
    made.array->can_grow = from->can_grow;
    made.array->is_container = from->is_container;
    made.array->is_bulk = from->is_bulk;
    made.array->is_mixed = from->is_mixed;
    made.array->bulk_length = from->bulk_length;
    for (int i = 0; i < from->cells.count; i++) {
        value held = copy_within(m, cell_read(m, from->cells.items[i]), depth + 1);
        if (!held.via)
            held.via = given.via;
        if (i < from->keys.count)
            record_add(m, made.array, from->keys.items[i], held, from->cells.items[i]->type);
        else
            add_cell(m, made.array, cell_new(m, held, from->cells.items[i]->type));
    }
    return made;
}

value copy_deeply(machine *m, value given) {
    return copy_within(m, given, 0);
}

static bool have_one_shape(const array *a, const array *b) {
    return a->kind == b->kind && a->type == b->type && a->cells.count == b->cells.count &&
           !a->is_bulk && !b->is_bulk && !a->is_open && !b->is_open;
}

/* Pointers to a struct's fields stay good when the whole struct is assigned. */
static void overwrite(machine *m, value whole, value stored, const syntax *site) {
    if (stored.kind != whole.kind || stored.is_pointer) {
        forget_contents(m, whole, value_derived(stored, stored, site));
        return;
    }
    if (have_one_shape(whole.array, stored.array)) {
        for (int i = 0; i < whole.array->cells.count; i++)
            cell_assign(m, whole.array->cells.items[i], stored.array->cells.items[i]->held, site);
    } else if (doubt_covers(m, whole.array->born)) {
        forget_contents(m, whole, value_unknown(site));
    } else {
        int born = whole.array->born;
        *whole.array = *stored.array;
        whole.array->born = born;
    }
}

void cell_assign(machine *m, cell *target, value stored, const syntax *site) {
    stored = type_convert(m, stored, target->type, site);
    bool holds_storage = value_holds_cells(target->held) && !target->held.is_pointer;
    if (shares_all(m)) {
        machine_store(m, target, stored);
    } else if (holds_storage && !stored.is_pointer) {
        order_note_write(m, target);
        overwrite(m, target->held, copy_deeply(m, stored), site);
    } else {
        machine_store(m, target, copy_deeply(m, stored));
    }
}
