/* The built-in functions and methods of Python that drivers build their bytes with. */
#include "driver/evaluate/parts.h"

#include "base/parse.h"

#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { ANY = INT_MAX, WIDEST_NUMBER = 8 };

static value itself(const library_call *call) {
    return call->first;
}

static value range_of(const library_call *call) {
    value from = call->count > 1 ? call->first : whole_number(call->m, 0);
    value to = call->count > 1 ? call->second : call->first;
    value step = call->count > 2 ? call->third : whole_number(call->m, 1);
    const value parts[] = {from, to, step};
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (!value_is_whole(parts[i]) || parts[i].number.whole > INT32_MAX ||
            parts[i].number.whole < -INT32_MAX || !step.number.whole)
            return value_derived(parts[i], parts[i], call->site);
    return (value){.kind = VALUE_RANGE,
                   .start = (int)from.number.whole,
                   .end = (int)to.number.whole,
                   .step = (int)step.number.whole};
}

static value sequence_of(const library_call *call) {
    array_kind kind = same(call->name, "tuple") ? ARRAY_TUPLE : ARRAY_LIST;
    if (call->count && call->first.kind == VALUE_UNKNOWN)
        return library_unknown(call);
    return call->count ? array_copy(call->m, kind, call->first, call->site)
                       : array_new(call->m, kind);
}

static value bytes_from(const library_call *call, array_kind kind, value from) {
    machine *m = call->m;
    value made = array_new(m, kind);
    if (from.kind == VALUE_NUMBER) {
        array_push(m, made, whole_number(m, 0));
        return array_repeat(m, made, from, call->site);
    }
    array_extend(m, made, from, call->site);
    made.blame = from.blame;
    EACH(cell *, item, made.array->cells) {
        value held = (*item)->held;
        if (held.kind != VALUE_UNKNOWN &&
            (!value_is_whole(held) || (uint64_t)held.number.whole > UINT8_MAX))
            (*item)->held = raise_error(m, call->site, "ValueError"); /* not in MicroPython */
    }
    return made;
}

static value bytes_of(const library_call *call) {
    array_kind kind = same(call->name, "bytearray") ? ARRAY_BYTEARRAY : ARRAY_BYTES;
    return call->count ? bytes_from(call, kind, call->first) : array_new(call->m, kind);
}

static value typed_array(const library_call *call) {
    bool holds_bytes = call->first.kind == VALUE_TEXT && same(call->first.text->text, "B");
    return holds_bytes && call->second.kind == VALUE_ARRAY
               ? bytes_from(call, ARRAY_BYTEARRAY, call->second)
               : library_unknown(call);
}

static value from_hex(const library_call *call) {
    machine *m = call->m;
    byte_list bytes = {0};
    if (call->first.kind != VALUE_TEXT || !spend(m, call->first.text->cost) ||
        !parse_hex_bytes(call->first.text->text, &bytes))
        return library_unknown(call);
    value made =
        array_new(m, code_is(m->code, call->site->first, "bytes") ? ARRAY_BYTES : ARRAY_BYTEARRAY);
    EACH(const uint8_t, byte, bytes)
        array_push(m, made, value_number(number_of(*byte, LANGUAGE_PYTHON), call->site));
    return made;
}

static value view_of(const library_call *call) {
    value view = call->first;
    view.is_pointer = view.kind == VALUE_ARRAY;
    return view;
}

static value rounded(const library_call *call) {
    if (value_is_whole(call->first) && call->first.number.type.kind == NUMBER_EXACT)
        return call->first;
    if (call->first.kind != VALUE_NUMBER)
        return value_derived(call->first, doubt_may_raise(call->m, call->site), call->site);
    double real = number_as_real(call->first.number);
    if (same(call->name, "ceil"))
        real = ceil(real);
    else if (same(call->name, "floor"))
        real = floor(real);
    else
        real = same(call->name, "round") ? nearbyint(real) : trunc(real);
    value whole =
        fabs(real) < INT32_MAX ? whole_number(call->m, (int64_t)real) : value_unknown(call->site);
    whole.is_argument = call->first.is_argument;
    return whole;
}

static value truth_of(const library_call *call) {
    int truth = decide_truth(call->m, call->first);
    if (truth >= 0)
        return value_truth(truth);
    return call->first.kind == VALUE_UNKNOWN ? decide_not(call->m, decide_not(call->m, call->first))
                                             : value_unknown(call->site);
}

