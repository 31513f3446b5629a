/* Scores functions by what they send, and by the words in their names. */
#include "driver/calls/ranking.h"

#include <string.h>

enum { LEAST_SETUP_COMMANDS = 3, MOST_REFRESHES = 4 };

/* Each weight outweighs all of those below it together. */
enum {
    LAST_RESORT = -150,
    UNDOES_THE_TABLE = -80,
    SENDS_SETTINGS = 60,
    SAME_KIND = 40,
    STRONG_SIGN = 8,
    SIGN = 4,
    WEAK_SIGN = 1
};

/* Init_Fast() goes with Display_Fast(), and a plain Display() with Init_Full(). */
static int score_of_kind(hint_set wanted, const probe *other) {
    hint_set kinds = other->hints & HINTS_OF_KIND;
    if (kinds & wanted)
        return kinds == wanted ? SAME_KIND + SIGN : SAME_KIND;
    if (!kinds || (kinds == HINT_FULL && !wanted))
        return 0;
    return -SAME_KIND;
}

static int score_for_any_job(const probe *loader, const probe *other) {
    int score = score_of_kind(loader->kinds, other);
    /* A function that the driver calls itself is likelier a helper. */
    if (!other->call.function->is_called)
        score += WEAK_SIGN;
    /* U8g2 has one function, with a message for each job. */
    if (other->call.function == loader->call.function && other->sent.label)
        score += STRONG_SIGN;
    /* Clear() and DisplayPartBaseImage() are not how a picture is shown. */
    if (other->hints & HINT_ASIDE)
        score -= STRONG_SIGN;
    return score;
}

/* One file of C may hold several drivers: epd_v2_init() goes with epd_v2_refresh(). */
static bool has_same_prefix(const probe *loader, const probe *other) {
    const char *own = loader->call.function->name ? loader->call.function->name->text : "";
    const char *others = other->call.function->name->text;
    const char *own_end = strrchr(own, '_');
    const char *others_end = strrchr(others, '_');
    return own_end && others_end && own_end - own == others_end - others &&
           !strncmp(own, others, (size_t)(own_end - own));
}

static int score_as_setup(const probe *loader, const probe *other) {
    bool is_named_so = other->hints & HINT_SETUP;
    bool draws = other->refreshes || other->writes_image;
    /* Sleep() may reset the chip too. */
    if (other == loader || other->sleeps || (other->hints & HINT_STOP))
        return UNFIT;
    /* Init(FULL) is no set-up for Init(PART). */
    if (other->call.function == loader->call.function && (loader->hints & HINT_SETUP))
        return UNFIT;
    /* set_border() sends settings too, but a user need not call it. */
    if (!is_named_so && !other->resets)
        return UNFIT;
    /* GxEPD2 has no set-up to call: its first writeImage() resets the chip. A loader that resets
       the chip itself has no need of that. */
    if (!is_named_so && draws && loader->resets)
        return UNFIT;
    int score = score_for_any_job(loader, other);
    if (!is_named_so && draws)
        score += LAST_RESORT;
    if (!other->call.owner && has_same_prefix(loader, other))
        score += STRONG_SIGN;
    if (other->resets)
        score += SIGN;
    if (is_named_so)
        score += SIGN;
    /* A begin() that only prepares the pins counts for less than an init() that sends settings. */
    return other->commands >= LEAST_SETUP_COMMANDS ? score + SENDS_SETTINGS : score;
}

static int score_as_refresher(const probe *loader, const probe *other) {
    /* power_off() may end with a last refresh. */
    if (!other->refreshes || (other->hints & HINT_STOP))
        return UNFIT;
    /* Another way of the loader itself counts only as another message to it, as in U8g2. */
    if (other->call.function == loader->call.function && (other->loads_table || !other->sent.label))
        return UNFIT;
    int score = score_for_any_job(loader, other);
    /* display(image) comes before a bare turn_on_display(). */
    if (other->writes_image)
        score += SIGN;
    /* One that loads a table of its own, or resets, would not play the loader's. */
    if (loader->loads_table && (other->loads_table || other->resets))
        score += UNDOES_THE_TABLE;
    return score;
}

static int score_as_writer(const probe *loader, const probe *other) {
    /* An init() may fill the planes, but not with the picture. */
    if (!other->writes_image || other->refreshes || (other->hints & HINT_SETUP))
        return UNFIT;
    /* It would lose the table, unless it resets only the first time. */
    if (other->resets)
        return UNFIT;
    return score_for_any_job(loader, other);
}

int ranking_score(call_job job, const probe *loader, const probe *other) {
    /* A function that refreshes many times, such as scrub(), is a demonstration or a repair. */
    if (other->only_lacks_values || (other->refresh_count > MOST_REFRESHES && other != loader) ||
        (loader->call.owner && other->call.owner && loader->call.owner != other->call.owner))
        return UNFIT;
    switch (job) {
    case JOB_SET_UP:
        return score_as_setup(loader, other);
    case JOB_WRITE_IMAGE:
        return score_as_writer(loader, other);
    default:
        return score_as_refresher(loader, other);
    }
}

probe_refs ranking_best(const followed_driver *driver, call_job job, const probe *loader) {
    probe_refs best = {0};
    code_spend(driver->code, (long)driver->probes.count * MOST_RANKED, NULL);
    EACH(const probe, other, driver->probes) {
        int score = ranking_score(job, loader, other);
        if (score == UNFIT)
            continue;
        PUSH(best, other);
        for (int i = best.count - 1; i > 0 && score > ranking_score(job, loader, best.items[i - 1]);
             i--) {
            best.items[i] = best.items[i - 1];
            best.items[i - 1] = other;
        }
        best.count = LESSER(best.count, MOST_RANKED);
    }
    return best;
}
