/* A day of updates as a table, with what it rests on and what the makers advise. */
#include "model/impulse.h"
#include "view/figures.h"

#include <math.h>

static const char *run_text(const day *found) {
    if (!found->before_full.is_known || found->fast == found->full)
        return "-";
    if (found->longest_run == LONGEST_HISTORY)
        return format("%d or more", LONGEST_HISTORY);
    return format("%d", found->longest_run);
}

static void add_band(table *to, const day *found) {
    const char *impulse = "0";
    if (fabs(found->impulse_vs) >= IMPULSE_EPSILON)
        impulse = format("%s to %s", decimal(fabs(found->impulse_vs), 2),
                         impulse_direction(found->impulse_vs));
    TABLE_ROW(to, turns_temperature_text(found->taken),
              found->update_mah > 0 ? format("%.3g", found->update_mah + found->sleep_mah)
                                    : "no rating",
              format("%s min", decimal(found->refreshing_s / 60, 1)), impulse,
              found->before_full.is_known ? ghost_text(found->before_full.size) : "not judged",
              run_text(found));
}

static const char *currents_remark(const target *on, const sim_options *how) {
    double update_ma = rated_update_ma(on, how);
    double sleep_ua = rated_sleep_ua(on, how);
    if (update_ma == 0)
        return "No current is rated for this panel: give yours with --update-current and "
               "--sleep-current.";
    if (sleep_ua == 0)
        return format("The charge is the panel's alone, at %s mA. Sleep is left out, as it has no "
                      "rating: see --sleep-current.",
                      decimal(update_ma, 2));
    return format("The charge is the panel's alone: %s mA with the rails on, and %s uA in deep "
                  "sleep between updates.",
                  decimal(update_ma, 2), decimal(sleep_ua, 2));
}

day_figures figures_day(const update_list *updates, const sim_options *how) {
    day_figures made = {0};
    turns_list all = turns_of(updates, how);
    day found = {0};
    bool takes_turns = all.items[0].updates.count > 1;
    TABLE_ROW(&made.by_band, "temperature", "mAh a day", "refreshing", "worst V·s a day",
              takes_turns ? "ghost before a full refresh" : "ghost", "longest run");
    EACH(const turns, taken, all) {
        found = day_of(taken, how);
        add_band(&made.by_band, &found);
    }
    made.title = format("A day: an update every %s s, %s in all (estimates)",
                        decimal(how->every_s, 3), decimal(found.updates, 1));
    PUSH(made.remarks, currents_remark(&update_first(updates->items)->target, how));
    if (takes_turns && found.before_full.is_known) {
        PUSH(made.remarks,
             format("The longest run is how many of %s can follow %s with a ghost within %s.",
                    waveform_set_name(update_first(found.fast)->source),
                    waveform_set_name(update_first(found.full)->source),
                    ghost_text(how->ghost_limit)));
        PUSH(made.remarks, "The model misses the slow build-up that real panels show, so take the "
                           "lower of that and the makers' advice.");
    }
    PUSH(made.remarks, "Good Display advises a full refresh after every 5 partial ones. Waveshare "
                       "advises 180 s between updates, and at least one a day.");
    return made;
}