static value sum_of(const library_call *call) {
    machine *m = call->m;
    value items = array_copy(m, ARRAY_LIST, call->first, call->site);
    value sum = call->count > 1 ? call->second : whole_number(m, 0);
    if (items.array->is_bulk)
        return library_unknown(call);
    EACH(cell *, item, items.array->cells)
        sum = operate(m, call->site, OPERATION_ADD, sum, (*item)->held);
    return sum;
}

static value quotient_and_remainder(const library_call *call) {
    machine *m = call->m;
    value quotient = operate(m, call->site, OPERATION_FLOOR_DIVIDE, call->first, call->second);
    return array_pair(m, quotient,
                      operate(m, call->site, OPERATION_FLOOR_REMAINDER, call->first, call->second));
}

static value code_of_character(const library_call *call) {
    const char *letters = call->first.kind == VALUE_TEXT ? call->first.text->text : "";
    return strlen(letters) == 1 ? whole_number(call->m, (uint8_t)*letters) : library_unknown(call);
}

static const char *type_name_of(value given) {
    static const char *const of_arrays[] = {"list", "tuple", "bytes", "bytearray",
                                            NULL,   "set",   "dict",  NULL};
    if (given.kind == VALUE_ARRAY)
        return given.is_pointer ? "memoryview" : of_arrays[given.array->kind];
    if (given.kind == VALUE_NUMBER && given.number.type.kind != NUMBER_BOOL)
        return given.number.type.kind == NUMBER_REAL ? "float" : "int";
    if (given.kind == VALUE_NOTHING)
        return "NoneType";
    return given.kind == VALUE_TEXT ? "str" : NULL;
}

static value type_of(const library_call *call) {
    const char *name = type_name_of(call->first);
    if (!name)
        return value_derived(call->first, call->first, call->site);
    return (value){.kind = VALUE_LIBRARY, .text = symbol_at_home(call->m->code, name)};
}

static value is_instance(const library_call *call) {
    const char *own = type_name_of(call->first);
    value types = call->second;
    bool has_several = types.kind == VALUE_ARRAY;
    bool is_one = false;
    for (int i = 0; own && (has_several ? value_cell(types, i) != NULL : i == 0); i++) {
        value type = has_several ? value_cell(types, i)->held : types;
        if (type.kind != VALUE_LIBRARY)
            own = NULL;
        is_one |= own && same(type.text->text, own);
    }
    return own ? value_truth(is_one) : value_derived(call->first, call->first, call->site);
}

static value attribute_named(const library_call *call) {
    if (call->second.kind != VALUE_TEXT || call->first.kind != VALUE_RECORD)
        return library_unknown(call);
    syntax *member = machine_alloc(call->m, sizeof *member);
    *member = (syntax){.kind = SYNTAX_MEMBER,
                       .name = call->second.text,
                       .left = call->given[0].written,
                       .first = call->site->first,
                       .end = call->site->end};
    value found = member_read(call->m, call->first, member);
    found.via = NULL;
    return found.kind == VALUE_UNKNOWN ? value_unknown(call->site) : found;
}

/* struct.pack, for B and H. Unless it is given, the order of an H's bytes is the processor's. */
static value packed(const library_call *call) {
    const char *letters = call->first.kind == VALUE_TEXT ? call->first.text->text : "?";
    bool is_big_endian = *letters == '>' || *letters == '!';
    bool has_order = is_big_endian || *letters == '<';
    value made = array_new(call->m, ARRAY_BYTES);
    int taken = 1;
    for (letters += has_order; *letters; letters++) {
        char *after_count;
        long count = strtol(letters, &after_count, 10);
        count = after_count == letters ? 1 : count;
        letters = after_count;
        int size = tolower((unsigned char)*letters) == 'b' ? 1 : 2;
        bool is_padded = !has_order && value_length(made) % size;
        if (!*letters || !strchr("BbHh", *letters) || count < 0 || count > call->count - taken ||
            is_padded)
            return library_unknown(call);
        for (; count > 0; count--) {
            value whole = call->given[taken++].held;
            library_add_bytes(call, made,
                              size == 1 || has_order ? whole
                                                     : value_derived(whole, whole, call->site),
                              size, is_big_endian);
        }
    }
    return made;
}

