/* The tables of groups, time and rows that sim prints. */
#include "view/summary.h"

#include "base/escape.h"
#include "compile/duration.h"
#include "compile/explain.h"
#include "ink/charge.h"
#include "ink/ink.h"
#include "model/impulse.h"
#include "view/sections.h"

#include <math.h>

const char *summary_title(const compiled *wave) {
    return format("%s on %s, mode %s, %s Hz%s", wave->source->name, target_name(&wave->target),
                  mode_name(wave->target.mode), decimal(wave->rate.value, 2),
                  compiled_is_estimate(wave) ? " (a guess: times are estimates)" : "");
}

double summary_upload_ms(const compiled *wave, const sim_options *how) {
    return upload_bytes(wave) * 8 * 1000 / how->spi_hz;
}

static void write_groups(const compiled *wave, text *out) {
    section_list sections = sections_of(wave);
    text_printf(out, "  %-24s %7s %7s %10s\n", "group", "runs", "frames",
                compiled_is_estimate(wave) ? "est. ms" : "ms");
    EACH(const section, part, sections) {
        text_printf(out, "  %-2d %s%s", part->number, part->name ? escape_line(part->name) : "",
                    part->xon ? " XON" : "");
        text_pad(out, 26);
        text_printf(out, " %7d %7d %10.1f\n", part->runs, part->frames, part->ms);
    }
    text_printf(out, "  %-24s %7s %7d %10.1f\n\n", "in all", "", wave->timeline.frames,
                timeline_ms(&wave->timeline));
}

static void add_overhead(text *parts, const char *name, double ms) {
    if (ms > 0)
        text_item(parts, ", ", format("%s %s", name, decimal(ms, 1)));
}

static void write_time(const compiled *wave, const sim_options *how, text *out) {
    duration time = duration_of(wave);
    text inside = {0};
    text outside = {0};
    add_overhead(&inside, "frames", time.waveform_ms);
    add_overhead(&inside, "tail", time.tail_ms);
    add_overhead(&inside, "fixed part", time.fixed_ms);
    add_overhead(time.on_in_busy ? &inside : &outside, "power-on", time.power_on_ms);
    add_overhead(time.off_in_busy ? &inside : &outside, "power-off", time.power_off_ms);
    text_printf(out, "  BUSY      about %s ms (estimate): %s\n", decimal(time.busy_ms, 0),
                text_string(&inside));
    if (outside.length)
        text_printf(out, "  besides   %s ms, as commands of their own\n", outside.bytes);
    if (!wave->target.chip->timing.measured)
        text_add(out, "            overheads are those of a similar chip\n");
    text_printf(out, "  upload    %d bytes, %s ms at %s MHz\n", upload_bytes(wave),
                decimal(summary_upload_ms(wave, how), 2), decimal(how->spi_hz / 1e6, 3));
    text_printf(out, "  rails     %s\n\n", explain_rails(wave));
}

static const char *prediction(const compiled *wave, int row, double celsius) {
    const ink *parameters = target_ink(&wave->target);
    film_range films = ink_films(parameters, celsius);
    ink_end nominal = ink_end_of(&films.nominal, wave, row);
    ink_end slow = ink_end_of(&films.slow, wave, row);
    ink_end fast = ink_end_of(&films.fast, wave, row);
    double end = ink_mean(nominal);
    double low = end;
    double high = end;
    const double others[] = {nominal.from_black, nominal.from_white, slow.from_black,
                             slow.from_white,    fast.from_black,    fast.from_white};
    for (int i = 0; i < COUNT_OF(others); i++) {
        low = fmin(low, others[i]);
        high = fmax(high, others[i]);
    }
    if (parameters->calibrated)
        return format("%.2f, L* %.0f", end, ink_l_star(parameters, end));
    return format("%.2f (%.2f to %.2f)", end, low, high);
}

static void write_gray_order(const compiled *wave, double celsius, text *out) {
    film on = ink_films(target_ink(&wave->target), celsius).nominal;
    int rows[PIXEL_ROWS];
    ink_rank_rows(&on, wave, rows);
    text_printf(out, "  predicted order, darkest first: gray%d gray%d gray%d gray%d\n", rows[0],
                rows[1], rows[2], rows[3]);
}

static void write_rows(const compiled *wave, const sim_options *how, text *out) {
    double celsius = ink_temperature(wave, how->celsius);
    text_printf(out, "  %-7s %9s %7s %8s%s\n", "row", "net V·s", "peak V", "flashes",
                ink_applies(wave)
                    ? format("   predicted end at %s °C: 0 black, 1 white", decimal(celsius, 1))
                    : "");
    for (int row = 0; row < ROW_COUNT; row++) {
        if (row == ROW_VCOM || !(compiled_rows(wave) & ROW_BIT(row)))
            continue;
        text_printf(out, "  %-7s %8s %7s %8d", row_name(wave->target.mode, row),
                    decimal(compiled_impulse(wave, row), 3),
                    decimal(charge_peak_volts(wave, row), 1), charge_flashes(wave, row));
        if (ink_applies(wave) && row < PIXEL_ROWS)
            text_printf(out, "   %s", prediction(wave, row, celsius));
        text_char(out, '\n');
    }
    if (wave->target.mode == MODE_GRAY4)
        write_gray_order(wave, celsius, out);
    if (ink_applies(wave) && celsius > ROOM_CELSIUS)
        text_add(out,
                 "  above 25 °C the model keeps its speed at 25 °C, which is an extrapolation\n");
}

static const char *impulse_words(double impulse) {
    return format("%s V·s towards %s", decimal(fabs(impulse), 3), impulse_direction(impulse));
}

static void write_drift(const char *label, drift worst, long updates, text *out) {
    if (fabs(worst.per_update) < IMPULSE_EPSILON)
        text_printf(out, "  %s: none, every loop nets 0 V·s", label);
    else
        text_printf(out, "  %s: %s, %s per update", label, escape_line(worst.loop),
                    impulse_words(worst.per_update));
    if (updates)
        text_printf(out, "; %s V·s after %s", decimal(fabs(worst.per_update) * (double)updates, 2),
                    plural(updates, "update"));
    text_char(out, '\n');
}

void summary_write(const compiled *wave, const sim_options *how, text *out) {
    text_printf(out, "%s\n", escape_line(summary_title(wave)));
    text_add(out, wave->encoded ? "\n" : "The chip cannot hold this; it is shown as written.\n\n");
    write_groups(wave, out);
    write_time(wave, how, out);
    write_rows(wave, how, out);
    write_drift("worst loop", charge_worst_loop(wave), how->updates, out);
}

void summary_write_across(const compiled_list *waves, const sim_options *how, text *out) {
    drift worst = charge_worst_across(waves);
    if (!worst.loop)
        return;
    text_add(out, "Taking turns on one panel\n\n");
    write_drift("worst loop across them", worst, how->updates, out);
    if (!how->cycle)
        return;
    text order = {0};
    for (int i = 0; i < waves->count; i++)
        text_item(&order, ", then ",
                  format("%ld x %s", how->cycle[i], escape_line(compiled_label(waves, i))));
    double gain = charge_worst_cycle(waves, how->cycle);
    text_printf(out, "  each cycle of %s: %s\n", order.bytes,
                fabs(gain) < IMPULSE_EPSILON ? "0 V·s" : format("up to %s", impulse_words(gain)));
}
