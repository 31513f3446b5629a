#include "base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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
        text_char(out, digits[bytes[i] >> 4]);
        text_char(out, digits[bytes[i] & 15]);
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
        end[end[-1] == '.' ? -1 : 0] = '\0';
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

const char *line_after(const char *line) {
    line += strcspn(line, "\n");
    return line + (*line != 0);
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
    size_t length = strlen(string), tail = strlen(suffix);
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

int display_width(const char *string) {
    int width = 0;
    for (; *string; string++)
        width += (*string & 0xc0) != 0x80;
    return width;
}

int utf8_length(const unsigned char *bytes, size_t available) {
    unsigned lead = bytes[0];
    if (lead < 0x80)
        return 1;
    int length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc2 || lead > 0xf4 || (size_t)length > available)
        return 0;
    unsigned long point = lead & (0x7fu >> length);
    for (int i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        point = point << 6 | (bytes[i] & 0x3f);
    }
    static const unsigned long smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    bool surrogate = point >= 0xd800 && point <= 0xdfff;
    return point < smallest[length] || surrogate || point > 0x10ffff ? 0 : length;
}

uint32_t hash_bytes(const void *bytes, size_t length) {
    const uint32_t fnv_offset_basis = 2166136261u, fnv_prime = 16777619u;
    uint32_t hash = fnv_offset_basis;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * fnv_prime;
    return hash;
}
