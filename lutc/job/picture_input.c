/* Reads, fits and dithers a picture. */
#include "job/picture_input.h"

#include "base/source.h"

enum { CARD_WIDTH = 128, CARD_HEIGHT = 296, CARD_VARIANTS = 2, LONGEST_SIDE_WITHOUT_PANEL = 4096 };

int picture_input_count(const picture_input *input) {
    return input->paths.count ? input->paths.count : CARD_VARIANTS;
}

static picture from_photo(const picture_input *input, const photo *original, const panel *module,
                          const palette *tones) {
    photo_frame frame = {.quarter_turns = input->quarter_turns, .crops = input->crops};
    if (module) {
        frame.width = module->width;
        frame.height = module->height;
    }
    bool was_scaled = false;
    photo fitted = photo_fit(original, frame, &was_scaled);
    dither_kind kind = input->dither;
    if (kind == DITHER_UNSAID && !was_scaled && photo_is_prepared(&fitted, tones))
        kind = DITHER_NONE;
    picture made = dither(&fitted, tones, kind);
    mem_free(fitted.rgb);
    return made;
}

picture picture_input_load(const picture_input *input, int index, file_set *files,
                           const panel *module, const palette *tones, diagnostics *log) {
    if (!input->paths.count)
        return card_draw(input->card, module ? module->width : CARD_WIDTH,
                         module ? module->height : CARD_HEIGHT, tones->levels, index);
    const source *file = files_read(files, input->paths.items[index], CAPTURE_SIZE_LIMIT, log);
    photo original = {0};
    if (file)
        original = photo_decode(file, log);
    picture made = {0};
    if (!module && GREATER(original.width, original.height) > LONGEST_SIDE_WITHOUT_PANEL)
        diag_error(log, "limit", (position){file, 0},
                   "the image is %d x %d; with no panel to fit it to, the limit is %d on a side",
                   original.width, original.height, LONGEST_SIDE_WITHOUT_PANEL);
    else if (original.rgb)
        made = from_photo(input, &original, module, tones);
    mem_free(original.rgb);
    return made;
}
