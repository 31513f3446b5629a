/* The library functions of C, C++, Arduino, Go and Rust that drivers build their bytes with. */
#include "driver/evaluate/parts.h"

#include <limits.h>

static const declared_type byte_type = {.number = {NUMBER_UNSIGNED, CHAR_BIT},
                                        .resolved = &byte_type};

static int64_t count_of(value given) {
    return value_is_whole(given) && given.number.whole >= 0 ? given.number.whole : -1;
}

static value bytes_of(const library_call *call, value whole) {
    return value_holds_cells(whole) ? type_as_bytes(call->m, whole, call->site) : whole;
}

static value copy_memory(const library_call *call) {
    value to = bytes_of(call, call->first);
    value from = bytes_of(call, call->second);
    if (to.kind == VALUE_UNKNOWN)
        forget_contents(call->m, call->first, value_unknown(call->site));
    library_copy_items(call, to, from, count_of(call->third));
    return call->first;
}

static value set_memory(const library_call *call) {
    value to = bytes_of(call, call->first);
    if (to.kind == VALUE_UNKNOWN)
        forget_contents(call->m, call->first, value_unknown(call->site));
    library_fill(call, to, type_convert(call->m, call->second, &byte_type, call->site),
                 count_of(call->third));
    return call->first;
}

static value bytes_filled_with(const library_call *call, value fill, value count) {
    machine *m = call->m;
    value one = array_new(m, ARRAY_LIST);
    array_push(m, one, fill);
    value made = array_repeat(m, one, count, call->site);
    made.array->element = &byte_type;
    EACH(cell *, item, made.array->cells)
        (*item)->type = &byte_type;
    made.is_pointer = true;
    return made;
}

static value allocate(const library_call *call) {
    machine *m = call->m;
    for (int at = call->site->first; at < call->site->end; at++)
        if (outline_find_type(m->code->tokens.items[at].symbol, 0) || code_is(m->code, at, "*") ||
            code_is(m->code, at, "struct"))
            if (code_is(m->code, at - 2, "sizeof")) /* room for a struct */
                return machine_fresh(m, call->site, false);
    if (!same(call->name, "calloc"))
        return bytes_filled_with(call, value_unknown(call->site), call->first);
    return bytes_filled_with(call, whole_number(m, 0),
                             operate(m, call->site, OPERATION_MULTIPLY, call->first, call->second));
}

static value make_slice(const library_call *call) {
    if (!IS_ONE_OF(code_text(call->m->code, call->given[0].written->end - 1), "byte", "uint8"))
        return library_unknown(call);
    return bytes_filled_with(call, whole_number(call->m, 0), call->second);
}

static value read_flash(const library_call *call) {
    value from =
        starts_with(call->name, "pgm_read_byte") ? bytes_of(call, call->first) : call->first;
    value item = item_read(call->m, call->site, from, whole_number(call->m, 0));
    if (starts_with(call->name, "pgm_read_byte"))
        return type_convert(call->m, item, &byte_type, call->site);
    return item.kind == VALUE_NUMBER && item.number.type.bits != 2 * CHAR_BIT
               ? value_unknown(call->site)
               : item;
}

static value next_argument(const library_call *call) {
    frame *here = call->m->now.frame;
    if (same(call->name, "va_start"))
        here->spare_taken = 0;
    if (!same(call->name, "va_arg") || here->spare_taken < 0 ||
        here->spare_taken >= here->spare.count)
        return value_unknown(call->site);
    if (doubt_covers(call->m, here->born)) {
        here->spare_taken = -1;
        return value_unknown(call->site);
    }
    return here->spare.items[here->spare_taken++];
}

static value one_bit(const library_call *call) {
    return operate(call->m, call->site, OPERATION_SHIFT_LEFT, whole_number(call->m, 1),
                   call->first);
}

static value half_of_word(const library_call *call) {
    machine *m = call->m;
    value shift = whole_number(m, same(call->name, "highByte") ? CHAR_BIT : 0);
    return type_convert(m, operate(m, call->site, OPERATION_SHIFT_RIGHT, call->first, shift),
                        &byte_type, call->site);
}

static value array_size(const library_call *call) {
    return call->first.is_pointer && speaks(call->m, LANGUAGE_C) && !same(call->name, "size")
               ? value_unknown(call->site)
               : library_length(call);
}

static value start_of(const library_call *call) {
    value pointer = call->first;
    pointer.is_pointer = true;
    return pointer.kind == VALUE_ARRAY ? pointer : library_unknown(call);
}

static value end_of(const library_call *call) {
    return operate(call->m, call->site, OPERATION_ADD, start_of(call), library_length(call));
}

static int64_t span_of(const library_call *call) {
    return count_of(operate(call->m, call->site, OPERATION_SUBTRACT, call->second, call->first));
}

/* std::copy(from, end, to), and Go's copy(to, from). */
static value copy_range(const library_call *call) {
    if (call->count == 3)
        library_copy_items(call, call->third, call->first, span_of(call));
    else
        library_copy_items(call, call->first, call->second,
                           LESSER(value_length(call->first), value_length(call->second)));
    return value_unknown(call->site);
}

