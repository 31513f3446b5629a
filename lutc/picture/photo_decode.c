/* Decodes PNG with libpng, JPEG with libjpeg-turbo and BMP with stb_image, and reads EXIF with
   libexif. Each format's size is read from its header, and judged before anything is decoded. */
#include "base/on_demand.h"
#include "picture/photo.h"

#include <libexif/exif-data.h>
#include <libexif/exif-utils.h>
#include <png.h>
#include <stb_image.h>
#include <stdlib.h>
#include <string.h>
#include <turbojpeg.h>

#define PNG(function) ON_DEMAND(PNG_LIBRARY, function)
#define JPEG(function) ON_DEMAND(JPEG_LIBRARY, function)
#define BMP(function) ON_DEMAND(BMP_LIBRARY, function)
#define EXIF(function) ON_DEMAND(EXIF_LIBRARY, function)

enum {
    LONGEST_SIDE = 32768,
    MOST_MEGAPIXELS = 100,
    WHITE = 255,
    UPRIGHT = 1,
    LAST_ORIENTATION = 8
};

static void report_unreadable(const source *file, const char *kind, const char *reason,
                              diagnostics *log) {
    diag_error(log, "input", (position){file, 0}, "this is not a readable %s image: %s", kind,
               reason);
}

static bool has_usable_size(const source *file, long long width, long long height,
                            diagnostics *log) {
    if (width >= 1 && height >= 1 && width <= LONGEST_SIDE && height <= LONGEST_SIDE &&
        width * height <= MOST_MEGAPIXELS * 1000000LL)
        return true;
    diag_error(log, "limit", (position){file, 0},
               "the image is %lld x %lld; the limit is %d million pixels, and 1 to %d on a side",
               width, height, MOST_MEGAPIXELS, LONGEST_SIDE);
    return false;
}

static photo photo_new(int width, int height, int channels) {
    return (photo){width, height, mem_alloc((size_t)width * (size_t)height * (size_t)channels),
                   UPRIGHT};
}

static photo discarded(photo failed) {
    mem_free(failed.rgb);
    return (photo){0};
}

