/* The quoting rules of each language that lutc writes. */
#include "base/escape.h"

#include "base/text.h"
#include "base/utf8.h"

#include <ctype.h>
#include <string.h>

/* Controls, line separators, the marks that reorder text on screen, and the two non-characters. */
static bool is_control(unsigned long point) {
    static const struct {
        unsigned long first, last;
    } ranges[] = {{0x00, 0x1f}, {0x7f, 0x9f}, {0x2028, 0x202e}, {0x2066, 0x2069}, {0xfffe, 0xffff}};
    for (int i = 0; i < COUNT_OF(ranges); i++)
        if (point >= ranges[i].first && point <= ranges[i].last)
            return true;
    return false;
}

static bool is_printable_ascii(const char *string) {
    while (*string >= ' ' && *string <= '~')
        string++;
    return !*string;
}

const char *escape_line(const char *string) {
    if (is_printable_ascii(string))
        return string;
    text out = {0};
    const unsigned char *c = (const unsigned char *)string;
    const unsigned char *end = c + strlen(string);
    while (c < end) {
        int length = utf8_length(c, (size_t)(end - c));
        if (!length)
            text_char(&out, '?');
        else if (is_control(utf8_point(c, length)))
            text_char(&out, ' ');
        else
            text_append(&out, c, (size_t)length);
        c += length ? length : 1;
    }
    return text_string(&out);
}

const char *escape_comment(const char *string) {
    if (!strpbrk(string, "*/?\\"))
        return escape_line(string);
    text out = {0};
    for (const char *c = escape_line(string); *c; c++) {
        text_char(&out, *c);
        bool delimiter = (c[0] == '*' && c[1] == '/') || (c[0] == '/' && c[1] == '*');
        bool trigraph = c[0] == '?' && c[1] == '?';
        if (delimiter || trigraph || (c[0] == '/' && !c[1]) || (c[0] == '*' && !c[1]))
            text_char(&out, ' ');
        else if (c[0] == '\\' && !c[1 + strspn(c + 1, " ")])
            text_char(&out, '.'); /* a final backslash would swallow the next line */
    }
    return text_string(&out);
}

const char *escape_identifier(const char *string) {
    text out = {0};
    bool gap = false;
    for (const char *c = string; *c; c++) {
        if (!isalnum((unsigned char)*c)) {
            gap = true;
            continue;
        }
        if (!out.length && isdigit((unsigned char)*c))
            text_add(&out, "lut_");
        else if (gap && out.length)
            text_char(&out, '_');
        text_char(&out, *c);
        gap = false;
    }
    return out.length ? out.bytes : "waveform";
}

const char *escape_lua(const char *string) {
    text out = {0};
    text_char(&out, '"');
    for (const char *c = escape_line(string); *c; c++) {
        if (*c == '"' || *c == '\\')
            text_char(&out, '\\');
        text_char(&out, *c);
    }
    text_char(&out, '"');
    return out.bytes;
}

const char *escape_html(const char *string) {
    text out = {0};
    for (const char *c = string; *c; c++) {
        if (strchr("&<>\"'", *c))
            text_printf(&out, "&#%d;", *c);
        else
            text_char(&out, *c);
    }
    return text_string(&out);
}

const char *escape_csv(const char *string) {
    text out = {0};
    const char *line = trimmed(escape_line(string));
    text_char(&out, '"');
    if (*line && strchr("=+-@", *line)) /* a spreadsheet would run it as a formula */
        text_char(&out, '\'');
    for (const char *c = line; *c; c++) {
        if (*c == '"')
            text_char(&out, '"');
        text_char(&out, *c);
    }
    text_char(&out, '"');
    return out.bytes;
}

const char *escape_ascii(const char *string) {
    text out = {0};
    for (; *string; string++)
        if ((unsigned char)*string <= '~')
            text_char(&out, *string);
    return text_string(&out);
}