static value fill_range(const library_call *call) {
    library_fill(call, call->first, call->third, span_of(call));
    return value_nothing();
}

static value swap_both(const library_call *call) {
    machine *m = call->m;
    value held[] = {copy_deeply(m, call->second), copy_deeply(m, call->first)};
    for (int i = 0; i < COUNT_OF(held); i++) {
        if (call->given[i].cell)
            cell_assign(m, call->given[i].cell, held[i], call->site);
        else
            forget_named(m, call->site, call->site);
    }
    return value_nothing();
}

/* Go's append may or may not share the storage of its slice, so that is left alone. */
static value append_to_slice(const library_call *call) {
    machine *m = call->m;
    value made = array_new(m, ARRAY_LIST);
    if (call->first.kind != VALUE_NOTHING)
        array_extend(m, made, call->first, call->site);
    for (int i = 1; i < call->count; i++)
        array_push(m, made, call->given[i].held);
    made.is_pointer = true;
    return made;
}

/* Some(x) and Ok(x) are x itself here, as are the methods that open or lend it. */
static value wrapped(const library_call *call) {
    return speaks(call->m, LANGUAGE_RUST) ? call->first : library_unknown(call);
}

static value list_copied(const library_call *call) {
    return array_copy(call->m, ARRAY_LIST, call->first, call->site);
}

static value failure(const library_call *call) {
    call->m->now.flow = FLOW_RAISE;
    call->m->now.raised = NULL;
    return value_unknown(call->site);
}

enum { ANY = INT_MAX };

const library_entry c_functions[] = {{"memcpy", copy_memory, 3, 3},
                                     {"memcpy_P", copy_memory, 3, 3},
                                     {"memmove", copy_memory, 3, 3},
                                     {"memset", set_memory, 3, 3},
                                     {"malloc", allocate, 1, 1},
                                     {"calloc", allocate, 2, 2},
                                     {"heap_caps_malloc", allocate, 2, 2},
                                     {"memcmp", library_unknown, 3, 3},
                                     {"pgm_read_byte", read_flash, 1, 1},
                                     {"pgm_read_byte_near", read_flash, 1, 1},
                                     {"pgm_read_word", read_flash, 1, 1},
                                     {"pgm_read_ptr", read_flash, 1, 1},
                                     {"va_start", next_argument, 2, 2},
                                     {"va_arg", next_argument, 2, 2},
                                     {"va_end", next_argument, 1, 1},
                                     {"min", library_least_or_most, 2, 2},
                                     {"max", library_least_or_most, 2, 2},
                                     {"MIN", library_least_or_most, 2, 2},
                                     {"MAX", library_least_or_most, 2, 2},
                                     {"abs", library_absolute, 1, 1},
                                     {"BIT", one_bit, 1, 1},
                                     {"_BV", one_bit, 1, 1},
                                     {"lowByte", half_of_word, 1, 1},
                                     {"highByte", half_of_word, 1, 1},
                                     {"ARRAY_SIZE", array_size, 1, 1},
                                     {"countof", array_size, 1, 1},
                                     {"_countof", array_size, 1, 1},
                                     {"size", array_size, 1, 1},
                                     {"len", library_length, 1, 1},
                                     {"begin", start_of, 1, 1},
                                     {"end", end_of, 1, 1},
                                     {"copy", copy_range, 2, 3},
                                     {"fill", fill_range, 3, 3},
                                     {"swap", swap_both, 2, 2},
                                     {"make", make_slice, 2, 3},
                                     {"fromList", list_copied, 1, 1},
                                     {"append", append_to_slice, 1, ANY},
                                     {"Some", wrapped, 1, 1},
                                     {"U8", wrapped, 1, 1}, /* display-interface's DataFormat */

                                     {"Ok", wrapped, 1, 1},
                                     {"Err", failure, 1, 1},
                                     {0}};

static value is_empty(const library_call *call) {
    return operate(call->m, call->site, OPERATION_EQUAL, library_length(call),
                   whole_number(call->m, 0));
}

static value is_present(const library_call *call) {
    return operate(call->m, call->site,
                   same(call->name, "is_some") ? OPERATION_UNEQUAL : OPERATION_EQUAL, call->first,
                   value_nothing());
}

static value present_or(const library_call *call) {
    if (call->first.kind != VALUE_UNKNOWN)
        return call->first.kind == VALUE_NOTHING ? call->second : call->first;
    return library_unknown(call);
}

static value cloned(const library_call *call) {
    value whole = call->first;
    whole.is_pointer = false;
    return whole.kind == VALUE_ARRAY ? array_copy(call->m, ARRAY_LIST, whole, call->site)
                                     : copy_deeply(call->m, whole);
}

