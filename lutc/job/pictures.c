/* Reads or makes the pictures, and runs them through a slideshow. */
#include "job/pictures.h"

#include "base/path.h"
#include "ink/slideshow.h"

enum { CARD_WIDTH = 128, CARD_HEIGHT = 296, CARD_COUNT = 2 };

static picture next_picture(const picture_request *request, const slideshow *show,
                            const panel *module, diagnostics *log) {
    if (!request->paths.count && module)
        return picture_test_card(module->width, module->height, show->shown);
    if (!request->paths.count)
        return picture_test_card(CARD_WIDTH, CARD_HEIGHT, show->shown);
    const char *path = request->paths.items[show->shown];
    picture next = picture_read(request->files, path, request->takes_any_size ? NULL : module, log);
    bool differs = next.width != show->last.width || next.height != show->last.height;
    if (next.tones && show->shown && differs) {
        diag_error(log, "input", NOWHERE, "%s is %d x %d, but the image before it is %d x %d", path,
                   next.width, next.height, show->last.width, show->last.height);
        next.tones = NULL;
    }
    return next;
}

static const char *caption_of(const picture_request *request, int index) {
    if (request->paths.count)
        return format("Estimate after %s", path_base(request->paths.items[index]));
    return format("Estimate after test card %d", index + 1);
}

pictures pictures_make(const picture_request *request, const compiled_list *waves,
                       const sim_options *how, diagnostics *log) {
    const compiled *first = waves->items[0];
    slideshow show = {.waves = waves, .how = how, .rounds = request->rounds};
    show.picture_count = request->paths.count ? request->paths.count : CARD_COUNT;
    if (!show.rounds)
        show.rounds = GREATER(LESSER(how->updates / show.picture_count, MOST_ROUNDS), 1);
    bool with_previews = request->wants_previews && ink_applies_to_all(waves);
    film on = ink_films(target_ink(&first->target), ink_temperature(first, how->celsius)).nominal;
    pictures made = {.updates = show.rounds * show.picture_count};
    while (show.shown < show.picture_count) {
        picture next = next_picture(request, &show, first->target.panel, log);
        if (!next.tones)
            return (pictures){0};
        report_image preview = {caption_of(request, show.shown), {0}};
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
