/* The keys that every command's report has. */
#include "view/json.h"

#include "base/escape.h"
#include "compile/duration.h"
#include "layout/settings.h"
#include "model/impulse.h"
#include "view/usage.h"

#include <math.h>
#include <stdlib.h>

enum { JSON_FORMAT = 1 };

void json_number(cJSON *object, const char *key, double value) {
    JSON(cJSON_AddNumberToObject)(object, key, round(value * 1e6) / 1e6 + 0.0);
}

void json_small_number(cJSON *object, const char *key, double value) {
    JSON(cJSON_AddNumberToObject)(object, key, strtod(format("%.6g", value), NULL));
}

void json_text(cJSON *object, const char *key, const char *value) {
    JSON(cJSON_AddItemToObject)
    (object, key, value ? JSON(cJSON_CreateString)(escape_line(value)) : JSON(cJSON_CreateNull)());
}

cJSON *json_append_object(cJSON *list) {
    cJSON *item = JSON(cJSON_CreateObject)();
    JSON(cJSON_AddItemToArray)(list, item);
    return item;
}

void json_append_text(cJSON *list, const char *value) {
    JSON(cJSON_AddItemToArray)(list, JSON(cJSON_CreateString)(escape_line(value)));
}

static void add_pass(cJSON *object, const waveform *wave) {
    string_list held = row_set_names(wave->mode, wave->held_rows);
    if (held.count)
        json_text(object, "holds", join(&held, ", "));
    if (!wave->pass.set)
        return;
    cJSON *place = JSON(cJSON_AddObjectToObject)(object, "pass");
    json_text(place, "of", wave->pass.set);
    json_number(place, "index", wave->pass.index);
    cJSON *rows = JSON(cJSON_AddArrayToObject)(place, "rows");
    for (int level = 0; level < wave->pass.levels; level++)
        json_append_text(rows, row_name(wave->mode, wave->pass.rows[level]));
}

static void add_charge(cJSON *object, const compiled *wave) {
    color_mode mode = wave->target.mode;
    cJSON *rows = JSON(cJSON_AddObjectToObject)(object, "rows");
    cJSON *loops = JSON(cJSON_AddObjectToObject)(object, "loops");
    for (int row = 0; row < PIXEL_ROWS; row++) {
        if (!(compiled_rows(wave) & ROW_BIT(row)))
            continue;
        cJSON *item = JSON(cJSON_AddObjectToObject)(rows, row_name(mode, row));
        json_number(item, "net_vs", compiled_impulse(wave, row));
        json_number(item, "frames", wave->timeline.row_frames[row]);
    }
    for (const loop *cycle = mode_loops(mode); cycle->name; cycle++)
        if (cycle->rows & compiled_rows(wave))
            json_number(loops, cycle->name,
                        loop_impulse(&wave->timeline, wave->rails.volts, cycle));
}

void json_add_registers(cJSON *object, const regset *set) {
    cJSON *registers = JSON(cJSON_AddObjectToObject)(object, "registers");
    EACH(const reg, item, *set) {
        text bytes = {0};
        text_hex(&bytes, item->bytes, item->length, "", "");
        json_text(registers, format("%02x", item->code), lower_case(text_string(&bytes)));
    }
}

static void add_driver(cJSON *object, const compiled *wave) {
    const driver_facts *facts = wave->source->driver;
    cJSON *driver = JSON(cJSON_AddObjectToObject)(object, "driver");
    json_text(driver, "calls", facts->calls);
    json_text(driver, "update", facts->update);
    json_text(driver, "planes", usage_planes(wave));
    json_text(driver, "old_image", facts->old_image);
    cJSON *alternatives = JSON(cJSON_AddArrayToObject)(driver, "alternatives");
    EACH(const char *, sentence, facts->alternatives)
        JSON(cJSON_AddItemToArray)(alternatives, JSON(cJSON_CreateString)(*sentence));
}

static cJSON *waveform_json(const compiled *wave) {
    const target *on = &wave->target;
    duration time = duration_of(wave);
    cJSON *object = JSON(cJSON_CreateObject)();
    json_text(object, "name", wave->source->name);
    json_text(object, "chip", on->chip->id);
    json_text(object, "panel", on->panel ? on->panel->id : NULL);
    json_text(object, "mode", mode_name(on->mode));
    json_number(object, "frames", wave->timeline.frames);
    json_number(object, "rate_hz", wave->rate.value);
    json_number(object, "waveform_ms", time.waveform_ms);
    json_number(object, "busy_ms", time.busy_ms);
    json_number(object, "power_on_ms", time.power_on_ms);
    json_number(object, "power_off_ms", time.power_off_ms);
    JSON(cJSON_AddBoolToObject)(object, "estimate", compiled_is_estimate(wave));
    JSON(cJSON_AddBoolToObject)(object, "fits", wave->encoded);
    cJSON *volts = JSON(cJSON_AddObjectToObject)(object, "volts");
    for (int i = 0; i < RAIL_COUNT; i++)
        if (compiled_has_rail(wave, (rail)i))
            json_number(volts, rail_name((rail)i), wave->rails.volts[i]);
    if (wave->source->band.set) {
        json_number(object, "from_c", wave->source->band.from);
        json_number(object, "to_c", wave->source->band.to);
    }
    add_charge(object, wave);
    json_add_registers(object, &wave->registers);
    add_pass(object, wave->source);
    json_text(object, "border", border_read(on, &wave->registers));
    if (on->mode == MODE_GRAY4) {
        cJSON *order = JSON(cJSON_AddArrayToObject)(object, "gray_order");
        for (int gray = 0; gray < PIXEL_ROWS; gray++)
            JSON(cJSON_AddItemToArray)(order, JSON(cJSON_CreateNumber)(on->gray_codes[gray]));
    }
    if (wave->source->driver)
        add_driver(object, wave);
    return object;
}

cJSON *json_report(const compiled_list *waves) {
    cJSON *report = JSON(cJSON_CreateObject)();
    json_number(report, "format", JSON_FORMAT);
    cJSON *list = JSON(cJSON_AddArrayToObject)(report, "waveforms");
    EACH(const compiled *, wave, *waves)
        JSON(cJSON_AddItemToArray)(list, waveform_json(*wave));
    return report;
}

void json_finish(cJSON *report, const diagnostics *log, text *out) {
    cJSON *list = JSON(cJSON_AddArrayToObject)(report, "diagnostics");
    EACH(const diagnostic, finding, log->list) {
        cJSON *item = JSON(cJSON_CreateObject)();
        json_text(item, "check", finding->check);
        json_text(item, "severity", severity_name(finding->severity));
        json_text(item, "file", finding->at.file ? finding->at.file->name : "");
        json_number(item, "line", finding->at.line);
        json_text(item, "message", finding->message);
        json_text(item, "hint", finding->hint);
        json_text(item, "waveform", finding->subject);
        JSON(cJSON_AddItemToArray)(list, item);
    }
    char *printed = JSON(cJSON_Print)(report);
    text_printf(out, "%s\n", printed ? printed : "");
    JSON(cJSON_free)(printed);
    JSON(cJSON_Delete)(report);
}
