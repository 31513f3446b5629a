/* Reads and writes PNG files, and draws the test cards. */
#include "ink/picture.h"

#include "base/on_demand.h"
#include "base/source.h"

#include <png.h>
#include <string.h>

#define PNG(function) ON_DEMAND(PNG_LIBRARY, function)

enum { LONGEST_SIDE = 4096 };

picture picture_new(int width, int height, int tone) {
    size_t size = (size_t)width * (size_t)height;
    return (picture){width, height, memset(mem_alloc(size), tone, size)};
}

static uint8_t tone_of(const uint8_t *rgb) {
    if (rgb[0] > 128 && rgb[1] < rgb[0] / 2 && rgb[2] < rgb[0] / 2)
        return TONE_RED;
    enum { RED_WEIGHT = 54, GREEN_WEIGHT = 183, BLUE_WEIGHT = 19, LEVELS_PER_TONE = 64 };
    int luma = (RED_WEIGHT * rgb[0] + GREEN_WEIGHT * rgb[1] + BLUE_WEIGHT * rgb[2]) / 256;
    return (uint8_t)(luma / LEVELS_PER_TONE);
}

static picture from_rgb(const uint8_t *rgb, int width, int height, bool turned) {
    picture made = picture_new(turned ? height : width, turned ? width : height, TONE_WHITE);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++, rgb += 3)
            made.tones[turned ? x * height + height - 1 - y : y * width + x] = tone_of(rgb);
    return made;
}

static bool has_usable_size(const png_image *image, const panel *module, position at,
                            diagnostics *log) {
    int width = (int)image->width;
    int height = (int)image->height;
    if (image->width > LONGEST_SIDE || image->height > LONGEST_SIDE)
        diag_error(log, "limit", at, "the image is %u x %u; the limit is %d on a side",
                   image->width, image->height, LONGEST_SIDE);
    else if (module && !(width == module->width && height == module->height) &&
             !(height == module->width && width == module->height))
        diag_error(log, "input", at, "the image is %d x %d, but %s is %d x %d", width, height,
                   module->id, module->width, module->height);
    else
        return true;
    return false;
}

picture picture_read(file_set *files, const char *path, const panel *module, diagnostics *log) {
    picture made = {0};
    const source *file = files_read(files, path, CAPTURE_SIZE_LIMIT, log);
    if (!file)
        return made;
    png_image image = {.version = PNG_IMAGE_VERSION};
    bool readable = PNG(png_image_begin_read_from_memory)(&image, file->bytes, file->size);
    if (readable && has_usable_size(&image, module, (position){file, 0}, log)) {
        image.format = PNG_FORMAT_RGB;
        uint8_t *rgb = mem_alloc(PNG_IMAGE_SIZE(image));
        readable = PNG(png_image_finish_read)(&image, &(png_color){255, 255, 255}, rgb, 0, NULL);
        if (readable)
            made = from_rgb(rgb, (int)image.width, (int)image.height,
                            module && (int)image.width != module->width);
        mem_free(rgb);
    }
    if (!readable)
        diag_error(log, "input", (position){file, 0}, "this is not a readable PNG image: %s",
                   image.message);
    PNG(png_image_free)(&image);
    return made;
}

static int card_tone(int x, int y, int width, int height, int variant) {
    int column = x * 4 / width;
    int shifted = (column + variant) % 4;
    switch (y * 6 / height) {
    case 0:
        return shifted;
    case 1:
        return column / 2 ? TONE_WHITE : TONE_BLACK; /* never changes */
    case 2:
        return (x / 16 + y / 16 + variant) % 2 ? TONE_WHITE : TONE_BLACK;
    case 3:
        return ((x >> column) + variant) % 2 ? TONE_WHITE : TONE_BLACK;
    case 4:
        return (x + y + 6 * variant) % 12 < 2 ? TONE_BLACK : TONE_WHITE;
    default:
        if (shifted == 1)
            return TONE_RED;
        return shifted == 3 ? TONE_BLACK : TONE_WHITE;
    }
}

picture picture_test_card(int width, int height, int variant) {
    picture card = picture_new(width, height, TONE_WHITE);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            card.tones[y * width + x] = (uint8_t)card_tone(x, y, width, height, variant);
    return card;
}

static bool is_light(int tone) {
    return tone == TONE_LIGHT_GRAY || tone == TONE_WHITE;
}

int picture_row(color_mode mode, int from, int to) {
    if (mode == MODE_GRAY4)
        return to == TONE_RED ? TONE_DARK_GRAY : to;
    if (mode == MODE_BWR && to == TONE_RED)
        return ROW_RED;
    return row_between(mode, is_light(from), is_light(to));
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
