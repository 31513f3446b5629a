/* Puts an update's time, balance, ghost and energy into words. */
#include "view/figures.h"

#include "compile/duration.h"
#include "ink/levels.h"
#include "model/impulse.h"

#include <math.h>

static const char *impulse_words(double impulse) {
    return format("%s V·s towards %s", decimal(fabs(impulse), 3), impulse_direction(impulse));
}

const char *figures_drift(const char *label, drift worst, long updates) {
    text out = {0};
    if (fabs(worst.per_update) < IMPULSE_EPSILON)
        text_printf(&out, "%s: none, every loop nets 0 V·s", label);
    else
        text_printf(&out, "%s: %s, %s per update", label, worst.loop,
                    impulse_words(worst.per_update));
    if (updates)
        text_printf(&out, "; %s V·s after %s", decimal(fabs(worst.per_update) * (double)updates, 2),
                    plural(updates, "update"));
    return out.bytes;
}

table figures_overview(const update_list *updates, const sim_options *how) {
    table made = {0};
    TABLE_ROW(&made, "waveform", "time", "balance", "ghost", "energy");
    for (int i = 0; i < updates->count; i++) {
        const panel_update *update = &updates->items[i];
        double drifts = charge_worst_of_update(update).per_update;
        ghost found = ghost_nominal(update, how);
        double charge = update_charge_mc(update, how);
        TABLE_ROW(&made, update_label(updates, i), format("%.0f ms", update_busy_ms(update)),
                  fabs(drifts) < IMPULSE_EPSILON ? "balanced" : impulse_words(drifts),
                  found.is_known ? ghost_text(found.size) : "not judged",
                  charge > 0 ? format("%s mC", decimal(charge, 2)) : "no rating");
    }
    return made;
}

static const char *pulses_in_frames(const panel_update *update, int index, int level) {
    double frame_ms = 1000 / update->passes.items[index].wave->rate.value;
    pulse_list pulses = pulses_of_pass(update, index, update->levels - 1, level);
    text out = {0};
    EACH(const ink_pulse, one, pulses)
        if (one->volts != 0)
            text_item(&out, " ", format("%c%.0f", one->volts > 0 ? 'K' : 'W', one->ms / frame_ms));
    return text_string(&out);
}

table figures_levels(const panel_update *update, const sim_options *how) {
    const ink *parameters = target_ink(&update_first(update)->target);
    double celsius = ink_temperature(update_first(update), how->celsius);
    film_range films = ink_films(parameters, celsius);
    table made = {0};
    TABLE_ROW(&made, "level", "lightness", "slow to fast film", "net V·s", "last driven by",
              "frames to black (K) and white (W)");
    for (int level = 0; level < update->levels; level++) {
        int index = level_painting_pass(update, level);
        const char *spread = format("%.2f to %.2f", update_end(update, &films.slow, level, true),
                                    update_end(update, &films.fast, level, true));
        if (parameters->calibrated)
            spread = reading_of_pulses(parameters, level_pulses_text(update, level), celsius)
                         ? "measured"
                         : "calibrated";
        TABLE_ROW(&made, format("%d", level),
                  format("%.2f", level_lightness(update, level, celsius)), spread,
                  decimal(update_impulse(update, level, level), 3),
                  index < 0 ? "" : update->passes.items[index].wave->source->name,
                  index < 0 ? "" : pulses_in_frames(update, index, level));
    }
    return made;
}

table figures_passes(const panel_update *update) {
    table made = {0};
    int frames = 0;
    TABLE_ROW(&made, "pass", "frames", "ms", "BUSY ms");
    EACH(const update_pass, one, update->passes) {
        const timeline *played = &one->wave->timeline;
        frames += played->frames;
        TABLE_ROW(&made, one->wave->source->name, format("%d", played->frames),
                  format("%.0f", timeline_ms(played)),
                  format("%.0f", duration_of(one->wave).busy_ms));
    }
    TABLE_ROW(&made, "in all", format("%d", frames), format("%.0f", update_frames_ms(update)),
              format("%.0f", update_busy_ms(update)));
    return made;
}

const char *figures_ghost(const ghost *found, const char *over) {
    if (!found->is_known)
        return "ghost: the ink model cannot judge red, or a second pass without its page";
    return format("ghost: %s of the range over %s (an estimate); %s", ghost_text(found->size), over,
                  ghost_cause(found));
}

const char *figures_energy(const panel_update *update, const sim_options *how) {
    double milliamps = rated_update_ma(&update_first(update)->target, how);
    const char *time = format("the rails are on for %.0f ms", update_rails_on_ms(update));
    if (milliamps == 0)
        return format(
            "energy: %s, but no current is rated for this panel; give one with --update-current",
            time);
    return format("energy: %s mC (an estimate); %s at %s mA",
                  decimal(update_charge_mc(update, how), 2), time, decimal(milliamps, 2));
}

/* "59 x fast, then 1 x full". */
static const char *figures_cycle(const turns *taken) {
    text order = {0};
    for (int i = 0; i < taken->updates.count; i++)
        text_item(&order, ", then ",
                  format("%ld x %s", taken->counts[i], update_label(&taken->updates, i)));
    return text_string(&order);
}

string_list figures_turns(const update_list *updates, const sim_options *how) {
    string_list lines = {0};
    drift worst = charge_worst_across(updates);
    if (!worst.loop)
        return lines;
    PUSH(lines, figures_drift("worst loop across them", worst, how->updates));
    turns_list all = turns_of(updates, how);
    EACH(const turns, taken, all) {
        if (taken->counts) {
            double gain = charge_worst_cycle(&taken->updates, taken->counts);
            PUSH(lines,
                 format("each cycle of %s: %s", figures_cycle(taken),
                        fabs(gain) < IMPULSE_EPSILON ? "0 V·s"
                                                     : format("up to %s", impulse_words(gain))));
        } else if (turns_script_count(updates) < updates->count) {
            continue; /* bands do not take turns at one temperature */
        }
        if (how->every_s > 0 && taken->is_band)
            continue; /* the day has a line for each band */
        ghost found = ghost_of_turns(taken, how->history);
        PUSH(lines, figures_ghost(&found, taken->counts
                                              ? "two cycles"
                                              : format("%s, one each in turn",
                                                       plural(GREATER(how->history, updates->count),
                                                              "update"))));
    }
    return lines;
}
