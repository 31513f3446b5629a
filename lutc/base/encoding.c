#include "base/encoding.h"

#include "base/text.h"

#include <string.h>

static void add_utf8(text *out, unsigned long point) {
    if (point < 0x80) {
        text_char(out, (int)point);
        return;
    }
    int extra = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    text_char(out, (int)((0xff80u >> extra & 0xff) | point >> (6 * extra)));
    while (extra--)
        text_char(out, (int)(0x80 | (point >> (6 * extra) & 0x3f)));
}

/* Which byte of a UTF-16 unit is the high one, or -1 for other encodings. */
static int utf16_high_byte(const unsigned char *bytes, size_t size) {
    if (size < 4 || size % 2)
        return -1;
    if (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2))
        return bytes[0] == 0xff;
    int high = bytes[0] != 0;
    for (size_t i = 0; i < size && i < 32; i += 2)
        if (bytes[i + (size_t)high] || bytes[i + (size_t)!high] < '\t')
            return -1;
    return high;
}

static text from_utf16(const unsigned char *bytes, size_t size, int high) {
    text out = {0};
    unsigned long pending = 0;
    for (size_t i = 0; i < size; i += 2) {
        unsigned long unit = (unsigned long)bytes[i + (size_t)high] << 8 | bytes[i + (size_t)!high];
        if (unit >= 0xd800 && unit < 0xdc00)
            pending = unit - 0xd800;
        else if (unit >= 0xdc00 && unit < 0xe000)
            add_utf8(&out, 0x10000 + (pending << 10) + unit - 0xdc00);
        else
            add_utf8(&out, unit);
    }
    return out;
}

static bool is_binary(const unsigned char *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (bytes[i] < '\a')
            return true;
    return false;
}

static bool is_wide_space(const unsigned char *c, int length) {
    if (length == 2)
        return c[0] == 0xc2 && c[1] == 0xa0;
    return length == 3 && ((c[0] == 0xe2 && c[1] == 0x80 && (c[2] <= 0x8a || c[2] == 0xaf)) ||
                           !memcmp(c, "\xe3\x80\x80", 3));
}

static bool is_invisible(const unsigned char *c, int length) {
    return length == 3 && (!memcmp(c, "\xef\xbb\xbf", 3) || !memcmp(c, "\xe2\x80\x8b", 3));
}

/* A byte that is not UTF-8 is read as Latin-1; returns how many bytes were used. */
static int add_legacy_byte(text *out, const unsigned char *c, size_t available) {
    add_utf8(out, *c == 0xa0 ? ' ' : *c);
    /* In GBK and Shift JIS a character can end in 0x5c, which is no line continuation. */
    bool false_backslash = available > 2 && c[1] == '\\' && (c[2] == '\r' || c[2] == '\n');
    return *c != 0xa0 && false_backslash ? 2 : 1;
}

static const char *normalise(const unsigned char *c, size_t size) {
    text out = {0};
    for (const unsigned char *end = c + size; c < end;) {
        const unsigned char *plain = c;
        while (c < end && *c < 0x80 && *c != '\r' && *c != 0x1a)
            c++;
        text_append(&out, plain, (size_t)(c - plain));
        if (c == end)
            break;
        int length = utf8_length(c, (size_t)(end - c));
        if (!length)
            length = add_legacy_byte(&out, c, (size_t)(end - c));
        else if (*c == '\r')
            text_add(&out, c + 1 < end && c[1] == '\n' ? "" : "\n");
        else if (is_wide_space(c, length))
            text_char(&out, ' ');
        else if (*c != 0x1a && !is_invisible(c, length))
            text_append(&out, c, (size_t)length);
        c += length;
    }
    return text_string(&out);
}

const char *decode_text(const unsigned char *bytes, size_t size) {
    if (!size)
        return "";
    int high = utf16_high_byte(bytes, size);
    if (high >= 0) {
        text wide = from_utf16(bytes, size, high);
        bytes = (const unsigned char *)text_string(&wide);
        size = wide.length;
    }
    return is_binary(bytes, size) ? NULL : normalise(bytes, size);
}
