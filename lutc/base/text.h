/* Building and inspecting strings. Returned strings live in the current arena. */
#ifndef LUTC_BASE_TEXT_H
#define LUTC_BASE_TEXT_H

#include "base/mem.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>

#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))

typedef struct {
    char *bytes;
    size_t length, capacity;
} text;

void text_append(text *out, const void *bytes, size_t length);
void text_add(text *out, const char *string);
void text_char(text *out, int character);
void text_repeat(text *out, const char *string, int times);
void text_printf(text *out, const char *pattern, ...) PRINTF_LIKE(2);
void text_vprintf(text *out, const char *pattern, va_list arguments)
    __attribute__((format(printf, 2, 0)));
/* Adds `item`, after `separator` unless the text is still empty. */
void text_item(text *out, const char *separator, const char *item);
/* Adds spaces until the current line is `column` characters wide. */
void text_pad(text *out, int column);
/* Adds bytes as two hex digits each: "0x" and ", " give "0x01, 0x02". */
void text_hex(text *out, const uint8_t *bytes, int count, const char *prefix, const char *between);
/* "04: 41 a8 32", as dumps and traces have it, on as many lines as it takes and without a last
 * newline. */
void text_command(text *out, int code, const uint8_t *bytes, int count);
void text_base64(text *out, const void *bytes, size_t length);
const char *text_string(const text *built);

char *format(const char *pattern, ...) PRINTF_LIKE(1) __attribute__((returns_nonnull));
char *string_copy(const char *string) __attribute__((returns_nonnull));
char *lower_case(const char *string) __attribute__((returns_nonnull));
char *upper_case(const char *string) __attribute__((returns_nonnull));
/* A copy without white space at either end. */
char *trimmed(const char *string) __attribute__((returns_nonnull));
/* At most `decimals` places, without trailing zeros or a negative zero. */
const char *decimal(double value, int decimals);
const char *plural(long count, const char *noun); /* "1 frame", "2 frames" */
const char *hex_string(const uint8_t *bytes, int count);
const char *join(const string_list *items, const char *separator);
/* The non-empty pieces between any of the characters in `separators`. */
string_list split(const char *string, const char *separators);
int count_newlines(const char *start, const char *end);
/* Where the following line starts, or the end of the string. Allocates nothing. */
const char *line_after(const char *line);
/* Returns the line at *cursor, without its newline, and moves past it; NULL at the end. */
char *next_line(const char **cursor);

bool same(const char *a, const char *b); /* false when either is NULL */
bool starts_with(const char *string, const char *prefix);
bool ends_with(const char *string, const char *suffix);
bool list_has(const string_list *items, const char *item);
void sort_strings(const string_list *items);
/* A fixed list of words, which ends with NULL. */
typedef const char *const *word_list;
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define IS_ONE_OF(word, ...) (word_index(WORDS(__VA_ARGS__), word) >= 0)
int word_index(word_list words, const char *word); /* -1 if it is not there, or is NULL */
string_list words_as_list(word_list words);

/* The 32-bit FNV-1a hash. */
uint32_t hash_bytes(const void *bytes, size_t length);
#endif
