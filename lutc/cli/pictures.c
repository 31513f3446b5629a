#include "cli/pictures.h"

#include "base/path.h"
#include "sim/slideshow.h"

enum { CARD_WIDTH = 128, CARD_HEIGHT = 296, MOST_ROUNDS = 1000000 };

static picture next_picture(const string_list *paths, const slideshow *show, const panel *module,
                            diagnostics *log) {
    if (!paths->count)
        return picture_test_card(module ? module->width : CARD_WIDTH,
                                 module ? module->height : CARD_HEIGHT, show->shown);
    picture next = picture_read(paths->items[show->shown], module, log);
    if (next.tones && show->shown &&
        (next.width != show->last.width || next.height != show->last.height)) {
        diag_error(log, "input", NOWHERE, "%s is %d x %d, but the image before it is %d x %d",
                   paths->items[show->shown], next.width, next.height, show->last.width,
                   show->last.height);
        next.tones = NULL;
    }
    return next;
}

pictures pictures_make(const options *line, const compiled_list *waves, const sim_options *how,
                       bool with_previews, diagnostics *log) {
    string_list paths = option_list(line, "--image");
    slideshow show = {.waves = waves, .how = how, .picture_count = paths.count ? paths.count : 2};
    show.rounds = option_whole(
        line, "--rounds",
        how->updates ? GREATER(LESSER(how->updates / show.picture_count, MOST_ROUNDS), 1) : 1, 1,
        MOST_ROUNDS, log);
    EACH(const compiled *, wave, *waves)
        with_previews &= ink_applies(*wave);
    if (!with_previews && option_flag(line, "--preview"))
        diag_trouble(log, "usage",
                     "the ink model says nothing about red, so mode bwr has no preview");
    film on = ink_films(target_ink(&waves->items[0]->target),
                        ink_temperature(waves->items[0], how->celsius))
                  .nominal;
    pictures made = {.updates = show.rounds * show.picture_count};
    const panel *module = waves->items[0]->target.panel;
    if (paths.count && option_flag(line, "--chip") && !option_flag(line, "--panel"))
        module = NULL; /* a chip takes images of any size, even where it keeps its panel's limits */
    while (show.shown < show.picture_count) {
        picture next = next_picture(&paths, &show, module, log);
        if (!next.tones)
            return (pictures){0};
        report_image preview = {
            format("Estimate after %s", paths.count ? path_base(paths.items[show.shown])
                                                    : format("test card %d", show.shown + 1)),
            {0}};
        slideshow_add(&show, next, &on, with_previews ? &preview.png : NULL);
        if (with_previews)
            PUSH(made.previews, preview);
    }
    made.map.png = slideshow_map(&show, &made.least, &made.most);
    made.map.caption =
        format("Impulse after %s: %s to %s V·s (orange towards black, blue towards white)",
               plural(made.updates, "update"), decimal(made.least, 3), decimal(made.most, 3));
    return made;
}

/* "out.png" for a lone picture; else "out-1.png" and so on. */
static const char *pictures_numbered_path(const char *path, long number, long count) {
    return count == 1 ? path
                      : path_beside(path, format("%s-%ld%s", path_stem(path), number,
                                                 path_extension(path)));
}

void pictures_add_files(const options *line, const pictures *made, output_list *files) {
    const char *preview = option_text(line, "--preview"), *map = option_text(line, "--impulse-map");
    for (int i = 0; preview && i < made->previews.count; i++)
        PUSH(*files, (output_file){pictures_numbered_path(preview, i + 1, made->previews.count),
                                   made->previews.items[i].png});
    if (map)
        PUSH(*files, (output_file){map, made->map.png});
}
