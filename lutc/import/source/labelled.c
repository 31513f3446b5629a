/* Source that lutc wrote: each label names a waveform, whose arrays are NAME_REGISTER. */
#include "compile/label.h"
#include "driver/syntax/macros.h"
#include "import/source/choose.h"

#include <string.h>

enum { LONGEST_TYPE_TOKENS = 12 };

/* The array that "name: type = other" repeats, or NULL. */
static const symbol *alias_of(source_code *code, const symbol *name) {
    for (int at = 0; at < code->tokens.count && name->meaning && code_spend(code, 1, NULL); at++) {
        if (code->tokens.items[at].symbol != name)
            continue;
        for (int equals = at + 1; equals < at + LONGEST_TYPE_TOKENS; equals++)
            if (code_is(code, equals, "="))
                return code_is_name(code, equals + 1) ? code->tokens.items[equals + 1].symbol
                                                      : NULL;
    }
    return NULL;
}

/* Bands that share an array give it their own name with a macro or a constant. */
static const byte_array *array_called(source_code *code, const array_list *arrays,
                                      const char *prefix, const char *suffix) {
    const char *name = format("%s_%s", prefix, suffix);
    for (int upper = 0; upper < 2; upper++, name = upper_case(name)) {
        const symbol *found = code_symbol(code, name, strlen(name));
        if (found->macro && found->macro->body + 1 == found->macro->body_end)
            found = found->macro->body->symbol;
        if (!found->array)
            found = alias_of(code, found);
        if (found && found->array)
            return &arrays->items[found->array - 1];
    }
    return NULL;
}

static candidate gather(source_code *code, const array_list *arrays, const char *prefix,
                        const chip *part) {
    candidate whole = {0};
    const byte_array *packed = array_called(code, arrays, prefix, "record");
    if (!packed)
        packed = array_called(code, arrays, prefix, "sequence");
    if (packed)
        candidate_of_array(code, arrays, packed, part, &whole);

    EACH(const register_spec, spec, part->registers) {
        const byte_array *array = array_called(code, arrays, prefix, spec->name);
        if (array)
            candidate_add_table(code, &whole, spec->code, array, NULL);
    }
    return whole;
}

static void add_labelled(importer *run, source_code *code, const array_list *arrays, waveform *wave,
                         const candidate *profile) {
    const chip *part = importer_chip(run, wave);
    if (!part) {
        importer_report_foreign_chip(run, wave->at);
        return;
    }
    candidate whole = profile ? *profile : gather(code, arrays, symbol_prefix(wave->name), part);
    if (candidate_is_sound(code, &whole))
        importer_add(run, wave, &whole.registers);
}

bool choose_labelled(importer *run, source_code *code, const array_list *arrays) {
    candidate_list profiles = (candidate_list){0};
    if (code->language == LANGUAGE_DEVICETREE)
        profiles = candidates_in_devicetree(code);
    int labels = 0;
    int first = run->log->list.count;
    position at = {run->file, 1};
    const char *counted = run->file->text;
    for (const char *mark = counted;
         (mark = strstr(mark, LABEL_MARK)) && !diag_failed_since(run->log, first);
         mark++, labels++) {
        at.line += count_newlines(counted, mark);
        counted = mark;
        waveform *wave = importer_new_waveform(run, NULL, at);
        if (label_read(mark, wave, run->log))
            add_labelled(run, code, arrays, wave,
                         labels < profiles.count ? &profiles.items[labels] : NULL);
    }
    return labels > 0;
}