/* The driver may say itself how one of its types becomes a number. */
static value converted(const library_call *call) {
    machine *m = call->m;
    const symbol *type = call->first.type_name;
    if (!type)
        return call->first.kind == VALUE_RECORD ? library_unknown(call) : call->first;
    EACH(routine *, function, meaning_of(m->code, symbol_at_home(m->code, "from"))->routines) {
        const syntax *parameter =
            (*function)->parameters.count ? (*function)->parameters.items[0] : NULL;
        argument only = call->given[0];
        if ((*function)->has_body && parameter && parameter->type && parameter->type->name == type)
            return call_method(m, *function, value_unknown(NULL), &(argument_list){&only, 1, 1},
                               call->site);
    }
    return library_unknown(call);
}

static value fill_all(const library_call *call) {
    library_fill(call, call->first, call->second, value_length(call->first));
    return value_nothing();
}

static value copy_from(const library_call *call) {
    library_copy_items(call, call->first, call->second, value_length(call->first));
    return value_nothing();
}

static value part_of_slice(const library_call *call) {
    value whole = call->first;
    int64_t count = LESSER(count_of(call->second), value_length(whole));
    if (count < 0 || count > LONGEST_KEPT_ARRAY)
        return library_unknown(call);
    if (same(call->name, "take"))
        whole.end = whole.start + (int)count;
    else
        whole.start += (int)count;
    return whole;
}

static value range_contains(const library_call *call) {
    value range = call->first;
    if (range.kind != VALUE_RANGE || range.start == NO_BOUND || range.end == NO_BOUND ||
        !value_is_whole(call->second))
        return library_unknown(call);
    return value_truth(range.start <= call->second.number.whole &&
                       call->second.number.whole < range.end);
}

static value chunks_of(const library_call *call) {
    value rest = call->first;
    int64_t size = LESSER(count_of(call->second), LONGEST_KEPT_ARRAY);
    if (size <= 0 || value_length(rest) < 0 || value_is_bulk(rest))
        return library_unknown(call);
    value made = array_new(call->m, ARRAY_LIST);
    for (rest.is_pointer = true; value_length(rest) > 0; rest.start += (int)size) {
        value chunk = rest;
        chunk.end = rest.start + (int)LESSER(size, value_length(rest));
        array_push(call->m, made, chunk);
    }
    return made;
}

static value bytes_of_number(const library_call *call) {
    value made = array_new(call->m, ARRAY_LIST);
    if (call->first.test || call->first.number.type.kind != NUMBER_UNSIGNED)
        return library_unknown(call);
    library_add_bytes(call, made, call->first, call->first.number.type.bits / CHAR_BIT,
                      same(call->name, "to_be_bytes"));
    return made;
}

const library_entry other_methods[] = {{"size", library_length, 1, 1},
                                       {"len", library_length, 1, 1},
                                       {"empty", is_empty, 1, 1},
                                       {"is_empty", is_empty, 1, 1},
                                       {"data", start_of, 1, 1},
                                       {"begin", start_of, 1, 1},
                                       {"end", end_of, 1, 1},
                                       {"push_back", library_append, 2, 2},
                                       {"push", library_append, 2, 2},
                                       {"Add", library_append, 2, 2},
                                       {"add", library_append, 2, 2},
                                       {"AddRange", library_extend, 2, 2},
                                       {"addAll", library_extend, 2, 2},
                                       {"extend_from_slice", library_extend, 2, 2},
                                       {"fill", fill_all, 2, 2},
                                       {"copy_from_slice", copy_from, 2, 2},
                                       {"clone", cloned, 1, 1},
                                       {"to_vec", cloned, 1, 1},
                                       {"ToArray", cloned, 1, 1},
                                       {"iter", wrapped, 1, 1},
                                       {"into_iter", wrapped, 1, 1},
                                       {"iter_mut", wrapped, 1, 1},
                                       {"copied", wrapped, 1, 1},
                                       {"cloned", wrapped, 1, 1},
                                       {"as_ref", wrapped, 1, 1},
                                       {"as_mut", wrapped, 1, 1},
                                       {"as_slice", wrapped, 1, 1},
                                       {"unwrap", wrapped, 1, 1},
                                       {"expect", wrapped, 2, 2},
                                       {"map_err", wrapped, 2, 2},
                                       {"ok", wrapped, 1, 1},
                                       {"unwrap_or", present_or, 2, 2},
                                       {"is_some", is_present, 1, 1},
                                       {"is_none", is_present, 1, 1},
                                       {"into", converted, 1, 1},
                                       {"enumerate", library_numbered, 1, 1},
                                       {"zip", library_zipped, 2, 2},
                                       {"rev", library_reversed, 1, 1},
                                       {"contains", range_contains, 2, 2},
                                       {"abs", library_absolute, 1, 1},
                                       {"chunks", chunks_of, 2, 2},
                                       {"take", part_of_slice, 2, 2},
                                       {"skip", part_of_slice, 2, 2},
                                       {"min", library_least_or_most, 2, 2},
                                       {"max", library_least_or_most, 2, 2},
                                       {"to_be_bytes", bytes_of_number, 1, 1},
                                       {"to_le_bytes", bytes_of_number, 1, 1},
                                       {0}};