const library_entry python_functions[] = {
    {"const", itself, 1, 1},
    {"len", library_length, 1, 1},
    {"range", range_of, 1, 3},
    {"xrange", range_of, 1, 3},
    {"list", sequence_of, 0, 1},
    {"tuple", sequence_of, 0, 1},
    {"bytes", bytes_of, 0, 1},
    {"bytearray", bytes_of, 0, 1},
    {"array", typed_array, 2, 2},
    {"fromhex", from_hex, 1, 1},
    {"unhexlify", from_hex, 1, 1},
    {"memoryview", view_of, 1, 1},
    {"int", rounded, 1, 1},
    {"round", rounded, 1, 1},
    {"ceil", rounded, 1, 1},
    {"floor", rounded, 1, 1},
    {"bool", truth_of, 1, 1},
    {"abs", library_absolute, 1, 1},
    {"min", library_least_or_most, 1, ANY},
    {"max", library_least_or_most, 1, ANY},
    {"sum", sum_of, 1, 2},
    {"divmod", quotient_and_remainder, 2, 2},
    {"ord", code_of_character, 1, 1},
    {"enumerate", library_numbered, 1, 2},
    {"zip", library_zipped, 2, 2},
    {"reversed", library_reversed, 1, 1},
    {"isinstance", is_instance, 2, 2},
    {"type", type_of, 1, 1},
    {"getattr", attribute_named, 2, 3},
    {"pack", packed, 1, ANY},
    /* These change nothing, and their results are not modelled. */
    {"str", library_unknown, 0, ANY},
    {"float", library_unknown, 0, 1},
    {"dict", library_unknown, 0, ANY},
    {"hex", library_unknown, 1, 1},

    {"hasattr", library_unknown, 2, 2},
    {"callable", library_unknown, 1, 1},
    {"hexlify", library_unknown, 1, 2},
    {"sorted", library_unknown, 1, 1},
    {0}};

static bool is_dictionary(value given) {
    return given.kind == VALUE_ARRAY && given.array->kind == ARRAY_DICTIONARY;
}

static value under_key(const library_call *call) {
    cell *found = NULL;
    if (!is_dictionary(call->first))
        return library_unknown(call);
    int has_key = item_under_key(call->m, call->first, call->second, &found);
    if (has_key < 0)
        return item_read(call->m, call->site, call->first, call->second);
    if (has_key)
        return cell_read(call->m, found);
    return call->count > 2 ? call->third : value_nothing();
}

static value contents_of(const library_call *call) {
    machine *m = call->m;
    if (!is_dictionary(call->first) || call->first.array->is_open)
        return library_unknown(call);
    const array *dictionary = call->first.array;
    value made = array_new(m, ARRAY_TUPLE);
    made.array->sources[0] = dictionary;
    made.array->changed_at = ++m->now.clock;
    for (int i = 0; i < dictionary->keys.count && spend(m, 1); i++) {
        value item =
            same(call->name, "keys") ? dictionary->keys.items[i] : dictionary->cells.items[i]->held;
        array_push(m, made,
                   same(call->name, "items") ? array_pair(m, dictionary->keys.items[i], item)
                                             : item);
    }
    return made;
}

static value copied(const library_call *call) {
    if (call->first.kind != VALUE_ARRAY || call->first.array->kind >= ARRAY_ITERATOR)
        return library_unknown(call);
    return array_copy(call->m, call->first.array->kind, call->first, call->site);
}

static value bytes_of_number(const library_call *call) {
    if (!value_is_whole(call->second) || (uint64_t)call->second.number.whole > WIDEST_NUMBER ||
        call->third.kind != VALUE_TEXT)
        return library_unknown(call);
    value made = array_new(call->m, ARRAY_BYTES);
    library_add_bytes(call, made, call->first, (int)call->second.number.whole,
                      same(call->third.text->text, "big"));
    return made;
}

static value in_other_case(const library_call *call) {
    if (call->first.kind != VALUE_TEXT || !spend(call->m, call->first.text->cost))
        return library_unknown(call);
    const char *letters = call->first.text->text;
    return value_text(symbol_at_home(
        call->m->code, same(call->name, "lower") ? lower_case(letters) : upper_case(letters)));
}

const library_entry python_methods[] = {
    {"append", library_append, 2, 2},
    {"extend", library_extend, 2, 2},
    {"copy", copied, 1, 1},
    {"get", under_key, 2, 3},
    {"items", contents_of, 1, 1},
    {"keys", contents_of, 1, 1},
    {"values", contents_of, 1, 1},
    {"to_bytes", bytes_of_number, 3, 3},
    {"lower", in_other_case, 1, 1},
    {"upper", in_other_case, 1, 1},
    /* These change nothing, and their results are not modelled. */
    {"index", library_unknown, 2, ANY},
    {"count", library_unknown, 2, ANY},
    {"hex", library_unknown, 1, ANY},
    {"format", library_unknown, 1, ANY},
    {0}};
