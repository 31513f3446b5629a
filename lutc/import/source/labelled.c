/* Source that lutc wrote: each label names a waveform, whose arrays are NAME_REGISTER. */
#include "compile/label.h"
#include "import/source/choose.h"
#include "import/source/expression.h"
#include "import/source/macros.h"

#include <string.h>

/* Bands that share an array give it their own name with a macro or a constant. */
static const byte_array *array_called(unit *code, const array_list *arrays, const char *prefix,
                                      const char *suffix) {
    const char *name = format("%s_%s", prefix, suffix);
    for (int upper = 0; upper < 2; upper++, name = upper_case(name)) {
        const symbol *found = unit_symbol(code, name, strlen(name));
        if (found->macro && found->macro->body + 1 == found->macro->body_end)
            found = found->macro->body->symbol;
        if (!found->array && constant_alias(found))
            found = constant_alias(found);
        if (found->array)
            return &arrays->items[found->array - 1];
    }
    return NULL;
}

static candidate gather(unit *code, const array_list *arrays, const char *prefix,
                        const chip *part) {
    candidate whole = {0};
    const byte_array *packed = array_called(code, arrays, prefix, "record");
    packed = packed ? packed : array_called(code, arrays, prefix, "sequence");
    if (packed)
        candidate_of_array(code, arrays, packed, part, &whole);

    EACH(const register_spec, spec, part->registers) {
        const byte_array *array = array_called(code, arrays, prefix, spec->name);
        if (array)
            candidate_add_table(code, &whole, spec->code, array, NULL);
    }
    return whole;
}

static void add_labelled(import_job *job, unit *code, const array_list *arrays, waveform *wave,
                         const candidate *profile) {
    const chip *part = job_chip(job, wave);
    if (!part) {
        job_report_foreign_chip(job, wave->at);
        return;
    }
    candidate whole = profile ? *profile : gather(code, arrays, symbol_prefix(wave->name), part);
    if (candidate_is_sound(code, &whole))
        job_add(job, wave, &whole.registers);
}

bool choose_labelled(import_job *job, unit *code, const array_list *arrays) {
    candidate_list profiles = code->language == LANGUAGE_DEVICETREE ? candidates_in_devicetree(code)
                                                                    : (candidate_list){0};
    int labels = 0, first = job->log->list.count;
    position at = {job->file, 1};
    const char *counted = job->file->text;
    for (const char *mark = counted;
         (mark = strstr(mark, LABEL_MARK)) && !diag_failed_since(job->log, first);
         mark++, labels++) {
        for (; counted < mark; counted++)
            at.line += *counted == '\n';
        waveform *wave = job_new_waveform(job, NULL, at);
        if (label_read(mark, wave, job->log))
            add_labelled(job, code, arrays, wave,
                         labels < profiles.count ? &profiles.items[labels] : NULL);
    }
    return labels > 0;
}
