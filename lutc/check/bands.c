/* Rules about a set of temperature bands. Readers yield a set's bands together, coldest first. */
#include "check/rules.h"

/* Both ends are degrees that no band covers. */
static void report_gap(const compiled *wave, int coldest, int warmest, diagnostics *log) {
    if (coldest > warmest)
        return;
    diag_warn(log, "band-gap", wave->source->at, "no band of %s covers %s °C",
              wave->source->band.set,
              coldest == warmest ? format("%d", coldest) : format("%d to %d", coldest, warmest));
    if (target_has_otp(&wave->target))
        diag_hint(log, "the runtime falls back to the OTP waveform there");
    else
        diag_hint(log, "this panel's OTP is blank, so the runtime plays the nearest band there");
}

static void check_neighbours(const compiled *colder, const compiled *wave, diagnostics *log) {
    const band *a = &colder->source->band;
    const band *b = &wave->source->band;
    if (a->to > b->from)
        diag_error(log, "band-overlap", wave->source->at,
                   "the band %d to %d °C overlaps the band %d to %d °C", b->from, b->to, a->from,
                   a->to);
    report_gap(wave, a->to, b->from - 1, log);
    if (colder->target.chip != wave->target.chip || colder->target.panel != wave->target.panel ||
        colder->target.mode != wave->target.mode)
        diag_error(log, "unsupported", wave->source->at,
                   "the bands of %s differ in chip, panel or mode", b->set);
}

/* The outer bands of an OTP have no end, which says nothing about where the panel is used. */
static bool leaves_rating(const band *range, const panel *module) {
    if (range->to <= module->coldest || range->from > module->warmest)
        return true;
    bool has_cold_end = range->from > COLDEST, has_warm_end = range->to < WARMEST - 1;
    return (has_cold_end && range->from < module->coldest) ||
           (has_warm_end && range->to > module->warmest + 1);
}

static void check_rating(const compiled *wave, bool is_warmest, diagnostics *log) {
    const panel *module = wave->target.panel;
    band covered = wave->source->band;
    if (is_warmest)
        covered.to++;
    if (!leaves_rating(&covered, module))
        return;
    diag_warn(log, "band-rating", wave->source->at,
              "the band %d to %d °C goes outside the %d to %d °C that %s is rated for",
              wave->source->band.from, wave->source->band.to, module->coldest, module->warmest,
              module->id);
    diag_hint(log, "move its edge, or correct <temperature> in a description of your own");
}

/* `reach` is the band so far that ends warmest; NULL before the first. */
static void check_band(const compiled *wave, const compiled *reach, bool is_warmest,
                       diagnostics *log) {
    const band *own = &wave->source->band;
    const panel *module = wave->target.panel;
    if (reach)
        check_neighbours(reach, wave, log);
    if (!module)
        return;
    if (!reach)
        report_gap(wave, module->coldest, LESSER(own->from - 1, module->warmest), log);
    if (is_warmest) {
        int last_covered = reach ? GREATER(own->to, reach->source->band.to - 1) : own->to;
        report_gap(wave, GREATER(last_covered + 1, module->coldest), module->warmest, log);
    }
    check_rating(wave, is_warmest, log);
}

void check_bands(const compiled_list *waves, diagnostics *log) {
    const compiled *reach = NULL;
    for (int i = 0; i < waves->count; i++) {
        const compiled *wave = waves->items[i];
        const band *own = &wave->source->band;
        if (!own->set)
            continue;
        bool is_warmest =
            i + 1 == waves->count || !same(waves->items[i + 1]->source->band.set, own->set);
        int first = log->list.count;
        check_band(wave, reach, is_warmest, log);
        check_apply_allowances(wave->source, first, log);
        if (is_warmest)
            reach = NULL;
        else if (!reach || own->to > reach->source->band.to)
            reach = wave;
    }
}
