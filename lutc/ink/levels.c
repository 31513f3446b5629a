/* Lists a level's pulses, and looks them up among the panel's readings. */
#include "ink/levels.h"

#include "model/impulse.h"

static void add_pass(pulse_list *pulses, const panel_update *update, int index, int from, int to) {
    const compiled *wave = update->passes.items[index].wave;
    int row = update_row(update, index, from, to);
    EACH(const segment, part, wave->timeline.segments) {
        ink_pulse next = {pixel_volts(wave->rails.volts, part->drive.levels, row),
                          segment_ms(&wave->timeline, part)};
        if (pulses->count && LAST(*pulses).volts == next.volts)
            LAST(*pulses).ms += next.ms;
        else
            PUSH(*pulses, next);
    }
}

pulse_list pulses_of_pass(const panel_update *update, int index, int from, int to) {
    pulse_list pulses = {0};
    add_pass(&pulses, update, index, from, to);
    return pulses;
}

pulse_list pulses_of_update(const panel_update *update, int from, int to) {
    pulse_list pulses = {0};
    for (int i = 0; i < update->passes.count; i++)
        add_pass(&pulses, update, i, from, to);
    return pulses;
}

char *pulses_text(const pulse_list *pulses) {
    text out = {0};
    EACH(const ink_pulse, one, *pulses)
        if (one->volts != 0)
            text_printf(&out, "%s%.4gV %.0fms", out.length ? ", " : "", one->volts, one->ms);
    return out.bytes ? out.bytes : string_copy("");
}

int level_painting_pass(const panel_update *update, int level) {
    for (int i = update->passes.count - 1; i >= 0; i--) {
        pulse_list pulses = pulses_of_pass(update, i, update->levels - 1, level);
        EACH(const ink_pulse, one, pulses)
            if (one->volts != 0)
                return i;
    }
    return -1;
}

const char *level_pulses_text(const panel_update *update, int level) {
    int index = level_painting_pass(update, level);
    if (index < 0)
        return "";
    pulse_list pulses = pulses_of_pass(update, index, update->levels - 1, level);
    return pulses_text(&pulses);
}

const gray_reading *reading_of_pulses(const ink *parameters, const char *pulses, double celsius) {
    if (celsius != ROOM_CELSIUS)
        return NULL;
    EACH(const gray_reading, reading, parameters->grays)
        if (same(reading->pulses, pulses))
            return reading;
    return NULL;
}

double level_lightness(const panel_update *update, int level, double celsius) {
    const ink *parameters = target_ink(&update_first(update)->target);
    const gray_reading *measured =
        reading_of_pulses(parameters, level_pulses_text(update, level), celsius);
    if (measured)
        return measured->lightness;
    film on = ink_films(parameters, celsius).nominal;
    return update_end(update, &on, level, true);
}
