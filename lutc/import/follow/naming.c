/* Names a waveform as its driver's functions, modes and arrays suggest. */
#include "import/follow/findings.h"
#include "import/plausible.h"

#include <ctype.h>

enum { RANKS_IN_A_KIND = 4 };

const syntax *wave_list_of(const sent_wave *wave) {
    return write_list(write_at(&wave->in->sent.steps, wave->table_step));
}

/* What is nearest to the table counts first. */
hint_set wave_kinds(const followed_driver *driver, const sent_wave *wave) {
    const syntax *list = wave_list_of(wave);
    const hint_set sources[] = {wave->in->sent.steps.items[wave->table_step].kinds,
                                hints_of_name(driver->code, wave->in->loader->sent.label),
                                list ? hints_of_name(driver->code, list->name) : 0,
                                wave->in->kinds};
    for (int i = 0; i < COUNT_OF(sources); i++) {
        hint_set kinds = sources[i] & HINTS_OF_KIND;
        if (kinds != 0)
            return kinds;
    }
    return 0;
}

static const char *const kind_names[] = {"full", "fast", "partial", "gray4", NULL};

/* Where no name says, a table that leaves unchanged pixels alone is a partial one. */
static const char *kind_name(const followed_driver *driver, const sent_wave *wave, bool is_gray) {
    hint_set kinds = wave_kinds(driver, wave);
    if (is_gray)
        return "gray4";
    if ((kinds & HINT_PARTIAL) ||
        (!kinds && plausible_look(driver->part, &wave->registers).spares_unchanged))
        return "partial";
    return kinds & HINT_FAST ? "fast" : "full";
}

/* The word of a mode such as UPDATE_MEDIUM, or of an array, that no namesake has. */
static const char *own_word(const followed_driver *driver, int index, const string_list *kinds) {
    const sent_wave *wave = &driver->waves.items[index];
    const syntax *list = wave_list_of(wave);
    const symbol *sources[] = {wave->in->loader->sent.label, list ? list->name : NULL};
    for (int from = 0; from < COUNT_OF(sources); from++) {
        string_list words =
            words_of_name(sources[from] ? format("%.100s", sources[from]->text) : "");
        if (!words.count || same(LAST(words), kinds->items[index]) ||
            IS_ONE_OF(LAST(words), "lut", "update", "part", "mode", "vcom", "0"))
            continue;
        bool is_shared = false;
        for (int i = 0; i < driver->waves.count; i++) {
            const syntax *other_list = wave_list_of(&driver->waves.items[i]);
            const symbol *other = from == 0 ? driver->waves.items[i].in->loader->sent.label : NULL;
            if (from == 1 && other_list)
                other = other_list->name;
            is_shared |= i != index && other && same(kinds->items[i], kinds->items[index]) &&
                         ends_with(lower_case(other->text), LAST(words));
        }
        if (!is_shared)
            return LAST(words);
    }
    return NULL;
}

/* By kind; and within a kind, those that the driver calls so come first. */
static int rank_of(const followed_driver *driver, const sent_wave *wave, const char *kind) {
    const syntax *list = wave_list_of(wave);
    bool is_called_so = wave_kinds(driver, wave) != 0;
    bool is_array_called_so = list && (hints_of_name(driver->code, list->name) & HINTS_OF_KIND);
    int distance = is_called_so ? !is_array_called_so : 2;
    return word_index(kind_names, kind) * RANKS_IN_A_KIND +
           (wave->is_played && wave->is_sound ? distance : RANKS_IN_A_KIND - 1);
}

/* Those of its array, its mode and the functions that are called for it. */
static string_list names_of(const sent_wave *wave) {
    const syntax *list = wave_list_of(wave);
    const symbol *sources[] = {wave->in->loader->sent.label, list ? list->name : NULL,
                               wave->in->loader->call.function->name};
    string_list names = {0};
    for (int i = 0; i < COUNT_OF(sources); i++)
        PUSH(names, sources[i] ? format("%.100s", sources[i]->text) : "");
    return names;
}

/* The words of one of its names that the same name of the first of its kind lacks; NULL if those
   give no name that is free. */
static const char *name_beside(const sent_wave *wave, const sent_wave *first, const char *kind,
                               const string_list *taken) {
    string_list own = names_of(wave);
    string_list other = names_of(first);
    for (int i = 0; i < own.count; i++) {
        string_list words = words_of_name(own.items[i]);
        string_list shared = words_of_name(other.items[i]);
        text name = {0};
        EACH(const char *, word, words)
            if (!list_has(&shared, *word) && !same(*word, kind) && !same(*word, "vcom") &&
                (!same(*word, "lut") || i == own.count - 1))
                text_printf(&name, "%s%s",
                            name.length && !isdigit((unsigned char)**word) ? "_" : "", *word);
        if (name.length && !isdigit((unsigned char)*name.bytes) &&
            !list_has(taken, format("%s_%s", kind, name.bytes)))
            return format("%s_%s", kind, name.bytes);
    }
    return NULL;
}

static named_wave name_wave(const followed_driver *driver, int index, const string_list *kinds,
                            const named_waves *earlier, string_list *taken) {
    const char *kind = kinds->items[index];
    named_wave named = {.index = index, .name = kind};
    const char *word = list_has(taken, kind) ? own_word(driver, index, kinds) : NULL;
    if (word)
        named.name = format("%s_%s", kind, word);
    const char *plain = named.name;
    for (int count = 2; list_has(taken, named.name); count++)
        named.name = format("%s_%d", kind, count);
    PUSH(*taken, named.name);
    EACH(const named_wave, first, *earlier) {
        const char *own = named.name != plain && same(first->name, kind)
                              ? name_beside(&driver->waves.items[index],
                                            &driver->waves.items[first->index], kind, taken)
                              : NULL;
        if (own) {
            named.numbered_name = named.name;
            named.name = own;
            PUSH(*taken, own);
        }
    }
    return named;
}

named_waves driver_names(const followed_driver *driver, const bool *is_gray) {
    string_list kinds = {0};
    string_list taken = {0};
    named_waves named = {0};
    for (int i = 0; i < driver->waves.count; i++)
        PUSH(kinds, kind_name(driver, &driver->waves.items[i], is_gray[i]));
    for (int rank = 0; rank < COUNT_OF(kind_names) * RANKS_IN_A_KIND; rank++) {
        for (int i = 0; i < driver->waves.count; i++) {
            if (rank_of(driver, &driver->waves.items[i], kinds.items[i]) != rank)
                continue;
            named_wave one = name_wave(driver, i, &kinds, &named, &taken);
            PUSH(named, one);
        }
    }
    return named;
}
