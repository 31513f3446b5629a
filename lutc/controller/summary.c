/* Tells kinds of refresh apart, and names them. */
#include "controller/summary.h"

/* Makers keep the quick waveform in a band that no room reaches. */
enum { COOLEST_QUICK_BAND = 50 };

static bool is_same_kind(const refresh_summary *a, const refresh_summary *b) {
    const refresh *one = &a->played;
    const refresh *other = &b->played;
    return one->from_otp && other->from_otp && one->is_partial == other->is_partial &&
           one->celsius == other->celsius && regset_equal(&one->settings, &other->settings);
}

static bool is_taken(const refresh_summaries *all, const char *name) {
    EACH(const refresh_summary, known, *all)
        if (same(known->name, name))
            return true;
    return false;
}

void summaries_add(refresh_summaries *all, refresh_summary added) {
    EACH(const refresh_summary, known, *all)
        if (is_same_kind(known, &added))
            return;
    const char *wanted = added.name;
    for (int number = 2; is_taken(all, added.name); number++)
        added.name = format("%s_%d", wanted, number);
    PUSH(*all, added);
}

const char *summary_otp_name(const refresh *played) {
    if (played->is_partial)
        return "partial";
    return played->temperature_forced && played->celsius >= COOLEST_QUICK_BAND ? "fast" : "full";
}
