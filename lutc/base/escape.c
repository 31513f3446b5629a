#include "base/escape.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

/* C1 controls, line separators and the marks that reorder text on screen. */
static bool is_wide_control(const unsigned char *c) {
    if (c[0] == 0xc2)
        return c[1] < 0xa0;
    if (c[0] == 0xef)
        return c[1] == 0xbf && c[2] >= 0xbe;
    return c[0] == 0xe2 && ((c[1] == 0x80 && c[2] >= 0xa8 && c[2] <= 0xae) ||
                            (c[1] == 0x81 && c[2] >= 0xa6 && c[2] <= 0xa9));
}

const char *escape_line(const char *string) {
    text out = {0};
    const unsigned char *c = (const unsigned char *)string;
    const unsigned char *end = c + strlen(string);
    while (c < end) {
        int length = utf8_length(c, (size_t)(end - c));
        if (!length)
            text_char(&out, '?');
        else if (*c < 0x20 || *c == 0x7f || is_wide_control(c))
            text_char(&out, ' ');
        else
            text_append(&out, c, (size_t)length);
        c += length ? length : 1;
    }
    return text_string(&out);
}

const char *escape_comment(const char *string) {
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
