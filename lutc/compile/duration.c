/* Adds the chip's overheads to the frames. */
#include "compile/duration.h"

#include "layout/settings.h"

duration duration_of(const compiled *wave) {
    const target *on = &wave->target;
    duration time = {
        .waveform_ms = timeline_ms(&wave->timeline),
        .tail_ms = on->chip->timing.tail_frames * 1000 / wave->rate.value,
        .fixed_ms = on->chip->timing.fixed_ms,
        .power_on_ms = on->chip->timing.power_on_ms,
        .power_off_ms = on->chip->timing.power_off_ms,
        .on_in_busy = same(setting_read(on, &wave->registers, SETTING_POWER_ON), "yes"),
        .off_in_busy = same(setting_read(on, &wave->registers, SETTING_POWER_OFF), "yes"),
    };
    if (same(setting_read(on, &wave->registers, SETTING_ENDING), "discharge"))
        time.tail_ms += on->chip->timing.discharge_frames * 1000 / wave->rate.value +
                        on->chip->timing.discharge_ms;
    const pass_place *place = wave->source ? &wave->source->pass : &(pass_place){0};
    if (place->set && place->index > 0)
        time.power_on_ms = 0; /* the rails stay on between passes */
    if (place->set && place->index + 1 < place->count)
        time.power_off_ms = 0;
    time.busy_ms = time.waveform_ms + time.tail_ms + time.fixed_ms;
    if (time.on_in_busy)
        time.busy_ms += time.power_on_ms;
    if (time.off_in_busy)
        time.busy_ms += time.power_off_ms;
    return time;
}

int upload_bytes(const compiled *wave) {
    int total = 0;
    EACH(const reg, item, wave->registers)
        total += 1 + item->length;
    return total;
}
