/* The planes of each refresh, or the packed image of passes, in each language. */
#include "emit/image.h"

#include "base/path.h"
#include "compile/label.h"
#include "emit/common.h"
#include "emit/header.h"

enum { BYTES_IN_A_LINE = 16 };

typedef struct {
    const char *symbol, *meaning;
    text bytes;
} image_array;

typedef LIST(image_array) array_list;

static const panel *panel_of(const image_output *image) {
    return update_first(image->updates->items)->target.panel;
}

static void add_planes(array_list *arrays, const image_output *image, const panel_update *update,
                       int index) {
    static const struct {
        const char *suffix, *meaning;
        int bit;
    } planes[MODE_COUNT][2] = {
        [MODE_BW] = {{"old", "LUTC_OLD: what the panel shows, 1 = white", 1},
                     {"new", "LUTC_NEW: the picture, 1 = white", 0}},
        [MODE_BWR] = {{"bw", "LUTC_BW: 1 = white or red", 0}, {"red", "LUTC_RED: 1 = red", 1}},
        [MODE_GRAY4] = {{"old", "LUTC_OLD: the high bit", 1}, {"new", "LUTC_NEW: the low bit", 0}}};
    const compiled *wave = update->passes.items[index].wave;
    const char *prefix = symbol_prefix(image->name);
    if (image->waves->count > 1)
        prefix = format("%s_%s", prefix, symbol_prefix(wave->source->name));
    uint8_t *rows = picture_rows(update, index, image->shown, image->next);
    for (int i = 0; i < 2; i++) {
        color_mode mode = wave->target.mode;
        PUSH(*arrays,
             (image_array){format("%s_%s", prefix, planes[mode][i].suffix),
                           format("For %s, %s.", wave->source->name, planes[mode][i].meaning),
                           picture_plane(&wave->target, rows, planes[mode][i].bit)});
    }
    mem_free(rows);
}

/* As the first update that plays it has them. */
static void add_planes_of(array_list *arrays, const image_output *image, const compiled *wave) {
    EACH(const panel_update, update, *image->updates) {
        for (int i = 0; i < update->passes.count; i++) {
            if (update->passes.items[i].wave == wave) {
                add_planes(arrays, image, update, i);
                return;
            }
        }
    }
}

static array_list planes_of(const image_output *image) {
    array_list arrays = {0};
    EACH(const compiled *, wave, *image->waves)
        add_planes_of(&arrays, image, *wave);
    return arrays;
}

static void write_preface(const image_output *image, const syntax *language, text *out) {
    const panel *module = panel_of(image);
    write_banner(out, language);
    write_comment(out, language,
                  format("%s for %s: %d x %d pixels in %d levels, rows of %d pixels from the %s.",
                         image->name, module->id, module->width, module->height,
                         image->next->levels, panel_ram_width(module),
                         module->is_bottom_up ? "bottom" : "top"));
}

static void write_lines(const text *bytes, const syntax *language, text *out) {
    for (size_t at = 0; at < bytes->length; at += BYTES_IN_A_LINE) {
        text_add(out, language->line_start);
        text_hex(out, (const uint8_t *)bytes->bytes + at,
                 (int)LESSER(bytes->length - at, BYTES_IN_A_LINE), language->byte_prefix,
                 language->between);
        text_printf(out, "%s\n", language->line_end);
    }
}

/* `size_check` is a check for the preprocessor, or is empty. */
static void write_c(const image_output *image, const array_list *arrays, const char *size_check,
                    text *out) {
    const char *prefix = constant_prefix(image->name);
    write_preface(image, &c_syntax, out);
    text_printf(out,
                "#ifndef LUTC_%s_IMAGE_H\n#define LUTC_%s_IMAGE_H\n\n#include <stdint.h>\n\n%s%s\n",
                prefix, prefix, header_placement, size_check);
    text_printf(out, "#define %s_IMAGE_WIDTH %d\n#define %s_IMAGE_HEIGHT %d\n", prefix,
                image->next->width, prefix, image->next->height);
    EACH(const image_array, array, *arrays) {
        text_char(out, '\n');
        write_comment(out, &c_syntax, array->meaning);
        text_printf(out, "static const uint8_t %s[%zu] LUTC_DATA = {\n", array->symbol,
                    array->bytes.length);
        write_lines(&array->bytes, &c_syntax, out);
        text_add(out, "};\n");
    }
    text_add(out, "\n#endif\n");
}

