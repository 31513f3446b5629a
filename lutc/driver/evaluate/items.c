/* The items of arrays, dictionaries and ranges, and slices of them. */
#include "driver/evaluate/parts.h"

#include <string.h>

enum { MOST_TABLES_CHOSEN_FROM = 256, MOST_NUMBERS_CHOSEN_FROM = 8 };

static bool is_keyed(value whole) {
    return whole.kind == VALUE_ARRAY && whole.array->kind == ARRAY_DICTIONARY;
}

int item_under_key(machine *m, value dictionary, value key, cell **found) {
    int outcome = dictionary.array->is_open ? -1 : 0;
    for (int i = 0; i < dictionary.array->keys.count && spend(m, 1); i++) {
        int is_equal = values_equal(m, dictionary.array->keys.items[i], key);
        if (is_equal > 0) {
            *found = dictionary.array->cells.items[i];
            return 1;
        }
        if (is_equal < 0)
            outcome = -1;
    }
    return outcome;
}

static bool has_changed_source(const array *iterator) {
    for (int i = 0; i < COUNT_OF(iterator->sources); i++)
        if (iterator->sources[i] && iterator->sources[i]->changed_at > iterator->changed_at)
            return true;
    return false;
}

int64_t item_count(value over) {
    if (over.kind == VALUE_RANGE && over.end != NO_BOUND && over.step != 0) {
        int64_t span =
            over.step > 0 ? (int64_t)over.end - over.start : (int64_t)over.start - over.end;
        int64_t stride = over.step > 0 ? over.step : -(int64_t)over.step;
        return GREATER((span + stride - 1) / stride, 0);
    }
    if (over.kind == VALUE_ARRAY && (over.array->is_spent || over.array->kind == ARRAY_SET))
        return -1;
    return value_length(over);
}

/* A byte of an image, or of something that the caller gave. */
static value read_pixel(machine *m, const syntax *site, value image) {
    m->now.image_uses++;
    value held = image;
    if (image.kind == VALUE_ARRAY) {
        held = image.array->cells.items[0]->held;
        if (held.kind != VALUE_UNKNOWN && (!image.array->is_mixed || m->now.samples_pixels)) {
            held.origin = NULL;
            return held;
        }
    }
    value unknown = value_derived(held, held, site);
    if (image.blame)
        unknown.blame = image.blame;
    unknown.number.type = held.number.type;
    if (image.kind == VALUE_UNKNOWN && !speaks(m, LANGUAGE_C))
        unknown.number.type = (number_type){0};
    value sample = m->now.samples_pixels && m->observer.pixel
                       ? m->observer.pixel(m->observer.context, held)
                       : unknown;
    return sample.kind == VALUE_UNKNOWN ? unknown : sample;
}

static value read_cell(machine *m, value whole, cell *item) {
    value held = cell_read(m, item);
    if (!held.via || (whole.via && value_holds_cells(held) && !held.is_pointer && !shares_all(m)))
        held.via = whole.via;
    /* A pointer to int8_t sees other numbers in the same bytes. */
    if (held.kind == VALUE_NUMBER && whole.is_pointer)
        number_convert(&held.number, whole.number.type);
    if (whole.is_read_only && value_holds_cells(held) && !held.is_pointer)
        held.is_read_only = true;
    return held;
}

value item_in_turn(machine *m, syntax *site, value over, int64_t turn) {
    if (over.kind == VALUE_RANGE && over.start != NO_BOUND) {
        value item = whole_number(m, over.start + turn * over.step);
        number_convert(&item.number, over.number.type);
        return item;
    }
    if (over.kind == VALUE_UNKNOWN || value_is_bulk(over))
        return read_pixel(m, site, over);
    if (item_count(over) <= turn || has_changed_source(over.array))
        return value_unknown(site);
    if (is_keyed(over))
        return over.array->keys.items[turn];
    return read_cell(m, over, value_cell(over, turn));
}

value machine_item(machine *m, value whole, int64_t index) {
    return item_in_turn(m, NULL, whole, index);
}

