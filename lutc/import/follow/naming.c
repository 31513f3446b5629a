/* Names a waveform as its driver's functions, modes and arrays suggest. */
#include "import/follow/findings.h"
#include "import/plausible.h"

enum { RANKS_IN_A_KIND = 4 };

const syntax *staged_list_of(const staged_wave *wave) {
    return write_list(write_at(&wave->in->sent, wave->table_step));
}

/* What is nearest to the table counts first. */
unsigned staged_kinds(const stage *on, const staged_wave *wave) {
    const syntax *list = staged_list_of(wave);
    const unsigned sources[] = {wave->in->sent.steps.items[wave->table_step].kinds,
                                hints_of_name(on->code, wave->in->loader->sent.label),
                                list ? hints_of_name(on->code, list->name) : 0, wave->in->kinds};
    for (int i = 0; i < COUNT_OF(sources); i++) {
        unsigned kinds = sources[i] & HINTS_OF_KIND;
        if (kinds != 0)
            return kinds;
    }
    return 0;
}

static const char *const kind_names[] = {"full", "fast", "partial", "gray4", NULL};

/* Where no name says, a table that leaves unchanged pixels alone is a partial one. */
static const char *kind_name(const stage *on, const staged_wave *wave, bool is_gray) {
    unsigned kinds = staged_kinds(on, wave);
    if (is_gray)
        return "gray4";
    if ((kinds & HINT_PARTIAL) ||
        (!kinds && plausible_look(on->part, &wave->registers).spares_unchanged))
        return "partial";
    return kinds & HINT_FAST ? "fast" : "full";
}

/* The word of a mode such as UPDATE_MEDIUM, or of an array, that no namesake has. */
static const char *own_word(const stage *on, int index, const string_list *kinds) {
    const staged_wave *wave = &on->waves.items[index];
    const syntax *list = staged_list_of(wave);
    const symbol *sources[] = {wave->in->loader->sent.label, list ? list->name : NULL};
    for (int from = 0; from < COUNT_OF(sources); from++) {
        string_list words =
            words_of_name(sources[from] ? format("%.100s", sources[from]->text) : "");
        if (!words.count || same(LAST(words), kinds->items[index]) ||
            IS_ONE_OF(LAST(words), "lut", "update", "part", "mode", "vcom", "0"))
            continue;
        bool is_shared = false;
        for (int i = 0; i < on->waves.count; i++) {
            const syntax *other_list = staged_list_of(&on->waves.items[i]);
            const symbol *other = from == 0 ? on->waves.items[i].in->loader->sent.label : NULL;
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
static int rank_of(const stage *on, const staged_wave *wave, const char *kind) {
    const syntax *list = staged_list_of(wave);
    bool is_called_so = staged_kinds(on, wave) != 0;
    bool is_array_called_so = list && (hints_of_name(on->code, list->name) & HINTS_OF_KIND);
    int doubt = is_called_so ? !is_array_called_so : 2;
    return word_index(kind_names, kind) * RANKS_IN_A_KIND +
           (wave->is_played && wave->is_sound ? doubt : RANKS_IN_A_KIND - 1);
}

named_waves stage_names(const stage *on, const bool *is_gray) {
    string_list kinds = {0};
    string_list taken = {0};
    named_waves named = {0};
    for (int i = 0; i < on->waves.count; i++)
        PUSH(kinds, kind_name(on, &on->waves.items[i], is_gray[i]));
    for (int rank = 0; rank < COUNT_OF(kind_names) * RANKS_IN_A_KIND; rank++) {
        for (int i = 0; i < on->waves.count; i++) {
            if (rank_of(on, &on->waves.items[i], kinds.items[i]) != rank)
                continue;
            const char *name = kinds.items[i];
            const char *word = list_has(&taken, name) ? own_word(on, i, &kinds) : NULL;
            if (word)
                name = format("%s_%s", kinds.items[i], word);
            for (int number = 2; list_has(&taken, name); number++)
                name = format("%s_%d", kinds.items[i], number);
            PUSH(taken, name);
            PUSH(named, (named_wave){i, name});
        }
    }
    return named;
}
