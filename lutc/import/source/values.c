/* Reads a literal into its bytes. */
#include "import/source/values.h"

#include "base/parse.h"
#include "driver/syntax/expression.h"
#include "driver/syntax/tokens.h"

#include <string.h>

enum { DEEPEST = 40, LONGEST_ARRAY = 1 << 20, MOST_ARRAYS = 100000 };

typedef struct {
    byte_list bytes;
    const token *fault;
} value;

static bool read_sum(collector *found, int *at, int end, declaration declared, value *out);

int values_skip_to(source_code *code, int at, int end, const char *stops) {
    for (; at < end && code_spend(code, 1, NULL); at++) {
        const char *spelling = code_text(code, at);
        if (code->tokens.items[at].kind == TOKEN_MARK && !spelling[1] && strchr(stops, *spelling))
            return at;
        at = GREATER(at, code->partners[at]);
    }
    return end;
}

static void append(source_code *code, value *to, const value *more, int64_t times, int at) {
    if (!to->fault)
        to->fault = more->fault;
    if (times < 0 || times > LONGEST_ARRAY ||
        to->bytes.count + times * more->bytes.count > LONGEST_ARRAY) {
        to->fault = &code->tokens.items[at];
        return;
    }
    for (code_spend(code, (long)(times * (more->bytes.count + 1)), NULL);
         times-- && !code->gave_up;)
        EACH(const uint8_t, byte, more->bytes)
            PUSH(to->bytes, *byte);
}

static void pad(source_code *code, value *to, int64_t size, int at) {
    if (size > to->bytes.count)
        append(code, to, &(value){{(uint8_t[]){0}, 1, 1}, NULL}, size - to->bytes.count, at);
}

static evaluated evaluate_between(source_code *code, int first, int end) {
    if (first >= end)
        return (evaluated){0, &code->tokens.items[first - 1]};
    return evaluate(code, code->tokens.items + first, code->tokens.items + end, false);
}

static void read_scalar(source_code *code, int first, int end, value *out) {
    evaluated result = evaluate_between(code, first, end);
    if (!result.fault && (result.value < -256 || result.value > 255))
        result.fault = &code->tokens.items[first];
    for (int i = first; result.fault && i < end; i++)
        if (code->tokens.items[i].kind == TOKEN_MISSING_FILE)
            result.fault = &code->tokens.items[i];
    PUSH(out->bytes, result.fault ? 0 : (uint8_t)result.value);
    if (!out->fault)
        out->fault = result.fault;
}

/* .field = , field: , "key": and key= give an element its name. */
static const char *take_label(const source_code *code, int *at) {
    int name = *at + code_is(code, *at, ".");
    if (!code_is(code, name + 1, ":") && !code_is(code, name + 1, "="))
        return NULL;
    const token *label = &code->tokens.items[name];
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a token follows it */
    byte_list key = label->kind == TOKEN_STRING ? token_string_bytes(label) : (byte_list){0};
    *at = name + 2;
    if (label->kind == TOKEN_STRING)
        return mem_copy(key.items, (size_t)key.count);
    return label->symbol->text;
}

static void read_element(collector *found, int first, int end, declaration outer, int number,
                         value *out) {
    source_code *code = found->code;
    int close = code->partners[first];
    if (code->language == LANGUAGE_C && code_is(code, first, "[") && close > first &&
        code_is(code, close + 1, "=")) {
        evaluated index = evaluate_between(code, first + 1, close); /* [3] = */
        if (index.fault || index.value < out->bytes.count || outer.sizes[1])
            out->fault = &code->tokens.items[first];
        else
            pad(code, out, index.value, first);
        first = close + 2;
    }
    const char *label = take_label(code, &first);
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): first is below end */
    bool is_plain_number = first < end && code->tokens.items[first].kind == TOKEN_NUMBER;
    int at = first;
    int index = -1;
    if (!is_plain_number && first < end && code_spend(code, 30, NULL)) {
        const char *name;
        if (label)
            name = format("%.200s.%.60s", outer.name, label);
        else
            name = format("%.200s[%d]", outer.name, number);
        index = values_read(found, &at, end, (declaration){name, {outer.sizes[1], outer.sizes[2]}});
    }
    if (index < 0 || at < end)
        read_scalar(code, first, end, out);
    else
        append(code, out,
               &(value){found->arrays.items[index].bytes, found->arrays.items[index].fault}, 1,
               first);
}

