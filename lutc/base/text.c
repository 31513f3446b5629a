/* Growing strings, and small helpers for fixed ones. */
#include "base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"

static char *reserve(text *out, size_t extra) {
    if (!out->bytes || out->length + extra >= out->capacity) {
        out->capacity = 2 * out->length + extra + 64;
        out->bytes = mem_resize(out->bytes, out->capacity);
    }
    return out->bytes + out->length;
}

void text_append(text *out, const void *bytes, size_t length) {
    char *end = reserve(out, length);
    if (length)
        memcpy(end, bytes, length);
    end[length] = '\0';
    out->length += length;
}

void text_add(text *out, const char *string) {
    text_append(out, string, strlen(string));
}

void text_char(text *out, int character) {
    char *end = reserve(out, 1);
    end[0] = (char)character;
    end[1] = '\0';
    out->length++;
}

void text_repeat(text *out, const char *string, int times) {
    while (times-- > 0)
        text_add(out, string);
}

void text_vprintf(text *out, const char *pattern, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char *end = reserve(out, 0);
    size_t room = out->capacity - out->length;
    size_t length = (size_t)vsnprintf(end, room, pattern, arguments);
    if (length >= room)
        vsnprintf(reserve(out, length), length + 1, pattern, again);
    out->length += length;
    va_end(again);
}

void text_printf(text *out, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(out, pattern, arguments);
    va_end(arguments);
}

void text_item(text *out, const char *separator, const char *item) {
    if (out->length)
        text_add(out, separator);
    text_add(out, item);
}

void text_pad(text *out, int column) {
    size_t start = out->length;
    while (start && out->bytes[start - 1] != '\n')
        start--;
    text_repeat(out, " ", column - display_width(text_string(out) + start));
}

void text_hex(text *out, const uint8_t *bytes, int count, const char *prefix, const char *between) {
    static const char digits[] = "0123456789abcdef";
    for (int i = 0; i < count; i++) {
        if (i)
            text_add(out, between);
        text_add(out, prefix);
        text_char(out, digits[bytes[i] / 16]);
        text_char(out, digits[bytes[i] % 16]);
    }
}

/* Three bytes make four digits of six bits. A short last group is filled up with "=". */
void text_base64(text *out, const void *bytes, size_t length) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < length; at += 3) {
        uint8_t group[3] = {0};
        size_t taken = LESSER(length - at, sizeof group);
        memcpy(group, (const uint8_t *)bytes + at, taken);
        unsigned long bits = (group[0] * 256ul + group[1]) * 256 + group[2];
        for (size_t i = 0; i < 4; i++) {
            size_t shift = 6 * (3 - i);
            text_char(out, i <= taken ? digits[(bits >> shift) % 64] : '=');
        }
    }
}

const char *text_string(const text *built) {
    return built->bytes ? built->bytes : "";
}

char *format(const char *pattern, ...) {
    text out = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&out, pattern, arguments);
    va_end(arguments);
    return out.bytes;
}

char *string_copy(const char *string) {
    return mem_copy(string, strlen(string));
}

static char *map_characters(const char *string, int (*convert)(int)) {
    char *copy = string_copy(string);
    for (char *c = copy; *c; c++)
        *c = (char)convert((unsigned char)*c);
    return copy;
}

char *lower_case(const char *string) {
    return map_characters(string, tolower);
}

char *upper_case(const char *string) {
    return map_characters(string, toupper);
}

char *trimmed(const char *string) {
    while (isspace((unsigned char)*string))
        string++;
    size_t length = strlen(string);
    while (length && isspace((unsigned char)string[length - 1]))
        length--;
    return mem_copy(string, length);
}

const char *decimal(double value, int decimals) {
    char *digits = format("%.*f", decimals, value);
    if (strchr(digits, '.')) {
        char *end = digits + strlen(digits);
        while (end[-1] == '0')
            end--;
        if (end[-1] == '.')
            end--;
        *end = '\0';
    }
    return same(digits, "-0") ? "0" : digits;
}

const char *plural(long count, const char *noun) {
    return format("%ld %s%s", count, noun, count == 1 ? "" : "s");
}

const char *hex_string(const uint8_t *bytes, int count) {
    text out = {0};
    text_hex(&out, bytes, count, "", " ");
    return text_string(&out);
}

const char *join(const string_list *items, const char *separator) {
    text out = {0};
    EACH(const char *, item, *items)
        text_item(&out, separator, *item);
    return text_string(&out);
}

string_list split(const char *string, const char *separators) {
    string_list pieces = {0};
    for (string += strspn(string, separators); *string; string += strspn(string, separators)) {
        size_t length = strcspn(string, separators);
        PUSH(pieces, mem_copy(string, length));
        string += length;
    }
    return pieces;
}

int count_newlines(const char *start, const char *end) {
    int count = 0;
    for (const char *c = start; c < end; c++)
        if (*c == '\n')
            count++;
    return count;
}

const char *line_after(const char *line) {
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

char *next_line(const char **cursor) {
    const char *start = *cursor;
    if (!*start)
        return NULL;
    size_t length = strcspn(start, "\n");
    *cursor = line_after(start + length);
    return mem_copy(start, length);
}

bool same(const char *a, const char *b) {
    return a && b && *a == *b && strcmp(a, b) == 0;
}

bool starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool ends_with(const char *string, const char *suffix) {
    size_t length = strlen(string);
    size_t tail = strlen(suffix);
    return length >= tail && strcmp(string + length - tail, suffix) == 0;
}

bool list_has(const string_list *items, const char *item) {
    EACH(const char *, candidate, *items)
        if (same(*candidate, item))
            return true;
    return false;
}

int word_index(word_list words, const char *word) {
    for (int index = 0; words[index]; index++)
        if (same(words[index], word))
            return index;
    return -1;
}

string_list words_as_list(word_list words) {
    string_list list = {0};
    for (; *words; words++)
        PUSH(list, *words);
    return list;
}

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void sort_strings(const string_list *items) {
    if (items->count)
        qsort(items->items, (size_t)items->count, sizeof *items->items, compare_strings);
}

uint32_t hash_bytes(const void *bytes, size_t length) {
    const uint32_t fnv_offset_basis = 2166136261u;
    const uint32_t fnv_prime = 16777619u;
    uint32_t hash = fnv_offset_basis;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * fnv_prime;
    return hash;
}

void text_command(text *out, int code, const uint8_t *bytes, int count) {
    enum { BYTES_PER_LINE = 24 };
    text_printf(out, "%02x:", code);
    for (int at = 0; at < count; at += BYTES_PER_LINE)
        text_printf(out, "%s %s", at ? "\n   " : "",
                    hex_string(bytes + at, LESSER(count - at, BYTES_PER_LINE)));
}
