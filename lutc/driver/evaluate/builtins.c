/* The functions of the languages' own libraries that drivers build their bytes with. */
#include "driver/evaluate/parts.h"

#include "base/parse.h"
#include "driver/syntax/parser.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* A method's receiver counts as its first argument. */
typedef struct {
    machine *m;
    syntax *call;
    const char *name;
    value first, second, third;
    int count;
    const arguments *given;
} request;

static value unknown_result(const request *asked) {
    return value_derived(asked->first, asked->second, asked->call);
}

static value pair_of(machine *m, value first, value second) {
    value pair = value_new_array();
    machine_spend_cells(m, 2);
    PUSH(pair.array->items, first);
    PUSH(pair.array->items, second);
    return pair;
}

static value single(machine *m, value item) {
    value list = pair_of(m, item, item);
    list.array->items.count = 1;
    return list;
}

static value unchanged(const request *asked) {
    return asked->first;
}

static value rounded(const request *asked) {
    if (asked->first.kind != VALUE_FRACTION)
        return asked->first;
    double number = asked->first.fraction;
    if (same(asked->name, "ceil"))
        return value_real(ceil(number), asked->call);
    if (same(asked->name, "round"))
        return value_real(nearbyint(number), asked->call);
    return value_real(same(asked->name, "floor") ? floor(number) : trunc(number), asked->call);
}

static value length_of(const request *asked) {
    int64_t length = value_length(asked->first);
    return length < 0 ? unknown_result(asked) : value_number(length, NULL);
}

static value is_empty(const request *asked) {
    int64_t length = value_length(asked->first);
    return length < 0 ? unknown_result(asked) : value_number(length == 0, NULL);
}

static value content_of(const request *asked) {
    if (asked->first.kind == VALUE_NUMBER)
        return asked->first;
    return list_index(asked->m, asked->call, asked->first, value_number(0, NULL));
}

static value new_bytes(const request *asked) {
    if (!asked->count)
        return value_new_array();
    if (asked->first.kind == VALUE_ARRAY)
        return list_join(asked->m, asked->first, value_new_array());
    if (asked->first.kind == VALUE_NUMBER)
        return list_repeat(asked->m, single(asked->m, value_number(0, NULL)), asked->first);
    return value_new_image(-1, unknown_result(asked));
}

static value from_hex(const request *asked) {
    value written = asked->given->count ? asked->given->values[0] : asked->first;
    byte_list bytes = {0};
    if (written.kind != VALUE_TEXT || !code_spend(asked->m->code, written.text->cost, NULL) ||
        !parse_hex_bytes(written.text->text, &bytes) || bytes.count > LONGEST_KEPT_ARRAY)
        return value_unknown(asked->call);
    value made = value_new_array();
    machine_spend_cells(asked->m, bytes.count);
    EACH(const uint8_t, byte, bytes)
        PUSH(made.array->items, value_number(*byte, asked->call));
    return made;
}

static value make_slice(const request *asked) {
    return list_repeat(asked->m, single(asked->m, value_number(0, NULL)), asked->second);
}

static value range_of(const request *asked) {
    value from = asked->count > 1 ? asked->first : value_number(0, NULL);
    value to = asked->count > 1 ? asked->second : asked->first;
    value step = asked->count > 2 ? asked->third : value_number(1, NULL);
    const value parts[] = {from, to, step};
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (parts[i].kind != VALUE_NUMBER || parts[i].number > INT32_MAX ||
            parts[i].number < -INT32_MAX || !step.number)
            return unknown_result(asked);
    return (value){.kind = VALUE_RANGE,
                   .number = from.number,
                   .end = (int)to.number,
                   .step = (int)step.number};
}

/* enumerate, zip and items. */
static value pairs_of(const request *asked) {
    value whole = asked->first;
    bool is_zip = same(asked->name, "zip");
    int64_t count =
        is_zip ? LESSER(value_length(whole), value_length(asked->second)) : value_length(whole);
    if (count < 0 || count > LONGEST_KEPT_ARRAY || value_is_image(whole))
        return unknown_result(asked);
    int64_t start = asked->second.kind == VALUE_NUMBER ? (int32_t)asked->second.number : 0;
    value made = value_new_array();
    for (int i = 0; i < count && value_item(whole, i); i++) {
        value item = *value_item(whole, i);
        value pair;
        if (is_zip)
            pair = pair_of(asked->m, item,
                           list_index(asked->m, asked->call, asked->second, value_number(i, NULL)));
        else if (i < whole.array->keys.count)
            pair = pair_of(asked->m, whole.array->keys.items[i], item);
        else
            pair = pair_of(asked->m, value_number(start + i, NULL), item);
        PUSH(made.array->items, pair);
    }
    return made;
}

