/* Rules about a set of temperature bands. Readers yield a set's bands together, coldest first. */
#include "check/rules.h"

static void report_gap(const compiled *wave, int from, int to, diagnostics *log) {
    if (from >= to)
        return;
    int first = log->list.count;
    diag_warn(log, "band-gap", wave->source->at, "no band of %s covers %d to %d °C",
              wave->source->band.set, from, to);
    diag_hint(log, "the runtime falls back to the OTP waveform there");
    check_apply_allowances(wave->source, first, log);
}

static void check_neighbours(const compiled *colder, const compiled *wave, diagnostics *log) {
    const band *a = &colder->source->band, *b = &wave->source->band;
    if (a->to > b->from)
        diag_error(log, "band-overlap", wave->source->at,
                   "the band %d to %d °C overlaps the band %d to %d °C", b->from, b->to, a->from,
                   a->to);
    report_gap(wave, a->to, b->from, log);
    if (colder->target.chip != wave->target.chip || colder->target.panel != wave->target.panel ||
        colder->target.mode != wave->target.mode)
        diag_error(log, "unsupported", wave->source->at,
                   "the bands of %s differ in chip, panel or mode", b->set);
}

void check_bands(const compiled_list *waves, diagnostics *log) {
    for (int i = 0; i < waves->count; i++) {
        const compiled *wave = waves->items[i];
        const band *own = &wave->source->band;
        const panel *module = wave->target.panel;
        if (!own->set)
            continue;
        if (i && same(waves->items[i - 1]->source->band.set, own->set))
            check_neighbours(waves->items[i - 1], wave, log);
        else if (module)
            report_gap(wave, module->coldest, LESSER(own->from, module->warmest), log);
        if (module &&
            (i + 1 == waves->count || !same(waves->items[i + 1]->source->band.set, own->set)))
            report_gap(wave, GREATER(own->to, module->coldest), module->warmest, log);
    }
}
