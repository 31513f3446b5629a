/* Recognises UTF-16 and Latin-1, and removes what editors add unseen. */
#include "base/encoding.h"

#include "base/text.h"
#include "base/utf8.h"

#include <string.h>

enum { FIRST_NOT_ASCII = 0x80, NO_BREAK_SPACE = 0xa0, DOS_END_OF_FILE = 0x1a };
/* UTF-16 writes a character past the first plane as two surrogates of ten bits each. */
enum {
    HIGH_SURROGATE = 0xd800,
    LOW_SURROGATE = 0xdc00,
    PAST_SURROGATES = 0xe000,
    SURROGATE_BITS = 10,
    SECOND_PLANE = 0x10000
};
enum { UTF16_BYTES_LOOKED_AT = 32 };

typedef enum { NOT_UTF16, UTF16_BIG_END, UTF16_LITTLE_END } byte_order;

static unsigned long utf16_at(const unsigned char *bytes, byte_order order) {
    if (order == UTF16_BIG_END)
        return bytes[0] * 256ul + bytes[1];
    return bytes[1] * 256ul + bytes[0];
}

/* By the byte order mark, or else by a start that is all plain characters. */
static byte_order utf16_order(const unsigned char *bytes, size_t size) {
    if (size < 4 || size % 2)
        return NOT_UTF16;
    if (!memcmp(bytes, "\xff\xfe", 2))
        return UTF16_LITTLE_END;
    if (!memcmp(bytes, "\xfe\xff", 2))
        return UTF16_BIG_END;
    byte_order order = bytes[0] ? UTF16_LITTLE_END : UTF16_BIG_END;
    for (size_t i = 0; i < size && i < UTF16_BYTES_LOOKED_AT; i += 2) {
        unsigned long character = utf16_at(bytes + i, order);
        if (character < '\t' || character > UINT8_MAX)
            return NOT_UTF16;
    }
    return order;
}

/* For each byte of a result, and for its end, the offset in the input that it comes from. */
typedef LIST(size_t) offset_list;

static void note_offsets(offset_list *offsets, const text *out, size_t offset) {
    while (offsets && (size_t)offsets->count < out->length)
        PUSH(*offsets, offset);
}

static text from_utf16(const unsigned char *bytes, size_t size, byte_order order,
                       offset_list *offsets) {
    text out = {0};
    unsigned long high_bits = 0;
    for (size_t i = 0; i < size; i += 2) {
        unsigned long half = utf16_at(bytes + i, order);
        if (half < HIGH_SURROGATE || half >= PAST_SURROGATES)
            utf8_add(&out, half);
        else if (half < LOW_SURROGATE)
            high_bits = (half - HIGH_SURROGATE) << SURROGATE_BITS;
        else
            utf8_add(&out, SECOND_PLANE + high_bits + (half - LOW_SURROGATE));
        note_offsets(offsets, &out,
                     half >= LOW_SURROGATE && half < PAST_SURROGATES && i ? i - 2 : i);
    }
    if (offsets)
        PUSH(*offsets, size);
    return out;
}

static bool is_binary(const unsigned char *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (bytes[i] < '\a')
            return true;
    return false;
}

/* The no-break, typographic and ideographic spaces. */
static bool is_wide_space(unsigned long point) {
    return point == NO_BREAK_SPACE || (point >= 0x2000 && point <= 0x200a) || point == 0x202f ||
           point == 0x3000;
}

/* The byte order mark and the zero-width space. */
static bool is_invisible(unsigned long point) {
    return point == 0xfeff || point == 0x200b || point == DOS_END_OF_FILE;
}

/* A byte that is not UTF-8 is read as Latin-1; returns how many bytes were used. */
static int add_legacy_byte(text *out, const unsigned char *c, size_t available) {
    utf8_add(out, *c == NO_BREAK_SPACE ? ' ' : *c);
    /* In GBK and Shift JIS a character can end in 0x5c, which is no line continuation. */
    bool false_backslash = available > 2 && c[1] == '\\' && (c[2] == '\r' || c[2] == '\n');
    return *c != NO_BREAK_SPACE && false_backslash ? 2 : 1;
}

static const char *normalise(const unsigned char *c, size_t size, offset_list *offsets) {
    const unsigned char *start = c;
    text out = {0};
    for (const unsigned char *end = c + size; c < end;) {
        const unsigned char *plain = c;
        while (c < end && *c < FIRST_NOT_ASCII && *c != '\r' && *c != DOS_END_OF_FILE)
            c++;
        text_append(&out, plain, (size_t)(c - plain));
        for (; offsets && plain < c; plain++) {
            bool ends_crlf = *plain == '\n' && plain > start && plain[-1] == '\r';
            PUSH(*offsets, (size_t)(plain - start) - ends_crlf);
        }
        if (c == end)
            break;
        int length = utf8_length(c, (size_t)(end - c));
        if (!length)
            length = add_legacy_byte(&out, c, (size_t)(end - c));
        else if (*c == '\r')
            text_add(&out, c + 1 < end && c[1] == '\n' ? "" : "\n");
        else if (is_wide_space(utf8_point(c, length)))
            text_char(&out, ' ');
        else if (!is_invisible(utf8_point(c, length)))
            text_append(&out, c, (size_t)length);
        note_offsets(offsets, &out, (size_t)(c - start));
        c += length;
    }
    if (offsets)
        PUSH(*offsets, size);
    return text_string(&out);
}

const char *decode_text(const unsigned char *bytes, size_t size) {
    if (!size)
        return "";
    byte_order order = utf16_order(bytes, size);
    if (order != NOT_UTF16) {
        text wide = from_utf16(bytes, size, order, NULL);
        bytes = (const unsigned char *)text_string(&wide);
        size = wide.length;
    }
    return is_binary(bytes, size) ? NULL : normalise(bytes, size, NULL);
}

static void add_encoded(text *out, const char *plain, byte_order order) {
    for (; *plain; plain++) {
        if (order == UTF16_BIG_END)
            text_char(out, 0);
        text_char(out, *plain);
        if (order == UTF16_LITTLE_END)
            text_char(out, 0);
    }
}

static const char *line_end_of(const char *content) {
    const char *first = content + strcspn(content, "\r\n");
    if (*first != '\r')
        return "\n";
    return first[1] == '\n' ? "\r\n" : "\r";
}

text encode_edits(const unsigned char *bytes, size_t size, const edit_list *edits) {
    byte_order order = utf16_order(bytes, size);
    offset_list in_wide = {0};
    offset_list in_narrow = {0};
    text narrow = {0};
    if (order == NOT_UTF16)
        text_append(&narrow, bytes, size);
    else
        narrow = from_utf16(bytes, size, order, &in_wide);
    normalise((const unsigned char *)text_string(&narrow), narrow.length, &in_narrow);
    const char *line_end = line_end_of(text_string(&narrow));
    text out = {0};
    size_t done = 0;
    EACH(const text_edit, edit, *edits) {
        size_t ends[] = {in_narrow.items[edit->from], in_narrow.items[edit->to]};
        for (int i = 0; i < 2 && in_wide.count; i++)
            ends[i] = in_wide.items[ends[i]];
        text_append(&out, bytes + done, ends[0] - done);
        for (const char *c = edit->with; *c; c++)
            add_encoded(&out, *c == '\n' ? line_end : (char[]){*c, '\0'}, order);
        done = ends[1];
    }
    text_append(&out, bytes + done, size - done);
    return out;
}