static value item_of(const request *asked) {
    if (asked->first.kind != VALUE_ARRAY)
        return unknown_result(asked);
    return list_index(asked->m, asked->call, asked->first, asked->second);
}

static value least_or_most(const request *asked) {
    double first;
    double second;
    if (asked->count != 2 || !value_is_real(asked->first, &first) ||
        !value_is_real(asked->second, &second))
        return unknown_result(asked);
    bool wants_least = IS_ONE_OF(asked->name, "min", "MIN");
    return (first < second) == wants_least ? asked->first : asked->second;
}

static value is_instance(const request *asked) {
    const syntax *type = asked->given->count > 1 ? asked->given->written[1] : NULL;
    if (!type || asked->first.kind == VALUE_UNKNOWN)
        return unknown_result(asked);
    bool is_one = false;
    for (int at = type->first; at < type->end && code_spend(asked->m->code, 1, NULL); at++) {
        const char *word = code_text(asked->m->code, at);
        is_one |= asked->first.kind == VALUE_NUMBER && same(word, "int");
        is_one |= asked->first.kind == VALUE_TEXT && same(word, "str");
        is_one |= asked->first.kind == VALUE_ARRAY &&
                  IS_ONE_OF(word, "list", "tuple", "bytes", "bytearray", "memoryview");
    }
    return value_number(is_one, NULL);
}

static value append_to(const request *asked) {
    machine *m = asked->m;
    if (machine_speaks(m, LANGUAGE_GO)) {
        value made =
            list_join(m, asked->first.kind == VALUE_NOTHING ? value_new_array() : asked->first,
                      value_new_array());
        for (int i = 1; i < asked->given->count; i++) {
            value more = asked->given->values[i];
            list_extend(m, made, more.kind == VALUE_ARRAY ? more : single(m, more));
        }
        return made;
    }
    bool adds_one = !starts_with(asked->name, "extend") && !same(asked->name, "AddRange");
    list_extend(m, asked->first, adds_one ? single(m, asked->second) : asked->second);
    return value_unknown(asked->call);
}

/* memcpy, memset and their kin. */
static value fill_or_copy(const request *asked) {
    value to = asked->first;
    value from = asked->second;
    bool is_fill = same(asked->name, "memset") || same(asked->name, "fill");
    int64_t count = is_fill ? value_length(to) : value_length(from);
    if (asked->count > 2)
        count = asked->third.kind == VALUE_NUMBER ? asked->third.number : -1;
    bool is_known = count >= 0;
    if (!is_known || count > value_length(to) || value_is_image(to))
        count = value_is_image(to) ? 1 : value_length(to);
    for (int64_t i = 0; i < count && value_item(to, i) && code_spend(asked->m->code, 1, NULL);
         i++) {
        value item =
            is_fill ? from : list_index(asked->m, asked->call, from, value_number(i, NULL));
        if (value_item(to, i)->kind != VALUE_ARRAY || !is_fill)
            value_store(value_item(to, i), is_known ? item : unknown_result(asked));
    }
    return to;
}

static value allocate(const request *asked) {
    return list_repeat(asked->m, single(asked->m, value_unknown(asked->call)), asked->first);
}

static value next_argument(const request *asked) {
    value_list *spare = &asked->m->now.frame->spare;
    if (!spare->count)
        return value_unknown(asked->call);
    spare->count--;
    return *spare->items++;
}

/* struct.pack, for the formats B and H. */
static value pack_bytes(const request *asked) {
    const arguments *given = asked->given;
    if (!given->count || given->values[0].kind != VALUE_TEXT)
        return value_unknown(asked->call);
    const char *letters = given->values[0].text->text;
    bool is_big_endian = *letters == '>' || *letters == '!';
    letters += strspn(letters, "<>!=");
    value made = value_new_array();
    for (int i = 1; *letters; letters++, i++) {
        if (i >= given->count || !strchr("BbHh", *letters))
            return value_unknown(asked->call);
        value low = given->values[i];
        value high = low.kind == VALUE_NUMBER
                         ? value_number((low.number >> CHAR_BIT) & UINT8_MAX, NULL)
                         : low;
        if (strchr("Bb", *letters))
            list_extend(asked->m, made, single(asked->m, low));
        else
            list_extend(asked->m, made,
                        is_big_endian ? pair_of(asked->m, high, low)
                                      : pair_of(asked->m, low, high));
    }
    return made;
}

