/* Finds a call among the functions of the languages' own libraries, and holds those that several
   languages share. Any other is a call to the outside. */
#include "driver/evaluate/parts.h"

#include <limits.h>

value library_unknown(const library_call *call) {
    for (int i = 0; i < call->count; i++)
        note_escape(call->m, call->given[i].held);
    value unknown = value_derived(call->first, call->second, call->site);
    unknown.via = call->first.via;
    return unknown;
}

value library_length(const library_call *call) {
    value whole = call->first;
    bool is_uncounted = whole.kind == VALUE_ARRAY && whole.array->kind == ARRAY_ITERATOR;
    int64_t length = whole.kind == VALUE_NOTHING ? 0 : item_count(whole);
    if (length < 0 || is_uncounted) {
        value reason = value_is_bulk(whole) ? whole.array->cells.items[0]->held : whole;
        return value_derived(reason, reason, call->site);
    }
    value counted = whole_number(call->m, length);
    if (call->m->code->dialect == DIALECT_CPP)
        number_convert(&counted.number, number_type_named("size_t", LANGUAGE_C));
    return counted;
}

value library_least_or_most(const library_call *call) {
    machine *m = call->m;
    bool is_of_list = call->count == 1;
    int64_t count = is_of_list ? item_count(call->first) : call->count;
    if (count <= 0 || count > LONGEST_KEPT_ARRAY)
        return doubt_may_raise(m, call->site);
    operation is_better =
        IS_ONE_OF(call->name, "min", "MIN", "Min") ? OPERATION_LESS : OPERATION_MORE;
    value best = value_nothing();
    for (int64_t i = 0; i < count && spend(m, 1); i++) {
        value one = is_of_list ? item_in_turn(m, call->site, call->first, i) : call->given[i].held;
        if (one.kind != VALUE_NUMBER)
            return value_derived(one, one, call->site);
        int replaces = i == 0 ? 1 : decide_truth(m, operate(m, call->site, is_better, one, best));
        if (replaces < 0)
            return value_unknown(call->site);
        best = replaces ? one : best;
    }
    return best;
}

value library_absolute(const library_call *call) {
    value given = call->first;
    machine *m = call->m;
    bool is_plain = value_is_whole(given) &&
                    (speaks(m, LANGUAGE_PYTHON) ||
                     (given.number.whole > INT32_MIN && given.number.whole <= INT32_MAX));
    if (!is_plain)
        return library_unknown(call);
    value size = whole_number(m, given.number.whole);
    return given.number.whole >= 0 || number_negate(m->code->language, &size.number)
               ? size
               : library_unknown(call);
}

/* An iterator is worked out at once, and is unknown once its source has changed. */
static value iterator_over(machine *m, value first, value second) {
    value made = array_new(m, speaks(m, LANGUAGE_PYTHON) ? ARRAY_ITERATOR : ARRAY_LIST);
    made.array->changed_at = ++m->now.clock;
    const value sources[] = {first, second};
    for (int i = 0; i < COUNT_OF(sources); i++)
        if (sources[i].kind == VALUE_ARRAY)
            made.array->sources[i] = sources[i].array;
    return made;
}

static bool can_go_through(value over) {
    return item_count(over) >= 0 && item_count(over) <= LONGEST_KEPT_ARRAY &&
           !value_is_bulk(over) &&
           !(over.kind == VALUE_ARRAY && over.array->kind == ARRAY_ITERATOR);
}

value library_numbered(const library_call *call) {
    machine *m = call->m;
    value from = call->count > 1 ? call->second : whole_number(m, 0);
    if (!can_go_through(call->first))
        return library_unknown(call);
    value made = iterator_over(m, call->first, value_nothing());
    for (int64_t i = 0; i < item_count(call->first) && spend(m, 1); i++)
        array_push(m, made,
                   array_pair(m, operate(m, call->site, OPERATION_ADD, from, whole_number(m, i)),
                              item_in_turn(m, call->site, call->first, i)));
    return made;
}

