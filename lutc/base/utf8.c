/* A character is a lead byte, whose top bits give its length, and then six bits in each byte. */
#include "base/utf8.h"

enum { MORE_MARK = 0x80, MORE_MARK_MASK = 0xc0, MORE_BITS = 6, MORE_MASK = 0x3f };
enum { LONGEST = 4, FIRST_SURROGATE = 0xd800, LAST_SURROGATE = 0xdfff, LAST_POINT = 0x10ffff };

/* By length. */
static const struct {
    unsigned char mark, mask;
    unsigned long smallest;
} leads[LONGEST + 1] = {[1] = {0x00, 0x7f, 0},
                        [2] = {0xc0, 0x1f, 0x80},
                        [3] = {0xe0, 0x0f, 0x800},
                        [4] = {0xf0, 0x07, 0x10000}};

bool utf8_continues(char byte) {
    return (byte & MORE_MARK_MASK) == MORE_MARK;
}

unsigned long utf8_point(const unsigned char *bytes, int length) {
    unsigned long point = bytes[0] & leads[length].mask;
    for (int i = 1; i < length; i++)
        point = (point << MORE_BITS) | (bytes[i] & MORE_MASK);
    return point;
}

int utf8_length(const unsigned char *bytes, size_t available) {
    int length = 1;
    while (length <= LONGEST && (bytes[0] & ~leads[length].mask) != leads[length].mark)
        length++;
    if (length > LONGEST || (size_t)length > available)
        return 0;
    for (int i = 1; i < length; i++)
        if (!utf8_continues((char)bytes[i]))
            return 0;
    unsigned long point = utf8_point(bytes, length);
    bool is_surrogate = point >= FIRST_SURROGATE && point <= LAST_SURROGATE;
    if (point < leads[length].smallest || point > LAST_POINT || is_surrogate)
        return 0;
    return length;
}

void utf8_add(text *out, unsigned long point) {
    int length = LONGEST;
    while (point < leads[length].smallest)
        length--;
    int shift = MORE_BITS * (length - 1);
    text_char(out, (int)(leads[length].mark | (point >> shift)));
    for (shift -= MORE_BITS; shift >= 0; shift -= MORE_BITS)
        text_char(out, (int)(MORE_MARK | ((point >> shift) & MORE_MASK)));
}

int display_width(const char *string) {
    int width = 0;
    for (; *string; string++)
        if (!utf8_continues(*string))
            width++;
    return width;
}