static bool read_list(collector *found, int *at, declaration declared, value *out) {
    source_code *code = found->code;
    int open = *at;
    int close = code->partners[open];
    int semicolon = values_skip_to(code, open + 1, close, ";");
    *at = close + 1;
    if (semicolon < close) { /* Rust's [0; 42]; anything else with a semicolon is code */
        value one = {0};
        read_scalar(code, open + 1, semicolon, &one);
        evaluated times = evaluate_between(code, semicolon + 1, close);
        append(code, out, &one, times.fault ? -1 : times.value, open);
        return code_is(code, open, "[");
    }
    for (int first = open + 1, number = 0, comma; first < close && !code->gave_up;
         first = comma + 1) {
        comma = values_skip_to(code, first, close, ",");
        if (first < comma)
            read_element(found, first, comma, declared, number++, out);
    }
    return true;
}

static bool read_strings(source_code *code, int *at, int end, bool as_hex, value *out) {
    const char *first = code_text(code, *at);
    bool is_bytes = *first == 'b' || *first == 'B' ||
                    (code->language != LANGUAGE_PYTHON && *first == '"' && strstr(first, "\\x"));
    if (code->tokens.items[*at].kind != TOKEN_STRING || !(is_bytes || as_hex) ||
        (code->language != LANGUAGE_PYTHON && ends_with(first, "'")))
        return false;
    for (; *at < end && code->tokens.items[*at].kind == TOKEN_STRING; ++*at) {
        value part = {token_string_bytes(&code->tokens.items[*at]), NULL};
        if (!as_hex)
            append(code, out, &part, 1, *at);
        else if (!parse_hex_bytes(mem_copy(part.bytes.items, (size_t)part.bytes.count),
                                  &out->bytes))
            out->fault = &code->tokens.items[*at];
    }
    return true;
}

/* Passes over what may stand before a literal: &, vec!, []byte, [70]uint8, or a struct's name. */
static int skip_type(source_code *code, int at, declaration *declared) {
    at += code_is(code, at, "&") || code_is(code, at, "*");
    if (code_is(code, at, "vec") && code_is(code, at + 1, "!"))
        return at + 2;
    if (code_is(code, at, "const")) /* Dart */
        at++;
    if (code_is(code, at, "<") && code_is(code, at + 2, ">"))
        return at + 3;
    if (code_is(code, at, "new") && code_is(code, at + 2, "[") && code->partners[at + 2] > at)
        return code->partners[at + 2] + 1;
    int name = at;
    int sizes[MOST_DIMENSIONS] = {0};
    for (int i = 0; code->language == LANGUAGE_GO && i < MOST_DIMENSIONS &&
                    code_is(code, name, "[") && code->partners[name] > name;
         i++) {
        evaluated size = evaluate_between(code, name + 1, code->partners[name]);
        sizes[i] = size.fault || size.value < 0 ? 0 : (int)LESSER(size.value, LONGEST_ARRAY);
        name = code->partners[name] + 1;
    }
    while (code_is_name(code, name) &&
           (code_is(code, name + 1, ".") || code_is(code, name + 1, "::")))
        name += 2;
    bool is_literal = code_is_name(code, name) &&
                      (code_is(code, name + 1, "{") ||
                       (name > at && code_is(code, name + 1, "(") && code_is(code, at, "[")));
    if (is_literal && sizes[0])
        memcpy(declared->sizes, sizes, sizeof sizes);
    return is_literal ? name + 1 : at;
}