value library_zipped(const library_call *call) {
    machine *m = call->m;
    if (!can_go_through(call->first) || !can_go_through(call->second))
        return library_unknown(call);
    value made = iterator_over(m, call->first, call->second);
    int64_t count = LESSER(item_count(call->first), item_count(call->second));
    for (int64_t i = 0; i < count && spend(m, 1); i++)
        array_push(m, made,
                   array_pair(m, item_in_turn(m, call->site, call->first, i),
                              item_in_turn(m, call->site, call->second, i)));
    return made;
}

value library_reversed(const library_call *call) {
    machine *m = call->m;
    if (!can_go_through(call->first))
        return library_unknown(call);
    value made = iterator_over(m, call->first, value_nothing());
    for (int64_t i = item_count(call->first) - 1; i >= 0 && spend(m, 1); i--)
        array_push(m, made, item_in_turn(m, call->site, call->first, i));
    return made;
}

static bool may_grow(const library_call *call) {
    value list = call->first;
    if (list.kind == VALUE_ARRAY &&
        (list.array->kind == ARRAY_LIST || list.array->kind == ARRAY_BYTEARRAY))
        return array_may_reshape(call->m, list, call->site);
    forget_contents(call->m, list, value_unknown(call->site));
    return false;
}

value library_append(const library_call *call) {
    machine *m = call->m;
    value item = shares_all(m) ? call->second : copy_deeply(m, call->second);
    if (value_is_bulk(call->first) || may_grow(call)) {
        bool is_too_wide = call->first.array->kind == ARRAY_BYTEARRAY &&
                           item.kind == VALUE_NUMBER && (uint64_t)item.number.whole > UINT8_MAX;
        if (is_too_wide)
            item = raise_error(m, call->site, "ValueError");
        if (m->now.flow == FLOW_ON)
            array_push(m, call->first,
                       type_convert(m, item, call->first.array->element, call->site));
    } else {
        note_escape(m, item);
    }
    return value_nothing();
}

value library_extend(const library_call *call) {
    value more = array_copy(call->m, ARRAY_LIST, call->second, call->site);
    if (may_grow(call))
        array_extend(call->m, call->first, more, call->site);
    else
        note_escape(call->m, more);
    return value_nothing();
}

/* False if the items cannot be stored one by one. What could be stored to is then unknown. */
static bool has_room(const library_call *call, value to, int64_t count, value first_item) {
    machine *m = call->m;
    if (to.kind != VALUE_ARRAY || to.array->is_bulk) {
        item_write(m, call->site, to, whole_number(m, 0), first_item);
        return false;
    }
    if (count >= 0 && count <= value_length(to))
        return true;
    forget_contents(m, to, value_derived(call->third, call->third, call->site));
    return false;
}

void library_copy_items(const library_call *call, value to, value from, int64_t count) {
    machine *m = call->m;
    if (!has_room(call, to, count, item_in_turn(m, call->site, from, 0)))
        return;
    value *items = machine_alloc(m, sizeof *items * (size_t)count);
    for (int64_t i = 0; i < count; i++)
        items[i] = item_in_turn(m, call->site, from, i);
    for (int64_t i = 0; i < count && spend(m, 1); i++)
        item_write(m, call->site, to, whole_number(m, i), items[i]);
}

void library_fill(const library_call *call, value to, value fill, int64_t count) {
    if (!has_room(call, to, count, fill))
        return;
    for (int64_t i = 0; i < count && spend(call->m, 1); i++)
        item_write(call->m, call->site, to, whole_number(call->m, i), fill);
}

