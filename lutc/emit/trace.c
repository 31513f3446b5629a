/* The trace: a refresh as the bus carries it, without its image. */
#include "emit/emit.h"

#include "base/escape.h"
#include "compile/steps.h"
#include "device/commands.h"
#include "emit/common.h"

static void write_command(int code, const uint8_t *bytes, int count, text *out) {
    text_command(out, code, bytes, count);
    text_char(out, '\n');
}

static void write_sequence(const target *on, const sequence *actions, text *out) {
    EACH(const action, step, *actions) {
        if (step->is_wait) {
            text_add(out, "wait\n");
        } else if (step->when == WHEN_ALWAYS || step->when == WHEN_NO_WINDOW) {
            byte_list data = steps_constant_data(on, step);
            write_command(step->command, data.items, data.count, out);
        }
    }
}

static void write_set_up(const target *on, text *out) {
    const sequence *sequences = on->chip->sequences;
    text_add(out, "reset\n");
    if (on->panel) {
        write_sequence(on, &sequences[SEQUENCE_SETUP], out);
        write_sequence(on, &on->panel->setup, out);
    } else if (chip_is_line_timed(on->chip)) {
        int last_gate = on->gates - 1;
        const uint8_t gates[] = {(uint8_t)last_gate, (uint8_t)(last_gate >> 8), 0};
        write_command(SSD_DRIVER_OUTPUT, gates, chip_has_short_addresses(on->chip) ? 2 : 3, out);
    }
}

static void write_refresh(const compiled *wave, text *out) {
    const target *on = &wave->target;
    const sequence *sequences = on->chip->sequences;
    bool switches_power = !chip_refresh_picks_source(on->chip);
    bool is_later_pass = wave->source->pass.set && wave->source->pass.index > 0;
    if (!is_later_pass)
        write_set_up(on, out);
    EACH(const reg, item, wave->registers)
        write_command(item->code, item->bytes, item->length, out);
    if (switches_power && !is_later_pass)
        write_sequence(on, &sequences[SEQUENCE_POWER_ON], out);
    const reg *mode = regset_find(&wave->registers, UC_PSR);
    if (mode && on->chip->forgets_mode_at_power_on)
        write_command(mode->code, mode->bytes, mode->length, out);
    write_sequence(on, &sequences[SEQUENCE_REFRESH], out);
    text_add(out, "wait\n");
    if (switches_power && !waveform_keeps_power(wave->source))
        write_sequence(on, &sequences[SEQUENCE_POWER_OFF], out);
}

void emit_trace(const compiled_list *waves, text *out, diagnostics *log) {
    (void)log;
    EACH(const compiled *, wave, *waves) {
        const waveform *written = (*wave)->source;
        text_printf(out, "# Traced by lutc: %s, for %s\n", escape_line(written->name),
                    (*wave)->target.chip->id);
        write_guesses(out, *wave);
        if (written->driver)
            text_add(out, written->driver->trace);
        else
            write_refresh(*wave, out);
    }
}