static bool read_named(collector *found, int *at, int end, declaration declared, value *out) {
    source_code *code = found->code;
    int name = *at;
    while (code_is(code, name + 1, ".") && code_is_name(code, name + 2))
        name += 2;
    int open = name + 1;
    int close = open < end && code_is(code, open, "(") ? code->partners[open] : -1;
    if (close > open && IS_ONE_OF(code_text(code, name), "bytes", "bytearray", "const", "tuple",
                                  "list", "fromList", "fromhex", "unhexlify", "Some")) {
        int inner = open + 1;
        bool is_hex = IS_ONE_OF(code_text(code, name), "fromhex", "unhexlify");
        *at = close + 1;
        return inner < close &&
               (is_hex ? read_strings(code, &inner, close, true, out)
                       : read_sum(found, &inner, close, declared, out)) &&
               inner + code_is(code, inner, ",") == close;
    }
    int known = code->tokens.items[name].symbol->array;
    if (!known || code->language != LANGUAGE_PYTHON || close > 0 || code_is(code, open, "["))
        return false;
    append(code, out,
           &(value){found->arrays.items[known - 1].bytes, found->arrays.items[known - 1].fault}, 1,
           name);
    *at = name + 1;
    return true;
}

static bool read_primary(collector *found, int *at, int end, declaration *declared, value *out) {
    source_code *code = found->code;
    *at = skip_type(code, *at, declared);
    if (*at >= end)
        return false;
    if (code_is_name(code, *at))
        return read_named(found, at, end, *declared, out);
    int close = code->partners[*at];
    if (close <= *at || close >= end)
        return read_strings(code, at, end, false, out);
    bool is_tuple =
        code->language == LANGUAGE_PYTHON && values_skip_to(code, *at + 1, close, ",") < close;
    if (!code_is(code, *at, "(") || is_tuple)
        return read_list(found, at, *declared, out);
    int inner = *at + 1;
    *at = close + 1;
    return inner < close && read_sum(found, &inner, close, *declared, out) && inner == close;
}

static bool read_sum(collector *found, int *at, int end, declaration declared, value *out) {
    source_code *code = found->code;
    bool valid = ++found->depth <= DEEPEST;
    for (bool more = true; valid && more && !code->gave_up; *at += more) {
        value term = {0};
        int start = *at;
        valid = read_primary(found, at, end, &declared, &term);
        evaluated times = {1, NULL};
        if (valid && *at + 1 < end && code_is(code, *at, "*")) {
            int last = GREATER(*at + 1, code->partners[*at + 1]);
            times = evaluate_between(code, *at + 1, last + 1);
            *at = last + 1;
        }
        append(code, out, &term, times.fault ? -1 : times.value, LESSER(start, end - 1));
        mem_free(term.bytes.items);
        more = *at + 1 < end && code_is(code, *at, "+");
    }
    int64_t size = declared.sizes[0];
    for (int i = 1; i < MOST_DIMENSIONS; i++)
        size *= GREATER(declared.sizes[i], 1);
    if (valid)
        pad(code, out, size, *at - 1);
    found->depth--;
    return valid && !code->gave_up;
}

int values_read(collector *found, int *at, int end, declaration declared) {
    value read = {0};
    int start = *at;
    int after = *at;
    if (start >= end || !read_sum(found, &after, end, declared, &read)) {
        mem_free(read.bytes.items);
        return -1;
    }
    if (found->arrays.count == MOST_ARRAYS)
        code_give_up(found->code, &found->code->tokens.items[start],
                     format("the source has more than the limit of %d lists", MOST_ARRAYS));
    found->recorded[start] = true;
    PUSH(found->arrays, (byte_array){declared.name, start, read.bytes, read.fault, -1});
    *at = after;
    return found->arrays.count - 1;
}