void library_add_bytes(const library_call *call, value list, value whole, int count,
                       bool is_big_endian) {
    for (int i = 0; i < count; i++) {
        int shift = CHAR_BIT * (is_big_endian ? count - 1 - i : i);
        value byte = value_derived(whole, whole, call->site);
        if (value_is_whole(whole) && shift < 64)
            byte =
                whole_number(call->m, (int64_t)((uint64_t)whole.number.whole >> shift & UINT8_MAX));
        if (count == 1)
            byte.origin = whole.origin;
        byte.is_argument = whole.is_argument;
        array_push(call->m, list, byte);
    }
}

static const library_entry *find_entry(const library_entry *entries, const char *name) {
    for (; entries->name; entries++)
        if (*entries->name == *name && same(entries->name, name))
            return entries;
    return NULL;
}

bool library_has_function(const machine *m, const char *name) {
    return find_entry(speaks(m, LANGUAGE_PYTHON) ? python_functions : c_functions, name) != NULL;
}

/* uint8_t(x) in C++, byte(x) in Go, and u8::from(x) in Rust. */
static bool run_conversion(machine *m, syntax *site, const argument_list *given, value *result) {
    const syntax *named = site->left;
    if (named->kind == SYNTAX_MEMBER && same(named->name->text, "from"))
        named = named->left;
    if (speaks(m, LANGUAGE_PYTHON) || named->kind != SYNTAX_NAME || given->count != 1)
        return false;
    declared_type *type = machine_alloc(m, sizeof *type);
    const meaning *known = named->name->meaning;
    if (known && (known->aliases.count || known->is_template_name))
        type->name = named->name;
    else
        type->number = number_type_named(named->name->text, m->code->language);
    if (!type->name && !type->number.kind)
        return false;
    *result = type_convert(m, given->items[0].held, type_resolve(m, type), site);
    return true;
}

static bool is_in_module(const callee *found, const syntax *site) {
    const symbol *holder = site->left->left->name;
    return found->receiver.kind == VALUE_LIBRARY ||
           (found->receiver.kind == VALUE_UNKNOWN && holder &&
            site->left->left->kind == SYNTAX_NAME &&
            IS_ONE_OF(holder->text, "math", "struct", "ustruct", "micropython", "array", "Math",
                      "Uint8List", "binascii", "ubinascii"));
}

bool library_run(machine *m, syntax *site, const callee *found, const argument_list *given,
                 value *result) {
    if (!found->name || run_conversion(m, site, given, result))
        return found->name != NULL;
    bool is_python = speaks(m, LANGUAGE_PYTHON);
    bool is_method = found->is_method && !is_in_module(found, site);
    value_kind holder = found->receiver.kind;
    bool is_by_name =
        site->left->kind == SYNTAX_NAME || code_is(m->code, site->left->end - 2, "::");
    if (!found->is_method && (is_python ? holder != VALUE_LIBRARY : !is_by_name))
        return false;
    /* Only Rust has methods such as unwrap() on everything. */
    if (is_method && !speaks(m, LANGUAGE_RUST) &&
        (holder == VALUE_UNKNOWN || holder == VALUE_RECORD || holder == VALUE_MODULE))
        return false;
    const library_entry *entries = is_method ? other_methods : c_functions;
    if (is_python)
        entries = is_method ? python_methods : python_functions;
    const library_entry *entry = find_entry(entries, found->name->text);
    argument_list all = {0};
    if (entry && is_method)
        call_add_argument(m, &all,
                          (argument){.held = found->receiver, .written = site->left->left});
    for (int i = 0; entry && i < given->count; i++) {
        if ((given->items[i].label || given->items[i].is_open) && entry->run != library_unknown)
            return false;
        call_add_argument(m, &all, given->items[i]);
    }
    if (!entry || all.count < entry->least || all.count > entry->most)
        return false;
    value first[3] = {0};
    for (int i = 0; i < LESSER(all.count, COUNT_OF(first)); i++)
        first[i] = all.items[i].held;
    *result = entry->run(
        &(library_call){m, site, entry->name, all.items, all.count, first[0], first[1], first[2]});
    return true;
}