static void write_c_planes(const image_output *image, text *out) {
    array_list arrays = planes_of(image);
    write_c(image, &arrays, "", out);
}

static void write_header(const image_output *image, text *out) {
    const char *set = update_first(image->updates->items)->source->pass.set;
    if (!set || image->updates->count > 1) {
        write_c_planes(image, out);
        return;
    }
    array_list arrays = {0};
    PUSH(arrays,
         (image_array){format("%s_packed", symbol_prefix(image->name)),
                       format("For lutc_paint with %s_passes: four bits for each pixel, 0 = black.",
                              symbol_prefix(set)),
                       picture_packed(panel_of(image), image->next)});
    const char *levels = format("%s_LEVELS", constant_prefix(set));
    write_c(image, &arrays,
            format("\n#if defined(%s) && %s != %d\n#error \"This image is for another number of "
                   "levels: run lutc image again\"\n#endif\n",
                   levels, levels, image->next->levels),
            out);
}

static void write_python(const image_output *image, text *out) {
    const char *prefix = constant_prefix(image->name);
    write_preface(image, &python_syntax, out);
    text_printf(out, "%s_IMAGE_WIDTH = %d\n%s_IMAGE_HEIGHT = %d\n", prefix, image->next->width,
                prefix, image->next->height);
    array_list arrays = planes_of(image);
    EACH(const image_array, array, arrays) {
        text_char(out, '\n');
        write_comment(out, &python_syntax, array->meaning);
        text_printf(out, "%s = (\n", upper_case(array->symbol));
        write_lines(&array->bytes, &python_syntax, out);
        text_add(out, ")\n");
    }
}

static void write_rust(const image_output *image, text *out) {
    const char *prefix = constant_prefix(image->name);
    write_preface(image, &rust_syntax, out);
    text_printf(out,
                RUST_CONSTANT "%s_IMAGE_WIDTH: u32 = %d;\n" RUST_CONSTANT
                              "%s_IMAGE_HEIGHT: u32 = %d;\n",
                prefix, image->next->width, prefix, image->next->height);
    array_list arrays = planes_of(image);
    EACH(const image_array, array, arrays) {
        text_char(out, '\n');
        write_comment(out, &rust_syntax, array->meaning);
        text_printf(out, "#[rustfmt::skip]\n" RUST_CONSTANT "%s: &[u8; %zu] = &[\n",
                    upper_case(array->symbol), array->bytes.length);
        write_lines(&array->bytes, &rust_syntax, out);
        text_add(out, "];\n");
    }
}

static void write_binary(const image_output *image, text *out) {
    array_list arrays = planes_of(image);
    EACH(const image_array, array, arrays)
        text_append(out, array->bytes.bytes, array->bytes.length);
}

static void write_packed(const image_output *image, text *out) {
    *out = picture_packed(panel_of(image), image->next);
}

static const image_format formats[] = {
    {"header", {".h", ".hpp"}, write_header},
    {"planes", {NULL}, write_c_planes},
    {"python", {".py"}, write_python},
    {"rust", {".rs"}, write_rust},
    {"bin", {".bin"}, write_binary},
    {"packed", {".packed"}, write_packed},
    {"png", {".png"}, NULL},
};

const image_format *image_format_choose(const char *name, const char *path, diagnostics *log) {
    const char *extension = path ? path_extension(path) : "";
    if (name)
        extension = format(".%s", name);
    if (!*extension || same(name, "c"))
        return formats;
    string_list names = {0};
    for (int i = 0; i < COUNT_OF(formats); i++) {
        if (same(name, formats[i].name) || word_index(formats[i].extensions, extension) >= 0)
            return &formats[i];
        PUSH(names, formats[i].name);
    }
    diag_trouble(log, "usage", "image has no format '%s'", extension + 1);
    diag_hint(log, "name one with -f: %s", join(&names, ", "));
    return NULL;
}
