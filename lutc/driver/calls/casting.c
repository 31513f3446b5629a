/* Scores functions by their names and by what they send. */
#include "driver/calls/casting.h"

enum { LEAST_SETUP_COMMANDS = 3 };

/* Weights for choosing a function. A name that agrees counts for most. */
enum {
    UNFIT = -1000,
    SETS_UP = 60,
    SAME_KIND = 40,
    OTHER_KIND = -40,
    STRONG_SIGN = 8,
    SIGN = 4,
    WEAK_SIGN = 1
};

static int affinity(unsigned wanted, const probe *other) {
    unsigned kinds = other->hints & HINTS_OF_KIND;

    if (kinds & wanted)
        return kinds == wanted ? SAME_KIND + SIGN : SAME_KIND;
    if (kinds == HINT_FULL && !wanted)
        return 0;
    return kinds ? OTHER_KIND : 0;
}

static bool shares_object(const probe *a, const probe *b) {
    return !a->call.owner || !b->call.owner || a->call.owner == b->call.owner;
}

static int common_signs(const probe *loader, const probe *other) {
    int score = affinity(loader->kinds, other);
    if (!other->call.function->is_called)
        score += WEAK_SIGN;
    if (other->call.function ==
        loader->call.function) /* one function, with a message for each job */
        score += STRONG_SIGN;
    if (other->hints & HINT_ASIDE)
        score -= STRONG_SIGN;
    return score;
}

int score_as_setup(const probe *loader, const probe *other) {
    bool is_named_so = other->hints & HINT_SETUP;
    bool draws = other->refreshes || other->writes_image;
    if (other->sleeps || (other->hints & HINT_STOP) ||
        !(is_named_so || (other->resets && (!draws || !loader->resets))) ||
        (other->call.function == loader->call.function && (loader->hints & HINT_SETUP)) ||
        other == loader)
        return UNFIT;
    int score = common_signs(loader, other) + (other->resets ? SIGN : 0) + (is_named_so ? SIGN : 0);
    if (draws && !is_named_so) /* only where nothing else sets the chip up */
        score += OTHER_KIND - SAME_KIND - STRONG_SIGN - SETS_UP;
    return score + (other->commands >= LEAST_SETUP_COMMANDS ? SETS_UP : 0);
}

int score_as_refresher(const probe *loader, const probe *other) {
    if (!other->refreshes || (other->hints & HINT_STOP) ||
        (other->call.function == loader->call.function &&
         (other->loads_table || !other->sent.label)))
        return UNFIT;
    int score = common_signs(loader, other) + (other->writes_image ? SIGN : 0);
    bool undoes_table = loader->loads_table && (other->loads_table || other->resets);
    return undoes_table ? score + 2 * OTHER_KIND : score;
}

int score_as_writer(const probe *loader, const probe *other) {
    if (!other->writes_image || other->refreshes || other->resets || (other->hints & HINT_SETUP))
        return UNFIT;
    return common_signs(loader, other);
}

probe_refs casting_rank(const stage *on, const probe *loader, scoring *score_of) {
    probe_refs best = {0};
    code_spend(on->code, (long)on->probes.count * MOST_TRIES, NULL);
    EACH(const probe, other, on->probes) {
        int score = score_of(loader, other);
        if (score == UNFIT || !shares_object(loader, other))
            continue;
        PUSH(best, other);
        for (int i = best.count - 1; i > 0 && score > score_of(loader, best.items[i - 1]); i--) {
            best.items[i] = best.items[i - 1];
            best.items[i - 1] = other;
        }
        best.count = LESSER(best.count, MOST_TRIES);
    }
    return best;
}
