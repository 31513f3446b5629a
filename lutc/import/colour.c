/* Goes by the bits that each pixel gets, and by set-up commands that no supported chip has. */
#include "import/colour.h"

#include "device/catalog.h"
#include "device/commands.h"

#include <limits.h>
#include <string.h>

enum { LONGEST_SIGN = 4 };

/* Each is from the makers' drivers for those panels. */
static const struct {
    uint8_t command;
    int length;
    uint8_t start[LONGEST_SIGN];
    const char *chips;
} signs[] = {
    {0xaa, 4, {0x49, 0x55, 0x20, 0x08}, "unlocks the chips of Spectra and ACeP panels"},
    {0x66, 4, {0x49, 0x55, 0x13, 0x5d}, "unlocks the chips of four-colour panels"},
    {0x4d, 1, {0x78}, "sets up the JD79661 family of four-colour chips"},
    {0xe9, 1, {0x01}, "sets up four-colour chips"},
    {0xf0, 4, {0x49, 0x55, 0x13, 0x5d}, "unlocks the chips of Spectra panels"},
    {UC_PWR, 2, {0x37, 0x00}, "powers the UC8159, which takes four bits a pixel"},
};

/* The width is one byte or two, and the height two. */
static long pixels_of(const byte_list *size) {
    const uint8_t *bytes = size->items;
    if (size->count == 3)
        return (long)bytes[0] * (bytes[1] << CHAR_BIT | bytes[2]);
    if (size->count == 4)
        return (long)(bytes[0] << CHAR_BIT | bytes[1]) * (bytes[2] << CHAR_BIT | bytes[3]);
    return 0;
}

void colour_note_write(colour_clues *clues, int command, const byte_list *data, long length,
                       position at) {
    for (int i = 0; i < COUNT_OF(signs) && !clues->sign; i++) {
        if (command != signs[i].command || data->count < signs[i].length ||
            memcmp(data->items, signs[i].start, (size_t)signs[i].length) != 0)
            continue;
        clues->sign = format("0x%02X = %s %s", command, hex_string(signs[i].start, signs[i].length),
                             signs[i].chips);
        clues->at = at;
    }
    if (command == UC_TRES)
        clues->pixels = GREATER(clues->pixels, pixels_of(data));
    if (command == UC_DTM2 &&
        length > LONGEST_SIGN) /* on some colour chips it is a short setting */
        clues->writes_second_plane = true;
    if (command == UC_DTM1 && length > clues->image_bytes) {
        clues->image_bytes = length;
        if (!clues->sign)
            clues->at = at;
    }
}

void colour_note_array(colour_clues *clues, const byte_list *bytes, position at) {
    for (int i = 0; i < COUNT_OF(signs) && !clues->sign; i++) {
        if (signs[i].length < LONGEST_SIGN || bytes->count < LONGEST_SIGN ||
            memcmp(bytes->items, signs[i].start, LONGEST_SIGN) != 0)
            continue;
        clues->sign = format("%s unlocks the chips of colour panels",
                             hex_string(signs[i].start, LONGEST_SIGN));
        clues->at = at;
    }
}

bool colour_refuse(const colour_clues *clues, diagnostics *log) {
    /* A colour chip takes its whole picture through 0x10. */
    if (clues->writes_second_plane)
        return false;
    long bits = clues->pixels ? clues->image_bytes * CHAR_BIT / clues->pixels : 0;
    const char *why = clues->sign;
    if (!why && bits >= 2)
        why = format("its picture has %ld bits a pixel", bits);
    if (!why)
        return false;
    diag_error(log, "unsupported", clues->at,
               "this suits no supported chip, as it is for a colour panel or for a chip of that "
               "family: %s",
               why);
    diag_hint(log, FOUR_COLOR_REASON);
    return true;
}
