/* Reads --updates, --every, the currents and the limits on ghosts. */
#include "cli/sim_options.h"

#include "base/parse.h"
#include "ink/charge.h"
#include "ink/turns.h"

#include <string.h>

enum { MOST_UPDATES = 1000000000, MOST_IN_A_CYCLE = 100000, LONGEST_INTERVAL_S = 366 * 86400 };

static double read_every(const options *given, diagnostics *log) {
    static const struct {
        const char *name;
        double seconds;
    } units[] = {{"ms", 0.001}, {"s", 1},     {"m", 60}, {"min", 60},
                 {"h", 3600},   {"d", 86400}, {"", 1}};
    const char *typed = option_text(given, "--every");
    if (!typed)
        return 0;
    size_t digits = strspn(typed, "0123456789.");
    double amount = 0;
    parse_number(mem_copy(typed, digits), &amount);
    for (int i = 0; i < COUNT_OF(units); i++) {
        double seconds = amount * units[i].seconds;
        if (same(trimmed(typed + digits), units[i].name) && seconds > 0 &&
            seconds <= LONGEST_INTERVAL_S)
            return seconds;
    }
    diag_trouble(log, "usage",
                 "--every takes a time of up to a year, as in 60s, 15m, 2h or 1d, not '%s'", typed);
    return 0;
}

sim_options sim_options_read(const invocation *call, diagnostics *log) {
    const options *given = call->given;
    sim_options how = DEFAULT_SIM_OPTIONS;
    how.celsius = invocation_celsius(call);
    how.spi_hz = option_number(given, "--spi", how.spi_hz, 1e3, 1e8, log);
    how.history = (int)option_whole(given, "--history", how.history, 1, LONGEST_HISTORY, log);
    how.ghost_limit = option_number(given, "--ghost", how.ghost_limit, 0, 1, log);
    how.every_s = read_every(given, log);
    how.update_ma = option_number(given, "--update-current", 0, 0.001, 1000, log);
    how.sleep_ua = option_number(given, "--sleep-current", 0, 0.001, 1e6, log);
    how.overlays = option_flag(given, "--overlay");
    return how;
}

static void read_cycle(const options *given, const string_list *parts, const update_list *updates,
                       sim_options *how, diagnostics *log) {
    int scripts = turns_script_count(updates);
    long *counts = NEW_ARRAY(long, parts->count);
    bool valid = parts->count == scripts || parts->count == updates->count;
    for (int i = 0; valid && i < parts->count; i++)
        valid = parse_whole(parts->items[i], 1, MOST_IN_A_CYCLE, &counts[i]);
    if (!valid) {
        diag_trouble(log, "usage",
                     "--updates takes one number, or one from 1 to %d for each script (%d here)",
                     MOST_IN_A_CYCLE, scripts);
    } else if (!charge_worst_across(updates).loop) {
        option_refuse(given, "--updates",
                      "the waveforms are not for one panel, so they cannot take turns", log);
    } else {
        how->picks_bands = parts->count == scripts;
        how->cycle = how->picks_bands ? turns_spread_counts(updates, counts) : counts;
    }
}

void sim_options_read_updates(const options *given, const compiled_list *waves, sim_options *how,
                              diagnostics *log) {
    update_list updates = updates_of(waves);
    const char *typed = option_text(given, "--updates");
    string_list parts = split(typed ? typed : "", ",");
    if (parts.count > 1)
        read_cycle(given, &parts, &updates, how, log);
    else
        how->updates = option_whole(given, "--updates", 0, 1, MOST_UPDATES, log);
    if (how->every_s == 0 || how->cycle)
        return;
    if (turns_script_count(&updates) == 1) {
        how->picks_bands = true;
        how->cycle = turns_spread_counts(&updates, &(long){1});
        return;
    }
    if (parts.count <= 1)
        diag_trouble(log, "usage",
                     "a day needs a count for each of the %d scripts, as in --updates 59,1",
                     turns_script_count(&updates));
    how->every_s = 0;
}