/* An unknown index into tables, or into a few settings, is a choice among them. */
static value choose_item(machine *m, syntax *site, value whole, value index) {
    int64_t count = value_length(whole);
    const cell *first = value_cell(whole, 0);
    bool holds_numbers = first && first->held.kind == VALUE_NUMBER;
    bool is_choice = site && site->kind == SYNTAX_INDEX && first && count > 0 &&
                     count <= (holds_numbers ? MOST_NUMBERS_CHOSEN_FROM : MOST_TABLES_CHOSEN_FROM);
    if (!is_choice || !doubt_is_split(m, site) || m->now.doubt.number || m->now.is_peeking) {
        for (int i = 0; i < whole.array->cells.count && !holds_numbers && spend(m, 1); i++)
            note_escape(m, whole.array->cells.items[i]->held);
        value unknown = value_derived(index, index, site);
        if (is_choice && (!index.blame || doubt_is_split(m, index.blame)))
            unknown.blame = site;
        unknown.via = whole.via;
        return unknown;
    }
    int option = machine_decide(m, site, (int)count, true);
    decide_note_cause(m, site, index);
    value key = is_keyed(whole) ? whole.array->keys.items[option] : whole_number(m, option);
    value is_key = decide_compare(m, NULL, OPERATION_EQUAL, index, key);
    if (decide_truth(m, is_key) == 0) /* an earlier decision has ruled it out */
        m->now.flow = FLOW_STOP;
    decide_assume(m, is_key, true);
    return read_cell(m, whole, value_cell(whole, option));
}

/* Where a slice starts, and how many items it has. */
typedef struct {
    int64_t start, count, step;
} slice;

static int64_t clamped_bound(int bound, int64_t length, int64_t absent, bool goes_back) {
    if (bound == NO_BOUND)
        return absent;
    int64_t at = bound < 0 ? bound + length : bound;
    return GREATER(LESSER(at, goes_back ? length - 1 : length), goes_back ? -1 : 0);
}

static slice slice_of(value range, int64_t length) {
    bool goes_back = range.step < 0;
    int64_t start = clamped_bound(range.start, length, goes_back ? length - 1 : 0, goes_back);
    int64_t end = clamped_bound(range.end, length, goes_back ? -1 : length, goes_back);
    value whole_range = {.kind = VALUE_RANGE, .start = (int)start, .end = (int)end};
    whole_range.step = range.step;
    return (slice){start, item_count(whole_range), range.step};
}

/* In Python a slice is a copy, unless it is of a memoryview. */
static value read_slice(machine *m, syntax *site, value whole, value range) {
    int64_t length = value_length(whole);
    bool is_view = !speaks(m, LANGUAGE_PYTHON) || whole.is_pointer;
    if (whole.array->is_bulk && (range.kind != VALUE_RANGE || length < 0 || length > INT32_MAX)) {
        whole.start = NO_BOUND;
        return whole;
    }
    if (range.kind != VALUE_RANGE || length < 0 || (is_view && range.step != 1)) {
        if (is_view)
            note_escape(m, whole);
        value unknown = value_derived(range, range, site);
        unknown.via = whole.via;
        return unknown;
    }
    slice part = slice_of(range, length);
    if (is_view || whole.array->is_bulk) {
        whole.start += (int)GREATER(part.start, 0);
        whole.end = whole.start + (int)part.count;
        whole.is_pointer |= is_view;
        return is_view ? whole : array_copy(m, whole.array->kind, whole, site);
    }
    value made = array_new(m, whole.array->kind);
    for (int64_t i = 0; i < part.count && spend(m, 1); i++)
        array_push(m, made, item_in_turn(m, site, whole, part.start + i * part.step));
    return made;
}

static bool is_slicing(const syntax *site, value index) {
    return index.kind == VALUE_RANGE ||
           (site && site->kind == SYNTAX_INDEX && site->right->kind == SYNTAX_RANGE);
}

