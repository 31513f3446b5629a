/* Multiplies the rated currents by the time that the rails are on, and a cycle by a day. */
#include "ink/day.h"

#include "compile/duration.h"
#include "ink/charge.h"

enum { SECONDS_IN_A_DAY = 86400, SECONDS_IN_AN_HOUR = 3600 };

double rated_update_ma(const target *on, const sim_options *how) {
    return how->update_ma > 0 || !on->panel ? how->update_ma : on->panel->update_ma;
}

double rated_sleep_ua(const target *on, const sim_options *how) {
    return how->sleep_ua > 0 || !on->panel ? how->sleep_ua : on->panel->sleep_ua;
}

static double rails_on_ms(const compiled *wave) {
    duration time = duration_of(wave);
    return time.power_on_ms + time.waveform_ms + time.tail_ms + time.fixed_ms + time.power_off_ms;
}

double update_rails_on_ms(const panel_update *update) {
    double sum = 0;
    EACH(const update_pass, one, update->passes)
        sum += rails_on_ms(one->wave);
    return sum;
}

double waveform_charge_mc(const compiled *wave, const sim_options *how) {
    return rated_update_ma(&wave->target, how) * rails_on_ms(wave) / 1000;
}

double update_charge_mc(const panel_update *update, const sim_options *how) {
    return rated_update_ma(&update_first(update)->target, how) * update_rails_on_ms(update) / 1000;
}

/* It plays more often; or as often, and is shorter. */
static bool is_more_of_a_fast_one(const turns *taken, int one, int other) {
    if (taken->counts[one] != taken->counts[other])
        return taken->counts[one] > taken->counts[other];
    return update_frames_ms(&taken->updates.items[one]) <
           update_frames_ms(&taken->updates.items[other]);
}

day day_of(const turns *taken, const sim_options *how) {
    const update_list *updates = &taken->updates;
    day made = {.taken = taken, .updates = SECONDS_IN_A_DAY / how->every_s};
    double in_a_cycle = 0;
    int fast = 0;
    int full = 0;
    for (int i = 0; i < updates->count; i++) {
        in_a_cycle += (double)taken->counts[i];
        if (is_more_of_a_fast_one(taken, i, fast))
            fast = i;
        if (!is_more_of_a_fast_one(taken, i, full))
            full = i;
    }
    double cycles = made.updates / in_a_cycle;
    for (int i = 0; i < updates->count; i++) {
        double plays = cycles * (double)taken->counts[i];
        made.refreshing_s += plays * update_rails_on_ms(&updates->items[i]) / 1000;
        made.update_mah += plays * update_charge_mc(&updates->items[i], how) / SECONDS_IN_AN_HOUR;
    }
    double sleep_ma = rated_sleep_ua(&update_first(updates->items)->target, how) / 1000;
    made.sleep_mah =
        sleep_ma * GREATER(SECONDS_IN_A_DAY - made.refreshing_s, 0) / SECONDS_IN_AN_HOUR;
    made.impulse_vs = cycles * charge_worst_cycle(updates, taken->counts);
    made.fast = &updates->items[fast];
    made.full = &updates->items[full];
    if (fast == full)
        made.before_full = ghost_nominal(made.fast, how);
    else
        made.before_full = ghost_before_turn(taken, full);
    if (made.before_full.is_known && fast != full)
        made.longest_run =
            ghost_longest_run(made.full, made.fast, taken->celsius, how->ghost_limit);
    return made;
}
