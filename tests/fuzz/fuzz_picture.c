/* Pictures: a byte of options, then the file. It goes all the way to the tones of a small panel. */
#include "harness.h"
#include "picture/dither.h"

enum { MOST_FUZZED_PIXELS = 1 << 20 };

void fuzz_one(fuzz_input in) {
    uint8_t options = take_byte(&in);
    diagnostics log = {0};
    photo original = photo_decode(folder_file(in, ""), &log);
    require_sound_findings(&log);
    REQUIRE((original.rgb == NULL) == diag_failed(&log));
    if (!original.rgb || original.width * original.height > MOST_FUZZED_PIXELS)
        return;
    photo_frame frame = {13, 22, options & 3, options & 4};
    photo fitted = photo_fit(&original, frame, &(bool){false});
    REQUIRE(fitted.width == frame.width && fitted.height == frame.height);
    palette tones = {3, options & 8, {0, 0.3, 1}};
    picture made = dither(&fitted, &tones, (dither_kind)(options >> 4 & 3));
    for (int at = 0; at < made.width * made.height; at++)
        REQUIRE(made.tones[at] < tones.levels || (tones.has_red && made.tones[at] == TONE_RED));
}