cell *item_cell(machine *m, value whole, value index) {
    cell *found = NULL;
    if (is_keyed(whole))
        return item_under_key(m, whole, index, &found) > 0 ? found : NULL;
    if (whole.kind != VALUE_ARRAY || !value_is_whole(index) ||
        whole.array->kind == ARRAY_ITERATOR || whole.array->kind == ARRAY_SET)
        return NULL;
    int64_t at = index.number.whole;
    if (at < 0 && speaks(m, LANGUAGE_PYTHON)) {
        at += value_length(whole);
        return at < 0 ? NULL : value_cell(whole, at);
    }
    return value_cell(whole, at);
}

static value read_other(machine *m, syntax *site, value whole, value index) {
    bool is_first = value_is_whole(index) && index.number.whole == 0;
    if (whole.kind == VALUE_RECORD && whole.is_pointer && is_first && speaks(m, LANGUAGE_C)) {
        whole.is_pointer = false;
        return whole;
    }
    if (whole.kind == VALUE_TEXT && speaks(m, LANGUAGE_C) && value_is_whole(index) &&
        (uint64_t)index.number.whole <= strlen(whole.text->text)) {
        value character = whole_number(m, (uint8_t)whole.text->text[index.number.whole]);
        number_convert(&character.number, (number_type){NUMBER_CHAR, 8});
        return character;
    }
    if (whole.kind == VALUE_RANGE && value_is_whole(index) && index.number.whole >= 0 &&
        index.number.whole < item_count(whole))
        return item_in_turn(m, site, whole, index.number.whole);
    /* Its class may give [] a meaning. */
    forget_contents(m, whole, value_unknown(site));
    return doubt_may_raise(m, site);
}

/* Inside Python's try, an item that is not known to be there may not be. */
static void note_unsure_item(machine *m, syntax *site, value whole, value index) {
    if (whole.kind == VALUE_UNKNOWN || value_is_bulk(whole) || index.kind == VALUE_UNKNOWN)
        doubt_may_raise(m, site);
}

value item_read(machine *m, syntax *site, value whole, value index) {
    note_unsure_item(m, site, whole, index);
    if (whole.kind == VALUE_UNKNOWN) {
        value item = is_slicing(site, index) ? value_derived(whole, whole, site)
                                             : read_pixel(m, site, whole);
        item.via = whole.via;
        return item;
    }
    if (whole.kind != VALUE_ARRAY)
        return read_other(m, site, whole, index);
    if (is_slicing(site, index))
        return read_slice(m, site, whole, index);
    if (whole.array->is_bulk)
        return read_pixel(m, site, whole);
    cell *item = item_cell(m, whole, index);
    if (item)
        return read_cell(m, whole, item);
    if (whole.start == NO_BOUND) {
        index = value_unknown(whole.origin);
        index.blame = whole.blame;
        whole.start = 0;
        site = NULL;
    }
    if (index.kind == VALUE_UNKNOWN)
        return choose_item(m, site, whole, index);
    if (is_keyed(whole) ? item_under_key(m, whole, index, &item) == 0 : value_is_whole(index))
        return raise_error(m, site, is_keyed(whole) ? "KeyError" : "IndexError");
    return doubt_may_raise(m, site);
}

static void write_under_key(machine *m, syntax *site, value dictionary, value key, value stored) {
    cell *item = NULL;
    int has_key = item_under_key(m, dictionary, key, &item);
    if (has_key > 0) {
        cell_assign(m, item, stored, site);
    } else if (has_key == 0 && key.kind != VALUE_UNKNOWN &&
               !doubt_covers(m, dictionary.array->born)) {
        record_add(m, dictionary.array, key, stored, NULL);
    } else {
        note_escape(m, stored);
        value reason = value_derived(key, key, site);
        reason.blame = key.blame ? key.blame : m->now.doubt.site;
        EACH(cell *, other, dictionary.array->cells)
            if (key.kind == VALUE_UNKNOWN)
                machine_store(m, *other, doubt_join(m, (*other)->held, reason, reason.blame));
        dictionary.array->is_open = true;
    }
}

