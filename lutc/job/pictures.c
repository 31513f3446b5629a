/* Reads or makes the pictures, and runs them through a slideshow. */
#include "job/pictures.h"

#include "base/path.h"
#include "ink/turns.h"
#include "model/impulse.h"
#include "picture/slideshow.h"

static picture next_picture(const picture_request *request, const slideshow *show,
                            const panel *module, const palette *tones, diagnostics *log) {
    picture next =
        picture_input_load(&request->input, show->shown, request->files, module, tones, log);
    bool differs = next.width != show->last.width || next.height != show->last.height;
    if (next.tones && show->shown && differs) {
        diag_error(log, "input", NOWHERE, "%s is %d x %d, but the image before it is %d x %d",
                   request->input.paths.items[show->shown], next.width, next.height,
                   show->last.width, show->last.height);
        next.tones = NULL;
    }
    return next;
}

static const char *caption_of(const picture_request *request, int index) {
    if (request->input.paths.count)
        return format("Estimate after %s", path_base(request->input.paths.items[index]));
    return format("Estimate after test card %d", index + 1);
}

static const char *map_caption(const pictures *made) {
    const char *updates = plural(made->updates, "update");
    if (made->is_balanced)
        return format("Impulse after %s: 0 V·s on every pixel, so a map has nothing to show",
                      updates);
    return format("Impulse after %s: %s to %s V·s (orange towards black, blue towards white)",
                  updates, decimal(made->least, 3), decimal(made->most, 3));
}

pictures pictures_make(const picture_request *request, const compiled_list *waves,
                       const sim_options *how, diagnostics *log) {
    update_list updates = updates_of(waves);
    turns_list by_band = turns_of(&updates, how);
    const turns *shown = turns_at_room_temperature(&by_band);
    const compiled *first = update_first(shown->updates.items);
    slideshow show = {.updates = &shown->updates,
                      .cycle = shown->counts,
                      .rounds = request->rounds,
                      .picture_count = picture_input_count(&request->input)};
    if (!show.rounds)
        show.rounds = GREATER(LESSER(how->updates / show.picture_count, MOST_ROUNDS), 1);
    bool with_previews = request->wants_previews && ink_applies_to_all(waves);
    double celsius = ink_temperature(first, how->celsius);
    palette tones = palette_of(updates_richest(&shown->updates), celsius);
    bool keeps_size = request->takes_any_size && request->input.paths.count;

    pictures made = {.updates = show.rounds * show.picture_count};
    while (show.shown < show.picture_count) {
        picture next =
            next_picture(request, &show, keeps_size ? NULL : first->target.panel, &tones, log);
        if (!next.tones)
            return (pictures){0};
        report_image preview = {caption_of(request, show.shown), {0}};
        slideshow_add(&show, next, celsius, with_previews ? &preview.png : NULL);
        if (with_previews)
            PUSH(made.previews, preview);
    }
    made.map.png = slideshow_map(&show, &made.least, &made.most);
    made.is_balanced = -made.least < IMPULSE_EPSILON && made.most < IMPULSE_EPSILON;
    made.map.caption = map_caption(&made);
    return made;
}
