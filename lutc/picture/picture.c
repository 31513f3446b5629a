/* Turns tones into rows, planes and PNG files. */
#include "picture/picture.h"

#include "base/on_demand.h"

#include <png.h>
#include <string.h>

#define PNG(function) ON_DEMAND(PNG_LIBRARY, function)

enum { LEFTMOST_BIT = 0x80, LEVEL_BITS_PACKED = 4 };

picture picture_white(int width, int height, int levels) {
    size_t size = (size_t)width * (size_t)height;
    return (picture){width, height, levels, memset(mem_alloc(size), levels - 1, size)};
}

static bool has_tone(const picture *image, int tone) {
    return tone < image->levels || tone == TONE_RED;
}

uint8_t *picture_rows(const panel_update *update, int index, const picture *from,
                      const picture *to) {
    uint8_t between[TONE_COUNT][TONE_COUNT] = {{0}};
    for (int a = 0; a < TONE_COUNT; a++)
        for (int b = 0; b < TONE_COUNT; b++)
            if (has_tone(from, a) && has_tone(to, b))
                between[a][b] =
                    (uint8_t)update_row(update, index, update_tone_for(update, a, from->levels),
                                        update_tone_for(update, b, to->levels));
    int pixels = to->width * to->height;
    uint8_t *rows = NEW_ARRAY(uint8_t, pixels);
    for (int at = 0; at < pixels; at++)
        rows[at] = between[from->tones[at]][to->tones[at]];
    return rows;
}

/* The place in the picture of pixel `x` in row `y` of RAM. Bits beyond its right edge repeat the
 * edge. */
static int place_of(const panel *module, int x, int y) {
    int row = module->is_bottom_up ? module->height - 1 - y : y;
    return row * module->width + LESSER(x, module->width - 1);
}

text picture_plane(const target *on, const uint8_t *rows, int bit) {
    text plane = {0};
    for (int y = 0; y < on->panel->height; y++) {
        for (int left = 0; left < on->panel->width; left += 8) {
            int byte = 0;
            for (int i = 0; i < 8; i++)
                if (on->gray_codes[rows[place_of(on->panel, left + i, y)]] & (1 << bit))
                    byte |= LEFTMOST_BIT >> i;
            text_char(&plane, byte);
        }
    }
    return plane;
}

text picture_packed(const panel *module, const picture *image) {
    text packed = {0};
    for (int y = 0; y < module->height; y++)
        for (int x = 0; x < panel_ram_width(module); x += 2)
            text_char(&packed, image->tones[place_of(module, x, y)] << LEVEL_BITS_PACKED |
                                   image->tones[place_of(module, x + 1, y)]);
    return packed;
}

text png_encode(const uint8_t *samples, int width, int height, int channels) {
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)width,
                       .height = (png_uint_32)height,
                       .format = channels == 1 ? PNG_FORMAT_GRAY : PNG_FORMAT_RGB,
                       .flags = PNG_IMAGE_FLAG_FAST};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    char *bytes = mem_alloc(size + 1);
    if (!PNG(png_image_write_to_memory)(&image, bytes, &size, 0, samples, 0, NULL))
        size = 0;
    return (text){mem_resize(bytes, size + 1), size, size + 1};
}
