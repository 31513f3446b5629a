/* The tables of groups, time and rows that sim prints. */
#include "view/summary.h"

#include "base/escape.h"
#include "compile/duration.h"
#include "compile/explain.h"
#include "ink/charge.h"
#include "ink/ink.h"
#include "model/impulse.h"
#include "view/figures.h"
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

const char *summary_prediction(const compiled *wave, int row, double celsius) {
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
            text_printf(out, "   %s", summary_prediction(wave, row, celsius));
        text_char(out, '\n');
    }
    if (wave->target.mode == MODE_GRAY4)
        write_gray_order(wave, celsius, out);
    if (ink_applies(wave) && celsius > ROOM_CELSIUS)
        text_add(out,
                 "  above 25 °C the model keeps its speed at 25 °C, which is an extrapolation\n");
}

static void write_line(const char *words, text *out) {
    text_printf(out, "  %s\n", escape_line(words));
}

static void write_waveform(const compiled *wave, const sim_options *how, text *out) {
    text_printf(out, "%s\n", escape_line(summary_title(wave)));
    text_add(out, wave->encoded ? "\n" : "The chip cannot hold this; it is shown as written.\n\n");
    write_groups(wave, out);
    write_time(wave, how, out);
    write_rows(wave, how, out);
}

static void write_passes(const panel_update *update, const sim_options *how, text *out) {
    text_printf(out, "%s\n\n", escape_line(summary_update_title(update)));
    table passes = figures_passes(update);
    table levels = figures_levels(update, how);
    table_write_text(&passes, out);
    text_printf(out,
                "\n  rails: %s\n  BUSY and lightness are estimates; 0 is black and 1 is white\n\n",
                explain_rails(update_first(update)));
    table_write_text(&levels, out);
}

const char *summary_update_title(const panel_update *update) {
    const compiled *first = update_first(update);
    if (!update_is_layered(update))
        return summary_title(first);
    return format("%s on %s, mode %s, %s Hz: %d levels in %d %s", update->name,
                  target_name(&first->target), mode_name(LAST(update->passes).wave->target.mode),
                  decimal(first->rate.value, 2), update->levels, update->passes.count,
                  update->passes.count == 1 ? "pass" : "passes");
}

string_list summary_verdicts(const panel_update *update, const sim_options *how) {
    string_list lines = {0};
    ghost found = ghost_nominal(update, how);
    PUSH(lines, figures_drift("worst loop", charge_worst_of_update(update), how->updates));
    PUSH(lines, figures_ghost(&found, plural(how->history, "update")));
    PUSH(lines, figures_energy(update, how));
    return lines;
}

void summary_write(const panel_update *update, const sim_options *how, text *out) {
    if (update_is_layered(update))
        write_passes(update, how, out);
    else
        write_waveform(update_first(update), how, out);
    string_list lines = summary_verdicts(update, how);
    EACH(const char *, line, lines)
        write_line(*line, out);
}

void summary_write_together(const update_list *updates, const sim_options *how, text *out) {
    if (updates->count > 1) {
        table overview = figures_overview(updates, how);
        text_add(out, "Side by side\n\n");
        table_write_text(&overview, out);
    }
    string_list lines = figures_turns(updates, how);
    if (lines.count)
        text_add(out, "\nTaking turns on one panel\n\n");
    EACH(const char *, line, lines)
        write_line(*line, out);
}

void summary_write_day(const update_list *updates, const sim_options *how, text *out) {
    if (how->every_s == 0)
        return;
    day_figures one_day = figures_day(updates, how);
    text_printf(out, "%s\n\n", one_day.title);
    table_write_text(&one_day.by_band, out);
    text_char(out, '\n');
    EACH(const char *, line, one_day.remarks)
        write_line(*line, out);
    text_char(out, '\n');
}
