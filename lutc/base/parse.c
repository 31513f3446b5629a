/* The spellings of numbers and hex bytes that people use. */
#include "base/parse.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool parse_number(const char *string, double *value) {
    char *end;
    *value = strtod(string, &end);
    return end != string && !*end && isfinite(*value);
}

bool parse_whole(const char *string, long least, long most, long *value) {
    double number;
    if (!parse_number(string, &number) || number != floor(number) || number < (double)least ||
        number > (double)most)
        return false;
    *value = (long)number;
    return true;
}

static int hex_digit(char c) {
    return isdigit((unsigned char)c) ? c - '0' : tolower((unsigned char)c) - 'a' + 10;
}

static size_t hex_span(const char *word) {
    size_t length = 0;
    while (isxdigit((unsigned char)word[length]))
        length++;
    return length;
}

bool parse_hex_byte(const char *word, uint8_t *value) {
    bool prefixed = word[0] == '0' && tolower((unsigned char)word[1]) == 'x';
    const char *digits = word + (prefixed ? 2 : 0);
    size_t length = hex_span(digits);
    bool suffixed = !prefixed && tolower((unsigned char)digits[length]) == 'h';
    if (digits[length + suffixed])
        return false;
    if (suffixed && length == 3 && digits[0] == '0') { /* assemblers write 0A8h */
        digits++;
        length--;
    }
    if (length < 1 || length > 2)
        return false;
    *value = (uint8_t)(length == 1 ? hex_digit(digits[0])
                                   : hex_digit(digits[0]) * 16 + hex_digit(digits[1]));
    return true;
}

static bool parse_hex_word(const char *word, byte_list *bytes) {
    uint8_t value;
    if (parse_hex_byte(word, &value)) {
        PUSH(*bytes, value);
        return true;
    }
    size_t length = hex_span(word);
    if (word[length] || length % 2)
        return false;
    for (size_t i = 0; i < length; i += 2)
        PUSH(*bytes, (uint8_t)(hex_digit(word[i]) * 16 + hex_digit(word[i + 1])));
    return true;
}

bool parse_hex_bytes(const char *string, byte_list *bytes) {
    static const char separators[] = " \t\n,;";
    char *words = string_copy(string);
    char *rest = NULL;
    const char *word = strtok_r(words, separators, &rest);
    while (word && parse_hex_word(word, bytes))
        word = strtok_r(NULL, separators, &rest);
    bool complete = !word;
    mem_free(words);
    return complete;
}
