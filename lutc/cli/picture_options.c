/* Reads --dither, --turn, --crop and --card. */
#include "cli/picture_options.h"

/* The value's place among `words`, or `otherwise`. */
static int choice_of(const options *given, const char *name, word_list words, int otherwise,
                     diagnostics *log) {
    const char *typed = option_text(given, name);
    int found = word_index(words, typed);
    if (typed && found < 0) {
        string_list names = words_as_list(words);
        diag_trouble(log, "usage", "%s takes one of %s, not '%s'", name, join(&names, ", "), typed);
    }
    return found < 0 ? otherwise : found;
}

picture_input picture_options(const options *given, string_list paths, diagnostics *log) {
    static const char *const of_a_picture[] = {"--dither", "--turn", "--crop"};
    for (int i = 0; !paths.count && i < COUNT_OF(of_a_picture); i++)
        option_refuse(given, of_a_picture[i], "it is for a picture given with --image", log);
    if (paths.count)
        option_refuse(given, "--card", "--image is shown instead", log);
    int dither_place = choice_of(given, "--dither", WORDS("diffusion", "ordered", "none"), -1, log);
    return (picture_input){
        .paths = paths,
        .card = (card_kind)choice_of(given, "--card", card_names, CARD_MIXED, log),
        .dither = dither_place < 0 ? DITHER_UNSAID : (dither_kind)(DITHER_DIFFUSION + dither_place),
        .quarter_turns =
            choice_of(given, "--turn", WORDS("0", "90", "180", "270"), TURN_TO_SUIT, log),
        .crops = option_flag(given, "--crop")};
}
