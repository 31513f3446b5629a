/* What `lutc sim --json` adds to the report. */
#include "ink/charge.h"
#include "ink/ink.h"
#include "view/json.h"
#include "view/sections.h"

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
        for (int row = 0; row < PIXEL_ROWS; row++)
            if (compiled_rows(wave) & ROW_BIT(row))
                add_row(JSON(cJSON_GetObjectItem)(JSON(cJSON_GetObjectItem)(object, "rows"),
                                                  row_name(wave->target.mode, row)),
                        wave, row, &films);
    }
    drift across = charge_worst_across(waves);
    if (across.loop)
        add_drift(report, "across", across, how);
    if (how->cycle)
        json_number(report, "cycle_vs", charge_worst_cycle(waves, how->cycle));
}
