/* What `lutc sim --json` adds to the report. */
#include "ink/charge.h"
#include "ink/day.h"
#include "ink/ink.h"
#include "ink/levels.h"
#include "view/json.h"
#include "view/sections.h"

#include <math.h>

static void add_drift(cJSON *object, const char *key, drift worst, const sim_options *how) {
    cJSON *item = JSON(cJSON_AddObjectToObject)(object, key);
    json_text(item, "loop", worst.loop);
    json_number(item, "vs_per_update", worst.per_update);
    if (how->updates) {
        json_number(item, "updates", (double)how->updates);
        json_number(item, "total_vs", worst.per_update * (double)how->updates);
    }
}

static void add_groups(cJSON *object, const compiled *wave) {
    cJSON *list = JSON(cJSON_AddArrayToObject)(object, "groups");
    section_list sections = sections_of(wave);
    EACH(const section, part, sections) {
        cJSON *item = JSON(cJSON_CreateObject)();
        json_number(item, "number", part->number);
        json_text(item, "name", part->name);
        json_number(item, "runs", part->runs);
        json_number(item, "frames", part->frames);
        json_number(item, "ms", part->ms);
        JSON(cJSON_AddItemToArray)(list, item);
    }
}

static void add_row(cJSON *item, const compiled *wave, int row, const film_range *films) {
    json_number(item, "peak_v", charge_peak_volts(wave, row));
    json_number(item, "flashes", charge_flashes(wave, row));
    if (!ink_applies(wave))
        return;
    const film *each[] = {&films->nominal, &films->slow, &films->fast};
    static const char *const keys[] = {"predicted_end", "predicted_end_slow", "predicted_end_fast"};
    for (int i = 0; i < COUNT_OF(keys); i++)
        json_number(item, keys[i], ink_mean(ink_end_of(each[i], wave, row)));
}

static void add_ghost(cJSON *object, const char *key, const ghost *found) {
    if (!found->is_known)
        return;
    json_small_number(object, key, found->size);
    cJSON *history = JSON(cJSON_AddObjectToObject)(object, format("%s_history", key));
    json_text(history, "darker", found->darker_history);
    json_text(history, "lighter", found->lighter_history);
}

static void add_levels(cJSON *object, const panel_update *update, double celsius) {
    film_range films = ink_films(target_ink(&update_first(update)->target), celsius);
    cJSON *list = JSON(cJSON_AddArrayToObject)(object, "levels");
    for (int level = 0; level < update->levels; level++) {
        cJSON *item = json_append_object(list);
        json_number(item, "lightness", level_lightness(update, level, celsius));
        json_number(item, "lightness_slow", update_end(update, &films.slow, level, true));
        json_number(item, "lightness_fast", update_end(update, &films.fast, level, true));
        json_number(item, "net_vs", update_impulse(update, level, level));
    }
}

static void add_update(cJSON *object, const panel_update *update, const ghost *found,
                       const sim_options *how) {
    json_text(object, "name", update->name);
    cJSON *names = JSON(cJSON_AddArrayToObject)(object, "waveforms");
    EACH(const update_pass, one, update->passes)
        json_append_text(names, one->wave->source->name);
    json_number(object, "waveform_ms", update_frames_ms(update));
    json_number(object, "busy_ms", update_busy_ms(update));
    add_drift(object, "worst_loop", charge_worst_of_update(update), how);
    add_ghost(object, "ghost", found);
    if (update_charge_mc(update, how) > 0)
        json_number(object, "charge_mc", update_charge_mc(update, how));
    if (!update->has_red)
        add_levels(object, update, ink_temperature(update_first(update), how->celsius));
}

/* Each waveform has the ghost of the update that it is part of. */
static void add_updates(cJSON *report, const compiled_list *waves, const update_list *updates,
                        const sim_options *how) {
    cJSON *list = JSON(cJSON_AddArrayToObject)(report, "updates");
    EACH(const panel_update, update, *updates) {
        ghost found = ghost_nominal(update, how);
        add_update(json_append_object(list), update, &found, how);
        EACH(const update_pass, one, update->passes) {
            for (int i = 0; i < waves->count; i++) {
                cJSON *object =
                    JSON(cJSON_GetArrayItem)(JSON(cJSON_GetObjectItem)(report, "waveforms"), i);
                if (waves->items[i] == one->wave && !JSON(cJSON_HasObjectItem)(object, "ghost"))
                    add_ghost(object, "ghost", &found);
            }
        }
    }
}

static void add_day(cJSON *object, const turns *taken, const sim_options *how) {
    day found = day_of(taken, how);
    if (taken->is_band) {
        json_number(object, "from_c", taken->from);
        json_number(object, "to_c", taken->to);
    }
    json_number(object, "temperature_c", taken->celsius);
    json_number(object, "updates", found.updates);
    json_number(object, "refreshing_s", found.refreshing_s);
    if (found.update_mah > 0)
        json_number(object, "mah", found.update_mah + found.sleep_mah);
    if (found.sleep_mah > 0)
        json_number(object, "sleep_mah", found.sleep_mah);
    json_number(object, "impulse_vs", found.impulse_vs);
    add_ghost(object, "ghost", &found.before_full);
    if (found.before_full.is_known && found.fast != found.full)
        json_number(object, "longest_run", found.longest_run);
}

static void add_turns(cJSON *report, const update_list *updates, const sim_options *how) {
    drift across = charge_worst_across(updates);
    turns_list all = turns_of(updates, how);
    cJSON *days = how->every_s > 0 ? JSON(cJSON_AddArrayToObject)(report, "day") : NULL;
    ghost worst_ghost = {0};
    double worst_cycle = 0;
    EACH(const turns, taken, all) {
        ghost found = ghost_of_turns(taken, how->history);
        double gain = taken->counts ? charge_worst_cycle(&taken->updates, taken->counts) : 0;
        if (found.size >= worst_ghost.size)
            worst_ghost = found;
        if (fabs(gain) > fabs(worst_cycle))
            worst_cycle = gain;
        if (days)
            add_day(json_append_object(days), taken, how);
    }
    if (across.loop) {
        add_drift(report, "across", across, how);
        add_ghost(report, "ghost", &worst_ghost);
    }
    if (how->cycle)
        json_number(report, "cycle_vs", worst_cycle);
}

void json_add_simulation(cJSON *report, const compiled_list *waves, const sim_options *how) {
    for (int i = 0; i < waves->count; i++) {
        const compiled *wave = waves->items[i];
        cJSON *object = JSON(cJSON_GetArrayItem)(JSON(cJSON_GetObjectItem)(report, "waveforms"), i);
        double celsius = ink_temperature(wave, how->celsius);
        film_range films = ink_films(target_ink(&wave->target), celsius);
        json_number(object, "upload_ms", summary_upload_ms(wave, how));
        json_number(object, "temperature_c", celsius);
        add_drift(object, "worst_loop", charge_worst_loop(wave), how);
        add_groups(object, wave);
        if (waveform_charge_mc(wave, how) > 0)
            json_number(object, "charge_mc", waveform_charge_mc(wave, how));
        for (int row = 0; row < PIXEL_ROWS; row++)
            if (compiled_rows(wave) & ROW_BIT(row))
                add_row(JSON(cJSON_GetObjectItem)(JSON(cJSON_GetObjectItem)(object, "rows"),
                                                  row_name(wave->target.mode, row)),
                        wave, row, &films);
    }
    update_list updates = updates_of(waves);
    json_number(report, "history", how->history);
    add_updates(report, waves, &updates, how);
    if (updates.count)
        add_turns(report, &updates, how);
}