/* `bytes` is a JPEG file, or EXIF data with its mark in front. */
static int exif_orientation(const uint8_t *bytes, size_t size) {
    ExifData *data = EXIF(exif_data_new_from_data)(bytes, (unsigned)size);
    if (!data)
        return UPRIGHT;
    const ExifEntry *entry =
        EXIF(exif_content_get_entry)(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
    int found = UPRIGHT;
    if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
        found = EXIF(exif_get_short)(entry->data, EXIF(exif_data_get_byte_order)(data));
    EXIF(exif_data_unref)(data);
    return found >= UPRIGHT && found <= LAST_ORIENTATION ? found : UPRIGHT;
}

/* False if a chunk claims more bytes than the file has, for which libpng would allocate first. Also
   finds the eXIf chunk, which its simple interface leaves out. */
static bool scan_png_chunks(const source *file, int *orientation) {
    enum { SIGNATURE = 8, LENGTH_AND_NAME = 8, AROUND_DATA = 12 };
    static const char exif_mark[] = {'E', 'x', 'i', 'f', 0, 0};
    for (size_t at = SIGNATURE; at + LENGTH_AND_NAME <= file->size;) {
        const uint8_t *chunk = file->bytes + at;
        size_t length =
            (size_t)chunk[0] << 24 | (size_t)chunk[1] << 16 | (size_t)chunk[2] << 8 | chunk[3];
        if (at + AROUND_DATA + length > file->size)
            return false;
        if (!memcmp(chunk + 4, "IEND", 4))
            break;
        if (!memcmp(chunk + 4, "eXIf", 4)) {
            text marked = {0};
            text_append(&marked, exif_mark, sizeof exif_mark);
            text_append(&marked, chunk + LENGTH_AND_NAME, length);
            *orientation = exif_orientation((const uint8_t *)marked.bytes, marked.length);
        }
        at += AROUND_DATA + length;
    }
    return true;
}

static photo decode_png(const source *file, diagnostics *log) {
    static const png_color paper = {WHITE, WHITE, WHITE};
    photo made = {0};
    int orientation = UPRIGHT;
    if (!scan_png_chunks(file, &orientation)) {
        report_unreadable(file, "PNG", "it is cut short", log);
        return made;
    }
    png_image image = {.version = PNG_IMAGE_VERSION};
    bool is_readable = PNG(png_image_begin_read_from_memory)(&image, file->bytes, file->size);
    if (is_readable && has_usable_size(file, image.width, image.height, log)) {
        image.format = PNG_FORMAT_RGB;
        image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
        made = photo_new((int)image.width, (int)image.height, RGB_CHANNELS);

        is_readable = PNG(png_image_finish_read)(&image, &paper, made.rgb, 0, NULL);
        made.orientation = orientation;
    }
    if (!is_readable) {
        report_unreadable(file, "PNG", image.message, log);
        made = discarded(made);
    }
    PNG(png_image_free)(&image);
    return made;
}

/* In place. JPEG files store the four inks inverted. */
static void inks_to_rgb(const photo *decoded) {
    size_t pixels = (size_t)decoded->width * (size_t)decoded->height;
    for (size_t at = 0; at < pixels; at++) {
        const uint8_t *inks = decoded->rgb + 4 * at;
        int key = inks[3];
        for (size_t i = 0; i < RGB_CHANNELS; i++)
            decoded->rgb[RGB_CHANNELS * at + i] = (uint8_t)(inks[i] * key / WHITE);
    }
}

static photo decompress_jpeg(tjhandle decoder, const source *file, diagnostics *log) {
    int width = 0;
    int height = 0;
    int subsampling = 0;
    int colours = 0;
    bool has_failed = JPEG(tjDecompressHeader3)(decoder, file->bytes, file->size, &width, &height,
                                                &subsampling, &colours) != 0;
    if (width < 1) {
        report_unreadable(file, "JPEG",
                          has_failed ? JPEG(tjGetErrorStr2)(decoder) : "it ends before its picture",
                          log);
        return (photo){0};
    }
    if (!has_usable_size(file, width, height, log))
        return (photo){0};
    bool has_inks = colours == TJCS_CMYK || colours == TJCS_YCCK;
    photo made = photo_new(width, height, has_inks ? 4 : RGB_CHANNELS);
    if (JPEG(tjDecompress2)(decoder, file->bytes, file->size, made.rgb, width, 0, height,
                            has_inks ? TJPF_CMYK : TJPF_RGB, TJFLAG_LIMITSCANS)) {
        const char *problem = JPEG(tjGetErrorStr2)(decoder);
        if (JPEG(tjGetErrorCode)(decoder) != TJERR_WARNING ||
            strstr(lower_case(problem), "premature end")) {
            report_unreadable(file, "JPEG", problem, log);
            return discarded(made);
        }
        diag_warn(log, "guessed", (position){file, 0},
                  "this JPEG image is damaged, so parts of it may be wrong: %s", problem);
    }
    if (has_inks)
        inks_to_rgb(&made);
    made.orientation = exif_orientation(file->bytes, file->size);
    return made;
}

static photo decode_jpeg(const source *file, diagnostics *log) {
    tjhandle decoder = JPEG(tjInitDecompress)();
    photo made = decompress_jpeg(decoder, file, log);
    JPEG(tjDestroy)(decoder);
    return made;
}

static long long little_endian(const uint8_t *bytes, int count) {
    long long value = 0;
    for (int i = count - 1; i >= 0; i--)
        value = value << 8 | bytes[i];
    return value;
}

/* stb_image would fill in what a short file lacks. */
static bool is_whole_bmp(const source *file, diagnostics *log) {
    enum {
        PIXELS_AT = 10,
        HEADER_SIZE_AT = 14,
        WIDTH_AT = 18,
        HEIGHT_AT = 22,
        BITS_AT = 28,
        PACKING_AT = 30,
        HEADER_SIZE = 40,
        FILE_HEADER_SIZE = 14,
        BIT_FIELDS = 3
    };
    const uint8_t *bytes = file->bytes;
    if (file->size < FILE_HEADER_SIZE + HEADER_SIZE ||
        little_endian(bytes + HEADER_SIZE_AT, 4) < HEADER_SIZE) {
        report_unreadable(file, "BMP", "its header is cut short, or is that of OS/2", log);
        return false;
    }
    long long width = little_endian(bytes + WIDTH_AT, 4);
    long long height =
        llabs((int32_t)little_endian(bytes + HEIGHT_AT, 4)); /* negative for top to bottom */
    if (!has_usable_size(file, width, height, log))
        return false;
    long long packing = little_endian(bytes + PACKING_AT, 4);
    long long row_bytes = (width * little_endian(bytes + BITS_AT, 2) + 31) / 32 * 4;
    if (packing != 0 && packing != BIT_FIELDS)
        report_unreadable(file, "BMP", "it is compressed; save it without compression, or as PNG",
                          log);
    else if (little_endian(bytes + PIXELS_AT, 4) + row_bytes * height > (long long)file->size)
        report_unreadable(file, "BMP", "it is cut short", log);
    else
        return true;
    return false;
}

static photo decode_bmp(const source *file, diagnostics *log) {
    if (!is_whole_bmp(file, log))
        return (photo){0};
    int width = 0;
    int height = 0;
    uint8_t *rgba =
        BMP(stbi_load_from_memory)(file->bytes, (int)file->size, &width, &height, &(int){0}, 4);
    if (!rgba) {
        report_unreadable(file, "BMP", BMP(stbi_failure_reason)(), log);
        return (photo){0};
    }
    photo made = photo_new(width, height, RGB_CHANNELS);
    for (size_t at = 0; at < (size_t)width * (size_t)height; at++) {
        int alpha = rgba[4 * at + 3];
        for (size_t i = 0; i < RGB_CHANNELS; i++)
            made.rgb[RGB_CHANNELS * at + i] =
                (uint8_t)(WHITE - (WHITE - rgba[4 * at + i]) * alpha / WHITE);
    }
    BMP(stbi_image_free)(rgba);
    return made;
}

static bool begins_with(const source *file, const char *signature) {
    return file->size >= strlen(signature) && !memcmp(file->bytes, signature, strlen(signature));
}

photo photo_decode(const source *file, diagnostics *log) {
    if (begins_with(file, "\x89PNG"))
        return decode_png(file, log);
    if (begins_with(file, "\xff\xd8"))
        return decode_jpeg(file, log);
    if (begins_with(file, "BM"))
        return decode_bmp(file, log);
    diag_error(log, "input", (position){file, 0}, "this is not a readable PNG, JPEG or BMP image");
    return (photo){0};
}
