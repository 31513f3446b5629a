/* Dithers a picture to the levels of the waveforms, and writes its planes and its preview. */
#include "job/image.h"

#include "base/path.h"
#include "check/check.h"
#include "picture/appearance.h"

static bool can_take_pictures(const update_list *updates, const image_format *format_of,
                              diagnostics *log) {
    const compiled *first = update_first(updates->items);
    if (!first->target.panel) {
        diag_error(log, "device", first->source->at,
                   "a picture needs a panel, for its size: pass --panel");
        return false;
    }
    EACH(const panel_update, update, *updates) {
        if (update_first(update)->target.panel != first->target.panel) {
            diag_error(log, "device", update_first(update)->source->at,
                       "these waveforms are for different panels");
            diag_hint(log, "choose one, as in --only %s", updates->items[0].name);
            return false;
        }
    }
    if (!same(format_of->name, "packed") || (updates->count == 1 && first->source->pass.set))
        return true;
    diag_trouble(log, "usage",
                 "a packed image is for one set of passes; write the planes, as .bin");
    return false;
}

static bool reads_old_image(const update_list *updates) {
    EACH(const panel_update, update, *updates)
        if (update_first(update)->target.mode == MODE_BW && !update_first(update)->source->pass.set)
            return true;
    return false;
}

static text preview_of(const image_output *image, double celsius, diagnostics *log) {
    const panel_update *update = updates_richest(image->updates);
    const compiled *first = update_first(update);
    if (update->has_red) {
        diag_note(log, "usage", NOWHERE,
                  "the ink model says nothing about red, so the preview shows the colours that are "
                  "asked for");
        return intended_png(image->next);
    }
    appearance predicted = appearance_white(image->next->width, image->next->height);
    for (int at = 0; at < predicted.width * predicted.height; at++)
        predicted.lightness[at] =
            (float)image->shown->tones[at] / (float)(image->shown->levels - 1);
    appearance_show(&predicted, update, celsius, image->shown, image->next);
    return appearance_png(&predicted, target_ink(&first->target), 1);
}

image_result job_image(const load_request *load, const loaded *from, const image_request *request,
                       diagnostics *log) {
    image_result result = {0};
    update_list updates = updates_of(&from->waves);
    if (!can_take_pictures(&updates, request->format, log))
        return result;
    bool has_old_picture = request->input.paths.count > 1;
    if (has_old_picture && !reads_old_image(&updates)) {
        diag_trouble(log, "usage",
                     "--over would have no effect: only a waveform in mode bw has an old image");
        return result;
    }

    const compiled *richest = update_first(updates_richest(&updates));
    const panel *module = richest->target.panel;
    double celsius = ink_temperature(richest, request->celsius);
    palette tones = palette_of(updates_richest(&updates), celsius);

    int first = log->list.count;
    check_ink(&from->waves, request->celsius, log); /* the dithering rests on its estimates */
    picture next = picture_input_load(&request->input, 0, load->files, module, &tones, log);
    picture shown = picture_white(module->width, module->height, tones.levels);
    if (has_old_picture)
        shown = picture_input_load(&request->input, 1, load->files, module, &tones, log);
    else if (compiled_needs_old_image(richest))
        diag_note(log, "old-image", NOWHERE,
                  "%s needs the old image, which is taken to be white; --over names another",
                  richest->source->name);
    load_settle(load, &from->waves, first, log);
    if (!next.tones || !shown.tones)
        return result;

    const char *path = request->input.paths.items[0];
    image_output image = {same(path, "-") ? "picture" : path_stem(path), &from->waves, &updates,
                          &shown, &next};
    if (request->wants_preview || !request->format->write)
        result.preview = preview_of(&image, celsius, log);
    if (request->format->write)
        request->format->write(&image, &result.content);
    else
        result.content = result.preview;
    return result;
}