/* uint8_t(x) */
static value converted(const request *asked) {
    return value_as_type(asked->first, &(declared_type){.bytes = type_bytes(asked->name),
                                                        .is_signed = asked->name[0] == 'i'});
}

typedef value builtin(const request *asked);

struct builtin_found {
    builtin *run; /* NULL if the name is none */
};

static builtin *find_builtin(const char *name) {
    if (IS_ONE_OF(name, "const", "bool", "memoryview", "Some", "Ok", "into", "unwrap", "unwrap_or",
                  "expect", "iter", "into_iter", "copied", "cloned", "clone", "as_ref", "as_slice",
                  "address", "data", "from", "ord", "map_err", "ToArray", "ptr8", "tolist",
                  "fromList"))
        return unchanged;
    if (IS_ONE_OF(name, "int", "ceil", "floor", "round"))
        return rounded;
    if (IS_ONE_OF(name, "len", "size", "ARRAY_SIZE", "countof"))
        return length_of;
    if (IS_ONE_OF(name, "is_empty", "empty"))
        return is_empty;
    if (starts_with(name, "pgm_read_"))
        return content_of;
    if (IS_ONE_OF(name, "bytes", "bytearray", "list", "tuple"))
        return new_bytes;
    if (IS_ONE_OF(name, "enumerate", "zip", "items"))
        return pairs_of;
    if (IS_ONE_OF(name, "append", "extend", "push", "push_back", "extend_from_slice", "Add",
                  "AddRange"))
        return append_to;
    if (IS_ONE_OF(name, "memcpy", "memcpy_P", "memmove", "memset", "copy", "copy_from_slice",
                  "fill"))
        return fill_or_copy;
    if (IS_ONE_OF(name, "min", "max", "MIN", "MAX"))
        return least_or_most;
    static const struct {
        const char *name;
        builtin *run;
    } others[] = {{"range", range_of},       {"xrange", range_of},  {"make", make_slice},
                  {"malloc", allocate},      {"get", item_of},      {"isinstance", is_instance},
                  {"va_arg", next_argument}, {"fromhex", from_hex}, {"pack", pack_bytes}};
    for (int i = 0; i < COUNT_OF(others); i++)
        if (same(name, others[i].name))
            return others[i].run;
    return NULL;
}

bool call_is_builtin(machine *m, syntax *call, value receiver, const arguments *given,
                     value *result) {
    symbol *name = call->left->name;
    if (!name)
        return false;
    value all[] = {receiver, value_unknown(NULL), value_unknown(NULL), value_unknown(NULL)};
    for (int i = 0; i < given->count && i + 1 < COUNT_OF(all); i++)
        all[i + 1] = given->values[i];
    bool is_method = call->left->kind == SYNTAX_MEMBER &&
                     (receiver.kind != VALUE_UNKNOWN || !given->count || receiver.is_argument);
    const value *from = is_method ? all : all + 1;
    meaning *known = meaning_of(m->code, name);
    if (!known->builtin) {
        arena *outer = mem_enter(m->code->home);
        known->builtin = NEW(struct builtin_found);
        mem_enter(outer);
        bool is_cast = type_bytes(name->text) && !machine_speaks(m, LANGUAGE_PYTHON);
        known->builtin->run = is_cast ? converted : find_builtin(name->text);
    }
    /* data() of an array is a pointer, and data(byte) is the driver's. */
    builtin *run = same(name->text, "data") && given->count ? NULL : known->builtin->run;
    if (same(name->text, "copy") && !machine_speaks(m, LANGUAGE_GO))
        run = is_method && !given->count ? new_bytes : NULL;
    if (receiver.kind == VALUE_ARRAY && same(name->text, "begin"))
        run = unchanged;
    if (run)
        *result = run(&(request){m, call, name->text, from[0], from[1], from[2],
                                 given->count + is_method, given});
    return run != NULL;
}