/* Python's a[i:j] = b, which may change the length. */
static void write_slice(machine *m, syntax *site, value whole, value range, value stored) {
    int64_t length = value_length(whole);
    int64_t count = item_count(stored);
    if (whole.array->is_bulk) {
        machine_store(m, whole.array->cells.items[0], item_in_turn(m, site, stored, 0));
        whole.array->is_mixed = true;
        return;
    }
    if (range.kind != VALUE_RANGE || length < 0 || count < 0 || value_is_bulk(stored)) {
        forget_contents(m, whole, value_derived(range, stored, site));
        return;
    }
    slice part = slice_of(range, length);
    value items = array_copy(m, ARRAY_LIST, stored, site);
    if (part.count == count) {
        for (int64_t i = 0; i < count && value_cell(items, i); i++)
            item_write(m, site, whole, whole_number(m, part.start + i * part.step),
                       value_cell(items, i)->held);
    } else if (part.step != 1 || whole.is_pointer) {
        forget_contents(m, whole, raise_error(m, site, "ValueError"));
    } else if (array_may_reshape(m, whole, site)) {
        value tail = array_copy(m, ARRAY_LIST, whole, site);
        tail.start = (int)(part.start + part.count);
        whole.array->cells.count = (int)part.start;
        array_extend(m, whole, items, site);
        array_extend(m, whole, tail, site);
    }
}

static void write_somewhere(machine *m, syntax *site, value whole, value index, value stored) {
    note_escape(m, stored);
    value reason = value_derived(index, stored, site);
    if (whole.start == NO_BOUND)
        reason.blame = whole.blame;
    EACH(cell *, item, whole.array->cells) {
        if (value_holds_cells((*item)->held) && !shares_all(m))
            forget_cell(m, *item, reason);
        else if (!values_are_same((*item)->held, stored) && spend(m, 1))
            machine_store(m, *item, doubt_join(m, (*item)->held, reason, reason.blame));
    }
}

void item_write(machine *m, syntax *site, value whole, value index, value stored) {
    note_unsure_item(m, site, whole, index);
    if (whole.kind != VALUE_ARRAY) {
        m->now.image_uses++;
        note_escape(m, stored);
        forget_contents(m, whole, value_unknown(site));
        if (whole.kind == VALUE_UNKNOWN)
            forget_through(m, whole, site);
        return;
    }
    array *items = whole.array;
    if (speaks(m, LANGUAGE_PYTHON) && (items->kind == ARRAY_TUPLE || items->kind == ARRAY_BYTES)) {
        raise_error(m, site, "TypeError");
        return;
    }
    items->changed_at = ++m->now.clock;
    if (is_keyed(whole)) {
        write_under_key(m, site, whole, index, stored);
    } else if (items->kind == ARRAY_BYTEARRAY && stored.kind == VALUE_NUMBER &&
               (!value_is_whole(stored) || (uint64_t)stored.number.whole > UINT8_MAX) &&
               !is_slicing(site, index)) {
        raise_error(m, site, "ValueError");
        if (m->now.flow == FLOW_ON) /* MicroPython keeps the lowest byte */
            item_write(m, site, whole, index, value_unknown(site));
    } else if (site && site->kind == SYNTAX_INDEX && is_slicing(site, index) &&
               index.kind != VALUE_NUMBER) {
        write_slice(m, site, whole, index, stored);
    } else if (items->is_bulk) {
        m->now.image_uses++;
        note_escape(m, stored);
        stored = type_convert(m, stored, items->element, site);
        if (!items->is_mixed && !values_are_same(items->cells.items[0]->held, stored)) {
            items->is_mixed = true;
            doubt_note_change(m, items->born);
        }
        items->cells.items[0]->held = value_holds_cells(stored) ? value_unknown(site) : stored;
    } else if (item_cell(m, whole, index)) {
        cell_assign(m, item_cell(m, whole, index), stored, site);
    } else if (speaks(m, LANGUAGE_PYTHON) && value_is_whole(index)) {
        raise_error(m, site, "IndexError");
    } else { /* past its end, C would write to whatever lies there */
        write_somewhere(m, site, whole, index, stored);
    }
}
